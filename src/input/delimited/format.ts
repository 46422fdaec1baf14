import { isRule } from "../box/rules.ts";
import { filledCount } from "../common/fields.ts";
import {
  firstLineNotices,
  titleNotices,
  type Verdict,
  verdictByFlags,
} from "../common/first_line.ts";
import {
  accountForText,
  type FormatOptions,
  type InputFormat,
  type Parser,
  type ParserContext,
  type Sample,
} from "../common/format.ts";
import { RecordRows, rowCountIn } from "../common/record_rows.ts";
import {
  firstLines,
  hashBlockLength,
  isPadded,
  MAJORITY,
  readsLikeProse,
  withoutBlankLines,
} from "../common/sample.ts";
import { option, phrase, type Wording } from "../common/wording.ts";
import { commentCount } from "./comments.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { dialectNotices } from "./doubts.ts";
import { verdictOn } from "./first_record.ts";
import type { SampleRecord } from "./header.ts";
import { isCutAtPunctuation, isListOfMessages } from "./punctuation.ts";
import { quotedLinesIn } from "./quote_marks.ts";
import { StrayLines } from "./stray_lines.ts";
import { DelimitedTokenizer } from "./tokenizer.ts";

/** The first line with which a file tells Excel its delimiter, such as `sep=;`. */
const SEP_LINE = /^("?)sep=([^"])\1[,;\t]*$/i;

/** What stands above the records of a file, and how they are written. */
interface DelimitedStart {
  readonly dialect: Dialect;
  /** How many lines come before the first record: comments, and a `sep=` line. */
  readonly skippedCount: number;
  readonly comments: readonly string[];
  /** The first lines below the skipped ones, without those that are blank. */
  readonly lines: readonly string[];
  /** Whether the lines are sentences, which are split only for want of anything better. */
  readonly isForced?: boolean;
}

/** CSV and TSV. It takes any input, as one column if need be. */
export const delimitedFormat: InputFormat = {
  names: ["csv", "tsv"],
  extensions: { csv: "csv", tsv: "tsv", tab: "tsv" },
  describe(sample, options) {
    const isGuessed = !options.format && !sample.named && options.delimiter === undefined;
    let start = findStart(sample, options);
    const isProse = isGuessed && start.lines.length > 0 && readsLikeProse(start.lines);
    if (isGuessed && isListOfMessages(start.dialect, start.lines)) {
      start = findStart(sample, { ...options, delimiter: "" });
    }
    const { dialect, lines } = start;
    const byFlags = lines.length === 0 ? "header" : verdictByFlags(options);
    const verdict = byFlags ?? verdictOn(dialect, sample.named !== undefined);
    let quotedLines: ReadonlySet<number> | undefined;
    return {
      format: dialect.syntax.delimiter === "\t" ? "tsv" : "csv",
      isSettled: sample.named !== undefined && partsLines(dialect, lines),
      areMarksCutBy: ({ index }) => (quotedLines ??= quotedLinesOf(sample, start)).has(index),
      notices: lines.length === 0 ? [] : [
        ...byFlags ? [] : firstLineNotices(verdict, dialect.table[0].fields),
        ...titleNotices(verdict, dialect.titles.length),
        ...dialectNotices(dialect, lines, options),
      ],
      isWeak: isProse || (isGuessed && dialect.fieldCount === 1 && lines[0]?.includes(" ")),
      createParser: (context) =>
        delimitedParser(
          { ...start, isForced: isProse && isCutAtPunctuation(dialect) },
          options.hasHeader ? verdict : "data",
          options,
          context,
        ),
    };
  },
};

/**
 * Whether a delimiter parts the lines. Bars do not, if they are the borders of a drawn table. Nor
 * do the commas of `$1,200` in lined-up rows, whose padded header has then become a title.
 */
function partsLines(dialect: Dialect, lines: readonly string[]): boolean {
  const { fieldCount, reach, syntax, titles, table } = dialect;
  const hasPadding = ({ fields }: SampleRecord): boolean => isPadded(fields.join());
  const isDrawn = syntax.delimiter === "|" && lines.some(isRule);
  const isLinedUp = titles.some(hasPadding) && hasPadding(table[0]);
  return fieldCount > 1 && reach >= MAJORITY && !isDrawn && !isLinedUp;
}

function quotedLinesOf(sample: Sample, { dialect, skippedCount }: DelimitedStart): Set<number> {
  const lines = [...Array(skippedCount).fill(""), ...firstLines(sample.lines, skippedCount)];
  return quotedLinesIn(lines, dialect, !sample.isWhole || lines.length < sample.lines.length - 1);
}

function findStart({ lines: all, named, text }: Sample, options: FormatOptions): DelimitedStart {
  const first = all.findIndex(Boolean);
  const hint = SEP_LINE.exec(all[first] ?? "");
  const lines = hint ? all.slice(first + 1) : all;
  const isTsv = options.format ? options.format === "tsv" : named === "tsv" && text.includes("\t");
  const { quote, escape, hasHeader, skip } = options;
  const given = { delimiter: options.delimiter ?? (isTsv ? "\t" : hint?.[2]), quote, escape };
  const place = !hasHeader ? "none" : skip === undefined ? "below any title" : "first";
  const dialectFrom = (start: number): Dialect =>
    dialectOf(firstLines(lines, start).join("\n") + "\n", given, place);

  const block = lines.slice(0, skip === undefined ? hashBlockLength(lines) : 0);
  const hasTableBelow = block.length > 0 && firstLines(lines, block.length).some(Boolean);
  const count = hasTableBelow ? commentCount(block, dialectFrom(block.length)) : 0;
  return {
    dialect: dialectFrom(count),
    skippedCount: all.length - lines.length + count,
    comments: withoutBlankLines(block.slice(0, count)).map((line) =>
      line.replace(/(?<![,;\t])[,;\t]+$/, "")
    ),
    lines: withoutBlankLines(firstLines(lines, count)),
  };
}

function delimitedParser(
  { dialect, skippedCount, comments, isForced }: DelimitedStart,
  verdict: Verdict,
  options: FormatOptions,
  context: ParserContext,
): Parser {
  const { syntax, titles } = dialect;
  const titleLines = titles.map(({ fields }) =>
    fields.slice(0, filledCount(fields)).join(syntax.delimiter)
  );
  const rows = new RecordRows(options, verdict, [...comments, ...titleLines], context);
  accountForText(context, titleLines);
  // A tool that redraws its table repeats its header, and a live table expects that.
  const strays = verdict === "header" && !options.isLive && !context.account
    ? new StrayLines(dialect, context.notify)
    : undefined;
  let titlesLeft = titles.length;
  let linesLeft = skippedCount;
  let hasWarned = options.quote !== undefined;
  const firstLine = context.firstLine + skippedCount;
  const tokenizer = new DelimitedTokenizer(
    { ...syntax, comment: options.comment, firstLine },
    (fields, line) => {
      if (titlesLeft > 0) return void (titlesLeft -= Number(filledCount(fields) > 0));
      if (fields.length !== rows.fieldCount && rows.fieldCount !== undefined && !hasWarned) {
        const advice = tokenizer.hasStrayQuote
          ? phrase("a stray quote; if it is no quote, give ", option("quote", "none"))
          : singleQuoteAdvice(fields);
        if (advice) {
          context.notify(
            phrase(
              `line ${line} has ${fields.length} fields, not ${rows.fieldCount}, and `,
              advice,
            ),
          );
        }
        hasWarned = advice !== undefined;
      }
      const isWhole = fields.length === 1;
      // `psql -A` ends its output with a count such as `(3 rows)`, which is no row.
      const count = isWhole && syntax.delimiter === "|" ? rowCountIn(fields[0]) : undefined;
      if (count !== undefined) return rows.checkCount(count, line);
      if (isWhole && context.account) return accountForText(context, withoutBlankLines(fields));
      if (rows.fieldCount !== undefined) strays?.check(fields, line);
      rows.add(fields, line, isForced);
      tokenizer.fieldCount = rows.fieldCount ?? tokenizer.fieldCount;
    },
    context.account
      ? undefined
      : (row, line) => !strays?.mayBeStray(row) && rows.addScanned(row, line),
  );
  return {
    push(text, utf8) {
      let start = 0;
      while (linesLeft > 0 && (start = text.indexOf("\n", start) + 1) > 0) linesLeft--;
      if (linesLeft === 0) tokenizer.push(text.slice(start), start === 0 ? utf8 : undefined);
    },
    end: () => tokenizer.end(),
  };
}

function singleQuoteAdvice(fields: readonly string[]): Wording | undefined {
  const open = fields.findIndex((field) => /^ *'[^']*$/.test(field));
  const isClosed = open >= 0 && fields.slice(open + 1).some((field) => field.endsWith("'"));
  return isClosed
    ? phrase("single quotes; if they quote a field, give ", option("quote", "'"))
    : undefined;
}
