// How full V8's heap is. A heap that runs out ends the process, and no code can catch that.
import { runtime } from "./environment.ts";

/**
 * Below this usage the heap is surely not full. That skips asking for its limit, which takes 20 ms.
 */
const SURELY_FREE_BYTES = 20 * 2 ** 20;
const ENTRIES_PER_CHECK = 4096;
/** Measuring the heap is slow, so this many checks in a row are skipped while it is far from full. */
const SKIPPED_CHECKS = 4;
/** Held rows may fill this share of the heap. The rest is for sorting and drawing them. */
export const HELD_ROWS_SHARE = 0.6;
/** V8's limit on the size of a `Map`. */
export const MAX_ENTRIES = 2 ** 24;
/**
 * How much of its heap limit V8 reserves for new objects: from version 15 on, and at most before.
 */
const YOUNG_ROOM_BYTES = 96 * 2 ** 20;
const YOUNG_ROOM_BYTES_BEFORE_15 = 192 * 2 ** 20;

/** The part of `node:v8` that is used. */
interface V8 {
  getHeapStatistics(): { heap_size_limit: number; used_heap_size: number };
  getHeapSpaceStatistics(): { space_name: string; space_used_size: number }[];
}

/** Tells when what is held must stop growing, so that its holder can refuse with a way out. */
export class HeapGuard {
  readonly #maxShare: number;
  #checksToSkip = 0;

  constructor(maxShare: number) {
    this.#maxShare = maxShare;
  }

  /** `moreBytes` are held outside the heap, or will be needed to draw what is held. */
  isFull(moreBytes = 0): boolean {
    if (this.#checksToSkip-- > 0) return false;
    const share = usedHeapShare(moreBytes) / this.#maxShare;
    this.#checksToSkip = share < 1 / 2 ? SKIPPED_CHECKS : 0;
    return share >= 1;
  }

  /** Whether a map of so many entries may get no more. It is cheap enough to ask for each entry. */
  isFullAt(entryCount: number, moreBytes: number): boolean {
    if (entryCount === 0 || entryCount % ENTRIES_PER_CHECK > 0) return false;
    return entryCount >= MAX_ENTRIES || usedHeapShare(moreBytes) >= this.#maxShare;
  }
}

/**
 * Gives the share of the heap's room for long-lived objects that would be in use after allocating
 * `moreBytes`. It is 0 in a runtime that does not report this, such as Bun, workerd or a browser.
 */
function usedHeapShare(moreBytes: number): number {
  const { Deno } = runtime;
  if (Deno && Deno.memoryUsage().heapUsed + moreBytes < SURELY_FREE_BYTES) return 0;
  const heap = measuredHeap();
  return heap ? (moreBytes + heap.usedBytes) / heap.roomBytes : 0;
}

/** The heap's room for long-lived objects, and how much of it they take, if the runtime tells. */
export function measuredHeap(): { usedBytes: number; roomBytes: number } | undefined {
  const { Deno, process } = runtime;
  const v8 = process?.getBuiltinModule?.("node:v8") as V8 | undefined;
  if (!v8 || process?.versions?.bun) return undefined;
  const version = parseInt(Deno?.version.v8 ?? process!.versions!.v8!);
  const youngRoom = version >= 15 ? YOUNG_ROOM_BYTES : YOUNG_ROOM_BYTES_BEFORE_15;
  const { heap_size_limit: limit, used_heap_size: usedInAll } = v8.getHeapStatistics();
  // workerd has `node:v8`, but gives 0 for what it does not know.
  if (!limit) return undefined;
  const young = youngBytes(v8) ?? Math.min(usedInAll / 4, youngRoom / 3);
  return { usedBytes: usedInAll - young, roomBytes: Math.max(limit - youngRoom, limit / 4) };
}

/**
 * Gives the bytes in use for new objects, or nothing under Deno before 2.7.5, which cannot tell.
 */
function youngBytes(v8: V8): number | undefined {
  try {
    return v8.getHeapSpaceStatistics().find((space) => space.space_name === "new_space")!
      .space_used_size;
  } catch {
    return undefined;
  }
}
