// Handles the last rows of a table, where tools put their totals: leaves out those that
// `--skip-last` asks to, and warns of totals that would otherwise be treated as data.
import { textOf } from "../../values/objects/text_of.ts";
import { detachedValue, type InputRow, type InputValues, valuesOf } from "./columns.ts";
import { isFigure } from "./first_line.ts";
import type { FormatOptions } from "./format.ts";
import { isPlaceholder } from "./placeholders.ts";

const TOTALS_LABEL = /^[\s*]*((grand |sub)?totals?|sum|total of \d+)[\s*:]*$/i;
/** This many last rows are searched for totals, since notes such as `Source: …` may follow them. */
const TAIL_LENGTH = 4;
/** A row without a label is compared with the sums of the others only in a table this short. */
const MAX_SUMMED_ROWS = 1000;
/** A total is the sum of at least two rows, and is a row itself. */
const MIN_SUMMED_ROWS = 3;
/** A total may be off by this share of itself, since the figures may have been rounded. */
const SUM_TOLERANCE = 0.001;

type Notify = (message: string) => void;

function warnOfTotals(
  { mindsTotals, skipLast = 0 }: FormatOptions,
  notify: Notify,
  rowCount = 1,
): void {
  if (!mindsTotals) return;
  notify(
    `the last row looks like totals but counts as data; if it is, give --skip-last ${
      skipLast + rowCount
    }`,
  );
}

function textsOf(row: InputRow): string[] {
  return Array.from(valuesOf(row), (value) => textOf(value ?? ""));
}

/**
 * Whether a row is labelled as totals. Outside the first column the label counts only if it is the
 * row's only text, as in `155 total` from `wc`, because `total` may also be an ordinary value.
 */
function hasTotalsLabel(texts: readonly string[]): boolean {
  const words = texts.filter((text) => !isFigure(text) && !isPlaceholder(text));
  return TOTALS_LABEL.test(texts[0]) || (words.length === 1 && TOTALS_LABEL.test(words[0]));
}

function amountIn(text: string): number {
  return parseFloat(text.replace(/[^-\d.]/g, "")) || 0;
}

/** Holds back the rows that `--skip-last` leaves out, and warns if the others end in totals. */
export class LastRows {
  readonly #options: FormatOptions;
  readonly #held: InputValues[] = [];
  #tail: string[][] = [];
  #rowCount = 0;
  /** The sum of each column, with the last row in it. */
  #sums: number[] = [];

  constructor(options: FormatOptions) {
    this.#options = options;
  }

  /** Gives the rows that are now known not to be among the last. */
  pass(rows: InputRow[]): InputRow[] {
    const { skipLast = 0, mindsTotals } = this.#options;
    if (skipLast > 0) {
      const held = this.#held;
      const kept = rows.splice(-skipLast).map((row) => valuesOf(row).map(detachedValue));
      const released: InputRow[] = held.splice(
        0,
        Math.max(0, held.length + kept.length - skipLast),
      );
      for (const row of kept) held.push(row);
      rows = released.concat(rows);
    }
    if (mindsTotals) this.#remember(rows);
    return rows;
  }

  endTable(notify: Notify): void {
    const tail = this.#tail;
    const at = tail.findLastIndex((texts) => hasTotalsLabel(texts) || texts.some(isFigure));
    const isTotals = at >= 0 && (hasTotalsLabel(tail[at]) || this.#isUnlabelledSum(tail[at]));
    if (isTotals) warnOfTotals(this.#options, notify, tail.length - at);
    this.#held.length = this.#rowCount = 0;
    [this.#tail, this.#sums] = [[], []];
  }

  #remember(rows: readonly InputRow[]): void {
    this.#tail = [...this.#tail, ...rows.slice(-TAIL_LENGTH).map(textsOf)].slice(-TAIL_LENGTH);
    if ((this.#rowCount += rows.length) > MAX_SUMMED_ROWS) return;
    for (const row of rows) {
      textsOf(row).forEach((text, at) => this.#sums[at] = (this.#sums[at] ?? 0) + amountIn(text));
    }
  }

  /**
   * Whether a row starts with an empty field and has the sum of the other rows, as `,40` has below
   * `a,10` and `b,30`. The running sum includes the row itself, and so is twice its figure.
   */
  #isUnlabelledSum(texts: readonly string[]): boolean {
    const isSum = (text: string, at: number): boolean =>
      isFigure(text) && Math.abs(this.#sums[at] / amountIn(text) - 2) < SUM_TOLERANCE;
    return texts[0] === "" && this.#rowCount >= MIN_SUMMED_ROWS &&
      this.#rowCount <= MAX_SUMMED_ROWS &&
      texts.some(isSum);
  }
}

/**
 * Warns of a last row that a rule sets apart, which is how drawn tables show their totals. If there
 * is a rule between all rows, the last counts as totals only if its first cell is empty.
 */
export class TotalsWatch {
  isAfterRule = false;
  #rowCount = 0;
  #ruledCount = 0;
  #isLastRuled = false;
  #isLastLabelled = false;

  noteRule(): void {
    this.isAfterRule = this.#rowCount > 0;
  }

  noteRow(fields: readonly string[]): void {
    [this.#isLastRuled, this.#isLastLabelled] = [this.isAfterRule, fields[0] !== ""];
    this.isAfterRule = false;
    this.#rowCount++;
    this.#ruledCount += Number(this.#isLastRuled);
  }

  end(options: FormatOptions, notify: Notify): void {
    const areAllRuled = this.#ruledCount === this.#rowCount - 1;
    const isSetApart = this.#isLastRuled && !(areAllRuled && this.#isLastLabelled);
    if (isSetApart && !options.skipLast) warnOfTotals(options, notify);
  }
}
