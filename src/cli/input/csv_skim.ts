import type { Headroom } from "../../layout/measure.ts";

// A pattern for more fields, or wider ones, would cost more to compile than it saves.
const MAX_FIELDS = 100;
const MAX_CELL_WIDTH = 100;
/** Printable ASCII and Latin letters, each one cell wide, less the quote. */
const NARROW = "\\x20\\x21\\x23-\\x7e\\u00c0-\\u02af";

/**
 * The source of a pattern for a line that cannot change the layout, or nothing if there is none.
 *
 * The first pass over a file only measures, and after some rows nearly no line adds anything.
 * Matching such a line is several times quicker than splitting and measuring it.
 *
 * @param fields For each field what its column has room for; nothing if it is not shown.
 */
export function dullLineSource(
  fields: readonly (Headroom | undefined)[],
  delimiter: string,
): string | undefined {
  if (!/^[,;\t|]$/.test(delimiter) || fields.length > MAX_FIELDS) return undefined;
  const separator = `\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const sources = fields.map((headroom) => {
    const upTo = (end: string): string =>
      headroom ? cellSource(headroom, separator, end) : `[^"\\n${separator}]*`;
    return `(?:${upTo(separator)}|"${upTo('"')}")`;
  });
  return sources.join(separator) + "\\n";
}

function cellSource(headroom: Headroom, separator: string, end: string): string {
  if (headroom.kind === "text") {
    return `${notOver(headroom.width, `[^${end}\\n]`)}[[${NARROW}]--${separator}]*`;
  }
  const { wholeWidth, decimals } = headroom;
  const digits = (count: number): string => `${notOver(count, "\\d")}\\d+`;
  if (wholeWidth < 1) return "";
  return `(?:(?:${digits(wholeWidth)}|-${digits(wholeWidth - 1)})(?:\\.${digits(decimals)})?|)`;
}

/** Spelled out, a limit is a third quicker than `{0,n}`, which keeps a way back for each step. */
function notOver(count: number, character: string): string {
  return `(?!${character.repeat(Math.min(count, MAX_CELL_WIDTH) + 1)})`;
}
