import { parseDate } from "../src/values/date/date_value.ts";
import { SPELLINGS } from "../src/values/date/spellings.ts";
import { NEGATIVE_FORMS, parseNumeral } from "../src/values/number/numerals.ts";
import { equal } from "./support/assert.ts";
import { footedInput, sortedInput } from "./support/figures.ts";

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
  equal(footedInput(["RFC 5", "RFC 6"], "sum").cells.at(-1), "");
});

Deno.test("codes and versions that start like a currency keep their natural order", () => {
  for (
    const values of [["PEN-001", "PEN-002", "PEN-010"], ["PHP 8.1", "PHP 8.2", "PHP 8.10"], [
      "9am",
      "9.30am",
      "10am",
    ]]
  ) {
    equal(sortedInput(values.toReversed()), { cells: values, notices: [] });
  }
});
