import { stripEscapes } from "../../text/escapes.ts";
import { extentOf, isPrintableAscii } from "../../text/width.ts";

/**
 * A run of characters without a space. `left` and `right` are its terminal cells, and `start` and
 * `end` its indices in the line.
 */
export interface Word {
  readonly left: number;
  readonly right: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The cells of the screen that a column's heading takes. */
export type Place = Pick<Word, "left" | "right">;

export function wordsOf(line: string): Word[] {
  const isAscii = isPrintableAscii(line);
  let right = 0;
  let end = 0;
  return Array.from(line.matchAll(/[^ \t]+/g), ({ 0: word, index: start }) => {
    const left = right + start - end;
    right = left + (isAscii ? word.length : extentOf(stripEscapes(word)).width);
    end = start + word.length;
    return { left, right, start, end, text: word };
  }).filter((word) => isAscii || word.right > word.left);
}

export function overlaps(a: Place, b: Place): boolean {
  return a.left < b.right && b.left < a.right;
}

export function isFlush(a: Place, b: Place): boolean {
  return a.left === b.left || a.right === b.right;
}

/** The words of a line under each heading, or nothing if one of them runs under two. */
export function wordsByColumn(
  words: readonly Word[],
  places: readonly Place[],
): Word[][] | undefined {
  const columns: Word[][] = places.map(() => []);
  let next = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    while (next < places.length && places[next].right <= word.left) next++;
    if (next + 1 < places.length && overlaps(word, places[next + 1])) return undefined;
    const isUnderNext = next < places.length &&
      (next === 0 || overlaps(word, places[next]) ||
        leansRight(words, index, places[next - 1], places[next]));
    columns[isUnderNext ? next : next - 1].push(word);
  }
  return columns;
}

/**
 * Whether a word that lies between two headings belongs to the right one. It stays with the words
 * that are one space from it, and together they go to the heading that they reach or are nearer to.
 */
function leansRight(words: readonly Word[], index: number, before: Place, after: Place): boolean {
  let first = index;
  while (first > 0 && words[first].left - words[first - 1].right === 1) first--;
  if (words[first].left < before.right) return false;
  let last = index;
  while (words[last + 1]?.left - words[last].right === 1) last++;
  return words[last].right > after.left ||
    after.left - words[last].right < words[first].left - before.right;
}
