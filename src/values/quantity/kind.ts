import { type Caveat, caveatsOf, type Guess } from "../caveat.ts";
import { compareDecimals, type Decimal, multiplyDecimal, toNumber } from "../number/decimal.ts";
import type { Kind, KindTracker, TrackedColumn } from "../kind.ts";
import {
  decimalMarkGuess,
  exactValueOf,
  isNumberValue,
  parseNumber,
} from "../number/number_value.ts";
import { LAST, type Order } from "../order.ts";
import type { Parsed } from "../parsed.ts";
import { QuantitySum } from "./quantity_sum.ts";
import { parseQuantity, quantityOf, type QuantityValue } from "./quantity_value.ts";
import { factorOf, SizeEvidence } from "./size_evidence.ts";
import type { Total, UnitSum } from "../total.ts";
import { dimensionOf, SECOND } from "./units.ts";

/** Numbers with one unit, or with units of size, or of time. */
export const QUANTITY: Kind = {
  name: "quantity",
  isNumeric: true,
  parse(text, value, { decimalMark }, isKindGiven) {
    const number = isKindGiven ? parseNumber(text, value, decimalMark) : undefined;
    return number ?? parseQuantity(text, decimalMark);
  },
  track: (column) => new QuantityTracker(column),
};

class QuantityTracker implements KindTracker {
  isUnordered = false;
  readonly #column: TrackedColumn;
  readonly #sizes: SizeEvidence;
  /** The first value with a unit, which the others are compared with. */
  #first: QuantityValue | undefined;
  /** A value in another unit that converts to the first one's. */
  #converted: string | undefined;
  /** A value in a unit that does not convert to the first one's. */
  #unlike: string | undefined;
  /** The first number without a unit, other than zero. */
  #bare: string | undefined;
  #hasSeconds = false;
  /** A value such as `1y 6m`, whose `m` may be months. */
  #withMinutes: string | undefined;

  constructor(column: TrackedColumn) {
    this.#column = column;
    this.#sizes = new SizeEvidence(column.rules.sizeBase, column.changed);
  }

  get isEvident(): boolean {
    return this.#first !== undefined;
  }

  stillFitsWith(value: Parsed): boolean {
    if (isNumberValue(value)) {
      if (!Number.isFinite(value.value)) return false;
      this.#column.marks.note(value);
      if (value.value !== 0) this.#bare ??= value.text;
    } else if (value.kind !== "quantity" || !this.#stillFitsWithUnit(value as QuantityValue)) {
      return false;
    }
    const first = this.#first;
    // A bare number fits among sizes, because `ls -lh` writes bytes without a unit. Among other
    // units it counts as a unit of its own, unless it is zero or the user gave the kind.
    const takesBareNumbers = this.#column.isKindGiven || first?.unit?.family.startsWith("size");
    return !first || this.#bare === undefined || takesBareNumbers ||
      this.#stillFitsWithUnlike(first.text);
  }

  orders(): Order[] {
    const { isKindGiven, marks } = this.#column;
    if (!this.#first && !isKindGiven) return [];
    return marks.possible.flatMap((convention, place) =>
      this.#sizes.conversions.map((conversion, index) => {
        const exact = (value: Parsed): Decimal => {
          const quantity = quantityOf(value)!;
          const isTime = (quantity.unit ?? this.#first?.unit)?.family === "time";
          const factor = factorOf(quantity, conversion, isTime);
          return multiplyDecimal(exactValueOf(quantity.number, convention)!, factor);
        };
        return {
          doubt: place === 0 ? conversion.doubt : index === 0 ? decimalMarkGuess(marks) : undefined,
          rank: (value) => !isKindGiven || this.#converts(quantityOf(value)!) ? 0 : LAST,
          // Estimates are in bytes even if the sizes are counted in bits, because a bar compares
          // them with the ends of its scale, which are in bytes.
          estimate: (value) => toNumber(exact(value)) / (conversion.isInBits ? 8 : 1),
          compare: (a, b) => a.text === b.text ? 0 : compareDecimals(exact(a), exact(b)),
        } satisfies Order;
      })
    );
  }

  total(numbers: readonly UnitSum[] = []): Total {
    return new QuantitySum(this.#column, this.#sizes, numbers);
  }

  doubt(): Caveat | undefined {
    if (this.#column.units.areCodes) return undefined;
    if (this.#unlike !== undefined) return { about: "unlike units", example: this.#unlike };
    if (this.#converted === undefined) return undefined;
    return { about: "kind", other: "quantity", example: this.#converted };
  }

  guesses(): Guess[] {
    return this.#sizes.guesses();
  }

  orderCaveats(): Caveat[] {
    if (!this.#column.isKindGiven || this.#unlike === undefined) return [];
    return [{ about: "unconverted", example: this.#unlike }];
  }

  caveats(): Caveat[] {
    const { isKindGiven, rules } = this.#column;
    const isBareTime = isKindGiven && this.#first?.unit?.family === "time" && !this.#hasSeconds;
    const ignoresBase = rules.sizeBase === 1024 && this.#converted !== undefined &&
      this.#sizes.isDecimalByName;
    return [
      ...caveatsOf("bare seconds", isBareTime ? this.#bare : undefined),
      ...caveatsOf("minutes", this.#withMinutes),
      ...caveatsOf("no base", ignoresBase ? this.#converted : undefined),
    ];
  }

  #stillFitsWithUnit(quantity: QuantityValue): boolean {
    const { text, spelling, unit, number } = quantity;
    if (!this.#first) {
      this.#first = quantity;
      this.#column.changed();
    }
    if (!this.#converts(quantity)) {
      // In a column that the user gave this kind, `2 s` after `1 kB` is a misfit, and not a second
      // unit to add up apart.
      if (this.#column.isKindGiven && unit && this.#first.unit) return false;
      if (!this.#stillFitsWithUnlike(text)) return false;
    } else if (spelling !== this.#first.spelling) this.#converted ??= text;
    this.#column.marks.note(number);
    this.#hasSeconds ||= unit?.factors.decimal === SECOND;
    if (quantity.duration && /y(?:rs?|ears?)?,? ?\d+ ?m\b/.test(text)) this.#withMinutes ??= text;
    if (unit?.family.startsWith("size")) this.#sizes.note(quantity, unit);
    return true;
  }

  #converts({ spelling }: QuantityValue): boolean {
    const first = this.#first?.spelling;
    return !spelling || !first || spelling === first ||
      dimensionOf(spelling) === dimensionOf(first);
  }

  /**
   * Records a value whose unit does not convert, and says whether the column still holds
   * quantities. `5 kg` and `900 g` do, and are added up apart. Labels such as `1st` and `2nd` do
   * not.
   */
  #stillFitsWithUnlike(text: string): boolean {
    if (this.#unlike !== undefined) return true;
    if (!this.#column.isKindGiven && this.#column.units.unlikeExample === undefined) return false;
    this.#unlike = text;
    this.isUnordered = !this.#column.isKindGiven;
    this.#column.changed();
    return true;
  }
}
