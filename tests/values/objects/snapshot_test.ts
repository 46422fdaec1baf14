import { equal, ok } from "../../support/assert.ts";
import { cellsOf, flatTable, table } from "../../support/tables.ts";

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
  equal(flatTable(rows(), { sort, columns: [{ title: "n", value: ({ at }) => at.n }] }), "n/1/2/3");
  const fresh = new Set([{ n: 2, list: [1] }, { n: 1, list: [2] }]);
  table(fresh, { sort: "n", columns: [{ value: (row) => ok(fresh.has(row)) }] });
});

Deno.test("a source may reuse one object for all its rows", () => {
  function* counter(row = { n: 0 }) {
    while (row.n++ < 2) yield row;
  }
  equal(cellsOf(table(counter())), [["n"], ["1"], ["2"]]);
});
