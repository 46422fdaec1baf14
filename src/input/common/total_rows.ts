// Warns of totals and subtotals in the input, which would otherwise pass for data in silence.
import { textOf } from "../../values/objects/text_of.ts";
import { type InputRow, valuesOf } from "./columns.ts";
import { isFigure } from "./first_line.ts";
import type { FormatOptions } from "./format.ts";
import { isPlaceholder } from "./placeholders.ts";
import { option, phrase, type Wording } from "./wording.ts";

const TOTALS_LABEL = /^[\s*]*((grand |sub-? ?)?totals?|sum|total of \d+)[\s*:]*$/i;
/** A label such as `North total` may also be a film's title, so the row's figures must add up. */
const GROUP_TOTALS_LABEL = /\b((sub-?)?totals?|sum)\b/i;
/** This many last rows are searched for totals, since notes such as `Source: …` may follow them. */
const TAIL_LENGTH = 4;
/** A row without a label is compared with the sums of the others only among this many first rows. */
const MAX_SUMMED_ROWS = 1000;
/** A total without a label is the sum of at least this many rows. */
const MIN_SUMMED_ROWS = 2;
/** A total may be off by this share of itself, since the figures may have been rounded. */
const SUM_TOLERANCE = 0.001;

type Notify = (message: Wording) => void;

function warnOfTotals(
  { mindsTotals, skipLast = 0 }: FormatOptions,
  notify: Notify,
  rowCount = 1,
): void {
  if (!mindsTotals) return;
  notify(
    phrase(
      "the last row looks like totals but counts as data; if it is, give ",
      option("skipLast", skipLast + rowCount),
    ),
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

/** Warns of rows that are labelled as totals, or that are the sum of those above them. */
export class TotalsWatch {
  readonly #options: FormatOptions;
  readonly #notify: Notify;
  #tail: string[][] = [];
  #rowCount = 0;
  /** The lines of the first rows. */
  #lines: number[] = [];
  /** The sums of the columns above the row at hand: of all rows, and of those since a subtotal. */
  #sums: number[] = [];
  #groupSums: number[] = [];
  #groupRowCount = 0;
  /** Whether the last row that has figures is the sum of all above it, and has no label. */
  #endsInSum = false;
  /** The line of a row of totals. It turns out to be a subtotal if more figures follow. */
  #totalsLine: number | undefined;

  constructor(options: FormatOptions, notify: Notify) {
    this.#options = options;
    this.#notify = notify;
  }

  /** Is given the line of each row, in their order, before the row is watched. */
  noteLine(line: number): void {
    if (this.#lines.length < MAX_SUMMED_ROWS) this.#lines.push(line);
  }

  watch(rows: readonly InputRow[]): void {
    this.#tail = [...this.#tail, ...rows.slice(-TAIL_LENGTH).map(textsOf)].slice(-TAIL_LENGTH);
    rows.slice(0, Math.max(0, MAX_SUMMED_ROWS - this.#rowCount))
      .forEach((row, at) => this.#watchRow(textsOf(row), this.#rowCount + at));
    this.#rowCount += rows.length;
  }

  endTable(): void {
    const tail = this.#tail;
    const at = tail.findLastIndex((texts) => hasTotalsLabel(texts) || texts.some(isFigure));
    const endsInSum = this.#endsInSum && this.#rowCount <= MAX_SUMMED_ROWS;
    if (at >= 0 && (hasTotalsLabel(tail[at]) || endsInSum)) {
      warnOfTotals(this.#options, this.#notify, tail.length - at);
    }
    [this.#tail, this.#lines, this.#sums, this.#groupSums] = [[], [], [], []];
    [this.#rowCount, this.#groupRowCount] = [0, 0];
    [this.#totalsLine, this.#endsInSum] = [undefined, false];
  }

  #watchRow(texts: readonly string[], index: number): void {
    const amounts = texts.map((text) => isFigure(text) ? amountIn(text) : undefined);
    if (amounts.every((amount) => amount === undefined)) return;
    if (this.#totalsLine !== undefined) {
      this.#notify(
        `line ${this.#totalsLine} looks like a subtotal, but counts as data; ` +
          "take such lines out first, as with grep -v",
      );
    }
    const isSumOf = (sums: readonly number[]): boolean =>
      amounts.some((amount, at) => amount && Math.abs(sums[at] / amount - 1) < SUM_TOLERANCE);
    const hasGroupLabel = texts.some((text) => GROUP_TOTALS_LABEL.test(text));
    const isBare = texts[0] === "" && this.#groupRowCount >= MIN_SUMMED_ROWS &&
      texts.every((text, at) => text === "" || amounts[at] !== undefined);
    const isTotals = (index > 0 && hasTotalsLabel(texts)) ||
      ((hasGroupLabel || isBare) && isSumOf(this.#groupSums));
    this.#endsInSum = index >= MIN_SUMMED_ROWS && (texts[0] === "" || hasGroupLabel) &&
      isSumOf(this.#sums);
    this.#totalsLine = isTotals ? this.#lines[index] : undefined;
    this.#groupRowCount = isTotals ? 0 : this.#groupRowCount + 1;
    if (isTotals) return void (this.#groupSums = []);
    for (const sums of [this.#sums, this.#groupSums]) {
      amounts.forEach((amount = 0, at) => sums[at] = (sums[at] ?? 0) + amount);
    }
  }
}

/**
 * Warns of a last row that a rule sets apart, which is how drawn tables show their totals. If there
 * is a rule between all rows, the last counts as totals only if its first cell is empty.
 */
export class RuledTotals {
  isAfterRule = false;
  #rowCount = 0;
  #ruledCount = 0;
  #isLastRuled = false;
  #isLastLabelled = false;

  noteRule(): void {
    this.isAfterRule = this.#rowCount > 0;
  }

  noteRow(fields: readonly string[]): void {
    // A line without a figure may be the rest of a row, as `sqlite3 -box` draws a value of two lines.
    if (this.#rowCount > 0 && !this.isAfterRule && !fields.some(isFigure)) {
      return void (this.#isLastRuled = false);
    }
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
