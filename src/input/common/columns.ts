import { detached } from "../../text/detached.ts";
import { ScannedRow } from "../../cells/scanned.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import { MAX_COLUMNS, MAX_NAMES_LENGTH, namesTooLong, tooManyColumns } from "./limits.ts";

export type InputValue = string | NumberLiteral | null;

/** The values of a row, each at its column's slot. */
export type InputValues = (InputValue | undefined)[];

/** A `ScannedRow` is borrowed from its reader, and holds only until the next batch is read. */
export type InputRow = InputValues | ScannedRow;

export function valueAt(row: InputRow, slot: number): InputValue | undefined {
  return row instanceof ScannedRow ? row.valueAt(slot) : row[slot];
}

export function valuesOf(row: InputRow): InputValues {
  return row instanceof ScannedRow ? row.strings().map((text) => text || null) : row;
}

/** Which keys are of any use, as the flags have it. */
export interface KeyFilter {
  wants(name: string): boolean;
  /** Whether a flag names it, or an object that holds it. */
  names(name: string): boolean;
  /** Whether an item of the list at this key is named. */
  reachesInto(name: string): boolean;
}

/**
 * So many unused keys are remembered, which is enough to suggest the nearest to a mistyped name.
 */
const MAX_PASSED_OVER = 500;
const MAX_PASSED_OVER_LENGTH = 200;

export function detachedValue(value: InputValue | undefined): InputValue | undefined {
  if (typeof value === "string") return detached(value);
  return value && new NumberLiteral(detached(value.text));
}

/** The columns of all inputs together, matched by name, in first-seen order. */
export class InputColumns {
  readonly names: string[] = [];
  /** The slots whose names are paths into nested values. */
  readonly nestedSlots = new Set<number>();
  /** Some of the keys that got no column. */
  readonly passedOver = new Set<string>();
  /** How many of them a header has named, so that they show even without rows. */
  declaredCount = 0;
  /** Whether the last input's header has been read, so that no new name can come. */
  isComplete = false;
  /** The lines above the headers. */
  readonly titles = new Set<string>();
  /**
   * The text below the table, in blocks. Each has a key, since a file that is read twice gives it
   * twice.
   */
  readonly captions = new Map<string, string>();
  /** Whether the header may well be data, so that its text must be shown as it is. */
  isHeaderInDoubt = false;
  filter: KeyFilter = { wants: () => true, names: () => false, reachesInto: () => false };
  readonly #slots = new Map<string, number[]>();
  #namesLength = 0;

  /** Whether there has been any key at all. */
  get isEmpty(): boolean {
    return this.names.length + this.passedOver.size === 0;
  }

  hasSeen(name: string): boolean {
    return this.#slots.has(name) || this.passedOver.has(name);
  }

  wants(name: string): boolean {
    if (this.filter.wants(name)) return true;
    if (this.passedOver.size < MAX_PASSED_OVER && name.length <= MAX_PASSED_OVER_LENGTH) {
      this.passedOver.add(detached(name));
    }
    return false;
  }

  /** Equal names in one header or row stay apart: `occurrence` counts them from 0. */
  slotOf(name: string, occurrence: number, line: number): number {
    let slots = this.#slots.get(name);
    if (!slots) this.#slots.set(detached(name), slots = []);
    if (occurrence < slots.length) return slots[occurrence];
    if (this.names.length === MAX_COLUMNS) throw tooManyColumns(line);
    // The first name is as long as the record that holds it; only their repeating can be costly.
    if (this.names.length > 0 && (this.#namesLength += name.length) > MAX_NAMES_LENGTH) {
      throw namesTooLong(line);
    }
    return slots[occurrence] = this.names.push(detached(name)) - 1;
  }
}
