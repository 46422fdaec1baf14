import { equal, includes } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { flatCellsOf } from "../support/tables.ts";

const FILMS = "title,net,tax\nEmma,1.2345,n/a\n1984,2,0.5\nRocky 2,3,1\n";

async function shownWith(flags, input = FILMS) {
  const { stdout, stderr } = await runMain(flags.split(" "), input);
  equal(stderr, "");
  return flatCellsOf(stdout);
}

Deno.test("* formats the columns of numbers, and says nothing of the others", async () => {
  equal(
    await shownWith("--number *:1"),
    "title|net|tax/Emma|1.2|n/a/1984|2.0|0.5/Rocky 2|3.0|1.0",
  );
  equal(await shownWith("--bar *", "a,b\nx,1\n"), "a|b/x|1 ██████████");
  equal(
    await shownWith("--number *:sparkline --width 14", 'a,b\nx y z w,"[1,0,1]"\n'),
    "a|b/x y|█ █/z w|",
  );
});

Deno.test("a column's own setting wins over *, in any order, and keeps its notices", async () => {
  equal(await shownWith("--number net:3,*:0 -n 1"), "title|net|tax/Emma|1.235|n/a");
  includes((await runMain(["--number", "*:1,title:1"], FILMS)).stderr, 'Column "title"');
});

Deno.test("* gives a figure only to columns of numbers, and a count to all", async () => {
  includes(await shownWith("--footer *:sum --null n/a"), "/|6.2345|1.5");
  includes(await shownWith("--footer *:count -c title,net"), "/3|3");
});

Deno.test("* aligns every column right, and only numbers on their mark", async () => {
  const aligned = async (how) => (await runMain(["--align", `*:${how}`], FILMS)).stdout;
  includes(await aligned("right"), "│    Emma │ 1.2345 │ n/a │\n│    1984 │      2 │");
  includes(await aligned("decimal"), "│ Emma    │ 1.2345 │");
});

Deno.test("* gives a kind to a sort, and a column named * takes the setting alone", async () => {
  equal(await shownWith("--kind *:version -s a", "a,b\n1.10,1\n1.9,2\n"), "a↑|b/1.9|2/1.10|1");
  equal(await shownWith("--number *:1", "a,*\n1,2\n"), "a|*/1|2.0");
});
