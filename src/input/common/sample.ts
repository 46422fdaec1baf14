// How much of an input's start is looked at, and what every format may ask of it.

export const SAMPLE_LINES = 50;
/**
 * A pipe may be silent for this long. With the look-ahead's own 250 ms, a row still shows within a
 * second.
 */
export const SILENCE_MS = 200;

/** The first lines that are not blank, with the blank ones among them. */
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

/** Whether most lines are words, and not fields with a delimiter or padding between them. */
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

/** How many lines at the top start with `#` or are blank. */
export function hashBlockLength(lines: readonly string[]): number {
  const end = lines.findIndex((line) => line.trim() !== "" && !/^"?#/.test(line));
  return lines.slice(0, end < 0 ? undefined : end).findLastIndex((line) => line[0] === "#") + 1;
}
