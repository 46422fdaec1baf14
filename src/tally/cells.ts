// A cell of a tally holds the rows that agree in every dimension: the period, each group key and
// the pivot. All that the tally gives is a figure over some of its cells, be it a group, a total,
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

export class Cells {
  /** How many rows each cell has. */
  readonly counts: number[] = [];
  readonly #dimensions: readonly Dimension[];
  readonly #room: TallyRoom;
  readonly #cellBytes: number;
  readonly #onFault: (field: Field, error: unknown) => void;
  /** For each dimension, the number that each cell has in it. */
  readonly #numbers: number[][];
  /** For each dimension but the last, a number for each pair of it and all that come before. */
  readonly #pairs: Map<number, number>[];
  /** The cells, by the number of such a pair with the last dimension. */
  readonly #cellsByPair = new Map<number, number>();
  /** Without pairs, the number in the one dimension is enough to find a cell. */
  readonly #cellsByNumber: number[] = [];
  readonly #rowNumbers: number[];
  #overflowCell: number | undefined;

  /** `cellBytes` is the room that a cell takes with its figures, and while its row is drawn. */
  constructor(
    dimensions: readonly Dimension[],
    room: TallyRoom,
    cellBytes: number,
    onFault: (field: Field, error: unknown) => void,
  ) {
    this.#onFault = onFault;
    this.#dimensions = dimensions;
    this.#room = room;
    this.#cellBytes = cellBytes;
    this.#numbers = dimensions.map(() => []);
    this.#pairs = dimensions.slice(2).map(() => new Map());
    this.#rowNumbers = dimensions.map(() => OVERFLOW);
  }

  /** Counts a row, and gives the number of its cell. */
  add(row: unknown): number {
    const numbers = this.#rowNumbers;
    for (let at = 0; at < numbers.length; at++) {
      numbers[at] = this.#numberOf(this.#dimensions[at], row);
    }
    const cell = numbers.length > 1
      ? this.#cellOfPairs(numbers) ?? this.#overflow()
      : this.#cellsByNumber[numbers[0] ?? 0] ??= this.#newCell(numbers) ?? this.#overflow();
    this.counts[cell]++;
    return cell;
  }

  numberIn(dimension: Dimension, cell: number): number {
    return this.#numbers[this.#dimensions.indexOf(dimension)][cell];
  }

  countOf(cells: readonly number[]): number {
    let count = 0;
    for (const cell of cells) count += this.counts[cell];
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

  #cellOfPairs(numbers: readonly number[]): number | undefined {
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
    let cell = this.#cellsByPair.get(pair);
    if (cell === undefined && (cell = this.#newCell(numbers)) !== undefined) {
      this.#cellsByPair.set(pair, cell);
    }
    return cell;
  }

  #newCell(numbers: readonly number[]): number | undefined {
    const hasRoom = this.counts.length < MAX_ENTRIES &&
      this.#room.take(this.#cellBytes, "new pairs");
    return hasRoom ? this.#push(numbers) : undefined;
  }

  /** The cell for rows that get none of their own. */
  #overflow(): number {
    return this.#overflowCell ??= this.#push(this.#rowNumbers.map(() => OVERFLOW));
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
