// What the fields of a record look like, for telling a header from data.
import {
  MAX_NUMERAL_LENGTH,
  parseNumeral,
  scanPlainDecimal,
} from "../../values/number/numerals.ts";

/** How many fields there are up to the last one with something in it. */
export function filledCount(fields: readonly string[]): number {
  let count = fields.length;
  while (count > 0 && isBlank(fields[count - 1])) count--;
  return count;
}

export function isBlank(field: string): boolean {
  const first = field.length > 0 ? field.charCodeAt(0) : 0;
  return !(first > 0x20 && first < 0x7f) && field.trim() === "";
}

export function isNumberOrDate(field: string): boolean {
  return classOf(field) !== undefined;
}

export function isYear(field: string): boolean {
  return /^\s*(19|20)\d\d\s*$/.test(field);
}

/** Whether some column has a number or a date below a field that is neither: `kg` above `40`. */
export function hasNameAboveValues(
  header: readonly string[],
  below: readonly (readonly string[])[],
): boolean {
  return below.some((fields) =>
    fields.some((field, index) => isNumberOrDate(field) && !isNumberOrDate(header[index] ?? ""))
  );
}

/**
 * Whether the supposed header looks like one more row: it has a number above numbers or a date
 * above dates, and no name above either. Years above other numbers are headings, and so is `0,1,2`:
 *
 *     Tern,10     but not     land,2020
 *     Auk,30                  Chad,17
 */
export function looksLikeData(
  header: readonly string[],
  below: readonly (readonly string[])[],
): boolean {
  const isMostly = (index: number, test: (field: string) => boolean): boolean =>
    below.filter((fields) => test(fields[index] ?? "")).length > below.length / 2;
  const hasName = header.some((field, index) =>
    !isBlank(field) && !isNumberOrDate(field) && isMostly(index, isNumberOrDate)
  );
  const isCounted = header.length > 2 && countsFromZero(header);
  return !hasName && !isCounted &&
    header.some((field, index) =>
      isNumberOrDate(field) && (!isYear(field) || isMostly(index, isYear)) &&
      isMostly(index, (other) => classOf(other) === classOf(field))
    );
}

function classOf(field: string): "number" | "date" | undefined {
  if (isNumeral(field)) return "number";
  return /^\s*\d+[-/.]\d+[-/.]\d+/.test(field) ? "date" : undefined;
}

/** Most fields are plain decimals or words, and need not compile the expressions for numerals. */
function isNumeral(field: string): boolean {
  if (field.length > MAX_NUMERAL_LENGTH || /[a-df-z]|^\D*$/.test(field)) return false;
  return (scanPlainDecimal(field) ?? parseNumeral(field)) !== undefined;
}

/** Whether the texts are 0, 1, 2 and so on, which pandas writes where there are no names. */
export function countsFromZero(texts: readonly string[]): boolean {
  return texts.every((text, index) => text === String(index));
}
