import { filledCount, hasContrast, looksLikeData } from "../common/fields.ts";
import { FIRST_LINE_NOTICES, judgeFirstLine, type Verdict } from "../common/first_line.ts";
import type {
  FormatOptions,
  InputFormat,
  Parser,
  ParserContext,
  Sample,
} from "../common/format.ts";
import { RecordRows } from "../common/record_rows.ts";
import {
  firstLines,
  isPadded,
  readsLikeProse,
  shareOf,
  withoutBlankLines,
} from "../common/sample.ts";
import { commentCount, hashBlockLength } from "./comments.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { doubtsAbout } from "./doubts.ts";
import { DelimitedTokenizer } from "./tokenizer.ts";

const HINT = /^("?)sep=([^"])\1[,;\t]*$/i;

/** What stands above the records of a file, and how they are written. */
interface DelimitedStart {
  readonly dialect: Dialect;
  /** How many lines come before the first record: comments, and a `sep=` line. */
  readonly skippedCount: number;
  readonly comments: readonly string[];
  /** The first lines below the skipped ones, without those that are blank. */
  readonly lines: readonly string[];
}

const MAX_FIT = 0.92;

/** CSV and TSV. It takes any input, as one column if need be. */
export const delimitedFormat: InputFormat = {
  names: ["csv", "tsv"],
  extensions: { csv: "csv", tsv: "tsv", tab: "tsv" },
  maxFit: MAX_FIT,
  describe(sample, options) {
    const start = findStart(sample, options);
    const { dialect, lines } = start;
    const isGuessed = !options.format && !sample.named && options.delimiter === undefined;
    const isProse = isGuessed && lines.length > 0 && readsLikeProse(lines);
    const isJudged = options.hasHeader && options.skip === undefined && lines.length > 0;
    const verdict = isJudged ? verdictOn(dialect) : "header";
    return {
      format: dialect.syntax.delimiter === "\t" ? "tsv" : "csv",
      fit: !isGuessed && dialect.fieldCount > 1 ? MAX_FIT : fitOfDialect(start, isProse, isGuessed),
      notices: lines.length === 0
        ? []
        : [...FIRST_LINE_NOTICES[verdict], ...doubtsAbout(dialect, lines, options)],
      isWeak: isProse || (isGuessed && dialect.fieldCount === 1 && lines[0]?.includes(" ")),
      createParser: (context) =>
        delimitedParser(start, options.hasHeader ? verdict : "data", options, context),
    };
  },
};

/**
 * Tools print tab-separated text without a header. CSV nearly always has one, so it is only
 * doubted.
 */
function verdictOn({ table, syntax }: Dialect): Verdict {
  const [first, ...rows] = table.map(({ fields }) => fields);
  if (syntax.delimiter === "\t") return judgeFirstLine(first, rows);
  const isData = rows.length > 0
    ? looksLikeData(first, rows)
    : judgeFirstLine(first, []) === "data";
  return isData ? "doubt" : "header";
}

function fitOfDialect(
  { dialect, lines }: DelimitedStart,
  isProse: boolean,
  isGuessed: boolean,
): number {
  const { fieldCount, evenness, reach, table, titles, syntax } = dialect;
  // A list of plain values is a table of one column, but padding suggests columns that were missed.
  if (fieldCount === 1) {
    return isGuessed && lines.length > 1 && shareOf(lines, isPadded) > 0.5 ? 0.1 : 0.3;
  }
  const [header, ...rows] = table.map(({ fields }) => fields);
  if (isProse && evenness * reach < 0.8 && !hasContrast(header, rows)) return 0.15;
  // A comma within brackets, or among padded columns, is part of a value.
  const isMiscut = (field: string): boolean =>
    /\([^)]*$/.test(field.slice(-200)) || isPadded(field);
  const miscutShare = syntax.delimiter === "\t"
    ? 0
    : shareOf(table, ({ fields }) => fields.some(isMiscut));
  // What was taken for a title may be the header of rows that all have a comma in one value.
  const hasPaddedTitle = titles.some(({ fields }) => fields.some(isPadded));
  return Math.max(
    0.25,
    MAX_FIT * (0.35 + 0.65 * evenness * (reach + 1) / 2) *
      (miscutShare > 0.8 || hasPaddedTitle ? 0.5 : 1),
  );
}

function findStart({ lines: all, named, text }: Sample, options: FormatOptions): DelimitedStart {
  const first = all.findIndex(Boolean);
  const hint = HINT.exec(all[first] ?? "");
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
  { dialect: { syntax, titles }, skippedCount, comments }: DelimitedStart,
  verdict: Verdict,
  options: FormatOptions,
  context: ParserContext,
): Parser {
  const titleLines = titles.map(({ fields }) =>
    fields.slice(0, filledCount(fields)).join(syntax.delimiter)
  );
  const rows = new RecordRows(options, verdict, [...comments, ...titleLines], context);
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
          ? "a stray quote; if it is no quote, give --quote none"
          : singleQuoteAdvice(fields);
        if (advice) {
          context.notify(
            `line ${line} has ${fields.length} fields, not ${rows.fieldCount}, and ${advice}`,
          );
        }
        hasWarned = advice !== undefined;
      }
      rows.add(fields, line);
      tokenizer.fieldCount = rows.fieldCount ?? tokenizer.fieldCount;
    },
    (row) => rows.addScanned(row),
  );
  return {
    push(text, utf8) {
      let start = 0;
      while (linesLeft > 0 && (start = text.indexOf("\n", start) + 1) > 0) linesLeft--;
      if (linesLeft === 0) tokenizer.push(text.slice(start), start === 0 ? utf8 : undefined);
    },
    end() {
      tokenizer.end();
      rows.end();
    },
  };
}

function singleQuoteAdvice(fields: readonly string[]): string | undefined {
  const open = fields.findIndex((field) => /^ *'[^']*$/.test(field));
  const isClosed = open >= 0 && fields.slice(open + 1).some((field) => field.endsWith("'"));
  return isClosed ? `single quotes; if they quote a field, give --quote "'"` : undefined;
}
