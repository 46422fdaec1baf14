/** So many bytes past the end of a copy may be read, and written over. */
export const SPARE_BYTES = 16;

/** Copies in steps of 16 bytes. For a cell, a loop that seldom turns twice beats any call. */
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
