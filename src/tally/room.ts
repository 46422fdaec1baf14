import { measuredHeap } from "../stream/heap.ts";

/** A tally this small fits any heap. That spares asking for the heap's limit, which takes 20 ms. */
const SURELY_FREE_BYTES = 16 * 2 ** 20;
/** The limit that is assumed in a runtime that does not tell its own. */
const USUAL_HEAP_BYTES = 512 * 2 ** 20;

/**
 * The share of the heap's limit up to which a tally takes room for each purpose. Exactness goes
 * first, and the figures of the groups that are there already go last.
 */
const LIMITS = { "new keys": 0.6, "new pairs": 0.7, "figures": 0.8 };

/**
 * Counts the memory that a tally takes, and stops it from growing until the runtime crashes. How
 * full the heap is has no say, since the data of a busy server must not change its figures.
 */
export class TallyRoom {
  /** Whether the tally has once been so large that long lists of values must become estimates. */
  isTight = false;
  #usedBytes = 0;
  #heapBytes: number | undefined;

  /** A test may give the limit of the heap. */
  constructor(heapBytes?: number) {
    this.#heapBytes = heapBytes;
  }

  /** Takes room if there is any left for this purpose, and says whether there was. */
  take(bytes: number, purpose: keyof typeof LIMITS): boolean {
    const neededBytes = this.#usedBytes + bytes;
    if (this.#heapBytes !== undefined || neededBytes > SURELY_FREE_BYTES) {
      this.#heapBytes ??= measuredHeap()?.roomBytes ?? USUAL_HEAP_BYTES;
      this.isTight ||= neededBytes > this.#heapBytes * LIMITS["new keys"];
      if (neededBytes > this.#heapBytes * LIMITS[purpose]) return false;
    }
    this.#usedBytes = neededBytes;
    return true;
  }

  giveBack(bytes: number): void {
    this.#usedBytes -= bytes;
  }
}
