import { type TableColumn, writeValue } from "../columns/column.ts";
import { Misfits } from "../columns/reading.ts";
import { nearestName } from "../text/messages.ts";
import type { Caveat } from "../values/caveat.ts";
import { NAMED_FORMATS } from "../values/number/formats.ts";
import { withoutNoise } from "../values/number/rounding.ts";
import { textOf } from "../values/objects/text_of.ts";
import { isNonFinite, NumberLiteral } from "../values/number/numerals.ts";
import { isMissing, isMissingOrNaN } from "../values/objects/objects.ts";
import { restored, snapshotOf } from "../values/objects/snapshot.ts";
import { lacksValue } from "../values/parsed.ts";
import type { Total } from "../values/total.ts";
import { truthOf } from "../values/truth.ts";
import { Extreme } from "./extreme.ts";
import { percentageOf, percentileAmong, percentileCaveats } from "./percentiles.ts";
import { UnitSamples, unlikeUnitIn } from "./unit_samples.ts";

/**
 * A figure that is computed from the rows shown. The median, and a percentile such as `p95` or
 * `p99.9`, are by nearest rank, so each is one of the values.
 */
export type Aggregate = "sum" | "mean" | "min" | "max" | "count" | "median" | `p${number}`;

/** The aggregates that suit any column, as a percentile does not. */
export const AGGREGATES: readonly Aggregate[] = ["sum", "mean", "min", "max", "count"];

/** Follows the values of one column to give one figure. */
export interface Aggregator {
  add(value: unknown, row: unknown): void;
  /** What to show, as things stand. */
  result(): unknown;
  caveats(): readonly Caveat[];
  /** Whether the column gets the figure. Without this method it does, whatever its values. */
  applies?(): boolean;
}

/** Whether a footer is a figure in any column. */
export function isAggregate(footer: string | undefined): footer is Aggregate {
  return AGGREGATES.includes(footer as Aggregate);
}

export function isPercentile(footer: string | undefined): footer is Aggregate {
  return percentageOf(footer ?? "") !== undefined;
}

/**
 * Whether a column's footer is a figure, as its values so far show. A word such as `median` is one
 * under numbers, and a label under text.
 */
export function hasFigure({ footer, reading, numberWriter, bar }: TableColumn): boolean {
  return isAggregate(footer) ||
    (isPercentile(footer) && (reading.holdsFigures || Boolean(numberWriter ?? bar)));
}

/**
 * Whether a footer is repeated in subtotal rows. An aggregate is. Text such as `Grand total` is
 * only for the last row, but a bare `Total` also suits a subtotal that has no name of its own.
 */
export function showsInSubtotal(column: TableColumn, isNamed = false): boolean {
  return hasFigure(column) || (!isNamed && /^((sub)?totals?|sum):?$/i.test(column.footer ?? ""));
}

/** Whether `hideEmpty` keeps a column that has no value, for its own footer text or its spans. */
export function isKeptIfEmpty(column: TableColumn): boolean {
  return (column.footer !== undefined && !hasFigure(column)) || column.span !== undefined;
}

const AGGREGATE_SYNONYMS: Readonly<Record<string, RegExp>> = {
  mean: /^(avg|average|ave)$/,
  min: /^(minimum|lowest|smallest)$/,
  max: /^(maximum|highest|largest)$/,
  count: /^(cnt|len|length)$/,
};

const OTHER_FIGURES = /^(median|mode|std|stde?v|stddev|var|variance|p\d\d|distinct)$/;

/**
 * The caveat for a footer that looks like an attempt at an aggregate, such as `avg` or `mode`. It
 * is not an error, since a footer may be any text. A label such as `Total` gets none.
 */
export function footerWordCaveats(column: TableColumn): Caveat[] {
  const { footer } = column;
  if (footer === undefined || hasFigure(column)) return [];
  const word = footer.toLowerCase();
  if (OTHER_FIGURES.test(word)) {
    const meant = word !== footer && isPercentile(word) ? word : undefined;
    return [{ about: "footer word", example: footer, meant }];
  }
  const meant = AGGREGATES.find((each) => AGGREGATE_SYNONYMS[each]?.test(word)) ??
    nearestName(word, AGGREGATES);
  return meant ? [{ about: "footer word", example: footer, meant }] : [];
}

/**
 * Gives the aggregator for a footer. A footer that is plain text gets a count, which is never shown.
 * `true` and `false` count as 1 and 0 only if the user has named the column (`isNamed`), and not
 * under a summary of all columns.
 */
export function aggregatorOf(
  column: TableColumn,
  footer: string | undefined,
  isNamed = true,
): Aggregator | undefined {
  if (footer === undefined) return undefined;
  if (footer === "sum" || footer === "mean") return new SumAggregator(footer, column, isNamed);
  if (footer === "min" || footer === "max") return new ExtremeAggregator(footer, column);
  const percentage = percentageOf(footer);
  if (percentage) return percentileAggregator(percentage, column, isNamed);
  let count = 0;
  return {
    add: (value) => void (count += isCounted(value, column) ? 1 : 0),
    result: () => count,
    caveats: () => [],
  };
}

/** A total belongs to no row, so a `format` that takes the row as a parameter cannot be used. */
export function formatForTotals({ format }: TableColumn): TableColumn["format"] {
  return format && format.length < 2 ? format : undefined;
}

function isCounted(value: unknown, { reading }: TableColumn): boolean {
  const text = value instanceof NumberLiteral ? value.text : value;
  return !isMissingOrNaN(value) && (text !== "NaN" || reading.settings.kind === "text");
}

class SumAggregator implements Aggregator {
  readonly #of: "sum" | "mean";
  readonly #column: TableColumn;
  readonly #total: Total;
  readonly #misfits: Misfits;
  readonly #countsTruths: boolean;
  #sample: unknown;

  constructor(of: "sum" | "mean", column: TableColumn, countsTruths: boolean) {
    this.#countsTruths = countsTruths;
    this.#of = of;
    this.#column = column;
    this.#total = this.#column.reading.total();
    this.#misfits = new Misfits(this.#column.reading);
  }

  add(value: unknown): void {
    if (isMissing(value)) return;
    const { reading } = this.#column;
    const truth = this.#countsTruths ? truthIn(value, this.#column) : undefined;
    // The reading is not told of the 1 or the 0, since a sort of the column goes by the words.
    const parsed = truth === undefined ? reading.read(value) : reading.parseAgain(truth);
    if (parsed.kind === "missing") return;
    // A `format` that expects `true` or `false` can make nothing of their sum.
    this.#sample = truth === undefined ? value : undefined;
    if (!this.#misfits.note(parsed)) this.#total.add(parsed);
  }

  result(): unknown {
    const figure = this.#total.result(this.#of);
    if (!figure || figure.hasTerms) return figure?.text;
    const { text, digits, fullDigits = digits, isPlain } = figure;
    const short = this.#formatted(digits, text);
    if (!short) return isPlain ? new NumberLiteral(text) : text;
    // A format that writes every digit it gets is kept short. Any other gets the mean in full, or
    // it would pad 13.3333 to `13ms 333µs 300ns`, or round it a second time.
    if (fullDigits === digits || showsDigits(textOf(short.shown ?? ""), digits!)) {
      return short.shown;
    }
    return (this.#formatted(fullDigits, text) ?? short).shown;
  }

  /** Gives what the column's format makes of a total, or nothing if it has none that applies. */
  #formatted(digits: string | undefined, text: string): { shown: unknown } | undefined {
    const { numberWriter } = this.#column;
    // A sum of timestamps is not a date, so the `date` format is not applied to it.
    const isWritten = digits && !isNonFinite(digits) &&
      !(this.#of === "sum" && numberWriter === NAMED_FORMATS.date);
    const written = isWritten ? numberWriter?.(digits, text.endsWith("%")) : undefined;
    if (written !== undefined) return { shown: written };
    const format = formatForTotals(this.#column);
    const value = format && withTypeOf(this.#sample, digits, text);
    return value === undefined ? undefined : { shown: format!(value, undefined) };
  }

  caveats(): Caveat[] {
    return [
      ...this.#misfits.caveats(),
      ...this.#total.caveats(this.#of),
      ...this.#column.reading.caveats("figures"),
    ];
  }
}

/** Whether a text has a number with just these significant digits, wherever its point stands. */
function showsDigits(text: string, digits: string): boolean {
  const significant = digits.replace(/^[-0.]*|\./g, "");
  const numbers = text.replace(/(?<=\d)\D(?=\d)/g, "").match(/[1-9]\d*/g);
  return numbers?.includes(significant) === true;
}

/**
 * Converts a total to the type of the column's values, which is what its `format` expects. Gives
 * nothing if that type cannot hold it, as a `bigint` cannot hold a fraction.
 */
function withTypeOf(sample: unknown, digits: string | undefined, text: string): unknown {
  if (typeof sample === "string") return digits ?? text;
  if (digits === undefined) return undefined;
  if (typeof sample === "number") return Number(digits);
  const isInteger = !digits.includes(".") && !isNonFinite(digits);
  return typeof sample === "bigint" && isInteger ? BigInt(digits) : undefined;
}

class ExtremeAggregator implements Aggregator {
  readonly #column: TableColumn;
  readonly #misfits: Misfits;
  readonly #extreme: Extreme;
  #hasOnlyTruths = true;

  constructor(of: "min" | "max", column: TableColumn) {
    this.#column = column;
    this.#misfits = new Misfits(column.reading);
    this.#extreme = new Extreme(of, column.reading);
  }

  add(value: unknown, row: unknown): void {
    const parsed = this.#column.reading.read(value);
    if (parsed.kind === "missing" || value === "" || this.#misfits.note(parsed)) return;
    this.#hasOnlyTruths &&= lacksValue(parsed) || truthIn(value, this.#column) !== undefined;
    this.#extreme.add(parsed, value, this.#column.format && row);
  }

  result(): unknown {
    const { format } = this.#column;
    const best = this.#extreme.best();
    if (!best) return undefined;
    if (format) return format(best.value, best.row);
    const truth = this.#hasOnlyTruths ? truthIn(best.value, this.#column) : undefined;
    return shownValue(truth ?? best.value, this.#column);
  }

  caveats(): Caveat[] {
    return [...this.#misfits.caveats(), ...this.#extreme.caveats()];
  }
}

/**
 * Counts how often each value occurs. It passes over text, so that in a column of words, where
 * `median` is only a label, it takes no memory.
 */
function percentileAggregator(
  percentage: string,
  column: TableColumn,
  countsTruths: boolean,
): Aggregator {
  const { reading } = column;
  const counts = new Map<unknown, number>();
  const units = new UnitSamples();
  const misfits = new Misfits(reading);
  let hasOnlyTruths = true;
  return {
    add(value) {
      const parsed = reading.read(value);
      const truth = countsTruths ? truthIn(value, column) : undefined;
      if (truth === undefined) {
        if (lacksValue(parsed) || misfits.note(parsed) || parsed.kind === "text") return;
        units.note(parsed);
        hasOnlyTruths = false;
      }
      const held = truth ?? snapshotOf(value);
      counts.set(held, (counts.get(held) ?? 0) + 1);
    },
    result() {
      if (unlikeUnitIn([units], reading) !== undefined) return undefined;
      const values = Array.from(counts, ([held, count]) => ({ value: restored(held), count }));
      const value = percentileAmong(percentage, values, reading);
      if (value === undefined) return undefined;
      // A `format` that expects `true` or `false` can make nothing of their 1 or 0.
      const format = !hasOnlyTruths && formatForTotals(column);
      return format ? format(value, undefined) : shownValue(value, column);
    },
    caveats: () => [...misfits.caveats(), ...percentileCaveats([units], reading)],
  };
}

/** Gives one of the column's values as a figure: in its named format, or without a float's noise. */
function shownValue(value: unknown, column: TableColumn): unknown {
  return writeValue(value, column) ??
    (column.reading.roundsTotals ? withoutNoise(textOf(value)) : undefined) ?? value;
}

/** Gives 1 for `true` and 0 for `false`, unless the column's kind says that they are text. */
function truthIn(value: unknown, { reading }: TableColumn): number | undefined {
  return reading.settings.kind === "text" ? undefined : truthOf(value);
}
