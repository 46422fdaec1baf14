import { filledCount } from "../common/fields.ts";
import { headerIndex, isSpaced, type SampleRecord, usualFieldCount } from "./header.ts";
import { type DelimitedSyntax, DelimitedTokenizer } from "./tokenizer.ts";

/** The delimiters that are tried. On a tie the earlier wins, as less likely to be in a value. */
export const DELIMITERS = ["\t", ";", ",", "|"];

/** One way to read the first lines of a file, and how well they read in it. */
export interface Dialect {
  readonly syntax: DelimitedSyntax;
  /** The records above the header. */
  readonly titles: readonly SampleRecord[];
  /** The header and the rows below it. */
  readonly table: readonly SampleRecord[];
  /** The share of the records that the delimiter splits. A title line counts as half of one. */
  readonly reach: number;
  /** The share of the rows that have as many fields as the header. */
  readonly evenness: number;
  readonly fieldCount: number;
  /** Another delimiter that fits just as well. */
  readonly rival?: string;
}

export type HeaderPlace = "first" | "below any title" | "none";

/** Works out the dialect of a text. The parts of the syntax that are `given` are not guessed. */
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
 * Breaks a tie between delimiters: a tab wins, since values seldom hold one, and otherwise the
 * delimiter that gives the most fields.
 */
function rank({ syntax, fieldCount }: Dialect): number {
  return syntax.delimiter === "\t" ? Number.MAX_SAFE_INTEGER : fieldCount;
}

/**
 * Chooses between double and single quotes. Single ones are chosen if they give more rows the
 * header's number of fields, as in `1,'Oslo, Norway'`, or stand around every value of a column.
 */
function withBestQuote(text: string, syntax: DelimitedSyntax, place: HeaderPlace): Dialect {
  const double = readSample(text, syntax, place);
  if (syntax.quote !== undefined || !/(^|[,;\t|]) *'.*' *($|[,;\t|])/m.test(text)) return double;
  const single = readSample(text, { ...syntax, quote: "'", isQuoteGuessed: true }, place);
  const gain = single.evenness - double.evenness || double.titles.length - single.titles.length;
  if (gain !== 0) return gain > 0 ? single : double;
  if (/(^|[,;\t|]) *"/m.test(text)) return double;
  const rows = double.table.slice(double.table.length > 2 ? 1 : 0).map(({ fields }) => fields);
  const isQuoted = (index: number): boolean => {
    const values = rows.map((fields) => fields[index]?.trim() ?? "").filter(Boolean);
    return values.length > 1 && values.every((value) => /^'.*'$/.test(value));
  };
  // If every line has a delimiter in quotes, as in `'a,b',c`, both readings are equally even. The
  // one with fewer fields is then right.
  const isTorn = single.fieldCount < double.fieldCount && single.fieldCount > 1;
  return isTorn || (syntax.delimiter !== "" && rows[0].some((_, index) => isQuoted(index)))
    ? single
    : double;
}

function readSample(text: string, given: DelimitedSyntax, place: HeaderPlace): Dialect {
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

/**
 * Whether a field has a quote next to a delimiter, which shows that the line was split at the wrong
 * one. Splitting `"a,b";"c"` at commas leaves `";"` inside a field.
 */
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
