import { formatTable } from "../../mod.ts";
import { FLAGS } from "../../src/cli/flags.ts";
import config from "../../deno.json" with { type: "json" };
import { equal, excludes, includes, match, ok } from "../support/assert.ts";
import { latin1, utf16 } from "../support/input.ts";
import { command, commandOn, inFolder, run, runScript, shell } from "../support/process.ts";
import { cellsOf, firstColumn, PLAIN, SHIPS, STYLE_NAMES } from "../support/tables.ts";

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
    equal(await command(flags.split(" ").filter(Boolean), CSV), { code: 0, stdout, stderr });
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
    const { code, stdout, stderr } = await command(flags.split(" "), CSV);
    equal([code, stdout, stderr.split("\n").length], [2, "", 2]);
    match(stderr, message);
  });
}

Deno.test("an empty input is no error, whatever the flags name", async () => {
  equal(await command(["-s", "a", "-c", "b"], ""), { code: 0, stdout: "", stderr: "" });
  equal(cellsOf((await command(["-s", "a"], "a,b\n")).stdout), [["a↑", "b"]]);
});

Deno.test("bad input is status 1, after the rows before it", async () => {
  for (const args of [[], ["-s", "a"]]) {
    const { code, stdout, stderr } = await command(args, '{"a":1}\n{"a":2}\n{"a":}\n');
    equal([code, firstColumn(stdout), stdout.at(-2)], [1, ["1", "2"], "┘"]);
    match(stderr, /^stdin:3: [^\n]*\n$/);
  }
});

Deno.test("a column is named by key, by heading or by position", async () => {
  const csv = 'A,a,first_name,n,n,"x,y"\n1,2,3,4,5,6\n';
  const { stdout } = await command(["-c", "a,FIRST NAME,5,x\\,y"], csv);
  equal(cellsOf(stdout), [["a", "first_name", "n", "x,y"], ["2", "3", "5", "6"]]);
});

Deno.test("a JSON key may be named before it turns up, but must turn up", async () => {
  const late = await command(
    ["-c", "b", "--lookahead", "1", "--missing", "-"],
    '{"a":1}\n{"b":2}\n',
  );
  equal([late.code, firstColumn(late.stdout)], [0, ["-", "2"]]);
  const never = await command(["-s", "b"], '{"a":1}\n');
  equal([never.code, never.stdout], [2, ""]);
});

Deno.test("colour codes in a file stay text unless they are asked for", async () => {
  const csv = "a\n\x1b[8mhidden\n";
  const { stdout } = await command(["--color", "always"], csv);
  includes(stdout, "␛[8mhidden");
  excludes(stdout, "\x1b");
  includes(
    (await command(["--color", "always", "--ansi", "keep"], csv)).stdout,
    "\x1b[8mhidden\x1b[0m",
  );
});

Deno.test("several inputs make one table, with columns matched by name", async () => {
  const files = { "a.csv": "x,y\n1,2\n", "b.tsv": utf16("\ufeffz\tx\n3\t4\n") };
  const { stdout } = await commandOn(files, ["a.csv", "-", "b.tsv"], '{"y":5}');
  equal(cellsOf(stdout), [["x", "y", "z"], ["1", "2", ""], ["", "5", ""], ["4", "", "3"]]);
});

Deno.test("a file is read twice, but its title and its notice come once", async () => {
  const file = latin1("Harbour report\n\na,b\ncaf\xe9,2\n");
  const { stdout, stderr } = await commandOn({ "a.csv": file }, ["a.csv"]);
  match(stdout, /^Harbour report\n┌.*café/s);
  match(stderr, /^a\.csv: [^\n]*Windows-1252[^\n]*\n$/);
});

Deno.test("a file that cannot be read is named, with the remedy", async () => {
  match((await commandOn({}, ["gone.csv"])).stderr, /^gone\.csv: no such file/);
  match((await commandOn({}, ["."])).stderr, /is a folder/);
  const { code, stderr } = await command(["examples/ships.csv"], "");
  equal(code, 1);
  match(stderr, /^examples\/ships\.csv: .*deno run -R/);
});

Deno.test("a named pipe and a process substitution work as files", () =>
  inFolder({}, async (cwd) => {
    const { stdout, stderr } = await shell(
      `mkfifo pipe; printf 'a\\n1\\n' > pipe & ansi-table -t test pipe <(printf 'a\\n2\\n')`,
      { cwd },
    );
    equal([firstColumn(stdout), stderr], [["1", "2"], ""]);
  }));

Deno.test("--help has every flag and examples, and --version the package's version", async () => {
  const { stdout } = await command(["--help"], "");
  for (const part of [...Object.keys(FLAGS).map((name) => `--${name} `), "Examples:"]) {
    includes(stdout, part);
  }
  ok(stdout.split("\n").every((line) => line.length <= 80));
  equal((await command(["-V"], "")).stdout, `ansi-table ${config.version}\n`);
});

Deno.test("--styles shows a sample of each", async () => {
  const { stdout } = await command(["--styles"], "");
  equal(
    stdout.split("\n").filter((line) => /^[a-z_]+$/.test(line)),
    STYLE_NAMES.toSpliced(2, 0, "borderless"),
  );
});

Deno.test("importing the module does not load the command", () =>
  inFolder({ "errors.ts": 'throw new Error("the command was loaded");' }, async (folder) => {
    const cli = new URL("../../src/cli/main.ts", import.meta.url).href;
    const map = { imports: { [cli]: `${folder}/errors.ts` } };
    Deno.writeTextFileSync(`${folder}/map.json`, JSON.stringify(map));
    const flags = ["--no-config", "--import-map", `${folder}/map.json`];
    equal(await runScript('import "./mod.ts";', { flags }), { code: 0, stdout: "", stderr: "" });
    includes(
      (await run("deno", ["run", "-q", ...flags, "mod.ts"])).stderr,
      "the command was loaded",
    );
  }));
