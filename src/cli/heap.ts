/** The part of V8's heap limit that is set aside for new objects, and holds no rows for long. */
const YOUNG_GENERATION_BYTES = 96 * 2 ** 20;

/** No heap is this small, and asking for the limit adds 20 ms to a short run. */
const SURELY_FREE_BYTES = 20 * 2 ** 20;

/** The share of the room for long-lived objects that is in use, from 0 to 1. */
export function heapShare(): number {
  if (Deno.memoryUsage().heapUsed < SURELY_FREE_BYTES) return 0;
  const v8 = process.getBuiltinModule("node:v8");
  const limit = v8.getHeapStatistics().heap_size_limit;
  const used = v8.getHeapSpaceStatistics().filter((space) => space.space_name !== "new_space")
    .reduce((sum, space) => sum + space.space_used_size, 0);
  return used / Math.max(limit - YOUNG_GENERATION_BYTES, limit / 8);
}
