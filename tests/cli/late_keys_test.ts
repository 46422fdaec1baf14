import { LateKeys } from "../../src/cli/late_keys.ts";
import { equal, includes, ok } from "../support/assert.ts";
import { onTerminal, terminalTest } from "../support/pty.ts";
import { cellsOf, sectionsOf } from "../support/tables.ts";

const ID = "5f0c2a9e-77b1-4c0e-9d55-0a1b2c3d4e5f";
const FIRST = "echo level=info msg=listening";
const WIDE = `echo level=error msg=failed n=3 request=${ID} trace=${ID} span=${ID}`;

async function shown(lines, flags = "") {
  const line = `(${lines.join("; ")}) | at --from logfmt --raw-headers ${flags} 2> /dev/null`;
  return sectionsOf((await onTerminal("", line)).screen).map(cellsOf);
}

terminalTest(
  "a late key gets a column while there is room, and the others share the last",
  async () => {
    const later = "echo level=warn msg=slow user=ann ms=1200";
    const sections = await shown([FIRST, "sleep 3", WIDE, "sleep 0.5", later], "--number ms:0");
    equal(sections.at(-1)[0], ["level", "msg", "n", "…", "ms"]);
    const pairs = sections.slice(1).flatMap(([, ...rows]) => rows.map((cells) => cells[3])).join(
      "",
    );
    equal(pairs, `request=${ID}trace=${ID}span=${ID}user=ann`);
  },
);

terminalTest(
  "the keys of the first lines share a column too, but only if the pipe goes on",
  async () => {
    const [open, ended, sorted, chosen] = await Promise.all([
      shown([FIRST, WIDE, "sleep 4"]),
      shown([FIRST, WIDE]),
      shown([FIRST, "sleep 3", WIDE], "--sort level"),
      shown([FIRST, "sleep 3", WIDE], "--layout auto"),
    ]);
    equal(open.map(([headings]) => headings), [["level", "msg", "n", "…"]]);
    for (const sections of [ended, sorted, chosen]) {
      ok(sections.flat(2).includes("trace") && !sections.flat(2).includes("…"), String(sections));
    }
  },
);

terminalTest("a grid that is already full narrows its text for a late key", async () => {
  const full = "echo a=abcdefghijklmnopqrst b=abcdefghijklmnopqrst c=abcdefghi";
  const sections = await shown([full, "sleep 3", `${full} d=1`]);
  equal(sections.map(([headings]) => headings), [["a", "b", "c"], ["a", "b", "c", "…"]]);
});

terminalTest("the first rows are drawn before a fault in the input", async () => {
  includes((await onTerminal("", `printf 'a,b\\n1,2\\n"3' | at --from csv`)).screen, "│ 1 │ 2 │");
});

terminalTest("the pairs break their words before a column that was there has to", async () => {
  const start = "echo time=2024-03-09T10:15:02.123Z n=123456789012";
  const sections = await shown([start, "sleep 3", `${start} request=${ID}`]);
  equal(sections.at(-1)[1].slice(0, 2), ["2024-03-09T10:15:02.123Z", "123456789012"]);
});

Deno.test("once a key has got no column, a wider screen gives none to the next", () => {
  let width = 20;
  const keys = new LateKeys({ widthNow: () => width });
  const inputColumns = { names: ["a", "b", "c"], declaredCount: 0 };
  keys.goesOn = true;
  for (const row of [["1"], ["1", ID, "3"]]) keys.note(row, inputColumns);
  const before = [keys.admits(0), keys.admits(1)];
  width = 200;
  equal([...before, keys.admits(2)], [true, false, false]);
});
