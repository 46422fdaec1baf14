import { equal, throws } from "../support/assert.ts";
import { cellsOf, flatTable, table } from "../support/tables.ts";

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
  equal(flatTable(rows, { sort: "name" }), expected);
  equal(flatTable(rows.values(), { sort: "name" }), expected);
  equal(flatTable({ x: rows[1] }), "key|name|since/x|al|long ago");

  const columns = [
    { key: "since", format: (since, row) => since.getTime() + rows.indexOf(row) },
    { title: "t", value: (row) => rows.indexOf(row) },
    "state.isNew",
  ];
  equal(
    flatTable(rows.values(), { columns, sort: "name" }),
    "since|t|state.isNew/1|1|true/0|0|true",
  );
  throws(() => table([1, { toJSON: () => null.x }]), /Failed in row 2/);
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

Deno.test("an object of objects has a row for each, under its name", () => {
  equal(
    flatTable({ web: { port: 80 }, db: { 2024: 1 }, off: null }),
    "key|port|2024/web|80|/db||1/off||",
  );
  equal(flatTable({ a: { key: 1 } }), "_key|key/a|1");
  equal(flatTable({ a: [1, 2], b: [3] }), "key|0|1/a|1|2/b|3|");
  equal(flatTable(() => ({ b: { n: 1 }, a: { n: 2 } }), { sort: "key" }), "key↑|n/a|2/b|1");
  const columns = [{ title: "t", value: (row) => row.key + row.port }];
  equal(flatTable({ web: { port: 80 } }, { columns }), "t/web80");
});

Deno.test("any other object has a row for each value", () => {
  equal(
    flatTable({ up: true, tags: ["x"], db: { n: 1 } }),
    'key|value/up|true/tags|["x"]/db|{"n":1}',
  );
  equal(flatTable({ at: new Date(0) }), "key|value/at|1970-01-01T00:00:00.000Z");
  equal(table({}), "");
});
