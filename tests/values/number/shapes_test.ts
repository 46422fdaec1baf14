import { parseNumeral } from "../../../src/values/number/numerals.ts";
import {
  isNumber,
  markProvedBy,
  mayBeInNumber,
  shapeOf,
  tailOf,
} from "../../../src/values/number/shapes.ts";
import { equal, ok } from "../../support/assert.ts";
import { fc, forAll, oneOf, textFrom } from "../../support/properties.ts";

const digits = textFrom([..."00129"], 4);
const numberLike = fc.tuple(
  oneOf(["", "", "", "-", "$", "US$ ", "(", "−", "€", "฿", " "]),
  digits,
  fc.array(
    fc.tuple(
      oneOf([...".....,,' ’\u00a0-"]),
      fc.oneof(digits, oneOf(["100", "255", "256", "010"])),
    ),
    {
      maxLength: 3,
    },
  ),
  oneOf(["", "", "", "%", " €", ")", "e3", "₿", "é"]),
).map((parts) => parts.flat(2).join(""));

Deno.test("the short ways to a shape agree with the parser of numerals", async () => {
  const check = (text) => {
    const [shape, numeral] = [shapeOf(text, false), parseNumeral(text)];
    equal(isNumber(shape), numeral !== undefined);
    if (!numeral) return;
    equal([tailOf(shape, 0), tailOf(shape, 1), markProvedBy(shape)], [
      ...numeral.tailLengths,
      numeral.proves,
    ]);
    ok([...text].every((character) => mayBeInNumber(character.codePointAt(0))));
  };
  ["1.100.200.255", "1.100.200.256", "1.100.200.255", "0.123", "-1.234", "1234.567"].forEach(check);
  await forAll([numberLike], check, 5000);
});
