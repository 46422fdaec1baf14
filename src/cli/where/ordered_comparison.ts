import type { ColumnReading } from "../../columns/reading.ts";
import type { Caveat } from "../../values/caveat.ts";
import { isNumberValue, parseNumber, plainNumber } from "../../values/number/number_value.ts";
import { NumberLiteral, POINT } from "../../values/number/numerals.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { compareInRank, LAST, type Order } from "../../values/order.ts";
import { lacksValue, type Parsed } from "../../values/parsed.ts";
import { quantityOf } from "../../values/quantity/quantity_value.ts";
import type { Comparison, ComparisonSettings } from "./comparison.ts";

/** Compares numbers, quantities, versions or text in the order that a sort gives them. */
export class OrderedComparison implements Comparison {
  doubt: Caveat | undefined;
  readonly #reading: ColumnReading;
  readonly #bound: Parsed;
  readonly #isKindGiven: boolean;

  constructor(bound: string, reading: ColumnReading, { rules, kind }: ComparisonSettings) {
    this.#reading = reading;
    this.#isKindGiven = kind !== undefined;
    // A typed `1.234` has a decimal point, whatever the column has. A typed unit comes first, so
    // that it decides which others convert.
    const number = reading.settings.kind === "number" &&
      parseNumber(bound, bound, rules.decimalMark ?? POINT);
    this.#bound = number || reading.note(reading.parseAgain(bound));
  }

  read(value: unknown): Parsed | undefined {
    const reading = this.#reading;
    const isNumeric = reading.settings.kind === "number";
    const mark = value instanceof NumberLiteral ? POINT : reading.settledMark;
    const plain = isNumeric && plainNumber(textOf(value), false, mark);
    // Whole numbers, which most are, say nothing of the decimal mark.
    if (plain) return plain.scale === 0 ? plain : reading.note(plain);
    const parsed = reading.parseAgain(value);
    if (lacksValue(parsed) || !this.#isLikeBound(parsed)) return undefined;
    const isRanked = !lacksValue(reading.note(parsed)) && this.#orders[0].rank(parsed) !== LAST;
    return isRanked ? parsed : undefined;
  }

  test(value: Parsed, accepts: (sign: number) => boolean): boolean {
    const orders = this.#orders;
    const result = accepts(compareInRank(orders[0], value, this.#bound));
    for (let at = 1; at < orders.length && !this.doubt; at++) {
      const isOther = accepts(compareInRank(orders[at], value, this.#bound)) !== result;
      if (isOther) this.doubt = orders[at].doubt;
    }
    return result;
  }

  get #orders(): readonly Order[] {
    return this.#reading.orders("sort");
  }

  #isLikeBound(value: Parsed): boolean {
    const bound = this.#bound;
    if (bound.kind === "text") return this.#isKindGiven || !plainNumber(value.text, false, POINT);
    const [own, other] = [currencyOf(value), currencyOf(bound)];
    if (own && other && own !== other) return false;
    // A bare `900` among times may be in any unit, while among sizes it is in bytes.
    const isBare = bound.kind === "quantity" && isNumberValue(value) && value.value !== 0;
    return !isBare || this.#isKindGiven || !!quantityOf(bound)?.unit?.family.startsWith("size");
  }
}

function currencyOf(value: Parsed): string {
  const numeral = quantityOf(value)?.number.numeral;
  return numeral ? (numeral.prefix + numeral.suffix).trim() : "";
}
