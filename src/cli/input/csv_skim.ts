import type { Headroom } from "../../layout/measure.ts";

/** A pattern for more fields than this would cost more to compile than it saves. */
const MAX_FIELDS = 200;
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
    const bare = headroom ? cellSource(headroom, separator) : `[^"\\n${separator}]*`;
    return `(?:${bare}|"${bare}")`;
  });
  return sources.join(separator) + "\\n";
}

function cellSource(headroom: Headroom, separator: string): string {
  if (headroom.kind === "text") return `[[${NARROW}]--${separator}]{0,${headroom.width}}`;
  const { wholeWidth, decimals } = headroom;
  if (wholeWidth < 1) return "";
  const negative = wholeWidth > 1 ? `|-\\d{1,${wholeWidth - 1}}` : "";
  const fraction = decimals > 0 ? `(?:\\.\\d{1,${decimals}})?` : "";
  return `(?:(?:\\d{1,${wholeWidth}}${negative})${fraction}|)`;
}
