import {
  addDecimals,
  compareDecimals,
  type Decimal,
  decimalText,
  divideDecimal,
  exactQuotient,
  multiplyDecimal,
  ZERO,
} from "./decimal.ts";
import type { Evidence } from "./evidence.ts";
import type { Caveat, Parsed, Total } from "./kind.ts";
import { ExactSum, MEAN_EXTRA_DIGITS } from "./number_sum.ts";
import { markCaveat, type NumberValue } from "./number_value.ts";
import type { Way } from "./numerals.ts";
import { CLOCK_UNITS, SECOND, type Sense, type Unit } from "./units.ts";

/** A total that would take more places than this is given in a smaller unit. */
const MAX_PLACES = 12;

export interface QuantityValue extends Parsed {
  /** A time of several parts, such as `2h 5m`, is held in seconds. */
  readonly number: NumberValue;
  /** As it was spelled, and empty for a bare number. */
  readonly spelling: string;
  /** What stands between the two. */
  readonly spacing: string;
  /** Nothing for a unit that converts to no other. */
  readonly unit: Unit | undefined;
  readonly isCompound: boolean;
}

/** What a sum needs to know of its column. */
export interface QuantityColumn {
  readonly evidence: Evidence;
  readonly mark: Way | undefined;
  readonly senses: readonly { readonly sense: Sense; readonly doubt?: Caveat }[];
  quantityOf(value: Parsed): QuantityValue | undefined;
  factorOf(quantity: QuantityValue, sense: Sense): bigint;
}

/** The values in one spelling of a unit. */
interface Part {
  readonly sample: QuantityValue;
  readonly sum: ExactSum;
}

/** Adds up each unit by itself, and converts only at the end, when the column has shown its sense. */
export class QuantitySum implements Total {
  readonly #column: QuantityColumn;
  readonly #parts = new Map<string, Part>();
  #hasCompounds = false;
  readonly #skipped = { count: 0, example: "" };

  constructor(column: QuantityColumn) {
    this.#column = column;
  }

  add(value: Parsed): void {
    const quantity = this.#column.quantityOf(value);
    if (!quantity) {
      if (value.text !== "" && this.#skipped.count++ === 0) this.#skipped.example = value.text;
      return;
    }
    let part = this.#parts.get(quantity.spelling);
    if (!part) this.#parts.set(quantity.spelling, part = { sample: quantity, sum: new ExactSum() });
    part.sum.add(quantity.number);
    this.#hasCompounds ||= quantity.isCompound;
  }

  result(of: "sum" | "mean"): ReturnType<Total["result"]> {
    const { evidence, senses } = this.#column;
    const text = this.#text(of, evidence.assumed, senses[0].sense);
    return text === undefined ? undefined : { text };
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    const { evidence, senses: [{ sense }, ...others] } = this.#column;
    const { assumed, possible: [, otherWay] } = evidence;
    const amount = (way: Way, sense: Sense): Decimal => this.#total(way, sense);
    const text = this.#text(of, assumed, sense);
    const caveats = others.filter((other) => this.#text(of, assumed, other.sense) !== text)
      .flatMap(({ doubt }) => doubt ?? []);
    if (otherWay !== undefined && compareDecimals(amount(0, sense), amount(1, sense)) !== 0) {
      caveats.push(markCaveat(evidence));
    }
    if (this.#skipped.count > 0) caveats.push({ about: "non-numbers", ...this.#skipped });
    return caveats;
  }

  /** In bytes, in nanoseconds, or in the column's one unit. */
  #total(way: Way, sense: Sense): Decimal {
    return [...this.#parts.values()].reduce(
      (total, { sample, sum }) =>
        addDecimals(
          total,
          multiplyDecimal(sum.total(way), this.#column.factorOf(sample, sense)),
        ),
      ZERO,
    );
  }

  /** In the largest of the values' units that holds it exactly. */
  #text(of: "sum" | "mean", way: Way, sense: Sense): string | undefined {
    const factorOf = ({ sample }: Part): bigint => this.#column.factorOf(sample, sense);
    const all = [...this.#parts.values()];
    const named = all.filter(({ sample }) => sample.spelling !== "");
    const byUnit = (named.length > 0 ? named : all).sort((a, b) =>
      Number(factorOf(b) - factorOf(a))
    );
    if (byUnit.length === 0) return undefined;
    const count = of === "sum" ? 1 : all.reduce((sum, part) => sum + part.sum.count, 0);
    const finish = (amount: Decimal): Decimal =>
      of === "sum" ? amount : divideDecimal(amount, count, MEAN_EXTRA_DIGITS);
    const total = this.#total(way, sense);

    const [largest] = byUnit;
    const isMixed = factorOf(largest) !== factorOf(byUnit.at(-1)!);
    const isClock = largest.sample.unit?.family === "time" && factorOf(largest) > SECOND;
    if (this.#hasCompounds || (isClock && isMixed)) {
      return clockText(finish(exactQuotient(total, SECOND)!));
    }
    const inUnit = (part: Part): Decimal | undefined => exactQuotient(total, factorOf(part));
    const part = byUnit.find((each) => (inUnit(each)?.scale ?? Infinity) <= MAX_PLACES) ??
      byUnit.at(-1)!;
    const amount = inUnit(part);
    // Only bare seconds among minutes or hours can leave a fraction without end.
    if (!amount) return clockText(finish(exactQuotient(total, SECOND)!));
    const { sum, sample } = part;
    const scale = Math.max(amount.scale, sum.scales[way]);
    const digits = decimalText(
      finish(addDecimals(amount, { units: 0n, scale })),
      sum.scales[way],
    );
    return sum.write(digits, this.#column.mark ?? way) + sample.spacing + sample.spelling;
  }
}

/** Such as `1d 2h 5m 3.5s`. */
function clockText({ units, scale }: Decimal): string {
  let rest = units < 0n ? -units : units;
  const terms = CLOCK_UNITS.flatMap(([name, nanoseconds]) => {
    if (name === "s") return rest === 0n ? [] : decimalText({ units: rest, scale }, 0) + name;
    const size = nanoseconds / SECOND * 10n ** BigInt(scale);
    const count = rest / size;
    rest %= size;
    return count === 0n ? [] : count + name;
  });
  return (units < 0n ? "-" : "") + (terms.join(" ") || "0s");
}
