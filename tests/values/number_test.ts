import { equal } from "../support/assert.ts";
import { assertOrder, footer } from "../support/columns.ts";
import { footedInput, sortedInput, twoDigits } from "../support/figures.ts";
import { fc, forAll } from "../support/properties.ts";

const money = (cents, separator) => {
  const size = cents < 0n ? -cents : cents;
  return `${String(size / 100n).replace(/\B(?=(\d{3})+$)/g, separator)}.${twoDigits(size % 100n)}`;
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
      const order = sortedInput(amounts.map(write));
      const sum = footedInput(amounts.map(write), "sum");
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

Deno.test("numbers beyond a double keep their order", () => {
  assertOrder([-Infinity, "-2e999", "-1e999", 0, "1e-999", "2e-999", "1e999", "2e999", Infinity]);
});

Deno.test("a sum stays exact past what a double holds", () => {
  equal(footer("sum", Array(1000).fill("99999999999999.9")), "99999999999999900.0");
});
