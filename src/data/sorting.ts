import { cellError, type Schema, type SortKey } from "./columns.ts";
import { Convention, type Interpreter } from "./convention.ts";
import type { Reading } from "./numerals.ts";
import { compareRanks, Kind, type Rank } from "./ranks.ts";
import type { NumberedRow, Selection } from "./selection.ts";
import { isMissing } from "./values.ts";

interface Entry extends NumberedRow {
  /** For each key its rank, or the value itself where the user compares. */
  readonly keys: readonly unknown[];
}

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
  #entries: Entry[] = [];
  #capacity: number;

  /** A negative count keeps the last rows. */
  constructor(schema: Schema, count: number, interpreter: Interpreter) {
    this.#schema = schema;
    this.#count = count;
    this.#interpreter = interpreter;
    this.#conventions = schema.sortKeys.map(() => new Convention());
    this.#capacity = 2 * Math.abs(count);
  }

  add(row: unknown, number: number): void {
    const keys = this.#schema.sortKeys.map((key, index) => {
      try {
        const value = key.read(row);
        if (key.compare) return value;
        const rank = this.#interpreter.rank(value);
        this.#conventions[index].note(rank, value);
        return rank;
      } catch (cause) {
        throw cellError(cause, `row ${number}`, key);
      }
    });
    this.#schema.checkSortKeys?.(row);
    if (this.#entries.push({ row, number, keys }) >= this.#capacity) this.#trim();
  }

  take(): readonly NumberedRow[] {
    const readings = this.#conventions.map(({ reading }) => reading);
    const chosen = this.#best(readings);
    const { warn } = this.#interpreter;
    this.#conventions.forEach((convention, index) => {
      if (!warn || !convention.isInDoubt) return;
      const other = this.#best(flipped(readings, index));
      if (other.every((entry, place) => entry === chosen[place])) return;
      warn(this.#schema.sortKeys[index].name, convention.caveat);
    });
    this.#entries = [];
    return chosen;
  }

  #trim(): void {
    let variants = [this.#conventions.map(({ reading }) => reading)];
    this.#conventions.forEach(({ isInDoubt }, index) => {
      if (!isInDoubt || variants.length >= 2 ** MAX_KEYS_IN_DOUBT) return;
      variants = variants.flatMap((readings) => [readings, flipped(readings, index)]);
    });
    const kept = variants.map((readings) => this.#best(readings));
    this.#entries = kept.length === 1 ? kept[0] : [...new Set(kept.flat())];
    this.#capacity = 2 * this.#entries.length;
  }

  #best(readings: readonly Reading[]): Entry[] {
    const { sortKeys } = this.#schema;
    const sorted = this.#entries.sort((a, b) => {
      for (let index = 0; index < sortKeys.length; index++) {
        const key = sortKeys[index];
        const order = key.compare ? compareByUser(key, index, a, b) : compareByRank(
          key,
          a.keys[index] as Rank,
          b.keys[index] as Rank,
          this.#conventions[index],
          readings[index],
        );
        if (order) return order;
      }
      return a.number - b.number;
    });
    return this.#count < 0 ? sorted.slice(this.#count) : sorted.slice(0, this.#count);
  }
}

function compareByRank(
  key: SortKey,
  a: Rank,
  b: Rank,
  convention: Convention,
  reading: Reading,
): number {
  const aKind = convention.kindOf(a);
  const bKind = convention.kindOf(b);
  if (aKind === Kind.MISSING || bKind === Kind.MISSING) return aKind - bKind;
  return directed(key, aKind - bKind || compareRanks(a, b, reading));
}

function compareByUser(key: SortKey, index: number, a: Entry, b: Entry): number {
  const [x, y] = [a.keys[index], b.keys[index]];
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
