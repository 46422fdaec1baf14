// An order or a figure is right, or it is doubted aloud.
import { inputRules } from "../../src/cli/value_rules.ts";
import { resolveSettings } from "../../src/options/settings.ts";
import { drawToString } from "../../src/stream/draw_to_string.ts";
import { parseDate } from "../../src/values/date/date_value.ts";
import { SPELLINGS } from "../../src/values/date/spellings.ts";
import { NEGATIVE_FORMS, parseNumeral } from "../../src/values/number/numerals.ts";
import { equal, match, ok } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";
import { cellsOf, firstColumn, PLAIN, shown } from "../support/tables.ts";

/** Draws rows under the command's rules, and gives the text and the notices. */
function drawn(rows, options, given = {}) {
  const notices = [];
  const rules = { ...inputRules(given, (notice) => notices.push(notice)), alignsRight: undefined };
  const settings = resolveSettings({ ...PLAIN, ...options }, { color: false }, { rules });
  return { text: drawToString(rows, settings), notices };
}

function column(values, options, given) {
  const { text, notices } = drawn(values.map((a) => ({ a })), options, given);
  return { cells: firstColumn(text), notices };
}

const sorted = (values, given) => column(values, { sort: "a" }, given);
const footed = (values, footer, rest) => column(values, { columns: { a: { footer, ...rest } } });

Deno.test("each spelling reads its own example", () => {
  for (const [example] of SPELLINGS) {
    const date = new Date(parseDate(example).value);
    equal(date.getUTCDate(), example.endsWith("PM") ? 1 : 31, example);
  }
  for (const example of Object.values(NEGATIVE_FORMS)) {
    equal(parseNumeral(example).values[0], "-8.00", example);
  }
});

Deno.test("what only resembles a spelling is not read", () => {
  for (const text of ["2024-01-31 25:99", "Jan 31 24:61", "1:30", "53 pm"]) {
    equal(parseDate(text), undefined, text);
  }
  for (const text of ["2019-", "3.8-", "(8", "$(8", "-(8)", "-8.00-", "(8)%)"]) {
    equal(parseNumeral(text), undefined, text);
  }
  equal(footed(["RFC 5", "RFC 6"], "sum").cells.at(-1), "");
});

Deno.test("codes and versions that start like a currency keep their natural order", () => {
  for (
    const values of [["PEN-001", "PEN-002", "PEN-010"], ["PHP 8.1", "PHP 8.2", "PHP 8.10"], [
      "9am",
      "9.30am",
      "10am",
    ]]
  ) {
    equal(sorted(values.toReversed()), { cells: values, notices: [] });
  }
});

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const two = (number) => String(number).padStart(2, "0");
const partsOf = (date) => ({
  y: date.getUTCFullYear(),
  m: date.getUTCMonth() + 1,
  d: date.getUTCDate(),
  h: date.getUTCHours(),
  min: two(date.getUTCMinutes()),
  name: MONTHS[date.getUTCMonth()],
});
const [MINUTE, DAY] = [60_000, 86_400_000];

/** Each has the step and the number of its dates, and says whether it must be read. */
const DATES = {
  "syslog": [MINUTE, 250_000, true, ({ name, d, h, min }) => `${name} ${d} ${two(h)}:${min}:05`],
  "ls": [MINUTE, 250_000, true, ({ name, d, h, min }) => `${d} ${name} ${two(h)}:${min}`],
  "twelve hours": [
    MINUTE,
    1439,
    true,
    ({ h, min }) => `${h % 12 || 12}:${min} ${h < 12 ? "AM" : "PM"}`,
  ],
  "months": [31 * DAY, 40, true, ({ name, y }) => `${name} ${y}`],
  "syslog over two years": [DAY, 500, false, ({ name, d }) => `${name} ${d} 10:00:00`],
  "a short year first": [DAY, 700, false, ({ y, m, d }) => `${y % 100}-${two(m)}-${two(d)}`],
  "Czech": [DAY, 700, false, ({ y, m, d }) => `${d}. ${m}. ${y}`],
  "month and year": [31 * DAY, 40, false, ({ y, m }) => `${two(m)}/${y}`],
  "Excel's months": [31 * DAY, 40, false, ({ name, y }) => `${name}-${y % 100}`],
  "whole hours": [60 * MINUTE, 23, false, ({ h }) => `${h % 12 || 12}${h < 12 ? "am" : "pm"}`],
};

for (const [name, [step, count, isRead, write]] of Object.entries(DATES)) {
  // Dates without a year that lie a year apart cannot be told from those that do not.
  const isTold = (steps) => name !== "syslog over two years" || steps.at(-1) - steps[0] < 180;
  Deno.test(`dates as in ${name} sort as Date has them${isRead ? "" : ", or are doubted"}`, () =>
    forAll([fc.uniqueArray(fc.nat(count), { minLength: 4, maxLength: 9 })], (given) => {
      const steps = isTold(given.toSorted((a, b) => a - b))
        ? given
        : given.map((at) => 280 + at % 170);
      const textAt = (at) => write(partsOf(new Date(Date.UTC(2023, 0, 1) + at * step)));
      const { cells, notices } = sorted(steps.map(textAt));
      if (isRead) equal(notices, []);
      if (notices.length === 0) equal(cells, steps.toSorted((a, b) => a - b).map(textAt));
    }, 40));
}

const money = (cents, separator) => {
  const size = cents < 0n ? -cents : cents;
  return `${String(size / 100n).replace(/\B(?=(\d{3})+$)/g, separator)}.${two(size % 100n)}`;
};

const AMOUNTS = {
  "USD 1,200": [true, (n) => `USD ${n < 0n ? "-" : ""}${money(n, ",")}`],
  "CHF 1'200.50": [true, (n) => `${n < 0n ? "-" : ""}CHF ${money(n, "'")}`],
  "$(8.00)": [true, (n) => n < 0n ? `$(${money(n, ",")})` : `$${money(n, ",")}`],
  "(9.3)%": [true, (n) => n < 0n ? `(${money(n, "")})%` : `${money(n, "")}%`],
  "40.59-": [true, (n) => money(n, ",") + (n < 0n ? "-" : "")],
  "an en dash": [true, (n) => (n < 0n ? "–" : "") + money(n, "")],
  "8.00 CR": [false, (n) => money(n, ",") + (n < 0n ? " CR" : "")],
  "Rs. 1,200": [false, (n) => `Rs. ${n < 0n ? "-" : ""}${money(n, ",")}`],
};

for (const [name, [isRead, write]] of Object.entries(AMOUNTS)) {
  Deno.test(`amounts as in ${name} sort and add up as BigInt does${isRead ? "" : ", or are doubted"}`, () => {
    const cents = fc.bigInt(-(10n ** 19n), 10n ** 19n).map((n) =>
      n < 0n ? n - 10n ** 5n : n + 10n ** 5n
    );
    return forAll([fc.uniqueArray(cents, { minLength: 2, maxLength: 8 })], (given) => {
      // Amounts that all end in `CR` are quantities of one unit.
      const amounts = [...given, 5n];
      const order = sorted(amounts.map(write));
      const sum = footed(amounts.map(write), "sum");
      if (isRead) equal([...order.notices, ...sum.notices], []);
      if (order.notices.length === 0) {
        equal(order.cells, amounts.toSorted((a, b) => Number(a - b)).map(write));
      }
      if (sum.notices.length === 0 && isRead) {
        equal(BigInt(sum.cells.at(-1).replace(/[^-\d]/g, "")), amounts.reduce((a, b) => a + b));
      }
    }, 40);
  });
}

const DOUBTS = [
  [["0", "3", "12 (3h ago)"], /"12 \(3h ago\)" are not read like/],
  [["Up 2 days", "Up 5 minutes"], /ordered as text/],
  [["Rs. 25", "Rs. 950", "Rs. 1,200"], /ordered as text/],
  [["2024 Jan", "2024 Feb"], /ordered as text/],
  [["Dec 31 23:00:00", "Jan 1 01:00:00"], /may span two/],
  [["Nov 24 18:34", "Mar 3 2023"], /without a year/],
  [["2024-01-31", "1:30 PM"], /without a date/],
  [["24-01-15", "23-12-31"], /--date-order ymd/],
  [["2024-01-31 10:00 CST", "2024-01-31 09:00 UTC"], /China/],
  [["50%", "0.25"], /not fractions/],
  [["1y 6m", "2y 6m"], /not months/],
];

Deno.test("a sort and a maximum each give one notice for what they guessed or passed over", () => {
  for (const [values, notice] of DOUBTS) {
    for (const { notices } of [sorted(values), footed(values, "max")]) {
      equal(notices.length, 1, `${values}: ${notices}`);
      match(notices[0], notice);
    }
  }
});

Deno.test("names, codes, addresses, hashes and what is in order anyway get no notice", () => {
  const columns = [
    ["12A", "3B", "14C"],
    ["00:15:5d:01:02:03", "00:15:17:11:22:33"],
    ["10.0.0.1:80", "10.0.0.2:8080"],
    ["a3f9c21", "1234567", "5d41402", "e4bc602"],
    ["12 Main St", "10 May Street", "221B Baker St"],
    ["1941", "Apollo 13", "Jaws", "Rocky 2", "Alien"],
    ["2024-01", "2023-12"],
    ["Up 5 minutes", "Up 12 minutes"],
    ["15/01/24", "28/02/24", "13/03/24"],
    ["2024-01-31 10:00 CST", "2024-01-31 09:00 CST"],
  ];
  for (const values of columns) equal(sorted(values).notices, [], String(values));
});

Deno.test("--date-order ymd reads a short year first, and an order that does not fit is said", () => {
  const values = ["23-12-31", "24-01-15"];
  equal(sorted(values.toReversed(), { dateOrder: "ymd" }), { cells: values, notices: [] });
  match(sorted(["12/31/2024", "01/02/2024"], { dateOrder: "dmy" }).notices.join(), /in another/);
});

Deno.test("a bar, a format, a unit and a base that do not fit are said", () => {
  const noticesOf = (values, a) => column(values, { columns: { a } }).notices.join();
  match(noticesOf(["1", "3", "12 (3h ago)"], { bar: true }), /not read like/);
  match(noticesOf(["1.5G", "2M"], { format: "bytes" }), /format does not apply/);
  match(noticesOf(["100m", "1"], { kind: "quantity", footer: "sum" }), /"1" is in seconds/);
  match(noticesOf(["1 GB", "5 MB"], { sizeBase: 1024, footer: "sum" }), /only for letters alone/);
  equal(noticesOf(["1", "n/a", "none so far"], { format: "bytes" }), "");
  ok(!noticesOf(["1"], { footer: "median" }).includes("mean"));
});

Deno.test("one cause gives one notice, which names its columns", () => {
  const rows = [{ a: "1.5G", b: "1.5G", c: "3G" }, { a: "900M", b: "1M", c: "1K" }];
  const sum = { footer: "sum" };
  const { notices } = drawn(rows, { columns: { a: sum, b: sum, c: sum } });
  equal(notices.length, 1);
  match(notices[0], /^Columns "a", "b" and "c": assumed that each letter/);
});

Deno.test("rows that are left out still prove the reading", () => {
  const options = {
    count: { first: 1, last: 1 },
    columns: { a: { format: { maximumFractionDigits: 0 } } },
  };
  equal(column(["1.200", "7,50", "2.500"], options), {
    cells: ["1,200", "⋮", "2,500"],
    notices: [],
  });
});

Deno.test("NaN is never passed to compare", () => {
  const sort = { key: "a", compare: (a, b) => a - b };
  equal(shown([3, NaN, 1, 2], { sort }), ["1", "2", "3", "NaN"]);
});

Deno.test("empty text and a missing value make one group", () => {
  const rows = [{ g: "", n: 1 }, { g: "x", n: 2 }, { g: null, n: 4 }];
  const { text } = drawn(rows, { groupBy: "g", columns: { n: { footer: "sum" } } });
  equal(cellsOf(text).map(([, n]) => n).filter(Boolean), ["n", "1", "4", "5", "2", "2", "7"]);
});

Deno.test("rounded totals", () => {
  const cases = [
    [["2.1G", "900M"], "sum", "3.0G", { sizeBase: 1024 }],
    [["600M", "900M"], "sum", "1.5G"],
    [["500M", "500M"], "sum", "1G"],
    [["700 kB", "999.5 kB"], "sum", "1.7 MB"],
    [["512Ki", "100Ki", "20Mi"], "sum", "21Mi"],
    [["$900M", "$900M"], "sum", "$1800M"],
    [["1G", "0", "0"], "mean", "333.3M"],
    [["$10.00", "$5.00", "$5.00"], "mean", "$6.67"],
    [["USD 10.00", "USD 5.00", "USD 5.00"], "mean", "USD 6.67"],
    [[1, 1, 2], "mean", "1.3"],
    [["1 kg", "1 kg", "2 kg"], "mean", "1.3 kg"],
    [[0.125, 1000000], "sum", "1000000.125"],
    [[1, 1, 2], "mean", "1.333", { format: { minimumFractionDigits: 3 } }],
  ];
  for (const [values, footer, expected, rest] of cases) {
    equal(
      shown(values, { roundTotals: true, columns: { a: { footer, ...rest } } }).at(-1),
      expected,
    );
  }
});

Deno.test("a footer's own text stands on the last row only", () => {
  const rows = [{ g: "a", item: "x", n: 1 }, { g: "b", item: "y", n: 2 }];
  const columns = { item: { footer: "Grand total" }, n: { footer: "sum" } };
  equal(drawn(rows, { groupBy: "g", columns }).text.match(/Grand total/g).length, 1);
});
