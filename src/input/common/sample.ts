// How much of an input's start is sampled, and the tests of those lines that formats share.

export const SAMPLE_LINES = 50;
/**
 * How long to wait for more text from a pipe before its format is told from the lines so far. The
 * table's look-ahead waits another 250 ms, so the first row still shows within a second.
 */
export const SILENCE_MS = 200;
/** Where a guess asks what most lines or fields are like, it compares their share with this. */
export const MAJORITY = 0.5;

/** The lines from `start` on, up to the one that makes `SAMPLE_LINES` lines that are not blank. */
export function firstLines(lines: readonly string[], start: number): readonly string[] {
  let end = start;
  for (let count = 0; end < lines.length && count < SAMPLE_LINES; end++) {
    if (lines[end].trim() !== "") count++;
  }
  return lines.slice(start, end);
}

export function withoutBlankLines(lines: readonly string[]): string[] {
  return lines.filter((line) => line.trim() !== "");
}

/**
 * Whether the first line and at least half of all lines are prose, such as
 * `Starting up, please wait`, and not fields with a delimiter or padding between them, such as
 * `Tern,Las Palmas`.
 */
export function readsLikeProse(lines: readonly string[]): boolean {
  const isProse = (line: string): boolean =>
    /\S \S|\.\.\.|^\W*$|^\s+at /.test(line) && !/\t|[,;|]\S|\S {2,}\S.* {2}/.test(line);
  return isProse(lines[0]) && lines.filter(isProse).length >= lines.length / 2;
}

/** Whether a line has a run of spaces between two words, as the columns that tools print do. */
export function isPadded(line: string): boolean {
  return /\S {2,}\S/.test(line);
}

/** The share of the items that pass a test, which is 0 if there are none. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** How many lines the block of `#` lines at the top has, with any blank lines among them. */
export function hashBlockLength(lines: readonly string[]): number {
  const end = lines.findIndex((line) => line.trim() !== "" && !/^"?#/.test(line));
  return lines.slice(0, end < 0 ? undefined : end).findLastIndex((line) => line[0] === "#") + 1;
}
