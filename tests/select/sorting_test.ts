import { equal, throws } from "../support/assert.ts";
import { fc, forAll, oneOf, textFrom } from "../support/properties.ts";
import { cellsOf, firstColumn, SHIPS, shown, table } from "../support/tables.ts";

const sorted = (values, order) => shown(values, { sort: { key: "a", order } });

/** The values are given in the right order, and sorted from the reverse. */
function assertOrder(values) {
  equal(sorted(values.toReversed()), shown(values));
  equal(sorted(values, "desc"), shown(values.toReversed()));
}

Deno.test("number-like text sorts by value", () => {
  equal(sorted(["10", "9", null, "-1", "1.5", "1.25"]), ["-1", "1.25", "1.5", "9", "10", ""]);
  assertOrder([-Infinity, "(12)", "−3", ".5", "$5", 7n, "45%", "1e3", "9,854", "1,142,700"]);
  assertOrder(["0,5", "1,250", "2,5", "1.200,5", "1 300"]);
  assertOrder([9007199254740992, "9007199254740993", 9007199254740994n]);
});

Deno.test("text sorts naturally, with case and accents second", () => {
  assertOrder(["apple", "Banana", "eclair", "Éclair", "ember", "v2", "v10", "Zebra"]);
  assertOrder(["10.0.0.9", "10.0.0.10", "192.168.100.200", "200.1.1.1"]);
  assertOrder(["\x1b[35ma\x1b[0m", "\x1b[31mb\x1b[0m"]);
});

Deno.test("dates sort by time, after numbers and before text", () => {
  assertOrder([5, new Date(-1e14), new Date(0), "soon"]);
});

Deno.test("missing values come last in both directions", () => {
  equal(sorted([null, 1, NaN, 2]), ["1", "2", "", "NaN"]);
  equal(sorted([null, 1, NaN, 2], "desc"), ["2", "1", "", "NaN"]);
});

Deno.test("a sort takes several keys, hidden ones too, and leaves the rows alone", () => {
  const rows = Object.freeze([{ a: "x", n: 1, m: 1 }, { a: "y", n: 2, m: 1 }, {
    a: "z",
    n: 0,
    m: 0,
  }]);
  const text = table(rows, { columns: ["a"], sort: ["m", { key: "n", order: "desc" }] });
  equal(cellsOf(text).flat(), ["a", "z", "y", "x"]);
});

Deno.test("columns keep the order of the source under a sort", () => {
  equal(cellsOf(table([{ a: 2, b: 0 }, { c: 0, a: 1 }], { sort: "a" }))[0], ["a↑", "b", "c"]);
});

Deno.test("compare orders the values that are there", () => {
  const compare = (a, b) => a.length - b.length;
  equal(shown(["bb", null, "ccc", "a"], { sort: { key: "a", order: "desc", compare } }), [
    "ccc",
    "bb",
    "a",
    "",
  ]);
  throws(
    () => table(SHIPS, { sort: { key: "port", compare: () => null.x } }),
    /comparing row \d with row \d, column "port"/,
  );
});

Deno.test("a sort is stable, and its top N is the start or the end of the whole", () =>
  forAll(
    [
      fc.array(fc.nat(5), { minLength: 1, maxLength: 60, size: "max" }),
      fc.integer({ min: -9, max: 9 }),
      oneOf([1, -1]),
    ],
    (values, count, sign) => {
      const rows = values.map((a, id) => ({ id, a }));
      const all = rows.toSorted((x, y) => sign * (x.a - y.a)).map(({ id }) => String(id));
      const sort = { key: "a", order: sign > 0 ? "asc" : "desc" };
      equal(
        firstColumn(table(rows, { sort, count })),
        count < 0 ? all.slice(count) : all.slice(0, count),
      );
    },
  ));

Deno.test("a top N is right when a late value settles the decimal mark", () => {
  const values = ["1,500", ...Array(50).fill("20"), "2,5"];
  equal(shown(values, { sort: "a", count: 1 }), ["1,500"]);
  equal(shown(values.slice(0, -1), { sort: "a", count: 1 }), ["20"]);
});

Deno.test("text sorts as the collator alone would sort it", () => {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const text = textFrom([..."aAbzZ _-é@[`{", "aaaaaaaaaa", "x2", "x10", "\u0301"], 4);
  return forAll([fc.array(text, { minLength: 1 })], (values) => {
    equal(sorted(values), shown(values.toSorted(compare)));
  }, 1000);
});

Deno.test("a computed column is sorted by its title and its kind, unless the rows have that key", () => {
  const rows = [{ v: "1.10", Tag: 1 }, { v: "1.9", Tag: 2 }];
  const column = (title) => ({ title, value: ({ v }) => v, kind: "version" });
  const drawn = (title, sort) => cellsOf(table(rows, { columns: [column(title)], sort })).flat();
  equal(drawn("Release", "Release"), ["Release↑", "1.9", "1.10"]);
  const compare = (a, b) => a.length - b.length;
  equal(drawn("Release", [{ key: "Release", order: "desc", compare }]), [
    "Release↓",
    "1.10",
    "1.9",
  ]);
  equal(drawn("Tag", "Tag"), ["Tag", "1.10", "1.9"]);
});

Deno.test("NaN is never passed to compare", () => {
  const sort = { key: "a", compare: (a, b) => a - b };
  equal(shown([3, NaN, 1, 2], { sort }), ["1", "2", "3", "NaN"]);
});
