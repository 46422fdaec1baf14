import { formatTable } from "../../mod.ts";
import { equal, includes, ok, throws } from "../support/assert.ts";
import { cellsOf, SHIPS, shown, table } from "../support/tables.ts";

const headings = (keys, header) => cellsOf(table([], { columns: keys, header }))[0];

Deno.test("keys that vary become columns in first-seen order", () => {
  const text = table([{ x: 1 }, { y: 2 }, { x: 3 }]);
  equal(cellsOf(text), [["x", "y"], ["1", ""], ["", "2"], ["3", ""]]);
  includes(table([{ x: 1 }, { y: 2 }], { missing: "none" }), "│    1 │ none │");
});

Deno.test("null is missing, but zero and false are not", () => {
  equal(shown([null, undefined, 0, false, ""], { missing: "-" }), ["-", "-", "0", "false", ""]);
});

Deno.test("no rows and no columns give no table", () => {
  equal(table([], { maxColumnWidth: 5 }), "");
});

Deno.test("a nested value prints as compact JSON", () => {
  const cycle = { id: 1 };
  cycle.self = cycle;
  const shared = [1];
  const selfKeyed = new Map();
  selfKeyed.set(selfKeyed, 1);
  const texts = new Map([
    [{ b: { c: 1 }, d: [2] }, '{"b":{"c":1},"d":[2]}'],
    [cycle, '{"id":1,"self":"[Circular]"}'],
    [[shared, shared], "[[1],[1]]"],
    [[10n ** 20n, NaN, undefined], "[100000000000000000000,NaN,null]"],
    [new Map([["k", new Set([1])]]), '{"k":[1]}'],
    [selfKeyed, '{"{\\"[Circular]\\":1}":1}'],
    [new RangeError("far"), '{"name":"RangeError","message":"far"}'],
    [new Uint8Array([1, 2]), "[1,2]"],
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [{ at: new Date(NaN) }, '{"at":"Invalid Date"}'],
    [new URL("https://example.com"), "https://example.com/"],
    [Object.create(null), "{}"],
    [Symbol("s"), "Symbol(s)"],
    [Math.max, "[Function max]"],
  ]);
  equal(shown([...texts.keys()]), [...texts.values()]);
});

Deno.test("a value may nest to any depth", () => {
  let value = [];
  for (let depth = 1; depth < 50_000; depth++) value = [value];
  equal(shown([value]).join(""), "[".repeat(50_000) + "]".repeat(50_000));
});

Deno.test("rows may be Maps, arrays, primitives and class instances", () => {
  class Ship {
    #name = "Tern";
    get name() {
      return this.#name;
    }
  }
  equal(cellsOf(table([new Map([["b", 1], [2, 3]]), { 2: 4 }])), [["b", "2"], ["1", "3"], [
    "",
    "4",
  ]]);
  equal(cellsOf(table([["x"], ["y", "z"]])), [["0", "1"], ["x", ""], ["y", "z"]]);
  equal(cellsOf(table(["a", null, 2n])), [["value"], ["a"], [""], ["2"]]);
  equal(cellsOf(table([new Date(0)]))[1], ["1970-01-01T00:00:00.000Z"]);
  equal(cellsOf(table([new Ship()])), [["name"], ["Tern"]]);
  equal(cellsOf(table([{ a: 1 }, 2])), [["a", "value"], ["1", ""], ["", "2"]]);
});

Deno.test("keys named like prototype members are only read where they are data", () => {
  const rows = [JSON.parse('{"constructor":"c","__proto__":"p"}'), {}];
  equal(cellsOf(table(rows)), [["constructor", "__proto__"], ["c", "p"], ["", ""]]);
});

Deno.test("a source may reuse one object for all its rows", () => {
  function* counter(row = { n: 0 }) {
    while (row.n++ < 2) yield row;
  }
  equal(cellsOf(table(counter())), [["n"], ["1"], ["2"]]);
});

Deno.test("headings are split at underscores, spaces and lowerCamelCase humps", () => {
  equal(
    headings([
      "date_of_birth",
      "dateOfDeath",
      "userID",
      "rawHTMLText",
      "McDonald",
      "an oDD",
      "état",
    ], {}),
    ["Date Of Birth", "Date Of Death", "User ID", "Raw HTML Text", "McDonald", "An ODD", "État"],
  );
});

Deno.test("fixes apply in order to every match, but not to a title", () => {
  const fixes = [[" Of ", " of "], [/\bId\b/, "ID"], ["ID", "$&"], [/(\w+)!/, "<$1>"]];
  equal(
    headings(["id_of_id", "x!", { key: "a", title: "Id" }], { fixes }),
    ["$& of $&", "<X>", "Id"],
  );
});

Deno.test("sort symbols go where they are told", () => {
  const heading = (sortSymbols) =>
    cellsOf(
      table(SHIPS, { sort: { key: "vessel", order: "desc" }, header: { sortSymbols } }),
    )[0][0];
  equal(heading({}), "Vessel↓");
  equal(heading({ desc: "v", position: "leading" }), "vVessel");
  equal(heading({ position: "both" }), "↓Vessel↓");
});

Deno.test("decimal marks line up", () => {
  includes(table([{ a: 1.5 }, { a: 10.25 }, { a: 300 }]), "│   1.5  │\n│  10.25 │\n│ 300    │");
  includes(table(["$1,200.5", "(12)", "45%"]), "│ $1,200.5 │\n│    (12)  │\n│     45%  │");
  includes(table(["2,250", "10,5"]), "│  2,250 │\n│ 10,5   │");
  includes(table(["\x1b[31m1\x1b[0m", "100.5"]), "│   \x1b[31m1\x1b[0m   │");
});

Deno.test("one value that is no number makes a column align left", () => {
  for (const text of ["n/a", "1.2.3", "2024-01-02", "192.168.100.200", "1."]) {
    includes(table([1, text]), "│ 1  ");
  }
});

Deno.test("formatted numbers line up on their first number", () => {
  const columns = [{ key: "value", format: (n) => `${n} kB` }];
  includes(table([1.5, 20], { columns }), "│  1.5 kB │\n│ 20 kB   │");
});

Deno.test("format and paint get the value and the row, but no missing value", () => {
  const rows = [{ n: -1, unit: "m" }, { n: 2, unit: "s" }, { unit: "g" }];
  const format = (n, row) => n.toFixed(1) + row.unit;
  const text = table(rows, { columns: [{ key: "n", format, paint: (n) => n < 0 && "red" }] });
  includes(text, "│ \x1b[31m-1.0m\x1b[0m │\n│  2.0s │\n│       │");
});

Deno.test("a computed column is called once for each row", () => {
  let calls = 0;
  equal(cellsOf(table(SHIPS, { columns: [{ title: "#", value: () => ++calls }] })).flat(), [
    "#",
    "1",
    "2",
    "3",
  ]);
});

Deno.test("highlight makes a key column, and can unmake a sorted one", () => {
  const columns = [{ key: "a", highlight: true }, { key: "b", highlight: false }];
  const text = formatTable([{ a: "x", b: "y" }], { columns, sort: "b", color: true });
  includes(text, "\x1b[1mx\x1b[0m \x1b[2m│\x1b[0m y ");
});

Deno.test("a key that title case would garble or confuse with another is left as it is", () => {
  const units = ["pH", "kWh", "iOS", "mAh", "pCO2"];
  equal(headings([...units, "id", "xAxis"], {}), [...units, "Id", "X Axis"]);
  equal(headings(["_id", "name", "id", "a_b", "aB_", "a b"], {}), [
    "_id",
    "Name",
    "id",
    "a_b",
    "AB",
    "a b",
  ]);
  equal(headings(["id", "id"], {}), ["Id", "Id"]);
  equal(cellsOf(table([{ id: 1 }, { _id: 2 }], { header: {}, sort: "id" }))[0], ["id↑", "_id"]);
});

Deno.test("formatted text with several numbers aligns right", () => {
  const formatted = (...texts) =>
    table([...texts.keys()], { columns: [{ key: "value", format: (n) => texts[n] }] });
  includes(formatted("1/5/2024", "11/25/2024"), "│   1/5/2024 │\n│ 11/25/2024 │");
  includes(formatted("1h 2m", "40ms", "5s"), "│ 1h 2m │\n│  40ms │\n│    5s │");
  includes(formatted("9:05", "10:15:30"), "│     9:05 │\n│ 10:15:30 │");
  includes(formatted("1 200.5 kg", "3 kg"), "│ 1 200.5 kg │\n│     3 kg   │");
});

Deno.test("no value that holds something prints as empty braces", () => {
  class Point {
    #x = 1;
    get x() {
      return this.#x;
    }
    get broken() {
      throw new Error("no");
    }
  }
  class Money {
    toString() {
      return "$5";
    }
  }
  class Bag {
    *[Symbol.iterator]() {
      yield* [1, 2];
    }
  }
  class Chain {
    get next() {
      return new Chain();
    }
  }
  const iterator = [1].values();
  const texts = new Map([
    [new Money(), "$5"],
    [{ price: new Money() }, '{"price":"$5"}'],
    [new Point(), '{"x":1,"broken":"[Unreadable]"}'],
    [new Bag(), "[1,2]"],
    [new Headers({ age: "7" }), '{"age":"7"}'],
    [new URLSearchParams("q=1&q=2"), "q=1&q=2"],
    [[new Number(5), new String("ab"), new Boolean(false), Object(1n)], '[5,"ab",false,"1"]'],
    [new Uint8Array([7]).buffer, "[7]"],
    [{ [Symbol("s")]: 1 }, '{"Symbol(s)":1}'],
    [Promise.resolve(), "[Promise]"],
    [iterator, "[Array Iterator]"],
    [new Chain(), '{"next":{"next":{"next":{"next":"[Chain]"}}}}'],
    [new (class Empty {})(), "{}"],
  ]);
  equal(shown([...texts.keys()]), [...texts.values()]);
  equal([...iterator], [1]);
  equal(cellsOf(table([new Money(), new Bag()])).flat(), ["value", "$5", "[1,2]"]);
});

Deno.test("what is reached again prints in full until the cell is large, and then as a marker", () => {
  const shared = { a: 1 };
  equal(shown([Array(1000).fill(shared)]).join(""), JSON.stringify(Array(1000).fill(shared)));
  const doubling = [(x) => [x, x], (x) => ({ a: x, b: x }), (x) => new Map([[1, x], [2, x]])];
  for (const double of doubling) {
    let value = ["leaf"];
    for (let level = 0; level < 200; level++) value = double(value);
    const text = shown([value]).join("");
    includes(text, '"[Repeated]"');
    ok(text.length < 50_000);
  }
});

Deno.test("a value without end is an error that names its place", () => {
  const endless = () => ({ toJSON: () => ({ next: endless() }) });
  throws(() => shown([endless()]), /row 1, column "a".*deeper than the limit/);
  throws(() => shown([Array(100).fill("x".repeat(1e6))]), /row 1, column "a".*limit of 64 Mi/);
});
