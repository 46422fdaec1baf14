// Chooses among the formats that can read an input.
import type { Account, Description, FormatOptions, InputFormat, Sample } from "../common/format.ts";
import { withoutBlankLines } from "../common/sample.ts";
import { FORMATS } from "../formats.ts";
import { accountOf, scoreOf } from "./score.ts";

/** A format's reading of the first lines. */
export interface Candidate {
  readonly description: Description;
  readonly account: Account;
  readonly score: number;
}

/** The start of an input, on which the formats are tried. */
export interface Trial {
  readonly sample: Sample;
  /** The lines of which each format gives an account. */
  readonly start: readonly string[];
  readonly options: FormatOptions;
}

type Rank = (candidate: Candidate, rivals: readonly Candidate[]) => boolean;

/**
 * The ranks of evidence below a flag, highest first. The candidates of the highest rank that has
 * any are left, and only among those does the score decide.
 */
const RANKS: readonly Rank[] = [isSettled, leavesMarksWhole, fitsAtAll];

/** Gives the candidates of the highest rank, the best first. A flag outranks all evidence. */
export async function rankedCandidates(trial: Trial): Promise<Candidate[]> {
  const asked = formatAskedBy(trial.options);
  if (asked) return await candidatesAskedFor(asked, trial);
  const candidates = await candidatesUntilSure(trial);
  const byRank = RANKS.map((rank) => candidates.filter((each) => rank(each, candidates)));
  return (byRank.find(({ length }) => length > 0) ?? []).sort((a, b) => b.score - a.score);
}

/** The format that a flag names, or that a flag such as `--delimiter` makes sense for. */
export function formatAskedBy(
  { format, delimiter, quote, escape, cuts }: FormatOptions,
): string | undefined {
  if (format) return format;
  if (cuts) return "columns";
  return (delimiter ?? quote ?? escape) === undefined ? undefined : "csv";
}

/**
 * The file's extension, or the first characters of a JSON document, leave no doubt. Only a drawn
 * table that fits better overrules them, such as psql's with `$1,200` in a file named `.csv`.
 */
function isSettled(candidate: Candidate, rivals: readonly Candidate[]): boolean {
  return candidate.description.isSettled === true &&
    !rivals.some((rival) => rival.score > candidate.score && outranks(rival, candidate));
}

/**
 * Marks are what a format's writer put there: JSON's syntax, quotes, borders, `key=value`. A format
 * without any has this rank too if it leaves those of the others whole, as lined-up text does with
 * `a=1 b=2` in one of its cells.
 */
function leavesMarksWhole(candidate: Candidate, rivals: readonly Candidate[]): boolean {
  return !rivals.some((rival) => outranks(rival, candidate));
}

function fitsAtAll(): boolean {
  return true;
}

function outranks(first: Candidate, second: Candidate): boolean {
  return cutsMarks(second, first) && !cutsMarks(first, second);
}

/** Whether the first candidate splits a line through the marks that the second has found. */
function cutsMarks({ account }: Candidate, { description }: Candidate): boolean {
  return account.some((entry) =>
    "fields" in entry && entry.fields.length > 1 && description.areMarksCutBy?.(entry)
  );
}

async function candidatesAskedFor(name: string, { sample, options }: Trial): Promise<Candidate[]> {
  const format = FORMATS.find(({ names }) => names.includes(name));
  const description = await format?.describe(sample, options);
  return description ? [unopposed(description)] : [];
}

/** Tries the formats in their order, and stops when no later one could win, to spare loading it. */
async function candidatesUntilSure(trial: Trial): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  const faults: unknown[] = [];
  for (const format of FORMATS) {
    if (!format.log && candidates.some(({ description }) => description.isSurelyLog)) continue;
    try {
      const candidate = await candidateOf(format, trial, candidates.length > 0);
      if (!candidate) continue;
      const isPerfect = candidate.score === 1 && leavesMarksWhole(candidate, candidates);
      const isSure = isPerfect || isSettled(candidate, candidates);
      candidates.push(candidate);
      if (isSure) break;
    } catch (fault) {
      // A format that fails on an input which may not be its own is merely out of the running.
      faults.push(fault);
    }
  }
  if (candidates.length === 0) throw faults[0];
  return candidates;
}

async function candidateOf(
  format: InputFormat,
  { sample, start, options }: Trial,
  hasRivals: boolean,
): Promise<Candidate | undefined> {
  const description = await format.describe(sample, options);
  if (!description) return undefined;
  if (description.isSettled && !hasRivals) return unopposed(description);
  const account = await accountOf(description, start);
  return { description, account, score: scoreOf(account, withoutBlankLines(start).length) };
}

function unopposed(description: Description): Candidate {
  return { description, account: [], score: 1 };
}
