// How full V8's heap is. A heap that runs out ends the process, and no code can catch that.
import { runtime } from "./environment.ts";

/** No heap is this small, and asking for the limit adds 20 ms to a short run. */
const SURELY_FREE_BYTES = 20 * 2 ** 20;
export const ENTRIES_PER_CHECK = 4096;
/** V8's limit on the size of a `Map`. */
export const MAX_ENTRIES = 2 ** 24;
/** V8 sets this much of its limit aside for new objects, or before version 15 up to this much. */
const YOUNG_ROOM_BYTES = 96 * 2 ** 20;
const YOUNG_ROOM_BYTES_BEFORE_15 = 192 * 2 ** 20;

/** The part of `node:v8` that is used. */
interface V8 {
  getHeapStatistics(): { heap_size_limit: number; used_heap_size: number };
  getHeapSpaceStatistics(): { space_name: string; space_used_size: number }[];
}

/**
 * The share of the room for long-lived objects that would be in use with so many more bytes. It is
 * 0 in a runtime that does not tell, such as Bun or a browser.
 */
export function usedShare(moreBytes: number): number {
  const { Deno } = runtime;
  if (Deno && Deno.memoryUsage().heapUsed + moreBytes < SURELY_FREE_BYTES) return 0;
  const { process } = runtime;
  const v8 = process?.getBuiltinModule?.("node:v8") as V8 | undefined;
  if (!v8 || process?.versions?.bun) return 0;
  const version = parseInt(Deno?.version.v8 ?? process!.versions!.v8!);
  const youngRoom = version >= 15 ? YOUNG_ROOM_BYTES : YOUNG_ROOM_BYTES_BEFORE_15;
  const { heap_size_limit: limit, used_heap_size: usedInAll } = v8.getHeapStatistics();
  const young = youngBytes(v8) ?? Math.min(usedInAll / 4, youngRoom / 3);
  return (moreBytes + usedInAll - young) / Math.max(limit - youngRoom, limit / 4);
}

/** Deno tells this only from 2.7.5 on. */
function youngBytes(v8: V8): number | undefined {
  try {
    return v8.getHeapSpaceStatistics().find((space) => space.space_name === "new_space")!
      .space_used_size;
  } catch {
    return undefined;
  }
}
