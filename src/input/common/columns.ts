import { detached } from "../../text/detached.ts";
import { ScannedRow } from "../../cells/scanned.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import { JsonLiteral } from "./json_literal.ts";
import { MAX_COLUMNS, MAX_NAMES_LENGTH, namesTooLong, tooManyColumns } from "./limits.ts";

export type InputValue = string | NumberLiteral | null;

/** The values of a row, each at its column's slot. */
export type InputValues = (InputValue | undefined)[];

/** Stands for the slot of a value that no column shows. */
export const UNWANTED = -1;

/** A `ScannedRow` points into its reader's buffers, and is valid only until the next batch. */
export type InputRow = InputValues | ScannedRow;

export function valueAt(row: InputRow, slot: number): InputValue | undefined {
  return row instanceof ScannedRow ? row.valueAt(slot) : row[slot];
}

export function valuesOf(row: InputRow): InputValues {
  return row instanceof ScannedRow ? row.values() : row;
}

/** Says which keys of the input the flags need, so that the others cost no column. */
export interface KeyFilter {
  wants(name: string): boolean;
  /** Whether a flag names this key, or an object that holds it. */
  names(name: string): boolean;
  /** Whether a flag names an item of the list at this key, as `-c tags.0` does for `tags`. */
  reachesInto(name: string): boolean;
  /** Whether the user has asked to leave this key out. */
  excludes?(name: string): boolean;
  /** Whether the rows are only summed up, so that advice on showing them would be beside the point. */
  readonly isForTally?: boolean;
}

/**
 * This many unused keys are remembered, which is enough to suggest the nearest to a mistyped name.
 */
const MAX_PASSED_OVER = 500;
const MAX_PASSED_OVER_LENGTH = 200;

/** Copies a value, so that keeping it does not keep its whole chunk of input in memory. */
export function detachedValue(value: InputValue | undefined): InputValue | undefined {
  if (typeof value === "string") return detached(value);
  if (value instanceof JsonLiteral) return value.holding(detached(value.text), value.isString);
  return value && new NumberLiteral(detached(value.text));
}

/** The columns of all inputs together, matched by name, in first-seen order. */
export class InputColumns {
  readonly names: string[] = [];
  /** The slots whose names are paths into nested values. */
  readonly nestedSlots = new Set<number>();
  /** The slots whose values other fields have too, so that they are shown only when named. */
  readonly unlistedSlots = new Set<number>();
  /** Some of the keys that got no column. */
  readonly passedOver = new Set<string>();
  /** How many of the columns a header has named. Those are shown even if there are no rows. */
  declaredCount = 0;
  /** Whether the last input's header has been read, so that no new name can come. */
  isComplete = false;
  /** The lines above the headers. */
  readonly titles = new Set<string>();
  /**
   * The blocks of text below the table. Each is keyed by its line number and text, so that a file
   * that is read twice does not add it twice.
   */
  readonly captions = new Map<string, string>();
  /** Whether the header may well be data, so that its text must be shown as it is. */
  isHeaderInDoubt = false;
  /** Says whether `--log` would find a key in an input that was read without it. */
  isFoundByLog: ((key: string) => boolean) | undefined;
  /** Whether the values of JSON come as `JsonLiteral`, with their types and their nesting. */
  keepsJson = false;
  filter: KeyFilter = { wants: () => true, names: () => false, reachesInto: () => false };
  readonly #slots = new Map<string, number[]>();
  #namesLength = 0;

  /** Whether the input has had no key so far, wanted or not. */
  get isEmpty(): boolean {
    return this.names.length + this.passedOver.size === 0;
  }

  hasSeen(name: string): boolean {
    return this.#slots.has(name) || this.passedOver.has(name);
  }

  wants(name: string): boolean {
    if (this.filter.wants(name)) return true;
    if (this.#hasRoomToPassOver(name)) this.passedOver.add(detached(name));
    return false;
  }

  /**
   * Gives the first slot of a key, or `UNWANTED`, if a value at that key would tell the columns
   * nothing new.
   */
  settledSlotOf(name: string, isNested: boolean): number | undefined {
    const mayBeNews = !this.passedOver.has(name) && this.#hasRoomToPassOver(name);
    const slot = this.#slots.get(name)?.[0];
    if (slot === undefined && mayBeNews) return undefined;
    if (!this.filter.wants(name)) return mayBeNews ? undefined : UNWANTED;
    return slot !== undefined && (!isNested || this.nestedSlots.has(slot)) ? slot : undefined;
  }

  #hasRoomToPassOver(name: string): boolean {
    return this.passedOver.size < MAX_PASSED_OVER && name.length <= MAX_PASSED_OVER_LENGTH;
  }

  /** Takes back the columns after the first `count`, which no row that was passed on has used. */
  truncate(count: number): void {
    while (this.names.length > count) {
      const name = this.names.pop()!;
      const slots = this.#slots.get(name)!;
      this.nestedSlots.delete(slots.pop()!);
      if (slots.length === 0) this.#slots.delete(name);
      if (this.names.length > 0) this.#namesLength -= name.length;
    }
  }

  /**
   * Gives the slot of a name, and adds a column if it has none. Equal names in one header or row
   * get a slot each: `occurrence` says which of them this is, counted from 0.
   */
  slotOf(name: string, occurrence: number, line: number): number {
    let slots = this.#slots.get(name);
    if (!slots) this.#slots.set(detached(name), slots = []);
    if (occurrence < slots.length) return slots[occurrence];
    if (this.names.length === MAX_COLUMNS) throw tooManyColumns(line);
    // The limit is for nested keys, which each repeat their parents' names. The first name repeats
    // nothing, and the limit on a record's length already bounds it, so it is not counted.
    if (this.names.length > 0 && (this.#namesLength += name.length) > MAX_NAMES_LENGTH) {
      throw namesTooLong(line);
    }
    return slots[occurrence] = this.names.push(detached(name)) - 1;
  }
}
