import { renderTable } from "../../mod.ts";
import { equal, ok, throws } from "../support/assert.ts";
import { cellsOf, joined, PLAIN, table } from "../support/tables.ts";

/** The cells as `a|b/1|2`. */
const drawn = (text) => cellsOf(text).map((row) => row.join("|")).join("/");
const cells = (rows, options) => drawn(table(rows, options));

Deno.test("an object of objects has a row for each, under its name", () => {
  equal(
    cells({ web: { port: 80 }, db: { 2024: 1 }, off: null }),
    "key|port|2024/web|80|/db||1/off||",
  );
  equal(cells({ a: { key: 1 } }), "_key|key/a|1");
  equal(cells({ a: [1, 2], b: [3] }), "key|0|1/a|1|2/b|3|");
  equal(cells(() => ({ b: { n: 1 }, a: { n: 2 } }), { sort: "key" }), "key↑|n/a|2/b|1");
  const columns = [{ title: "t", value: (row) => row.key + row.port }];
  equal(cells({ web: { port: 80 } }, { columns }), "t/web80");
});

Deno.test("any other object has a row for each value", () => {
  equal(cells({ up: true, tags: ["x"], db: { n: 1 } }), 'key|value/up|true/tags|["x"]/db|{"n":1}');
  equal(cells({ at: new Date(0) }), "key|value/at|1970-01-01T00:00:00.000Z");
  equal(table({}), "");
});

Deno.test("a list of headings is used as given, and names the columns of arrays", () => {
  const header = ["part_no", "Qty"];
  const rows = [["nut", 9], ["bolt", 4, "extra"]];
  equal(cells(rows, { header }), "part_no|Qty|2/nut|9|/bolt|4|extra");
  equal(cells(rows, { header, columns: ["Qty", 0], sort: "Qty" }), "Qty↑|part_no/4|bolt/9|nut");
  equal(
    cells(rows, { header, columns: { Qty: { footer: "sum" }, 0: false, 2: false } }),
    "Qty/9/4/13",
  );
  equal(cells([], { header }), "part_no|Qty");
  equal(cells([{ a: 1, b: 2, c: 3 }], { header, columns: ["c", "a"] }), "part_no|Qty/3|1");
});

Deno.test("the first row may hold the headings, whatever the source", async () => {
  const rows = [["Part", 2024], ["nut", 9], ["bolt", 4]];
  const expected = new Map([
    [{}, "Part|2024/nut|9/bolt|4"],
    [{ count: 0 }, "Part|2024"],
    [{ count: 1 }, "Part|2024/nut|9"],
    [{ count: -9 }, "Part|2024/nut|9/bolt|4"],
    [{ sort: "2024", columns: ["Part"] }, "Part/bolt/nut"],
  ]);
  for (const [options, text] of expected) {
    for (const source of [rows, rows.values(), () => rows.values(), ReadableStream.from(rows)]) {
      const lines = renderTable(source, { ...PLAIN, header: "first-row", ...options });
      equal(drawn(await joined(lines)), text);
    }
  }
});

Deno.test("a name that array rows cannot have points to header", () => {
  for (const rows of [[["bolt", 4]], () => [["bolt", 4]].values()]) {
    for (const options of [{ columns: ["Part"] }, { columns: { Part: false } }, { sort: "Part" }]) {
      throws(() => table(rows, options), /"Part": the rows are arrays.*header/);
    }
  }
  throws(() => table([[1]], { header: ["Part"], columns: ["Prat"] }), /did you mean "Part"/);
  equal(cells([[1], { a: 2 }], { columns: ["length", "a"] }), "length|a/1|/|2");
});

Deno.test("columns as an object adjusts and hides, and keeps the order of the rows", () => {
  const rows = [{ a: 1, hash: 2 }, { b: 3, hash: 4 }];
  const columns = { b: { title: "Bee" }, hash: false, a: true, absent: { align: "right" } };
  equal(cells(rows, { columns, sort: "hash" }), "a|Bee/1|/|3");
  equal(cells([], { columns }), "Bee|a|absent");
  throws(() => table(rows, { columns: { a: { titel: "x" } } }), /did you mean "title"/);

  const users = [{ home: { town: "Cork", code: 7 }, n: 1 }];
  const paths = { "home.code": false, "home.town": {} };
  equal(cells(users, { columns: paths }), 'home|home.town|n/{"town":"Cork"}|Cork|1');
  equal(users[0].home.code, 7);
});

Deno.test("a dotted path reads a nested field, unless the row has that very key", () => {
  const rows = [
    { a: { b: 1 } },
    { "a.b": 2, a: { b: 0 } },
    { "a.b": undefined, a: { b: 0 } },
    new Map([["a", new Map([["b", 3]])]]),
    { a: null },
    { a: "text" },
  ];
  equal(cells(rows, { columns: ["a.b"] }), "a.b/1/2//3//");
  equal(
    cells([{ a: [{ "x.y": 1 }] }], { columns: ["a.0.x.y", "a.constructor"] }),
    "a.0.x.y|a.constructor/1|",
  );
  equal(cells([{ a: null }], { sort: "a.b" }), "a/");
  throws(() => table([{ a: { b: 1 } }], { sort: "a.c" }), /Cannot sort by "a.c"/);
});

class Account {
  #hidden;
  constructor(name, isHidden) {
    this.state = { isNew: true };
    this.name = name;
    this.email = `${name}@example.com`;
    this.since = new Date(0);
    this.#hidden = isHidden;
  }
  toJSON() {
    return { name: this.name, since: "long ago", ...(!this.#hidden && { email: this.email }) };
  }
}

Deno.test("a row shows what its toJSON gives, and callbacks get the row itself", () => {
  const rows = [new Account("bo", false), new Account("al", true)];
  const expected = "name↑|since|email/al|long ago|/bo|long ago|bo@example.com";
  equal(cells(rows, { sort: "name" }), expected);
  equal(cells(rows.values(), { sort: "name" }), expected);
  equal(cells({ x: rows[1] }), "key|name|since/x|al|long ago");

  const columns = [
    { key: "since", format: (since, row) => since.getTime() + rows.indexOf(row) },
    { title: "t", value: (row) => rows.indexOf(row) },
    "state.isNew",
  ];
  equal(cells(rows.values(), { columns, sort: "name" }), "since|t|state.isNew/1|1|true/0|0|true");
  throws(() => table([1, { toJSON: () => null.x }]), /Failed in row 2/);
});

class Private {
  #n;
  set(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}

class Serialized extends Private {
  toJSON() {
    return { n: this.n };
  }
}

const REUSED = {
  "an object": [{}, (row, n) => row.n = n, "n"],
  "an array": [[], (row, n) => row[0] = n, 0],
  "a typed array": [new Int8Array(1), (row, n) => row[0] = n, 0],
  "a Map": [new Map(), (row, n) => row.set("n", n), "n"],
  "a nested object": [{ at: { in: {} } }, (row, n) => row.at.in.n = n, "at.in.n"],
  "a nested list": [{ n: [] }, (row, n) => row.n[0] = n, "n"],
  "a Date": [{ n: new Date() }, (row, n) => row.n.setTime(n), "n"],
  "private fields": [new Private(), (row, n) => row.set(n), "n"],
  "toJSON": [new Serialized(), (row, n) => row.set(n), "n"],
};

for (const [name, [row, change, key]] of Object.entries(REUSED)) {
  Deno.test(`a source may reuse ${name}, though its rows are held`, () => {
    function* rows(...numbers) {
      for (const n of numbers) yield (change(row, n), row);
    }
    const shown = (source, options) => cellsOf(table(source, { header: false, ...options }));
    equal(shown(rows(3, 1, 2), { sort: key }), shown(rows(1, 2, 3)));
    equal(shown(rows(3, 1, 2, 5, 4), { sort: key, count: 2 }), shown(rows(1, 2)));
    equal(shown(rows(3, 1, 2), { count: -2 }), shown(rows(1, 2)));
    const columns = [{ key, footer: "min", format: (value) => value }];
    equal(shown(rows(3, 1, 2), { columns }).at(-1), shown(rows(1), { columns })[0]);
  });
}

Deno.test("callbacks and compare see a reused row as it was, and any other row itself", () => {
  function* rows(row = { at: { n: 0 } }) {
    for (row.at.n of [3, 1, 2]) yield row;
  }
  const sort = { key: "at", compare: (a, b) => a.n - b.n };
  equal(cells(rows(), { sort, columns: [{ title: "n", value: ({ at }) => at.n }] }), "n/1/2/3");
  const fresh = new Set([{ n: 2, list: [1] }, { n: 1, list: [2] }]);
  table(fresh, { sort: "n", columns: [{ value: (row) => ok(fresh.has(row)) }] });
});
