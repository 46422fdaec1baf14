/** `copyBytes` may read and overwrite this many bytes past the end, so buffers must have them. */
export const SPARE_BYTES = 16;

/** Copies bytes in steps of 16. Most cells take one step, which is faster than a native call. */
export function copyBytes(
  from: DataView,
  start: number,
  to: DataView,
  at: number,
  size: number,
): void {
  for (const end = start + size; start < end; start += 16, at += 16) {
    to.setInt32(at, from.getInt32(start, true), true);
    to.setInt32(at + 4, from.getInt32(start + 4, true), true);
    to.setInt32(at + 8, from.getInt32(start + 8, true), true);
    to.setInt32(at + 12, from.getInt32(start + 12, true), true);
  }
}
