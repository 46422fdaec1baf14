import { quote } from "../../text/messages.ts";
import { filledCount, isBlank, isNumberOrDate } from "../common/fields.ts";
import type { FormatOptions } from "../common/format.ts";
import { option, phrase, SOME_NAMES, type Wording } from "../common/wording.ts";
import { DELIMITERS, type Dialect } from "./dialect.ts";
import { isSpaced, type SampleRecord } from "./header.ts";

/** Delimiters that some files use. They are too rare to be guessed, and so are only suggested. */
const RARE_DELIMITERS = [..."#:~^\x01\x1f"];
/** A title may have this many lines with several fields before the user is warned. */
const MAX_RECORDS_IN_TITLE = 2;
/** One line of a title is suspect if it has this many fields and a number: `Tern,Oslo,10`. */
const MIN_RECORD_FIELDS = 3;
/** Fewer lines than this may split evenly by chance, so no other delimiter is suggested. */
const MIN_LINES_FOR_ADVICE = 3;
/** A delimiter fits if it gives this share of the lines the same number of fields. */
const MIN_EVEN_SHARE = 0.9;
/** A rare delimiter must give this many fields, as in `root:x:0`, since `key:value` is common. */
const MIN_RARE_FIELDS = 3;
/** Lines without numbers need this many words to pass for fields, since `New York` is one value. */
const MIN_WORD_FIELDS = 4;

/** The notices for those guesses about delimited text that may well be wrong. */
export function dialectNotices(
  dialect: Dialect,
  lines: readonly string[],
  options: FormatOptions,
): Wording[] {
  const { syntax: { delimiter }, rival, titles } = dialect;
  const doubts: Wording[] = [];
  if (rival) {
    doubts.push(
      phrase(
        `split at ${quote(delimiter)}, though ${quote(rival)} fits as well; `,
        option("delimiter"),
        " settles it",
      ),
    );
  }
  const records = titles.filter((record) => isRecordLike(record));
  if (
    records.length > MAX_RECORDS_IN_TITLE ||
    records.some(({ fields }) =>
      filledCount(fields) >= MIN_RECORD_FIELDS && fields.some(isNumberOrDate)
    )
  ) {
    doubts.push(
      phrase(
        `took the first ${titles.length} lines as the title, though some look like records; `,
        option("skip", 0),
        " makes the first line the header",
      ),
    );
  }
  const other = (options.delimiter ?? options.skip) === undefined
    ? otherSplitAdvice(dialect, lines)
    : undefined;
  if (other) {
    const reading = delimiter ? `split at ${quote(delimiter)}` : "one column";
    doubts.push(phrase(`read as ${reading}; `, other));
  }
  return doubts;
}

function isRecordLike(record: SampleRecord): boolean {
  return record.fields.filter((field) => !isBlank(field)).length > 1 && !isSpaced(record);
}

function otherSplitAdvice(
  { syntax, evenness, titles }: Dialect,
  lines: readonly string[],
): Wording | undefined {
  if (lines.length < MIN_LINES_FOR_ADVICE) return undefined;
  const isEven = (of: readonly string[], separator: string | RegExp, least: number): boolean => {
    const counts = of.map((line) => line.trim().split(separator).length);
    return counts.filter((count) => count >= least && count === counts.at(-1)).length >=
      MIN_EVEN_SHARE * of.length;
  };
  const isSingle = syntax.delimiter === "";
  const rare = RARE_DELIMITERS.find((each) => isEven(lines, each, MIN_RARE_FIELDS));
  // A colon in every line is no delimiter if it belongs to a time or a URL: `10:30:00`, `http://`.
  const isTimes = rare === ":" && lines.some((line) => /\d:\d\d:\d\d|:\/\//.test(line));
  if (rare && !isTimes && (isSingle || evenness < MIN_EVEN_SHARE || titles.length > 0)) {
    return phrase(`if ${quote(rare)} parts the fields, give `, option("delimiter"));
  }
  if (!isSingle) return undefined;
  const rows = lines.slice(1);
  const areFields = (each: string): boolean =>
    isEven(rows, each, 2) &&
    !rows.some((row) => isNumberOrDate(row) || row.includes(`${each} `) || row[0] === '"');
  const usual = DELIMITERS.find(areFields);
  if (usual) {
    return phrase(
      `if ${quote(usual)} parts the fields, give `,
      option("delimiter"),
      ", and ",
      option("skip"),
      " for any title",
    );
  }
  const hasValues = rows.every((row) => row.split(" ").some(isNumberOrDate));
  return isEven(lines, / +/, hasValues ? 2 : MIN_WORD_FIELDS)
    ? phrase(
      "if spaces part the fields, give ",
      option("from", "columns"),
      ", or ",
      SOME_NAMES,
      " if there is no header",
    )
    : undefined;
}
