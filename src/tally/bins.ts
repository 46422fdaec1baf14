// A bin of a tally holds the rows that agree in every dimension: the period, each group key and
// the pivot. All that the tally gives is a figure over some of its bins, be it a group, a total,
// the others of a top or a column of a pivot. So no figure is ever made of other figures.
import type { Field } from "../columns/column.ts";
import { groupIdentityOf } from "../select/grouping.ts";
import { MAX_ENTRIES } from "../stream/heap.ts";
import { detached } from "../text/detached.ts";
import { NumberLiteral } from "../values/number/numerals.ts";
import { restored, snapshotOf } from "../values/objects/snapshot.ts";
import type { TallyRoom } from "./room.ts";

/** The number under which a dimension puts the values that it has no room for. */
export const OVERFLOW = 0;
/** The room that a number takes in a map, beside the text of its key. */
const ENTRY_BYTES = 80;

/** Gives each different value a small number, in order of first appearance. */
export interface Dimension {
  readonly field: Field;
  numberOf(value: unknown): number;
}

/** A dimension whose values are those of a field. */
export class KeyDimension implements Dimension {
  readonly field: Field;
  readonly #room: TallyRoom;
  readonly #numbers = new Map<string | null, number>();
  readonly #values: unknown[] = [null];

  constructor(field: Field, room: TallyRoom) {
    this.field = field;
    this.#room = room;
  }

  numberOf(value: unknown): number {
    const text = value instanceof NumberLiteral ? value.text : value;
    const known = typeof text === "string" ? this.#numbers.get(text) : undefined;
    if (known !== undefined) return known;
    const identity = groupIdentityOf(value);
    return this.#numbers.get(identity) ?? this.#add(identity, value);
  }

  /** The first value that got this number. It is `null` for missing values. */
  valueAt(number: number): unknown {
    return restored(this.#values[number]);
  }

  #add(identity: string | null, value: unknown): number {
    const bytes = ENTRY_BYTES + 2 * (identity?.length ?? 0);
    if (this.#numbers.size === MAX_ENTRIES || !this.#room.take(bytes, "new keys")) return OVERFLOW;
    // A slice that is kept would keep its whole chunk of input.
    const key = identity && detached(identity);
    const kept = value === identity || key === null ? key : snapshotOf(value);
    this.#numbers.set(key, this.#values.length);
    return this.#values.push(kept) - 1;
  }
}

export class Bins {
  /** How many rows each bin has. */
  readonly counts: number[] = [];
  readonly #dimensions: readonly Dimension[];
  readonly #room: TallyRoom;
  readonly #binBytes: number;
  readonly #onFault: (field: Field, error: unknown) => void;
  /** For each dimension, the number that each bin has in it. */
  readonly #numbers: number[][];
  /** For each dimension but the last, a number for each pair of it and all that come before. */
  readonly #pairs: Map<number, number>[];
  /** The bins, by the number of such a pair with the last dimension. */
  readonly #binsByPair = new Map<number, number>();
  /** Without pairs, the number in the one dimension is enough to find a bin. */
  readonly #binsByNumber: number[] = [];
  readonly #rowNumbers: number[];
  #overflowBin: number | undefined;

  /** `binBytes` is the room that a bin takes with its figures, and while its row is drawn. */
  constructor(
    dimensions: readonly Dimension[],
    room: TallyRoom,
    binBytes: number,
    onFault: (field: Field, error: unknown) => void,
  ) {
    this.#onFault = onFault;
    this.#dimensions = dimensions;
    this.#room = room;
    this.#binBytes = binBytes;
    this.#numbers = dimensions.map(() => []);
    this.#pairs = dimensions.slice(2).map(() => new Map());
    this.#rowNumbers = dimensions.map(() => OVERFLOW);
  }

  /** Counts a row, and gives the number of its bin. */
  add(row: unknown): number {
    const numbers = this.#rowNumbers;
    for (let at = 0; at < numbers.length; at++) {
      numbers[at] = this.#numberOf(this.#dimensions[at], row);
    }
    const bin = numbers.length > 1
      ? this.#binOfPairs(numbers) ?? this.#overflow()
      : this.#binsByNumber[numbers[0] ?? 0] ??= this.#newBin(numbers) ?? this.#overflow();
    this.counts[bin]++;
    return bin;
  }

  numberIn(dimension: Dimension, bin: number): number {
    return this.#numbers[this.#dimensions.indexOf(dimension)][bin];
  }

  countOf(bins: readonly number[]): number {
    let count = 0;
    for (const bin of bins) count += this.counts[bin];
    return count;
  }

  /** A value that cannot be read, or has no text, counts as missing. */
  #numberOf(dimension: Dimension, row: unknown): number {
    try {
      return dimension.numberOf(dimension.field.read(row));
    } catch (error) {
      this.#onFault(dimension.field, error);
      return dimension.numberOf(undefined);
    }
  }

  #binOfPairs(numbers: readonly number[]): number | undefined {
    let number = numbers[0];
    for (let at = 0; at < this.#pairs.length; at++) {
      const pairs = this.#pairs[at];
      const pair = pairOf(number, numbers[at + 1]);
      number = pairs.get(pair) ?? pairs.size;
      if (number < pairs.size) continue;
      if (pairs.size === MAX_ENTRIES || !this.#room.take(ENTRY_BYTES, "new pairs")) {
        return undefined;
      }
      pairs.set(pair, number);
    }
    const pair = pairOf(number, numbers[numbers.length - 1]);
    let bin = this.#binsByPair.get(pair);
    if (bin === undefined && (bin = this.#newBin(numbers)) !== undefined) {
      this.#binsByPair.set(pair, bin);
    }
    return bin;
  }

  #newBin(numbers: readonly number[]): number | undefined {
    const hasRoom = this.counts.length < MAX_ENTRIES &&
      this.#room.take(this.#binBytes, "new pairs");
    return hasRoom ? this.#push(numbers) : undefined;
  }

  /** The bin for rows that get none of their own. */
  #overflow(): number {
    return this.#overflowBin ??= this.#push(this.#rowNumbers.map(() => OVERFLOW));
  }

  #push(numbers: readonly number[]): number {
    numbers.forEach((number, at) => this.#numbers[at].push(number));
    return this.counts.push(0) - 1;
  }
}

/** Gives each pair of whole numbers a number of its own, which is small if both are. */
function pairOf(a: number, b: number): number {
  return a < b ? b * b + a : a * a + a + b;
}
