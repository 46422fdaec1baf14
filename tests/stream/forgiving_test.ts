import { equal, excludes, includes, match, ok } from "../support/assert.ts";
import { logged } from "../support/logs.ts";
import { asynchronously } from "../support/sources.ts";
import { cellsOf, flatCellsOf, PLAIN, table } from "../support/tables.ts";

const FAILED = "[Failed: closed]";
const fail = () => {
  throw new Error("closed");
};
const log = async (rows, options) => (await logged(rows, { ...PLAIN, ...options })).join("");
const flatLog = async (rows, options) => flatCellsOf(await log(rows, options));
const withGetter = (fields) => Object.defineProperty(fields, "n", { get: fail, enumerable: true });

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const BAD_ROWS = {
  "a getter": () => withGetter({ id: "bad" }),
  "a nested getter": () => ({ id: "bad", n: withGetter({}) }),
  "a nested toJSON": () => ({ id: "bad", n: [{ toJSON: fail }] }),
  "a revoked proxy as a value": () => ({ id: "bad", n: revoked() }),
  "toJSON": () => ({ id: "bad", n: "secret", toJSON: fail }),
  "a proxy without keys": () => new Proxy({}, { ownKeys: fail }),
  "a proxy without values": () => new Proxy({ id: 1, n: 1 }, { get: fail }),
  "a revoked proxy": revoked,
};
const OPTIONS = [
  {},
  { sort: "n" },
  { sort: { key: "n", compare: (a, b) => a - b }, count: -5 },
  { groupBy: { key: "n", subtotal: (n) => n.toFixed() }, columns: { id: { footer: "count" } } },
  { columns: { n: { format: (n) => n.toFixed(), footer: "max", paint: (n) => n.x && "red" } } },
  { columns: { n: { format: "bytes", bar: true, footer: "sum", span: (n) => n.x } } },
  { columns: ["id", { title: "N", value: ({ n }) => n }], sort: "N", count: { first: 2, last: 2 } },
  { summary: ["mean", { label: "All", values: { n: (rows) => rows.map(({ n }) => n) } }] },
  {
    summary: ["max"],
    columns: { n: { format: (n) => n.toFixed() }, id: { link: (_, { n }) => n } },
  },
  { paint: ({ n }) => n > 1 && "red", rowRules: (a, b) => a.n !== b.n, hideEmpty: true },
];

for (const [name, badRow] of Object.entries(BAD_ROWS)) {
  Deno.test(`${name} that throws costs a log no other row, under any option`, async () => {
    for (const [options, place] of OPTIONS.flatMap((each) => [[each, 0], [each, 1]])) {
      const rows = [{ id: "first", n: 1 }, { id: "last", n: 2 }].toSpliced(place, 0, badRow());
      for (const source of [rows, rows.values(), () => rows]) {
        const text = await log(source, options);
        for (const part of ["first", "last", "[Failed: "]) includes(text, part);
        excludes(text, "secret");
      }
    }
  });
}

Deno.test("the failure stands in its own cell, sorts last and is not added up", async () => {
  const rows = [withGetter({ id: "a" }), { id: "b", n: 2 }, { id: "c", n: 1 }];
  const columns = { n: { format: (n) => n.toFixed(1), footer: "sum" } };
  equal(await flatLog(rows, { columns }), `id|n/a|${FAILED}/b|2.0/c|1.0/|3.0`);
  const sort = { key: "n", order: "desc" };
  equal(await flatLog(rows, { sort }), `id|n↓/b|2/c|1/a|${FAILED}`);
  equal(await flatLog([rows[1], { toJSON: fail }]), `id|n/b|2/${FAILED}|`);
});

Deno.test("a source that reuses a row with a failing getter keeps its other values", async () => {
  function* rows() {
    const row = withGetter({ id: "" });
    for (row.id of ["b", "a"]) yield row;
  }
  equal(await flatLog(rows(), { columns: ["id"], sort: "id" }), "id↑/a/b");
});

Deno.test("an object of rows may fail in a value or in a row's field", async () => {
  for (
    const give of [(rows) => rows, (rows) => () => rows, (rows) => () => Promise.resolve(rows)]
  ) {
    equal(await flatLog(give(withGetter({ up: 1 }))), `key|value/up|1/n|${FAILED}`);
    equal(await flatLog(give({ a: withGetter({}), b: { n: 1 } })), `key|n/a|${FAILED}/b|1`);
  }
  equal(await flatLog({ toJSON: fail }), `value/${FAILED}`);
});

Deno.test("a format shows its failure, and a callback without a cell says it once below", async () => {
  const rows = [{ n: 1 }, { n: 2 }];
  equal(await flatLog(rows, { columns: { n: { format: fail } } }), `n/${FAILED}/${FAILED}`);
  match(await log(rows, { paint: fail }), /┘\nFailed in paint: closed\n$/);
});

Deno.test("a format is given an object that could not be printed whole", async () => {
  const columns = { a: { format: ({ id }) => id } };
  equal(await flatLog([{ a: withGetter({ id: "x" }) }], { columns }), "a/x");
});

const withKeyEach = (length) => Array.from({ length }, (_, n) => ({ route: "/", ["q" + n]: n }));

Deno.test("keys that are too many for a column each share the last, and the log says so", async () => {
  const rows = withKeyEach(10_000);
  const entries = await logged(rows, { ...PLAIN, columns: { q9000: { title: "Named" } } });
  const [headings, ...body] = cellsOf(entries.findLast((entry) => entry.includes("┌")));
  equal([headings.length, ...headings.slice(-3)], [102, "q98", "…", "Named"]);
  equal(body.at(-1).at(-2), '{"q9999":9999}');
  includes(entries.at(-1), 'the columns from "q99" on are left out');
  const streamed = await log(asynchronously(rows.slice(0, 300)));
  includes(streamed, 'the columns from "q199" on are left out');
});

Deno.test("a log of few rows, or with a wide first row, has all its columns", async () => {
  const maxEntryBytes = Infinity;
  const wide = [Object.assign({}, ...withKeyEach(300))];
  ok(await log(withKeyEach(300), { maxEntryBytes }) === table(withKeyEach(300)));
  ok(await log(wide.values(), { maxEntryBytes }) === table(wide));
});

Deno.test("a colour or a span that the rows give wrongly is said, and costs no row", async () => {
  const rows = [{ color: "rde", n: NaN }, { color: false, n: 1 }];
  const columns = { color: { paint: (color) => color }, n: { span: (n) => n } };
  for (const options of [{ columns }, { paint: ({ color }) => color }]) {
    const text = await log(rows, options);
    equal(flatCellsOf(text), "color|n/rde|NaN/false|1");
    match(text, /Failed in paint: .*"rde"/);
  }
  includes(await log(rows, { columns }), "Failed in span");
});
