import {
  filledCount,
  headerIndex,
  isSpaced,
  type SampleRecord,
  usualFieldCount,
} from "./csv_header.ts";
import { CsvTokenizer } from "./csv_tokenizer.ts";

/** On a tie the earlier one wins, as the less likely to be part of a value. */
const DELIMITERS = ["\t", ";", ",", "|"];

/** How one file is written, as told from its first lines. */
export interface Dialect {
  readonly delimiter: string;
  readonly isSpaced: boolean;
  /** The lines above the header. */
  readonly titleLines: readonly string[];
  /** Whether a `sep=` line comes before all else. */
  readonly hasHint: boolean;
  /** Another delimiter that fits the first lines just as well. */
  readonly rival?: string;
}

export type HeaderPlace = "first" | "below any title" | "none";

interface Candidate extends Omit<Dialect, "hasHint"> {
  /** The share of the lines that the delimiter accounts for. */
  readonly reach: number;
  /** The share of the rows that have as many fields as the header. */
  readonly evenness: number;
  readonly fieldCount: number;
}

export function dialectOf(
  sample: string,
  { delimiter, header }: { delimiter: string | undefined; header: HeaderPlace },
): Dialect {
  const hint = /^\n*("?)sep=([^\n"])\1[,;\t]*\n/i.exec(sample);
  const body = sample.slice(hint?.[0].length);
  const known = delimiter ?? hint?.[2];
  const hasHint = hint !== null;
  if (known !== undefined) return { ...candidateFor(known, body, header), hasHint };

  const [best, next] = DELIMITERS.filter((each) => body.includes(each))
    .map((each) => candidateFor(each, body, header))
    .filter(({ fieldCount }) => fieldCount > 1)
    .sort(bestFirst);
  if (!best) return { delimiter: "", isSpaced: false, titleLines: [], hasHint };
  const isTie = next !== undefined && bestFirst(best, next) === 0;
  return { ...best, hasHint, rival: isTie ? next.delimiter : undefined };
}

function bestFirst(a: Candidate, b: Candidate): number {
  return b.reach - a.reach || b.evenness - a.evenness || rank(b) - rank(a);
}

/** Among delimiters that fit equally well: a tab, which values seldom hold; else the most fields. */
function rank({ delimiter, fieldCount }: Candidate): number {
  return delimiter === "\t" ? Number.MAX_SAFE_INTEGER : fieldCount;
}

function candidateFor(delimiter: string, sample: string, place: HeaderPlace): Candidate {
  const records = sampleRecords(delimiter, sample);
  const index = place === "below any title" ? headerIndex(records) : 0;
  const header = records[index];
  const table = records.slice(index);
  // Without a header, the first row may well be a short one.
  const fieldCount = place === "none" ? usualFieldCount(records) : header.fields.length;
  // A title line is weaker evidence than a row that holds the delimiter.
  const reach = (index / 2 + table.filter(({ fields }) => fields.length > 1).length) /
    records.length;
  return {
    delimiter,
    isSpaced: isSpaced(header),
    titleLines: records.slice(0, index)
      .map(({ fields }) => fields.slice(0, filledCount(fields)).join(delimiter)),
    reach: header.fields.some(isTornQuote) ? reach / 2 : reach,
    evenness: table.filter(({ fields }) => fields.length === fieldCount).length / table.length,
    fieldCount,
  };
}

/** The wrong delimiter cuts through quoted fields, or leaves several of them as one. */
function isTornQuote(field: string): boolean {
  return /[,;\t|]"|"[,;\t|]/.test(field);
}

function sampleRecords(delimiter: string, sample: string): SampleRecord[] {
  const records: SampleRecord[] = [];
  let isAfterBlank = false;
  const tokenizer = new CsvTokenizer({ delimiter, maxFields: Infinity }, (fields) => {
    const isBlank = filledCount(fields) === 0;
    if (!isBlank) records.push({ fields, isAfterBlank });
    isAfterBlank = isBlank;
  });
  try {
    tokenizer.push(sample);
    tokenizer.end();
  } catch {
    // The sample may end inside a quote. A real fault is reported when the file is read.
  }
  // With nothing else to go by, the first line is split without regard to quotes.
  if (records.length > 0) return records;
  return [{ fields: sample.trimStart().split("\n")[0].split(delimiter), isAfterBlank: false }];
}
