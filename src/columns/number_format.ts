import type { NumberValue } from "../values/number_value.ts";
import type { Column } from "./column.ts";

/** Writes a number in a column's named or `Intl` format. It gives nothing for one that has no digits. */
export function writeNumber(
  number: NumberValue,
  { numberWriter, reading }: Column,
): string | undefined {
  const { numeral, value, text } = number;
  if (!numeral) return Number.isFinite(value) ? numberWriter!(text) : undefined;
  return numberWriter!(numeral.values[reading.mark], numeral.suffix.includes("%"));
}

/** The same for any value. It gives nothing in a column without such a format. */
export function writeValue(value: unknown, column: Column): string | undefined {
  const number = column.numberWriter && column.reading.readNumber(value);
  return number && writeNumber(number, column);
}
