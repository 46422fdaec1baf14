import { ByUnit } from "../values/quantity/by_unit.ts";
import { type Caveat, caveatsOf, type Guess, type SizeBase } from "../values/caveat.ts";
import { ColumnKinds, type Purpose } from "../values/column_kinds.ts";
import { Evidence } from "../values/evidence.ts";
import type { ValueRules } from "../values/kind.ts";
import {
  decimalMarkGuess,
  isNumberValue,
  type NumberValue,
  parseNumber,
} from "../values/number/number_value.ts";
import type { Convention } from "../values/number/numerals.ts";
import { isObject } from "../values/objects/objects.ts";
import type { Order } from "../values/order.ts";
import type { KindName, Parsed } from "../values/parsed.ts";
import { markProvedBy, type Shape } from "../values/number/shapes.ts";
import type { Total } from "../values/total.ts";

/** What the user may decide about how one column is read. */
export interface ReadingSettings {
  readonly kind?: KindName;
  readonly sizeBase?: SizeBase;
}

/**
 * All that must be decided before the text of a column has a meaning: its kind, decimal mark, date
 * order, size base and units. Alignment, formats, bars, order and totals ask it, and none of them
 * decides for itself.
 *
 * Any value may change it, so whatever was worked out from it holds only for one `revision`:
 *
 *     value       1,234    20       5,5
 *     1,234 is    1234     1234     1.234
 *     revision    0        0        1
 */
export class ColumnReading {
  readonly name: string;
  readonly settings: ReadingSettings;
  /** Rises whenever a figure that was worked out earlier might now come out differently. */
  revision = 0;
  /** Rises whenever a value that was read earlier has come to mean something else. */
  reversals = 0;
  readonly #rules: ValueRules;
  #state: State;

  constructor(name: string, rules: ValueRules, settings: ReadingSettings = {}) {
    this.name = name;
    this.settings = settings;
    this.#rules = settings.sizeBase ? { ...rules, sizeBase: settings.sizeBase } : rules;
    this.#state = this.#freshState();
  }

  get mark(): Convention {
    return this.#state.marks.assumed;
  }

  /** The decimal mark, once no later value can change it. */
  get settledMark(): Convention | undefined {
    return this.#state.marks.settled;
  }

  /** The kind that the user gave, or else the one that the values give evidence of, if any. */
  get kind(): KindName | undefined {
    return this.#kinds.name;
  }

  get roundsTotals(): boolean {
    return this.#rules.roundsTotals === true;
  }

  get holdsFigures(): boolean {
    return this.#kinds.holdsFigures;
  }

  /**
   * Whether a text parses as a number or a quantity. It does not count as a value of the column.
   */
  isFigure(text: string): boolean {
    return ["number", "quantity"].includes(this.parseAgain(text).kind);
  }

  /** The units of the values so far. There are none until a value has been read. */
  get units(): ByUnit | undefined {
    return this.#state.units;
  }

  /** A value whose unit does not convert to that of the others, if there is one. */
  get unlikeUnitExample(): string | undefined {
    return this.#state.units?.unlikeExample;
  }

  /**
   * The order that is assumed now, followed by every order that later values could lead to. The
   * same array is returned until they change, so callers can compare by identity.
   */
  orders(purpose: Purpose): readonly Order[] {
    return this.#state.orders[purpose] ??= this.#kinds.orders(purpose);
  }

  /** Parses a value and takes note of it. */
  read(value: unknown): Parsed {
    const state = this.#state;
    // Sorting, footers and bars each ask in turn for the same value.
    if (value === state.lastValue && state.lastParsed && !isObject(value)) return state.lastParsed;
    state.lastParsed = this.note(this.#kinds.parse(value));
    state.lastValue = value;
    return state.lastParsed;
  }

  /** Takes note of a value that is parsed already. One that defies the given kind is a misfit. */
  note(given: Parsed): Parsed {
    const parsed = this.#kinds.note(given);
    if (this.#state.hasChanged) this.#review(parsed);
    return parsed;
  }

  /** Reads a value as a number, even in a column of another kind. */
  readNumber(value: unknown): NumberValue | undefined {
    const parsed = this.read(value);
    const state = this.#state;
    const { kind, text } = parsed;
    const number = isNumberValue(parsed)
      ? parsed
      : parseNumber(text, value, this.#rules.decimalMark);
    state.hasNumbers ||= number !== undefined;
    if (number === parsed) return number;
    if (number) state.marks.note(number);
    else if (kind !== "missing" && kind !== "blank" && kind !== "placeholder") {
      state.unwritten.first ??= text;
      if (/\d/.test(text)) state.unwritten.withDigit ??= text;
    }
    if (state.hasChanged) this.#review(parsed);
    return number;
  }

  /** Parses a value without recording it, so it is not checked against the other values. */
  parseAgain(value: unknown): Parsed {
    return this.#kinds.parse(value);
  }

  /**
   * Takes evidence of the decimal mark from a cell's shape. A column that is only displayed never
   * parses its values, so it has no other evidence.
   */
  noteShape(shape: Shape): void {
    if (!this.#state.kinds) this.#state.marks.prove(markProvedBy(shape));
  }

  /**
   * The magnitude of a finite number or quantity. `choice` is the index of the order to go by, of
   * which the first is the assumed one.
   */
  magnitudeOf(parsed: Parsed, choice = 0): number | undefined {
    if (parsed.kind !== "number" && parsed.kind !== "quantity") return undefined;
    const orders = this.#ordersOfKind(parsed.kind);
    const size = (orders[choice] ?? orders[0])?.estimate(parsed);
    return Number.isFinite(size) ? size : undefined;
  }

  /**
   * Gives, for each `choice` of `magnitudeOf`, the caveat to report if that choice would change a
   * result.
   */
  magnitudeDoubts(): (Caveat | undefined)[] {
    return this.#ordersOfKind(this.#kinds.name === "quantity" ? "quantity" : "number").map((
      { doubt },
    ) => doubt);
  }

  /** A running sum, which follows the reading as it changes. */
  total(): Total {
    return this.#kinds.total();
  }

  /** An empty record of units, for a figure that covers only some of the values. */
  emptyUnits(): ByUnit {
    return new ByUnit(() => undefined, this.settings.kind === "quantity");
  }

  /** The caveats about the column's kind and units, which apply to any sort or figure. */
  caveats(purpose: Purpose): Caveat[] {
    const kinds = this.#kinds;
    return [...kinds.caveats(purpose), ...this.unitCaveats()];
  }

  unitCaveats(): Caveat[] {
    return caveatsOf("bare percent", this.#state.units?.fractionExample);
  }

  /** All the caveats for a sort, a minimum or a maximum, including those of `caveats`. */
  orderCaveats(purpose: Purpose): Caveat[] {
    const otherCurrency = purpose === "sort" ? this.#state.units?.otherCurrencyExample : undefined;
    return [
      ...this.caveats(purpose),
      ...this.#kinds.orderCaveats(purpose),
      ...caveatsOf("currencies", otherCurrency),
    ];
  }

  /**
   * The caveats for a number format: a decimal mark that was guessed, and values it cannot write.
   */
  formatCaveats(): Caveat[] {
    const { marks, hasNumbers, unwritten } = this.#state;
    return [
      ...marks.possible.length > 1 ? [decimalMarkGuess(marks)] : [],
      ...caveatsOf("no format", hasNumbers ? unwritten.withDigit : unwritten.first),
    ];
  }

  /** Marks the start of drawing. From then on, a value that overturns a guess gets a notice. */
  settle(): void {
    this.#state.isSettled = true;
  }

  /** Forgets every value, for the next frame of a live table. */
  reset(): void {
    this.#state = this.#freshState();
  }

  get #kinds(): ColumnKinds {
    return this.#state.kinds ?? this.#startKinds();
  }

  #startKinds(): ColumnKinds {
    const state = this.#state;
    const { kind } = this.settings;
    const units = state.units = this.emptyUnits();
    const { marks, changed } = state;
    const column = { rules: this.#rules, isKindGiven: kind !== undefined, marks, units, changed };
    return state.kinds = new ColumnKinds(column, kind);
  }

  #ordersOfKind(kind: "number" | "quantity"): readonly Order[] {
    return this.#state.orders[kind] ??= this.#kinds.ownOrders(kind);
  }

  #freshState(): State {
    const changed = (): void => {
      state.orders = {};
      state.hasChanged = true;
    };
    const marks = new Evidence(changed, this.#rules.decimalMark);
    const state: State = {
      marks,
      changed,
      orders: {},
      hasChanged: false,
      isSettled: false,
      hasNumbers: false,
      unwritten: {},
    };
    return state;
  }

  /** Compares what is assumed now with what was assumed before this value. */
  #review({ text: example }: Parsed): void {
    const state = this.#state;
    const { guesses: earlier, kindName } = state;
    state.hasChanged = false;
    state.guesses = [decimalMarkGuess(state.marks), ...this.#kinds.guesses()];
    // Numbers add up in the same way with stray text among them as without.
    state.kindName = this.#kinds.name ?? "number";
    if (earlier && kindName !== state.kindName) this.revision++;
    earlier?.forEach((before, index) => {
      if (before.assumed === state.guesses![index].assumed) return;
      this.revision++;
      if (before.example === "") return;
      this.reversals++;
      const caveat = { about: "late proof", example, before } as const;
      if (state.isSettled) this.#rules.warn?.([{ column: this.name, caveat }]);
    });
  }
}

/** What the values so far have shown. */
interface State {
  readonly marks: Evidence;
  changed(): void;
  /** The kinds and the units are made when the first value is parsed. */
  kinds?: ColumnKinds;
  units?: ByUnit;
  orders: { [Use in Purpose | "number" | "quantity"]?: readonly Order[] };
  /** Whether a tracker has seen something new since `guesses` and `kindName` were noted. */
  hasChanged: boolean;
  guesses?: readonly Guess[];
  kindName?: KindName;
  isSettled: boolean;
  /** Whether `readNumber` has found any number. */
  hasNumbers: boolean;
  /** The first value that `readNumber` could not read, and the first such value with a digit. */
  readonly unwritten: { first?: string; withDigit?: string };
  lastValue?: unknown;
  lastParsed?: Parsed;
}

/** Counts the values that are not of the kind that their column was given. */
export class Misfits {
  readonly #reading: ColumnReading;
  #count = 0;
  #example = "";

  constructor(reading: ColumnReading) {
    this.#reading = reading;
  }

  /** Counts the value if it is a misfit, and says whether it is. */
  note({ kind, text }: Parsed): boolean {
    if (kind !== "misfit") return false;
    if (this.#count++ === 0) this.#example = text;
    return true;
  }

  caveats(): Caveat[] {
    const kind = this.#reading.settings.kind;
    return kind && this.#count > 0
      ? [{ about: "misfits", kind, count: this.#count, example: this.#example }]
      : [];
  }
}
