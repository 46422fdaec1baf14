import { cellError, type Schema, type SortKey } from "./columns.ts";
import { Convention, type Interpreter } from "./convention.ts";
import type { Reading } from "./numerals.ts";
import { compareRanks, Kind, type Rank } from "./ranks.ts";
import type { NumberedRow, Selected, Selection } from "./selection.ts";
import { restored } from "../values/snapshot.ts";
import { isMissing } from "../values/objects.ts";

interface Entry extends NumberedRow {
  /** For each key its rank, or the value itself where the user compares. */
  readonly keys: readonly unknown[];
}

/** Compares two entries by their indices. */
type Comparer = (a: number, b: number) => number;

/** Each key in doubt doubles the orders to keep track of, so only the first few are followed. */
const MAX_KEYS_IN_DOUBT = 4;

/**
 * A stable sort that, given a count, drops the rows that can no longer make it.
 *
 * A later row may change how a column is read (is `01/02` in January?), so while a key is in
 * doubt the best rows under each reading are kept.
 */
export class SortedRows implements Selection {
  readonly #schema: Schema;
  readonly #count: number;
  readonly #interpreter: Interpreter;
  readonly #conventions: readonly Convention[];
  /** In the order of the source, which a stable sort keeps among equals. */
  #entries: Entry[] = [];
  #capacity: number;
  #lastDetached = 0;

  /** A negative count keeps the last rows. */
  constructor(schema: Schema, count: number, interpreter: Interpreter) {
    this.#schema = schema;
    this.#count = count;
    this.#interpreter = interpreter;
    this.#conventions = schema.sortKeys.map(() => new Convention());
    this.#capacity = 2 * Math.abs(count);
  }

  add(row: unknown, number: number): void {
    this.#schema.checkSortKeys?.(row);
    if (this.#entries.push(this.#entryFor(row, number)) >= this.#capacity) this.#trim();
  }

  take(): Selected {
    const entries = this.#entries;
    const readings = this.#conventions.map(({ reading }) => reading);
    const chosen = this.#best(readings);
    const { warn } = this.#interpreter;
    this.#conventions.forEach((convention, index) => {
      if (!warn || !convention.isInDoubt) return;
      const other = this.#best(flipped(readings, index));
      if (other.every((entry, place) => entry === chosen[place])) return;
      warn(this.#schema.sortKeys[index].name, convention.caveat);
    });
    const inSourceOrder = chosen.length === entries.length ? entries : this.#entriesAt(chosen);
    this.#entries = [];
    return { inOrder: chosen.map((index) => entries[index]), inSourceOrder };
  }

  #entryFor(row: unknown, number: number): Entry {
    const keys = this.#schema.sortKeys.map((key, index) => {
      try {
        const value = key.read(row);
        if (key.compare) return this.#keep(value);
        const rank = this.#interpreter.rank(value);
        this.#conventions[index].note(rank, value);
        return rank;
      } catch (cause) {
        throw cellError(cause, `row ${number}`, key);
      }
    });
    return { row: this.#keep(row), number, keys };
  }

  #keep(value: unknown): unknown {
    return this.#schema.keep ? this.#schema.keep(value) : value;
  }

  #trim(): void {
    let variants = [this.#conventions.map(({ reading }) => reading)];
    this.#conventions.forEach(({ isInDoubt }, index) => {
      if (!isInDoubt || variants.length >= 2 ** MAX_KEYS_IN_DOUBT) return;
      variants = variants.flatMap((readings) => [readings, flipped(readings, index)]);
    });
    const kept = this.#entriesAt(variants.flatMap((readings) => this.#best(readings)));
    const schema = this.#schema;
    this.#entries = kept.map((entry) =>
      schema.detach && entry.number > this.#lastDetached
        ? this.#entryFor(schema.detach(entry.row), entry.number)
        : entry
    );
    this.#lastDetached = kept.at(-1)!.number;
    this.#capacity = 2 * this.#entries.length;
  }

  #entriesAt(indices: readonly number[]): Entry[] {
    const wanted = new Set(indices);
    return this.#entries.filter((_, index) => wanted.has(index));
  }

  /** The indices of the entries that make the count, in order. */
  #best(readings: readonly Reading[]): number[] {
    const entries = this.#entries;
    const comparers = this.#schema.sortKeys.map((key, index): Comparer =>
      key.compare ? (a, b) => compareByUser(key, index, entries[a], entries[b]) : rankComparer(
        key,
        entries.map(({ keys }) => keys[index] as Rank),
        this.#conventions[index],
        readings[index],
      )
    );
    const compare = comparers.reduce((first, next) => (a, b) => first(a, b) || next(a, b));
    const sorted = entries.map((_, index) => index).sort(compare);
    return this.#count < 0 ? sorted.slice(this.#count) : sorted.slice(0, this.#count);
  }
}

/** Kinds and values are laid out flat, since following pointers to them would take most of the time. */
function rankComparer(
  key: SortKey,
  ranks: readonly Rank[],
  convention: Convention,
  reading: Reading,
): Comparer {
  const kinds = ranks.map((rank) => convention.kindOf(rank));
  const values = ranks.map((rank) => reading === 0 ? rank.value : rank.otherValue);
  return (a, b) => {
    const byKind = kinds[a] - kinds[b];
    if (kinds[a] === Kind.MISSING || kinds[b] === Kind.MISSING) return byKind;
    const byValue = values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : 0;
    return directed(key, byKind || byValue || compareRanks(ranks[a], ranks[b], reading));
  };
}

function compareByUser(key: SortKey, index: number, a: Entry, b: Entry): number {
  const [x, y] = [restored(a.keys[index]), restored(b.keys[index])];
  if (isMissing(x) || isMissing(y)) return Number(isMissing(x)) - Number(isMissing(y));
  try {
    return directed(key, Number(key.compare!(x, y)));
  } catch (cause) {
    throw cellError(cause, `comparing row ${a.number} with row ${b.number}`, key);
  }
}

function directed(key: SortKey, ascending: number): number {
  return key.order === "desc" ? -ascending : ascending;
}

function flipped(readings: readonly Reading[], index: number): Reading[] {
  return readings.with(index, readings[index] === 0 ? 1 : 0);
}
