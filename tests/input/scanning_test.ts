import { ScannedRow } from "../../src/cells/scanned.ts";
import { InputColumns, valuesOf } from "../../src/input/common/columns.ts";
import { readBatches } from "../../src/input/read.ts";
import { hashOf } from "../../src/input/scanning/spelling.ts";
import { equal, match, ok } from "../support/assert.ts";
import { utf8 } from "../support/input.ts";
import { runMainOn } from "../support/main.ts";
import { CONTROLS, cutAt, cutPlaces, fc, forAll, oneOf, textFrom } from "../support/properties.ts";
import { field } from "../support/scanning.ts";
import { asynchronously } from "../support/sources.ts";

/** An encoding that is named keeps the scanner out, since the reader then passes no bytes on. */
const UNSCANNED = { encoding: "utf-8" };

/** Gives the rows with their values as they are, and all that was said, and counts scanned rows. */
async function readAll(chunks, options, counts = { scanned: 0 }) {
  const inputColumns = new InputColumns();
  inputColumns.filter = {
    wants: (name) => !name.includes("skip"),
    names: (name) => name === "list.0",
    reachesInto: (name) => name === "list",
  };
  const [rows, said] = [[], []];
  const say = (message) => said.push(String(message));
  const input = { path: "-", bytes: asynchronously(chunks), isLast: true };
  const reports = { inputColumns, notify: say, advise() {}, fail: say };
  try {
    for await (const batch of readBatches(input, { hasHeader: true, ...options }, reports)) {
      counts.scanned += batch.filter((row) => row instanceof ScannedRow).length;
      rows.push(...batch.map((row) => [...valuesOf(row)]));
    }
  } catch (error) {
    say(error);
  }
  const { names, nestedSlots, passedOver } = inputColumns;
  return { names, nestedSlots, passedOver: [...passedOver], rows, said };
}

/** Texts whose records have a few lists of keys, with a few characters changed at random. */
async function checkAlike(texts, options, leastScanned) {
  const counts = { scanned: 0 };
  const changes = fc.array(fc.tuple(fc.nat(5000), oneOf([...'",:{}[]=\\ \n\t/0', ""])), {
    maxLength: 2,
  });
  await forAll(
    [texts, changes, cutPlaces, oneOf(["\n", "\r\n"])],
    async (text, edits, places, end) => {
      const characters = [...text];
      for (const [place, character] of edits) characters[place % characters.length] = character;
      const chunks = cutAt(utf8(characters.join("").replaceAll("\n", end)), places.slice(0, 2));
      equal(
        await readAll(chunks, options, counts),
        await readAll(chunks, { ...options, ...UNSCANNED }),
      );
    },
    150,
  );
  ok(counts.scanned > leastScanned, `only ${counts.scanned} rows were scanned`);
}

const text = fc.oneof(field, textFrom([...CONTROLS, ...'"\\ a=}é', "C:\\", "\u00a0"], 3))
  .map((each) => each.toWellFormed().replaceAll("\ufffd", ""));
const KEYS = ["a", "ab", "abcd", "msg", "é", "skip", "skip東", "o.x", "o>x", "o>skip", "list"];
const keyLists = fc.array(
  fc.array(oneOf(KEYS), { minLength: 1, maxLength: 4 }),
  { minLength: 1, maxLength: 3 },
);

function recordsOf(value, recordOf) {
  const values = fc.array(value, { minLength: 4, maxLength: 4 });
  const rows = fc.array(fc.tuple(fc.nat(), values), { minLength: 10, maxLength: 25 });
  return fc.tuple(keyLists, rows).map(([lists, all]) =>
    all.map(([choice, own]) =>
      recordOf(lists[choice % lists.length].map((key, at) => [key, own[at]]))
    )
  );
}

const jsonValue = fc.oneof(
  { weight: 20, arbitrary: text.map((each) => JSON.stringify(each)) },
  {
    weight: 20,
    arbitrary: oneOf(["0", "-12", "1.234", "0.50", "1.5e3", "null", "true", "NaN", '"\\u00e9"']),
  },
  {
    weight: 10,
    arbitrary: oneOf([
      ...["[]", "[1]", "[ 1, 2e3 ]", '["é",{"k":[null]}]', '["\\u00e9\\/", "a b"]', '[{"k" :1}]'],
      ...["{}", "{ }", '{"n":1}', '{"n" : {"skip":false}}', '{"\\u006e":-Infinity}', "false"],
    ]),
  },
  oneOf(["1/**/", "[1,]", '{"n":1,}', "[\n1]"]),
);
const objectsWith = (gap) =>
  recordsOf(jsonValue, (pairs) => {
    const member = ([key, value]) =>
      key[1] === ">" ? `"o":{"${key.slice(2)}":${value}}` : `"${key}":${value}`;
    return `{${gap}${pairs.map(member).join(`,${gap}`)}${gap.slice(0, 1)}}`;
  });

const JSON_LAYOUTS = {
  "lines": [objectsWith("").map((all) => all.join("\n") + "\n"), {}],
  "a list on one line": [objectsWith(" ").map((all) => `[${all}]`), {}],
  "a list on many lines": [objectsWith("\n  ").map((all) => `[\n${all.join(",\n")}\n]\n`), {}],
  "objects on many lines": [objectsWith("\n  ").map((all) => all.join("\n") + "\n"), {}],
  "objects on one line or many, among text": [
    objectsWith("\n").map((all) =>
      all.map((each, at) => [each, each.replaceAll("\n", ""), "ready"][at * at % 7 % 3]).join("\n")
    ),
    {},
  ],
  "a path in each line": [objectsWith("").map((all) => all.join("\n") + "\n"), { path: "*" }, -1],
  "one list of two": [objectsWith("").map((all) => `{"x":[${all},1],"y":[${all}]}`), { path: "x" }],
};

for (const [name, [texts, options, leastScanned = 100]] of Object.entries(JSON_LAYOUTS)) {
  Deno.test(`JSON gives the same rows and faults with the scanner: ${name}`, () =>
    checkAlike(texts, { format: "json", ...options }, leastScanned));
}

Deno.test("logfmt gives the same rows and faults with the scanner", () => {
  const value = fc.oneof(
    { weight: 5, arbitrary: text.map((each) => JSON.stringify(each)) },
    { weight: 5, arbitrary: oneOf(["", "7", "1.234", "a=b", 'a"b', "é\u00a0", "/x?q=1", '""']) },
    oneOf(["[1,2]", '{"a":"b"}', "[a]b", "x ", "é\u00a0 ", "a\tb=1"]),
    oneOf(["two words", '{"a": 1}', "[x", '"a"b', '"\\x41\\é"', "\x1b[1mx"]),
  );
  const lines = recordsOf(
    value,
    (pairs) => pairs.map((pair) => pair.join("=").replace(">", "/")).join(" ") + "\n",
  );
  return checkAlike(lines.map((all) => all.join("")), { format: "logfmt" }, 300);
});

Deno.test("a value that JSON does not allow is a fault where the keys are known too", async () => {
  const containers = ["[1 2]", "[1}", '{"k"}', '{"k":1]', "[{1:2}]", '[{"k",1}]', "[,]", "[01]"];
  for (
    const value of [
      ...containers,
      "1e",
      "1.e3",
      "truex",
      "falsy",
      "-true",
      "01",
      ".5",
      "-",
      "1.",
      "+1",
      "nul",
      '"\\x"',
      '"\\u12"',
      '"\t"',
      "",
    ]
  ) {
    for (const key of ["a", "skip"]) {
      const input = `{"${key}":1}\n`.repeat(9) + `{"${key}":${value}}\n{"a":2}\n`;
      match((await readAll([utf8(input)], {})).said.join(), /stdin:10: invalid JSON/, value);
    }
  }
});

Deno.test("a notice names the line on which a scanned record starts", async () => {
  const rows = [...Array(8).fill({ k: "a", n: 1 }), { k: "Total", n: 8 }, { k: "b", n: 1 }];
  const items = rows.map((row) => JSON.stringify(row));
  const texts = [`[\n${items.join(",\n")}\n]`, `[${items.join("\n\n,")}]`];
  for (const text of [...texts, JSON.stringify(rows, null, 2)]) {
    const line = text.slice(0, text.lastIndexOf("{", text.indexOf("Total"))).split("\n").length;
    const counts = { scanned: 0 };
    const { said } = await readAll([utf8(text)], { mindsTotals: true }, counts);
    match(said.join(), new RegExp(`line ${line} `));
    ok(counts.scanned > 3);
  }
});

Deno.test("records with more keys than are kept are still read", async () => {
  const records = Array.from(
    { length: 10_000 },
    (_, n) => `{"k${n % 50}":1,"skip${n}":{"j":${n}}}\n`,
  );
  const chunks = cutAt(utf8(records.join("")), [9000, 20_000, 40_000]);
  equal(await readAll(chunks, {}), await readAll(chunks, UNSCANNED));
});

const ROWS = Array.from({ length: 3000 }, (_, n) => ({
  id: n,
  name: ["Tern", "a_b *c*", "東京 👍🏽", 'say "hi"', "", null][n % 6],
  t: n % 7 === 0 ? undefined : n % 900 + 0.125,
}));
const FILES = {
  "a.ndjson": ROWS.map((row) => JSON.stringify(row) + "\n").join(""),
  "a.json": JSON.stringify(ROWS, null, 2),
  "a.log": ROWS.map(({ id, name, t = "" }) =>
    `id=${id} name=${JSON.stringify(name ?? "")} t=${t}\n`
  )
    .join(""),
};

for (
  const flags of [
    "--footer t:sum --missing ?",
    "-s id:desc -n 10",
    "--group-by name -s t",
    "--peek",
    "-c name --rest --to markdown",
    "--records --skip-last 3",
    "--tally name --stats t:median",
  ]
) {
  Deno.test(`scanned records give the table of those that are not: ${flags}`, async () => {
    for (const name of Object.keys(FILES)) {
      const drawn = (...more) => runMainOn(FILES, [name, ...flags.split(" "), ...more]);
      const actual = await drawn();
      match(actual.stdout, /東京/);
      equal(actual, await drawn("--encoding", "utf-8"));
    }
  });
}

Deno.test("a list with spaces in logfmt is one value where the keys are known too", async () => {
  const input = "a=1 b=2\n".repeat(9) + 'a=["x b=y"]\n';
  const { rows } = await readAll([utf8(input)], { format: "logfmt" });
  equal(rows, (await readAll([utf8(input)], { format: "logfmt", ...UNSCANNED })).rows);
});

Deno.test("records are scanned whatever their keys, their order and their spacing", async () => {
  const counts = { scanned: 0 };
  await readAll([utf8('{"a":1,"ab":[]}\n{ "skip" : [{}], "a": 2 } \n'.repeat(20))], {}, counts);
  ok(counts.scanned > 35, `only ${counts.scanned} rows were scanned`);
});

Deno.test("a record that lies across two chunks is scanned, wherever it is cut", async () => {
  const texts = {
    ndjson: '{"a":"é\\n","skip":[true]}\n'.repeat(6),
    json: `[\n${Array(6).fill('{"a":"é\\n","skip":[true]}').join(", ")}]`,
    logfmt: 'a="é\\n" skip=[true]\n'.repeat(6),
  };
  for (const [format, text] of Object.entries(texts)) {
    const [bytes, whole] = [utf8(text), { scanned: 0 }];
    const expected = await readAll([bytes], { format }, whole);
    ok(whole.scanned >= 3, format);
    const end = bytes.lastIndexOf("]".charCodeAt(0), -3);
    for (let cut = end - 15; cut <= end; cut++) {
      const counts = { scanned: 0 };
      equal(await readAll(cutAt(bytes, [cut]), { format }, counts), expected);
      equal(counts, whole, `${format}, cut at ${cut}`);
    }
  }
});

Deno.test("a whole record does not wait for the next chunk, nor does a broken line", async () => {
  const record = '{"a":1}';
  const starts = [
    `${record}\n`.repeat(4) + `${record} `,
    `${record}\n`.repeat(4) + `[${record},`,
    `${record}\n`.repeat(3) + `{"a":\n${record}\n${record}\n{"a`,
    `[\n${Array(4).fill(record)},{"a":1,"a":2}`,
    `[\n${Array(4).fill(record)},5,`,
    "a=1 b=2\n".repeat(4) + "ready\na=",
  ];
  const rowCountAfter = async (start, options) => {
    let [rowCount, countAtSilence] = [0, undefined];
    async function* bytes() {
      // A shorter start would wait for more bytes, to tell its encoding.
      yield utf8(start.replace("1", "1".repeat(1024)));
      countAtSilence = rowCount;
    }
    const reports = { inputColumns: new InputColumns(), notify() {}, advise() {}, fail() {} };
    const batches = readBatches({ path: "-", bytes: bytes(), isLast: true }, options, reports);
    await Array.fromAsync(batches, (batch) => rowCount += batch.length).catch(() => {});
    return countAtSilence;
  };
  for (const start of starts) {
    const format = start[0] === "a" ? "logfmt" : "json";
    const expected = await rowCountAfter(start, { format, ...UNSCANNED });
    ok(expected >= 5, start);
    equal(await rowCountAfter(start, { format }), expected, start);
  }
});

Deno.test("the limit on depth holds where the keys are known too", async () => {
  const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  const inList = (depth) => `[\n${'{"skip":1},'.repeat(4)}{"skip":${nested("[", "]", depth)}}]`;
  const cases = [
    [inList(255), {}],
    [`${'{"p":'.repeat(200)}${inList(60)}${"}".repeat(200)}`, { path: "p.".repeat(199) + "p" }],
    // Once this many keys are passed over, the scanner takes new ones without the parser.
    [
      `[\n${Array.from({ length: 501 }, (_, n) => `{"skip${n}":1}`)},` +
      `{"skip":${nested('{"k":', "}", 255)}}]`,
      {},
    ],
  ];
  for (const [text, options] of cases) {
    match((await readAll([utf8(text)], options)).said.join(), /nested deeper than the limit/);
  }
});

Deno.test("sparse records do not run out of room in a chunk", async () => {
  const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`k${n}`, n]));
  const chunks = [utf8(`${JSON.stringify(wide)}\n`.repeat(2)), utf8('{"k2999":1}\n'.repeat(40))];
  equal(await readAll(chunks, {}), await readAll(chunks, UNSCANNED));
});

Deno.test("a key that is flat at first and nested later is known to be nested", async () => {
  const input = '{"o.x":1}\n'.repeat(4) + '{"o":{"x":2}}\n';
  equal((await readAll([utf8(input)], {})).nestedSlots, new Set([0]));
});

Deno.test("a tally tells scanned keys apart as it does others", async () => {
  const keys = ["", null, undefined, "null", 1.5, "1.5", 'a"b', 'a\\"b', "é", [1], "x".repeat(300)];
  const ids = Array.from({ length: 4000 }, (_, n) => "k".repeat(n % 7) + n.toString(36));
  const lines = [...keys, ...ids, ...keys, ...ids].map((key) => JSON.stringify({ key, n: "a" }));
  const files = { "a.ndjson": lines.join("\n") };
  const drawn = (...more) => runMainOn(files, ["a.ndjson", "--tally", "key", ...more]);
  equal(await drawn(), await drawn("--encoding", "utf-8"));
});

const LOOKALIKES = {
  "a key of the object around": ['{"o":{"k":1,"x":2}}\n{"x":3}\n{"o":{"k":1},"x":2}\n', {}],
  "a key outside the path": ['{"x":{"a":1}}\n{"a":2}\n', { path: "x" }],
  "a word that is a key in quotes": ['a=1 "/x?q"=1\na=1 /x?q=1\n', { format: "logfmt" }],
};

for (const [name, [lines, options]] of Object.entries(LOOKALIKES)) {
  Deno.test(`the scanner does not take one thing for another: ${name}`, async () => {
    const chunks = [utf8(lines.repeat(5))];
    equal(await readAll(chunks, options), await readAll(chunks, { ...options, ...UNSCANNED }));
  });
}

Deno.test("a tally tells a key from a longer one that has the same hash", async () => {
  const hashOfText = (text) => hashOf(new DataView(utf8(text + "    ").buffer), 0, text.length);
  let longer = "";
  for (let n = 0; hashOfText(longer = `web${n}`) !== hashOfText("web"); n++);
  const files = {
    "a.csv": `key,n\n${`web,1\n${longer},1\n`.repeat(5)}`.replace("\n", "\nweb,1\n"),
  };
  const { stdout } = await runMainOn(files, ["a.csv", "--tally", "key"]);
  match(stdout, new RegExp(`${longer} +│ +5 `));
});
