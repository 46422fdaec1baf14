import { equal, includes, match, ok } from "../support/assert.ts";
import { cleanly, read, testCases } from "../support/input.ts";
import { command, shell } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { cellsOf } from "../support/tables.ts";

testCases("JSON", {
  "comments and trailing commas": ['// note\n[{"a":1,}, /* two */ {"a":2},\n]', "a/1/2"],
  "a code fence": ['```json\n{"a":1}\n```', "a/1"],
  "a banner above a log": ['> app@1.0 start\n\n{"a":1}\n', "value|a/> app@1.0 start|/|1"],
  "a stack trace in a log": [
    '{"a":1}\nError: x\n    at f (a.js:1)\n[warn] low\n{"a":2}\n',
    "a|value/1|/|Error: x/|    at f (a.js:1)/|[warn] low/2|",
  ],
});

Deno.test("JSON: under --from ndjson, text before an object is a value of its row", async () => {
  equal(await cleanly('12:00 web {"a":1}\n', { format: "ndjson" }), "value|a/12:00 web|1");
});

Deno.test("JSON: * in a path is every item or value", async () => {
  const input = '{"r":[{"i":[{"n":1},{"n":2}]},{"i":[{"n":3}]}]}';
  equal(await cleanly(input, { jsonPath: "r.*.i" }), "n/1/2/3");
});

Deno.test("--unwrap finds the rows of each shape, and says where", async () => {
  const shapes = {
    '{"total":2,"tags":["x"],"items":[{"a":1},{"a":2}]}': "a/1/2",
    '{"x":{"a":1},"y":{"a":2}}': "key|a/x|1/y|2",
    '{"a":[1,2],"b":["x","y"]}': "a|b/1|x/2|y",
    '{"a":{"0":1,"1":2},"b":{"0":"x","1":"y"}}': "key|a|b/0|1|x/1|2|y",
    '{"columns":["a","b"],"data":[[1,"x"],[2,"y"]]}': "a|b/1|x/2|y",
  };
  for (const [input, expected] of Object.entries(shapes)) {
    const { cells, notices } = await read(input, { unwraps: true });
    equal(cells.map((row) => row.join("|")).join("/"), expected);
    match(notices.join(), /the rows are/);
  }
});

Deno.test("every hint about the rows inside a document works when followed", async () => {
  const key = oneOf(["data", "a.b", "0", "*", "", "my list", "$x", "é", "-x"]);
  const rows = [{ id: "r1", n: 1 }, { id: "r2", n: 2 }];
  const inner = oneOf([rows, { p: rows[0], q: rows[1] }]);
  let hintCount = 0;
  await forAll([fc.array(key, { minLength: 1, maxLength: 3 }), inner], async (keys, found) => {
    const json = JSON.stringify(keys.reduce((value, name) => ({ ok: true, [name]: value }), found));
    const hint = (await read(json)).notices.join();
    const path = /--path "(.*)"/.exec(hint)?.[1];
    const ways = [path && { jsonPath: path }, hint.includes("--unwrap") && { unwraps: true }];
    for (const way of ways.filter(Boolean)) {
      hintCount++;
      const { cells: [names, ...body] } = await read(json, way);
      equal(body.map((row) => row[names.indexOf("id")]), ["r1", "r2"]);
    }
  });
  ok(hintCount > 100);
});

Deno.test("-c takes objects and indices, and --exclude leaves them out", async () => {
  const input = '{"id":7,"at":{"x":1,"y":2},"tags":["p","q"]}';
  match((await command(["-c", "at,tags.1"], input)).stdout, /at\.x.*at\.y.*tags\.1[^]*1.*2.*q/);
  ok(!/at\./.test((await command(["--exclude", "at"], input)).stdout));
});

Deno.test("with -c, keys that are not shown do not count toward the limit", async () => {
  const lines = Array.from({ length: 10_100 }, (_, id) => `{"id":${id},"k${id}":1}\n`);
  includes((await command(["-c", "id"], lines.join(""))).stdout, "10099");
});

Deno.test("a log whose first record comes long after its banner is still a log", async () => {
  // The banner is longer than the sample, so the format has been chosen before the record comes.
  const banner = "Starting up now\n".repeat(70_000);
  const { cells } = await read([banner, '{"a":1}\noops, x\n{"a":2}\n']);
  equal([cells[0], ...cells.slice(-4)], [
    ["Starting up now", "a", "value"],
    ["Starting up now", "", ""],
    ["", "1", ""],
    ["", "", "oops, x"],
    ["", "2", ""],
  ]);
});

Deno.test("a pipe that starts with prose is given time to show a record", async () => {
  const log =
    `echo Starting up; sleep 0.6; echo '{"a":1}'; sleep 0.3; echo oops, x; echo '{"a":2}'`;
  const { stdout } = await shell(`(${log}) | ansi-table -t test --lookahead all`);
  equal(cellsOf(stdout).slice(1), [["Starting up", ""], ["", "1"], ["oops, x", ""], ["", "2"]]);
});

Deno.test("the hint to unwrap comes after the table, also with -n", async () => {
  const { stdout } = await shell(`echo '{"items":[{"a":1},{"a":2}]}' | ansi-table -n 1 2>&1`);
  match(stdout, /╯\nstdin: .*--unwrap\n$/);
});

Deno.test("a long parent key and a key that repeats are refused, not paid for", async () => {
  const keys = (name) => Array.from({ length: 20_000 }, (_, n) => `"${name(n)}":1`).join();
  match((await read(`{"${"k".repeat(100_000)}":{${keys((n) => n)}}}`)).error.message, /8 MB/);
  match((await read(`{${keys(() => "a")}}`)).error.message, /10,000 columns/);
});
