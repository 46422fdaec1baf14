// Where the command's bars end, if not at the largest value.
import { type BarSettings, DEFAULT_BAR, type TableColumn } from "../columns/column.ts";
import type { ColumnReading } from "../columns/reading.ts";
import { quote } from "../text/messages.ts";
import { dimensionOf, unitOf } from "../values/quantity/units.ts";

/** A scale's end that is this many times below the largest value is taken to lack its unit. */
const IMPLAUSIBLE_END_RATIO = 100;

/** A bar whose scale ends at a value as it was typed, such as `100` or `4G`. */
export function barEndingAt(end: string): BarSettings {
  const words = `the bars cannot end at ${quote(end)}, which is not in the values' unit, ` +
    "and end at the largest";
  return {
    ...DEFAULT_BAR,
    maxIn: ({ reading }, _, highest) => magnitudeOfEnd(end, reading, highest),
    caveatsIn: ({ reading }) =>
      magnitudeOfEnd(end, reading, 0) === undefined
        ? [{ about: "no scale", example: end, words }]
        : [],
  };
}

/** A bar whose scale of percentages ends at 100%, as long as they all lie between 0 and that. */
export const BAR_TO_100_PERCENT: BarSettings = {
  ...DEFAULT_BAR,
  maxIn(column, lowest, highest) {
    const whole = hundredPercentIn(column);
    return whole !== undefined && lowest >= 0 && highest <= whole ? whole : undefined;
  },
};

/** Whether a column's format writes percentages. It is kept, since it is asked for every row. */
const writesPercent = new WeakMap<TableColumn, boolean>();

/** The value that stands for 100%, if the values, the format or the name show percentages. */
function hundredPercentIn(column: TableColumn): number | undefined {
  const { reading, numberWriter, name } = column;
  if (reading.units?.arePercentages) return 100;
  if (!writesPercent.has(column)) {
    writesPercent.set(column, numberWriter?.("1")?.endsWith("%") === true);
  }
  if (writesPercent.get(column)) return 1;
  return name.includes("%") ? 100 : undefined;
}

/**
 * A bare number is in bytes or nanoseconds, unless that makes it tiny beside the largest value. It
 * then takes the column's first unit: beside `250ms`, an end of `500` means `500ms`. Gives nothing
 * for an end whose unit is not of the column's sort.
 */
function magnitudeOfEnd(end: string, reading: ColumnReading, largest: number): number | undefined {
  const magnitudeOf = (text: string): number | undefined =>
    reading.magnitudeOf(reading.parseAgain(text));
  const samples = reading.units?.entries.map(({ sample }) => sample) ?? [];
  const unit = samples.find(({ unit }) => unit)?.spelling;
  const [, digits, ownUnit] = /^([\d.]+)(\p{L}.*)?/u.exec(end) ?? [];
  if (!ownUnit) {
    const takesUnit = unit !== undefined && Number(end) < largest / IMPLAUSIBLE_END_RATIO;
    return magnitudeOf(takesUnit ? end + unit : end);
  }
  const own = samples.find(({ spelling }) => spelling)?.spelling;
  if (own) return dimensionOf(own) === dimensionOf(ownUnit) ? magnitudeOf(end) : undefined;
  // Beside plain numbers, `2k` is 2,000 and `1GiB` is its number of bytes.
  const { family, factors } = unitOf(ownUnit) ?? {};
  return family === "size" ? Number(digits) * Number(factors!.billions) : undefined;
}
