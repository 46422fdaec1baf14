import { filledCount } from "../common/fields.ts";
import { headerIndex, isSpaced, type SampleRecord, usualFieldCount } from "./header.ts";
import { type DelimitedSyntax, DelimitedTokenizer } from "./tokenizer.ts";

/** On a tie the earlier one wins, as the less likely to be part of a value. */
export const DELIMITERS = ["\t", ";", ",", "|"];

/** One way to read the first lines of a file, and how well they read in it. */
export interface Dialect {
  readonly syntax: DelimitedSyntax;
  /** The records above the header. */
  readonly titles: readonly SampleRecord[];
  /** The header and the rows below it. */
  readonly table: readonly SampleRecord[];
  /** The share of the lines that the delimiter accounts for. */
  readonly reach: number;
  /** The share of the rows that have as many fields as the header. */
  readonly evenness: number;
  readonly fieldCount: number;
  /** Another delimiter that fits just as well. */
  readonly rival?: string;
}

export type HeaderPlace = "first" | "below any title" | "none";

/** What is given is taken as it is, and the rest is told from the text. */
export function dialectOf(
  text: string,
  given: Partial<DelimitedSyntax>,
  place: HeaderPlace,
): Dialect {
  const withDelimiter = (delimiter: string): Dialect =>
    withBestQuote(text, { ...given, delimiter }, place);
  if (given.delimiter !== undefined) return withDelimiter(given.delimiter);
  const [best, next] = DELIMITERS.filter((each) => text.includes(each)).map(withDelimiter)
    .filter(({ fieldCount }) => fieldCount > 1).sort(bestFirst);
  if (!best) {
    return withBestQuote(text, { ...given, delimiter: "" }, place === "none" ? place : "first");
  }
  return next && bestFirst(best, next) === 0 ? { ...best, rival: next.syntax.delimiter } : best;
}

function bestFirst(a: Dialect, b: Dialect): number {
  return b.reach - a.reach || b.evenness - a.evenness || rank(b) - rank(a);
}

/**
 * Among delimiters that fit equally well: a tab, which values seldom hold; else the most fields.
 */
function rank({ syntax, fieldCount }: Dialect): number {
  return syntax.delimiter === "\t" ? Number.MAX_SAFE_INTEGER : fieldCount;
}

/** Single quotes count if they make the rows more even, or stand around every value of a column. */
function withBestQuote(text: string, syntax: DelimitedSyntax, place: HeaderPlace): Dialect {
  const double = read(text, syntax, place);
  if (syntax.quote !== undefined || !/(^|[,;\t|]) *'.*' *($|[,;\t|])/m.test(text)) return double;
  const single = read(text, { ...syntax, quote: "'", isQuoteGuessed: true }, place);
  const gain = single.evenness - double.evenness || double.titles.length - single.titles.length;
  if (gain !== 0) return gain > 0 ? single : double;
  if (/(^|[,;\t|]) *"/m.test(text)) return double;
  const rows = double.table.slice(double.table.length > 2 ? 1 : 0).map(({ fields }) => fields);
  const isQuoted = (index: number): boolean => {
    const values = rows.map((fields) => fields[index]?.trim() ?? "").filter(Boolean);
    return values.length > 1 && values.every((value) => /^'.*'$/.test(value));
  };
  // Rows that are all cut within their quotes look as even as whole rows, so the count must tell.
  const isTorn = single.fieldCount < double.fieldCount && single.fieldCount > 1;
  return isTorn || (syntax.delimiter !== "" && rows[0].some((_, index) => isQuoted(index)))
    ? single
    : double;
}

function read(text: string, given: DelimitedSyntax, place: HeaderPlace): Dialect {
  const { records, prefersBackslash } = sampleRecords(text, given);
  const index = place === "below any title" ? headerIndex(records) : 0;
  const header = records[index];
  const table = records.slice(index);
  // Without a header, the first row may well be a short one.
  const fieldCount = place === "none" ? usualFieldCount(records) : header.fields.length;
  // A title line is weaker evidence than a row that holds the delimiter.
  const reach = (index / 2 + table.filter(({ fields }) => fields.length > 1).length) /
    records.length;
  return {
    syntax: { ...given, prefersBackslash, isSpaced: isSpaced(header) },
    titles: records.slice(0, index),
    table,
    reach: header.fields.some(isTornQuote) ? reach / 2 : reach,
    evenness: table.filter(({ fields }) => fields.length === fieldCount).length / table.length,
    fieldCount,
  };
}

/** The wrong delimiter cuts through quoted fields, or leaves several of them as one. */
function isTornQuote(field: string): boolean {
  return /[,;\t|]"|"[,;\t|]/.test(field);
}

function sampleRecords(
  text: string,
  syntax: DelimitedSyntax,
): { records: SampleRecord[]; prefersBackslash: boolean } {
  const records: SampleRecord[] = [];
  let isAfterBlank = false;
  const tokenizer = new DelimitedTokenizer(syntax, (fields) => {
    const isBlank = filledCount(fields) === 0;
    if (!isBlank) records.push({ fields, isAfterBlank });
    if (!isBlank && syntax.delimiter !== "\t") {
      tokenizer.fieldCount = usualFieldCount(records.slice(-5));
    }
    isAfterBlank = isBlank;
  });
  try {
    tokenizer.push(text);
    tokenizer.end();
  } catch {
    // The sample may end inside a quote. A real fault is reported when the file is read.
  }
  // With nothing else to go by, the first line is split without regard to quotes.
  if (records.length === 0) {
    records.push({
      fields: text.trimStart().split("\n")[0].split(syntax.delimiter || "\n"),
      isAfterBlank: false,
    });
  }
  return { records, prefersBackslash: tokenizer.backslashVotes > 0 };
}
