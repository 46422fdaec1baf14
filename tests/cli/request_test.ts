import { formatTable } from "../../mod.ts";
import { equal, excludes, includes, match } from "../support/assert.ts";
import { runMain, runMainOn } from "../support/main.ts";
import { onTerminal, terminalTest } from "../support/pty.ts";
import { cellsOf, PLAIN, SHIPS } from "../support/tables.ts";

const CSV = "vessel,port,tonnes\n" +
  SHIPS.map((ship) => Object.values(ship).join() + "\n").join("");

const SAME_AS_OPTIONS = [
  ["", {}],
  ["-c TONNES,vessel -s port:desc -n 2", {
    columns: ["tonnes", "vessel"],
    sort: { key: "port", order: "desc" },
    count: 2,
  }],
  ["-n -2", { count: -2 }],
  ["-n 0", { count: 0 }],
  ["-t green-alt --color 16", { style: "green_alt", color: 16 }],
  ["--title=Ships --row-rules --margins -1,2,3 --bell", {
    title: "Ships",
    rowRules: true,
    margins: { top: -1, bottom: 2, left: 3 },
    bell: true,
  }],
  [
    "-t light --color always --align vessel:right --footer vessel:All,tonnes:sum --highlight port --column-width port:9",
    {
      style: "light",
      columns: [{ key: "vessel", align: "right", footer: "All" }, {
        key: "port",
        highlight: true,
        width: 9,
      }, { key: "tonnes", footer: "sum" }],
    },
  ],
  ["--fix port=Quay -s quay --sort-symbols ^,v,both", {
    sort: "port",
    header: {
      titleCase: false,
      fixes: [["port", "Quay"]],
      sortSymbols: { asc: "^", position: "both" },
    },
  }],
  ["--hide-header --max-column-width 4 --overflow ellipsis", {
    header: false,
    maxColumnWidth: 4,
    overflow: "ellipsis",
  }],
  ["-w 20 --layout table", { width: 20, layout: "table" }],
  ["-x", { layout: "records" }],
];

for (const [flags, options] of SAME_AS_OPTIONS) {
  Deno.test(`the command draws what the library draws, with "${flags}"`, async () => {
    let stderr = "";
    const stdout = formatTable(SHIPS, {
      ...PLAIN,
      ...options,
      onNotice: (text) => stderr += text + "\n",
    });
    equal(await runMain(flags.split(" ").filter(Boolean), CSV), { code: 0, stdout, stderr });
  });
}

const USAGE_ERRORS = {
  "--sort tones": /^Cannot sort by "tones": no such column \(did you mean "tonnes"\?\)/,
  "--sort port:down": /"down", expected asc or desc/,
  "-c vessel,zzz": /--columns to "zzz".*there are "vessel", "port", "tonnes"/,
  "--footer prot:sum": /did you mean "port"/,
  "--style medum": /--style.*did you mean "medium"/,
  "--colour never": /Unknown flag "--colour" \(did you mean "--color"\?\)/,
  "--sort": /--sort needs a value/,
  "--title --bell": /--title needs a value/,
  "--bell=no": /takes no value/,
  "-n ten": /--count.*whole number/,
  "-w 0": /--width/,
  "--from xml": /csv, tsv, json, ndjson/,
  "--align port": /price:right/,
  "--align port:middle": /left, center, right, decimal/,
  "--margins 1": /top,bottom,left/,
  "-d ab": /one character/,
  "--encoding klingon": /--encoding.*shift_jis/,
  "-f csv --path a": /--path is for JSON/,
};

for (const [flags, message] of Object.entries(USAGE_ERRORS)) {
  Deno.test(`"${flags}" is bad usage, said in one line`, async () => {
    const { code, stdout, stderr } = await runMain(flags.split(" "), CSV);
    equal([code, stdout, stderr.split("\n").length], [2, "", 2]);
    match(stderr, message);
  });
}

Deno.test("colour codes in a file stay text unless they are asked for", async () => {
  const csv = "a\n\x1b[8mhidden\n";
  const { stdout } = await runMain(["--color", "always"], csv);
  includes(stdout, "␛[8mhidden");
  excludes(stdout, "\x1b");
  includes(
    (await runMain(["--color", "always", "--ansi", "keep"], csv)).stdout,
    "\x1b[8mhidden\x1b[0m",
  );
});

// The tests on a terminal show what the command does there unasked, and not in a pipe.
const DISKS = "disk,size,use\na,2.1G,30%\nb,900M,10%\nc,12G,10%\n";

async function screenOf(flags, input = DISKS) {
  return (await onTerminal("", `printf %s '${input}' | at ${flags}`)).screen;
}

terminalTest("totals are rounded and named, with the rows that they cover", async () => {
  const flags = "--footer size:sum --size-base 1024 -n 2";
  equal(cellsOf(await screenOf(flags)).at(-1), ["Total of 2", "3.0G", ""]);
  const plain = ["", "2.97890625G", ""];
  equal(cellsOf(await screenOf(`${flags} --totals exact --subtotals plain`)).at(-1), plain);
  equal(cellsOf((await runMain(flags.split(" "), DISKS)).stdout).at(-1), plain);
});

terminalTest("a name gets a column if none is free", async () => {
  equal(cellsOf(await screenOf("--footer n:max", "n\n1\n2\n")).at(-1), ["Max", "2"]);
});

terminalTest(
  "sizes align right, and percentages reach to 100 while they lie within it",
  async () => {
    match(await screenOf("--bar use"), /│ +12G │ 10% █ /);
    equal(cellsOf(await screenOf("--bar v", "v\n200%\n20%\n"))[2], ["20% █"]);
  },
);

terminalTest("a group whose column is not shown has a heading", async () => {
  match(await screenOf("-c disk --group-by use"), /30%.*a.*10%.*b/s);
});

Deno.test("--bar a:N ends the scale, unless a column has that very name", async () => {
  const { stdout } = await runMain(["--bar", "12:30,v:100"], "12:30,v\n3,10\n");
  equal(cellsOf(stdout)[1], ["3 ██████████", "10 █"]);
});

Deno.test("the end of a scale may have a unit, or take that of the values", async () => {
  const flags = ["--bar", "a:500,b:1s,c:16,d:4000000000"];
  const { stdout } = await runMain(flags, "a,b,c,d\n250ms,500ms,8GB,2GB\n");
  equal(cellsOf(stdout)[1], ["250ms █████", "500ms █████", "8GB █████", "2GB █████"]);
});

Deno.test("--number formats values and their totals", async () => {
  const flags = ["--number", "a:2,b:bytes,c:duration,d:percent", "--footer", "a:sum"];
  const { stdout } = await runMain(flags, "a;b;c;d\n1.200,5;1337;61000;0.25\nNA;20;5;1\n");
  equal(cellsOf(stdout).slice(1), [["1,200.50", "1.34 kB", "1m 1s", "25%"], [
    "NA",
    "20 B",
    "5ms",
    "100%",
  ], ["1,200.50", "", "", ""]]);
  equal((await runMain(["--number", "a:byte"], "a\n1\n")).code, 2);
});

Deno.test("ends too large for a number show every row", async () => {
  const args = ["--ends", "9".repeat(320), "-t", "bare", "--hide-header"];
  equal((await runMainOn({}, args, "a,b\n1,x\n2,y\n")).stdout, "1 | x\n2 | y\n");
});

Deno.test("the command groups, and refuses flags that do not combine", async () => {
  const input = "g,n\nx,1\ny,2\nx,3\n";
  const { stdout } = await runMain(["--group-by", "g", "--footer", "n:sum"], input);
  equal(cellsOf(stdout).filter(({ length }) => length > 0).join(" "), "g,n x,1 ,3 ,4 y,2 ,2 ,6");
  const { code, stderr } = await runMain(["--ends", "1", "-n", "2"], input);
  equal([code, stderr], [2, "Cannot combine --ends with --count\n"]);
  match((await runMain(["--group-by", "z"], input)).stderr, /--group-by to "z"/);
  excludes((await runMain(["--group-by", "g", "-c", "n"], input)).stdout, "x");
});

Deno.test("--null takes values for missing in any column", async () => {
  const { stdout } = await runMain(
    ["--null", "-999,NULL", "--missing", "?", "--footer", "n:mean"],
    "k,n\nNULL,2\ny,-999\nz,4\n",
  );
  equal(cellsOf(stdout).slice(1, 4), [["?", "2"], ["y", "?"], ["z", "4"]]);
  equal(cellsOf(stdout)[4].at(-1), "3");
});

Deno.test("--cut-at cuts at terminal cells", async () => {
  const { stdout } = await runMain(["--cut-at", "5,7"], "nameidnote\n東京01a b\n");
  equal(cellsOf(stdout), [["name", "id", "note"], ["東京", "01", "a b"]]);
});
