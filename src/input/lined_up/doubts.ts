import { firstLineNotices, titleNotices } from "../common/first_line.ts";
import type { FormatOptions } from "../common/format.ts";
import { isPadded, MAJORITY, shareOf } from "../common/sample.ts";
import { option, phrase, SOME_NAMES, type Wording } from "../common/wording.ts";
import type { FoundTable } from "./reader.ts";

/** A file's mode, with which each line of `ls -l` starts. Its title and its gaps are beyond doubt. */
const FILE_MODE = /^[-bcdlps][-rwxsStT]{9}/;

/** The notices for those guesses about lined-up text that may well be wrong. */
export function noticesOn(table: FoundTable, options: FormatOptions): Wording[] {
  const { verdict, first, titles } = table;
  const ofFirstLine = options.hasHeader ? firstLineNotices(verdict, first) : [];
  if (first.slice(0, 2).some((field) => FILE_MODE.test(field))) return ofFirstLine;
  const notices = [...ofFirstLine, ...titleNotices(verdict, titles.length)];
  const isGuessed = options.hasHeader && !options.format;
  return notices.length === 0 && verdict === "data" && isGuessed ? splitNotices(table) : notices;
}

/** Without headings to go by, the lines may have been cut too often, or too seldom. */
function splitNotices(table: FoundTable): Wording[] {
  if (hasNarrowGap(table)) {
    return [
      phrase(
        "took the first line as data, and split the lines at single spaces; ",
        SOME_NAMES,
        " says how many columns there are, and ",
        option("from", "csv"),
        " keeps lines whole",
      ),
    ];
  }
  return shareOf(table.rows, (fields) => fields.some(isPadded)) > MAJORITY
    ? [
      phrase(
        "took the first line as data, and joined columns that do not line up; ",
        option("cutAt"),
        " says where they start",
      ),
    ]
    : [];
}

/**
 * Whether a mere space parts two columns, which may as well be two words of one value. It is no
 * guess if only numbers stand before the last column, as in the output of `wc` and `uniq -c`.
 */
function hasNarrowGap({ layout, first, rows }: FoundTable): boolean {
  const isCounts = (fields: readonly string[]): boolean =>
    fields.slice(0, -1).every((field) => /^\d+$/.test(field));
  if ([first, ...rows].every(isCounts)) return false;
  if (!layout) return true;
  return layout.places.some((place, at) => at > 0 && place.left - layout.places[at - 1].right <= 1);
}
