import {
  addDecimals,
  compareDecimals,
  type Decimal,
  decimalText,
  multiplyDecimal,
  parseDecimal,
  toNumber,
  ZERO,
} from "../decimal.ts";
import { Evidence } from "../evidence.ts";
import type { Caveat, Kind, KindTracker, Order, Parsed, Total, ValueRules } from "../kind.ts";
import {
  exactValueOf,
  isNumberValue,
  markCaveat,
  type NumberValue,
  parseNumber,
} from "../number_value.ts";
import { POINT, type Way } from "../numerals.ts";
import { type QuantityColumn, QuantitySum, type QuantityValue } from "../quantity_sum.ts";
import { isKnownUnit, SECOND, type Sense, type Unit, unitOf } from "../units.ts";

const MAX_LENGTH = 64;
const WITH_UNIT = /^(.*?\d)([ \u00a0\u2009\u202f]?)([\p{L}°][\p{L}°²³/·]{0,15})( ago)?$/u;
const TERM = /(\d+(?:\.\d+)?) ?(\p{L}+)(?:,? (?=\d))?/uy;
const ISO_DURATION = /^(-?)P((?:\d+[YMWD])*)(?:T((?:\d+(?:\.\d+)?[HMS])+))?$/;

/** Numbers with one unit, or with units of size, or of time. */
export const QUANTITY: Kind = {
  name: "quantity",
  isNumeric: true,
  parse(text, value, { decimalMark }, isAsked) {
    const number = isAsked ? parseNumber(text, value, decimalMark) : undefined;
    return number ?? parseQuantity(text, decimalMark);
  },
  track: (rules, isAsked, changed) => new QuantityTracker(rules, isAsked, changed),
};

/** A finite number is a quantity without a unit. */
function quantityOf(value: Parsed): QuantityValue | undefined {
  if (value.kind === "quantity") return value as QuantityValue;
  if (!isNumberValue(value) || !Number.isFinite(value.value)) return undefined;
  return {
    kind: "quantity",
    text: value.text,
    number: value,
    spelling: "",
    spacing: "",
    unit: undefined,
    isCompound: false,
  };
}

function parseQuantity(typed: string, mark: Way | undefined): QuantityValue | undefined {
  if (typed.length > MAX_LENGTH || !/^(?:[\d\s.+−$¢-¥€-]|P[\dT])/.test(typed)) return undefined;
  const text = typed.trim();
  const [, digits = "", spacing, spelling] = WITH_UNIT.exec(text) ?? [];
  const number = parseNumber(digits, digits, mark);
  if (number && Number.isFinite(number.value)) {
    return {
      kind: "quantity",
      text: typed,
      number,
      spelling,
      spacing,
      unit: unitOf(spelling),
      isCompound: false,
    };
  }
  const nanoseconds = nanosecondsOf(withoutIso(text).replace(/ ago$/, ""));
  if (!nanoseconds) return undefined;
  const seconds = decimalText({ units: nanoseconds.units, scale: nanoseconds.scale + 9 }, 0);
  const inSeconds = parseNumber(seconds, Number(seconds), POINT)!;
  return {
    kind: "quantity",
    text: typed,
    number: inSeconds,
    spelling: "s",
    spacing: "",
    unit: unitOf("s"),
    isCompound: true,
  };
}

/** `PT2H5M`, which is how a `Temporal.Duration` prints, as `2h5m`. */
function withoutIso(text: string): string {
  const [, sign, days, clock = ""] = ISO_DURATION.exec(text) ?? [];
  return days === undefined ? text : (sign + days.replace("M", "mo") + clock).toLowerCase();
}

/** Adds up the terms of a time, each in a smaller unit than the last. */
function nanosecondsOf(text: string): Decimal | undefined {
  const isNegative = text[0] === "-";
  let total: Decimal | undefined;
  let limit: bigint | undefined;
  for (TERM.lastIndex = Number(isNegative); TERM.lastIndex < text.length;) {
    const [, digits, spelling = ""] = TERM.exec(text) ?? [];
    const unit = unitOf(spelling);
    if (unit?.family !== "time" || (limit && unit.factors.decimal >= limit)) return undefined;
    limit = unit.factors.decimal;
    total = addDecimals(
      total ?? ZERO,
      multiplyDecimal(parseDecimal(digits), isNegative ? -limit : limit),
    );
  }
  return total;
}

class QuantityTracker implements KindTracker, QuantityColumn {
  readonly quantityOf = quantityOf;
  readonly evidence: Evidence;
  readonly mark: Way | undefined;
  /** The first value with a unit, which the others must match. */
  first: QuantityValue | undefined;
  readonly #isAsked: boolean;
  readonly #changed: () => void;
  /** A value in a unit other than the first's. */
  #other: QuantityValue | undefined;
  #bareLetter: string | undefined;
  #plainB: string | undefined;
  #provenSense: Sense | undefined;
  #hasNamedBytes = false;
  #hasBareNumbers = false;
  #unlike: string | undefined;

  constructor({ decimalMark }: ValueRules, isAsked: boolean, changed: () => void) {
    this.evidence = new Evidence(changed);
    this.mark = decimalMark;
    this.#isAsked = isAsked;
    this.#changed = changed;
  }

  get isShown(): boolean {
    return this.first !== undefined;
  }

  /** The assumed sense first, and what to say if another would give another result. */
  get senses(): { sense: Sense; doubt?: Caveat }[] {
    if (this.#provenSense) return [{ sense: this.#provenSense }];
    const [letter, plainB] = [this.#bareLetter, this.#plainB];
    const senses: QuantityTracker["senses"] = [{ sense: "decimal" }];
    if (letter !== undefined) {
      const assumed = "each letter is 1000 times the one before, not 1024";
      senses.push({ sense: "binary", doubt: { about: "unit", example: letter, assumed } });
    }
    if (plainB !== undefined && !this.#hasNamedBytes) {
      const doubt = {
        about: "unit",
        example: plainB,
        assumed: "B is bytes, not billions",
      } as const;
      senses.push({ sense: "billions", doubt: letter === undefined ? undefined : doubt });
    }
    return senses;
  }

  admit(value: Parsed): boolean {
    if (isNumberValue(value)) return this.#admitBare(value);
    if (value.kind !== "quantity") return false;
    const quantity = value as QuantityValue;
    const { spelling, unit, number } = quantity;
    if (!this.first) this.#set(() => this.first = quantity);
    if (spelling !== this.first!.spelling) {
      if (!unit || unit.family !== this.first!.unit?.family) {
        if (isKnownUnit(spelling) && isKnownUnit(this.first!.spelling)) this.#unlike ??= value.text;
        return false;
      }
      this.#other ??= quantity;
    }
    this.evidence.note(number);
    if (unit?.family.startsWith("size")) this.#noteSize(quantity, unit);
    return !this.#hasBareNumbers || this.#takesBareNumbers();
  }

  orders(): Order[] {
    if (!this.first && !this.#isAsked) return [];
    return this.evidence.possible.flatMap((way, place) =>
      this.senses.map(({ sense, doubt }, index) => {
        const exact = (value: Parsed): Decimal => {
          const quantity = quantityOf(value)!;
          return multiplyDecimal(
            exactValueOf(quantity.number, way)!,
            this.factorOf(quantity, sense),
          );
        };
        return {
          doubt: place === 0 ? doubt : index === 0 ? markCaveat(this.evidence) : undefined,
          rank: () => 0,
          estimate: (value) => toNumber(exact(value)),
          compare: (a, b) => a.text === b.text ? 0 : compareDecimals(exact(a), exact(b)),
        } satisfies Order;
      })
    );
  }

  total(): Total {
    return new QuantitySum(this);
  }

  doubt(): Caveat | undefined {
    if (this.#unlike !== undefined) return { about: "unlike units", example: this.#unlike };
    return this.#other && { about: "kind", other: "quantity", example: this.#other.text };
  }

  /** A bare number counts in bytes, or in seconds. */
  factorOf({ unit }: QuantityValue, sense: Sense): bigint {
    return unit?.factors[sense] ?? (this.first?.unit?.family === "time" ? SECOND : 1n);
  }

  /** Zero needs no unit, and `ls -lh` gives none for bytes. */
  #admitBare(number: NumberValue): boolean {
    if (!Number.isFinite(number.value)) return false;
    this.evidence.note(number);
    if (number.value === 0) return true;
    this.#hasBareNumbers = true;
    return !this.first || this.#takesBareNumbers();
  }

  #takesBareNumbers(): boolean {
    const { text, spelling, unit } = this.first!;
    if (this.#isAsked || unit?.family.startsWith("size")) return true;
    if (isKnownUnit(spelling)) this.#unlike ??= text;
    return false;
  }

  #noteSize({ text, spelling, number }: QuantityValue, { isBareLetter }: Unit): void {
    if (isBareLetter && this.#bareLetter === undefined) this.#set(() => this.#bareLetter = text);
    if (spelling === "B" && this.#plainB === undefined) this.#set(() => this.#plainB = text);
    if (!isBareLetter && spelling !== "B" && !this.#hasNamedBytes) {
      this.#set(() => this.#hasNamedBytes = true);
    }
    if (this.#provenSense || this.#hasNamedBytes) return;
    // There is no half a byte, no price in bytes, and only 1024s leave 1010M short of 1G.
    const isMoney = Boolean(number.numeral?.prefix);
    if (spelling === "B" && (isMoney || !Number.isInteger(number.value))) {
      this.#set(() => this.#provenSense = "billions");
    } else if (isBareLetter && !isMoney && number.value > 1000 && number.value < 1024) {
      this.#set(() => this.#provenSense = "binary");
    }
  }

  #set(change: () => unknown): void {
    change();
    this.#changed();
  }
}
