import { InputError } from "../input/common/errors.ts";
import { RAISE_HEAP_LIMIT } from "../input/common/limits.ts";
import { HeapGuard, HELD_ROWS_SHARE, MAX_ENTRIES } from "../stream/heap.ts";

/** Why rows are held before the first line is drawn. */
export interface Holding {
  readonly isSorting: boolean;
  /**
   * Whether rows are held for `--group-by`, or for the two ends that `--ends` and `--peek` show.
   */
  readonly isGathering: boolean;
  readonly count: number;
  /** The flag that sets the count. `--peek` takes `--ends`, and no `--count`. */
  readonly countFlag: "--count" | "--ends";
  /** How many rows are read ahead; 0 if the input is read twice instead. */
  readonly lookaheadRows: number;
}

/** Refuses rows that pile up in the heap, and names the flag that would hold fewer. */
export class HoldingLimit {
  /** This is set when the heap is so full that a look-ahead should end early. */
  isFull = false;
  readonly #holding: Holding;
  readonly #heap = new HeapGuard(HELD_ROWS_SHARE);
  readonly #heapOfKeys: HeapGuard;

  constructor(holding: Holding) {
    this.#holding = holding;
    // A live table that sorts or groups holds all its rows a second time while it is drawn.
    const holdsTwice = holding.isSorting || holding.isGathering;
    this.#heapOfKeys = holdsTwice ? new HeapGuard(HELD_ROWS_SHARE / 2) : this.#heap;
  }

  /** Gives an error if the heap is nearly full, counting the bytes held outside it. */
  check(rowCount: number, outsideBytes: number): InputError | undefined {
    const { isSorting, isGathering, count, countFlag, lookaheadRows } = this.#holding;
    const selects = isSorting || isGathering || count < 0;
    // A selection of N rows never holds more than 2N. Past that, or past the look-ahead, whatever
    // fills the heap is garbage that will be collected.
    const isGrowing = rowCount <= (selects ? 2 * Math.abs(count) : lookaheadRows);
    if (rowCount === 0 || !isGrowing || !this.#heap.isFull(outsideBytes)) return undefined;
    this.isFull = true;
    if (!selects && lookaheadRows < Infinity) return undefined;

    const fewer = count === Infinity
      ? "keep the top rows with --count N"
      : `give a smaller ${countFlag}`;
    return new InputError(
      `Too much to ${isSorting ? "sort" : "hold"} in memory after ${rowCount} rows: ` +
        `${selects ? fewer : "give --lookahead a number"}, ${RAISE_HEAP_LIMIT}`,
    );
  }

  /** Throws if there is no room for more groups, or for more keys of a live table. */
  checkRoom(count: number, of: "groups" | "keys", outsideBytes: number): void {
    if (!(of === "keys" ? this.#heapOfKeys : this.#heap).isFullAt(count, outsideBytes)) return;
    const remedy = of === "groups"
      ? "sort the input and give --group-by COLUMN:adjacent"
      : "give --live a column with fewer values";
    const other = count < MAX_ENTRIES ? `, ${RAISE_HEAP_LIMIT}` : "";
    throw new InputError(`Too many ${of} to hold in memory after ${count}: ${remedy}${other}`);
  }
}
