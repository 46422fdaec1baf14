import { filledCount } from "../fields.ts";
import type { Description, FormatOptions, Parser, ParserContext, Sample } from "../format.ts";
import { RecordRows } from "../record_rows.ts";
import { readsLikeProse, SAMPLE_LINES } from "../sampler.ts";
import { commentCount, hashBlockLength } from "./comments.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { doubtsAbout } from "./doubts.ts";
import { DelimitedTokenizer } from "./tokenizer.ts";

const HINT = /^("?)sep=([^"])\1[,;\t]*$/i;

/** What stands above the records of a file, and how they are written. */
export interface DelimitedStart {
  readonly dialect: Dialect;
  /** How many lines come before the first record: comments, and a `sep=` line. */
  readonly skippedCount: number;
  readonly comments: readonly string[];
  /** The first lines after those that are not blank. */
  readonly lines: readonly string[];
}

const starts = new WeakMap<Sample, DelimitedStart>();

/** CSV and TSV. It takes any input, as one column if need be. */
export function describeDelimited(sample: Sample, options: FormatOptions): Description {
  const start = delimitedStartOf(sample, options);
  const { dialect, lines } = start;
  const isGuessed = !options.format && !sample.named && options.delimiter === undefined;
  return {
    format: dialect.syntax.delimiter === "\t" ? "tsv" : "csv",
    notices: lines.length === 0 ? [] : doubtsAbout(dialect, lines, options),
    isWeak: isGuessed && lines.length > 0 &&
      (readsLikeProse(lines) || (dialect.fieldCount === 1 && lines[0].includes(" "))),
    createParser: (context) => delimitedParser(start, options, context),
  };
}

/** Worked out once, though another format may ask first, to see whether it does better. */
export function delimitedStartOf(sample: Sample, options: FormatOptions): DelimitedStart {
  if (!starts.has(sample)) starts.set(sample, findStart(sample, options));
  return starts.get(sample)!;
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
    comments: block.slice(0, count).filter((line) => line.trim() !== "").map((line) =>
      line.replace(/(?<![,;\t])[,;\t]+$/, "")
    ),
    lines: firstLines(lines, count).filter((line) => line.trim() !== ""),
  };
}

/** The first lines that are not blank, with the blank ones among them. */
export function firstLines(lines: readonly string[], start: number): readonly string[] {
  let end = start;
  for (let count = 0; end < lines.length && count < SAMPLE_LINES; end++) {
    if (lines[end].trim() !== "") count++;
  }
  return lines.slice(start, end);
}

function delimitedParser(
  { dialect: { syntax, titles }, skippedCount, comments }: DelimitedStart,
  options: FormatOptions,
  context: ParserContext,
): Parser {
  const titleLines = titles.map(({ fields }) =>
    fields.slice(0, filledCount(fields)).join(syntax.delimiter)
  );
  const rows = new RecordRows(options, [...comments, ...titleLines], context);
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
