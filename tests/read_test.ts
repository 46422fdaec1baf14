import { gzipSync } from "node:zlib";
import { formatTable, renderTable } from "../mod.ts";
import { readRows } from "../src/read.ts";
import { equal, excludes, match, ok } from "./support/assert.ts";
import { latin1, lines, utf16, utf8 } from "./support/input.ts";
import { runMain } from "./support/main.ts";
import { runScript } from "./support/process.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf } from "./support/properties.ts";
import { asynchronously, delay } from "./support/sources.ts";

const rowsOf = (source, options) => Array.fromAsync(readRows(source, options));

/** Gives the rows before any fault, with the notices and the error. */
async function outcomeOf(source, options) {
  const [rows, notices] = [[], []];
  try {
    const onNotice = (notice) => notices.push(notice);
    for await (const row of readRows(source, { ...options, onNotice })) rows.push(row);
  } catch (error) {
    return { rows, notices, error };
  }
  return { rows, notices };
}

function refusalOf(source, options) {
  try {
    readRows(source, options);
  } catch ({ name, message }) {
    return `${name}: ${message}`;
  }
}

/** A stream that gives these chunks, and then for ever whatever `more` gives. */
function watched(chunks, more = () => new Promise(() => {})) {
  const seen = { pullCount: 0, isCancelled: false };
  const stream = new ReadableStream({
    pull: async (controller) => controller.enqueue(utf8(chunks[seen.pullCount++] ?? await more())),
    cancel: (reason) => void Object.assign(seen, { isCancelled: true, reason }),
  }, { highWaterMark: 0 });
  return { stream, seen };
}

Deno.test("every sort of source gives the same rows", async () => {
  const text = "port;n\r\nTromsø;1,5\r\n";
  const bytes = utf8(text);
  const sources = [
    text,
    bytes,
    bytes.buffer,
    new DataView(utf8(`xx${text}yy`).buffer, 2, bytes.length),
    new Blob([text]),
    new Response(text),
    ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte))),
    asynchronously([bytes]),
    gzipSync(bytes),
    utf16(`\ufeff${text}`),
  ];
  for (const source of sources) equal(await rowsOf(source), [{ port: "Tromsø", n: "1,5" }]);
  for (const empty of ["", new Uint8Array(), new Response(null), "a,b\n"]) {
    equal(await rowsOf(empty), []);
  }
});

Deno.test("a long text is not cut within a character", async () => {
  for (const start of ["", "x"]) {
    const note = start + "😀".repeat(40_000);
    equal(await rowsOf(`n,note\n1,${note}\n`), [{ n: "1", note }]);
  }
});

Deno.test("each option does what its flag does", async () => {
  const cases = [
    ["a b\n1 2\n", { from: "columns" }, [{ a: "1", b: "2" }]],
    ["a:b\n1:2\n", { delimiter: ":" }, [{ a: "1", b: "2" }]],
    ['a,b\n"1,2"\n', { quote: "none" }, [{ a: '"1', b: '2"' }]],
    ['a,b\n"x^"y",2\n', { escape: "^" }, [{ a: 'x"y', b: "2" }]],
    ["a,b\n%x\n1,2\n", { comment: "%" }, [{ a: "1", b: "2" }]],
    [latin1("a,b\n\x9b,2\n"), { encoding: "cp850" }, [{ a: "ø", b: "2" }]],
    ["a,b\nø,2\n", { encoding: "cp850" }, [{ a: "ø", b: "2" }]],
    ["a,b\n", { noHeader: true }, [{ 1: "a", 2: "b" }]],
    ["1 two words\n", { names: ["n", "text"] }, [{ n: "1", text: "two words" }]],
    ["x,y\na,b\n1,2\n", { skip: 1 }, [{ a: "1", b: "2" }]],
    ["a,b\n1,2\n3,4\n", { skipLast: 1 }, [{ a: "1", b: "2" }]],
    ['{"a":{"b":1}}\n{"a":2}\n', { skipLast: 1 }, [{ a: { b: 1 } }]],
    ["abcd\n1234\n", { cutAt: [1, 3] }, [{ ab: "12", cd: "34" }]],
    ["a,b\nNULL,-\n", { null: ["NULL", "-"] }, [{ a: null, b: null }]],
    ['{"a":{"b":"-"},"n":1}', { null: "-" }, [{ a: { b: null }, n: 1 }]],
    ['{"data":[{"n":1}]}', { path: ".data[]" }, [{ n: 1 }]],
    ['{"a":[1,2],"b":[true,{"c":null}]}', { unwrap: true }, [{ a: 1, b: true }, {
      a: 2,
      b: { c: null },
    }]],
    ["x 12\nno\n", { pattern: /(?<n>\d+)/g }, [{ n: "12" }]],
    ["x 12\nno\n", { pattern: ["(?<n>\\d+)", /(?<w>no)/] }, [{ n: "12", w: null }, {
      n: null,
      w: "no",
    }]],
    ["a=1\n", { name: "x.logfmt" }, [{ a: "1" }]],
    [new File(["a=1\n"], "x.logfmt"), {}, [{ a: "1" }]],
    ["a,b\n1,2\n", { names: [], skip: undefined }, [{ a: "1", b: "2" }]],
  ];
  for (const [source, options, rows] of cases) equal(await rowsOf(source, options), rows);
});

Deno.test("under a header, each row has every key, and an empty field is null", async () => {
  equal(await rowsOf("a,b,c\n1,,3\n4\n5,6,7,8\n"), [
    { a: "1", b: null, c: "3" },
    { a: "4", b: null, c: null },
    { a: "5", b: "6", c: "7", 4: "8" },
  ]);
});

Deno.test("JSON gives what JSON.parse gives", () => {
  const key = oneOf(["a", "b", "a.b", "", "0", "__proto__", "constructor", "é"]);
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      oneOf([
        null,
        true,
        false,
        0,
        -1.5,
        1e21,
        2 ** 53 - 1,
        0.1 + 0.2,
        "",
        "7",
        "null",
        "[1]",
        'é"\n',
      ]),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("object"),
    ),
    object: fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
  }));
  return forAll(
    [fc.array(object, { minLength: 1, maxLength: 9 }), fc.boolean(), cutPlaces],
    async (rows, isList, places) => {
      const text = isList
        ? JSON.stringify(rows, null, 1)
        : lines(...rows.map((row) => JSON.stringify(row)));
      const source = ReadableStream.from(cutAt(utf8(text), places));
      equal(await rowsOf(source, { from: "json" }), JSON.parse(JSON.stringify(rows)), text);
    },
  );
});

Deno.test("records that are all alike keep their types too", async () => {
  const rows = Array.from({ length: 5000 }, (_, n) => ({ n, text: `${n}`, at: { ok: n > 9 } }));
  const text = lines(...rows.map((row) => JSON.stringify(row)));
  equal(await rowsOf(text), rows);
  equal(await rowsOf(JSON.stringify(rows)), rows);
  const common = { time: null, level: null, message: null };
  equal(await rowsOf(text, { log: true }), rows.map((row) => ({ ...common, ...row })));
});

Deno.test("an integer that a number would round is a bigint, wherever it stands", async () => {
  const text =
    '{"a":9007199254740991,"b":-9007199254740992,"c":[{"d":9007199254740993},NaN],"e":1e30,"f":[0.1234567890123456789]}';
  equal(await rowsOf(text), [{
    a: 9007199254740991,
    b: -9007199254740992n,
    c: [{ d: 9007199254740993n }, NaN],
    e: 1e30,
    f: [0.12345678901234568],
  }]);
});

Deno.test("a list with the shortest such integer, or with a word of Python's, is read too", async () => {
  equal(await rowsOf('{"a":[9007199254740993],"b":[-Infinity]}'), [
    { a: [9007199254740993n], b: [-Infinity] },
  ]);
});

Deno.test("an item that is no object is a row too", async () => {
  equal(await rowsOf('[1.5,"x",[true,2]]'), [{ value: 1.5 }, { value: "x" }, { 1: true, 2: 2 }]);
});

Deno.test("logfmt is text, and JSON among it keeps its types", async () => {
  equal(await rowsOf(lines("a=1 b=", '{"a":2}', "a=3 b=x", "a=4 b=y")), [
    { a: "1", b: null },
    { a: 2 },
    { a: "3", b: "x" },
    { a: "4", b: "y" },
  ]);
});

Deno.test("two columns of one name both arrive", async () => {
  equal(await rowsOf("a,a,a_2,a\n1,2,3,4\n"), [{ a: "1", a_3: "2", a_2: "3", a_4: "4" }]);
  equal(await rowsOf('{"a":1,"a":2,"o":{"x":3,"x":4}}'), [{ a: 1, a_2: 2, o: { x: 3, x_2: 4 } }]);
  const [many] = await rowsOf(`{${Array.from({ length: 9000 }, (_, n) => `"a":${n + 1}`)}}`);
  equal([Object.keys(many).length, many.a_101, many.a_9000], [9000, 101, 9000]);
  equal(await rowsOf('{"a":[1],"a":{"b":2,"c":3}}'), [{ a: [1], a_2: { b: 2, c: 3 } }]);
  equal(await rowsOf('{"a":1,"a":2}\n{"a_2":3}\n'), [{ a: 1, a_2: 2 }, { a_2: 3 }]);
});

Deno.test("no key of the input reaches a prototype", async () => {
  const inputs = [
    ["__proto__,n\nx,1\n"],
    ["__proto__=x n=1\n"],
    ["x", { pattern: "(?<__proto__>x)" }],
    ['{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}'],
    ['{"__proto__":{"admin":true},"msg":"x"}', { log: true }],
    ['{"__proto__":[{"__proto__":{"admin":true},"id":12345678901234567}]}'],
  ];
  for (const [text, options] of inputs) {
    const [row] = await rowsOf(text, options);
    ok(Object.keys(row).includes("__proto__"), text);
    equal([Object.getPrototypeOf(row), row.admin, row.__proto__[0]?.admin, {}.admin], [
      Object.prototype,
      undefined,
      undefined,
      undefined,
    ]);
  }
});

Deno.test("a log gives the common fields, and its own with their types", async () => {
  const log = lines(
    'web-1  | {"level":50,"ts":1709979332123,"msg":"lost 7 rows","res":{"status":500},"tags":["a"]}',
    "job-1  | time=2024-03-09T10:15:33Z level=WARN msg=slow ms=90",
  );
  const [first, second] = await rowsOf(log, { log: true, timeZone: "Europe/Oslo" });
  equal(first, {
    time: "2024-03-09T11:15:32.123+01:00",
    source: "web-1",
    level: "error",
    message: "lost 7 rows",
    res: { status: 500 },
    tags: ["a"],
  });
  equal([first.template, first.msg, first.ts], ["lost * rows", "lost 7 rows", 1709979332123]);
  equal([second.level, second.ms], ["warn", "90"]);
  const [{ time }] = await rowsOf("01/02/2024 10:00:00 INFO up\n", { log: true, dateOrder: "dmy" });
  match(time, /^2024-02-01/);
});

Deno.test("a field of a log is unlisted only in the rows where it repeats another", async () => {
  const log = lines(
    '{"msg":"up","log":{"level":"info"}}',
    '{"message":"down","msg":"more","log":{"level":"warn","logger":"db"}}',
    "level=info msg=up",
  );
  const [first, second, third] = await rowsOf(log, { log: true });
  const common = ["time", "level", "message"];
  equal([Object.keys(first), first.msg, first.log.level], [common, "up", "info"]);
  equal([Object.keys(third), third.msg], [common, "up"]);
  equal(Object.values(second).slice(2).filter((value) => typeof value === "string").sort(), [
    "down",
    "more",
  ]);
  equal([{ ...second }.log, second.log.level], [{ logger: "db" }, "warn"]);
});

Deno.test("a table of the rows is the command's", async () => {
  const texts = [
    "ship,t\nTern,12.5\nSkua,\n",
    "NAME   AGE\nweb     12\ndb       3\n",
    "a=1 b=x\na=2 c=y\n",
  ];
  for (const text of texts) {
    const options = { style: "test", color: false, header: { titleCase: false } };
    const table = (await Array.fromAsync(renderTable(readRows(text), options))).join("");
    equal(table, (await runMain([], text)).stdout);
  }
  equal(await rowsOf(formatTable([{ Ship: "Tern", T: 12 }])), [{ Ship: "Tern", T: "12" }]);
});

Deno.test("what is left out is said", async () => {
  const tables = lines(
    "Fleet report",
    "",
    "NAME   AGE",
    "web     12",
    "",
    "DISK   SIZE",
    "sda      40",
  );
  const { rows, notices } = await outcomeOf(tables, { name: "a.txt" });
  equal(rows, [{ NAME: "web", AGE: "12" }]);
  equal(notices.length, 2);
  match(
    notices.join("\n"),
    /^a.txt: the text above .*"Fleet report"\na.txt: a later table follows/,
  );
  equal(await outcomeOf(tables, { skip: 5 }), { rows: [{ DISK: "sda", SIZE: "40" }], notices: [] });
  const captioned = await outcomeOf(
    lines("NAME   AGE", "web     12", "db       3", "", "2 pods listed."),
  );
  match(captioned.notices.join(), /text below .*"2 pods listed."/);
});

Deno.test("a last row of totals is said", async () => {
  const text = "ship,n\nTern,1\nSkua,2\nTotal,3\n";
  match((await outcomeOf(text)).notices.join(), /looks like totals.*give skipLast: 1$/);
  equal((await outcomeOf(text, { skipLast: 1 })).notices, []);
});

Deno.test("a broken line of a log is a row and a notice, and reading goes on", async () => {
  const { rows, notices, error } = await outcomeOf(lines('{"n":1}', '{"n":2 x}', '{"n":3}'));
  equal([rows, error], [[{ n: 1 }, { value: '{"n":2 x}' }, { n: 3 }], undefined]);
  match(notices.join(), /^input:2: invalid JSON: [^;]*; it is shown as text$/);
});

Deno.test("messages name options, and no flags", async () => {
  const cases = [
    ["1,2\n3,4\n", {}, 'give noHeader: true or names: ["a","b"]'],
    ['{"items":[{"n":1},{"n":2}]}', {}, 'give path: "items" or unwrap: true'],
    [latin1("a,b\n\xf8,2\n"), {}, "name the encoding"],
    ['a,b\n"1,2\n', {}, "input:2: the quote opened here is never closed"],
    ['::1 - - [09/Mar/2024:10:15:32 +0000] "GET / HTTP/1.1" 200 5\n', {}, "log: true reads"],
    ["[1,#]", {}, 'give comment: "#"'],
    ["[1,x]", {}, 'give from: "csv"'],
    ["a,b\n1,2\n", { path: "x", from: "csv" }, "the option path is for JSON"],
    ['{"a":1}', { path: "b" }, 'nothing is at the path "b"'],
    ["x\ny\n", { log: true, pattern: "(?<n>z)" }, "2 lines do not match the option pattern"],
    [Array.from({ length: 10_001 }, (_, n) => `c${n}`).join(), {}, "10,000 columns; check the"],
    ["[".repeat(300), {}, "limit of 256"],
  ];
  for (const [source, options, part] of cases) {
    const { notices, error } = await outcomeOf(source, options);
    const said = [...notices, error?.message].join();
    ok(said.includes(part), said);
    excludes(said, " -");
  }
  const sparse = Array.from({ length: 9 }, (_, n) => `a=1 k${n}=2`);
  equal((await outcomeOf(lines(...sparse))).notices, []);
});

Deno.test("the rows before a fault arrive, and then its error", async () => {
  const { rows, error } = await outcomeOf('a,b\n1,2\n"3,4\n', { name: "ships.csv" });
  equal([rows, error.constructor], [[{ a: "1", b: "2" }], Error]);
  match(error.message, /^ships.csv:3: .* or give quote: "none"$/);
  equal((await outcomeOf("a,b\n", { unwrap: true, from: "csv" })).error.constructor, RangeError);

  const fault = new Error("connection lost");
  const failing = await outcomeOf(watched(['{"n":1}\n'], () => Promise.reject(fault)).stream);
  ok(failing.error === fault);
  equal(failing.rows, [{ n: 1 }]);
  match((await outcomeOf(ReadableStream.from(["a,b\n"]))).error.message, /TextEncoderStream/);
});

Deno.test("a bad option or source is refused at once", async () => {
  const used = new Response("a");
  await used.text();
  const locked = new ReadableStream();
  locked.getReader();
  const cases = [
    ["", { delimeter: ";" }, /^TypeError: .*did you mean "delimiter"/],
    ["", { from: "xml" }, /^RangeError: Invalid from/],
    ["", { skip: -1 }, /^RangeError: Invalid skip/],
    ["", { delimiter: "ab" }, /^RangeError: Invalid delimiter/],
    ["", { delimiter: "'", quote: "'" }, /than quote and escape$/],
    ["", { encoding: "x" }, /^RangeError: Invalid encoding/],
    ["", { names: ["a", " "] }, /^RangeError: Invalid names\[1\]/],
    ["", { names: "a,b" }, /^TypeError: Invalid names/],
    ["", { cutAt: [5, 3] }, /Invalid cutAt.*rising/],
    ["", { cutAt: [5], from: "csv" }, /combine cutAt, .* with from: "csv"/],
    ["", { pattern: /x/ }, /^RangeError: Invalid pattern: .*no named group/],
    ["", { pattern: 5 }, /^TypeError: Invalid pattern/],
    ["", { log: true, delimiter: "," }, /^RangeError: Cannot combine log.* delimiter/],
    ["", { log: true, timeZone: "Oslo" }, /did you mean "Europe\/Oslo"/],
    ["", null, /^TypeError/],
    [[1], {}, /^TypeError: Invalid source/],
    [Promise.resolve(""), {}, /await it first/],
    [new Response(null, { status: 404 }), {}, /status 404/],
    [used, {}, /read before/],
    [locked, {}, /another reader/],
  ];
  for (const [source, options, expected] of cases) {
    match(refusalOf(source, options) ?? "", expected);
  }
});

Deno.test("nothing is read before a row is asked for, and then only what is needed", async () => {
  const { stream, seen } = watched(["a,b\n"], () => "1,2\n".repeat(1000));
  const reader = readRows(stream).getReader();
  await delay(0);
  equal(seen.pullCount, 0);
  for (let n = 0; n < 2500; n++) await reader.read();
  await delay(0);
  equal(seen.pullCount, 4);
  await reader.cancel("enough");
  equal([seen.isCancelled, seen.reason], [true, "enough"]);
});

Deno.test("a source is cancelled before the first row, and while it is silent", async () => {
  const unread = watched([]);
  await readRows(unread.stream).cancel();
  ok(unread.seen.isCancelled);

  for (const options of [{}, { log: true }, { pattern: "(?<n>1)" }]) {
    const { stream, seen } = watched(['{"n":1}\n{"n":']);
    const notices = [];
    const reader = readRows(stream, { ...options, onNotice: (text) => notices.push(text) })
      .getReader();
    equal(Number((await reader.read()).value.n), 1);
    const pending = reader.read();
    await delay(0);
    await reader.cancel();
    equal([(await pending).done, seen.isCancelled], [true, true]);
    await delay(0);
    equal(notices, []);
  }
});

Deno.test("an iterable source is ended when its rows are no longer wanted", async () => {
  let hasEnded = false;
  async function* endless() {
    try {
      for (;;) yield utf8('{"n":1}\n');
    } finally {
      hasEnded = true;
    }
  }
  for await (const _ of readRows(endless())) break;
  await delay(0);
  ok(hasEnded);
});

Deno.test("a source is cancelled after a fault, and after the first table", async () => {
  const texts = ["[1,x]\n", "NAME   AGE\nweb     12\n\nDISK   SIZE\nsda      40\n\n"];
  for (const text of texts) {
    const { stream, seen } = watched([text]);
    await outcomeOf(stream);
    ok(seen.isCancelled, text);
  }
});

Deno.test("reading needs no permission", async () => {
  const { stdout, stderr } = await runScript(`
    import { readRows } from "./src/read.ts";
    for (const [text, log] of [["a  b\\n1  2\\n"], ["| a |\\n|---|\\n| 2 |\\n"], ["a=3 b=4\\n", true]]) {
      for await (const { a } of readRows(text, { log })) console.log(a);
    }
  `);
  equal([stdout, stderr], ["1\n2\n3\n", ""]);
});
