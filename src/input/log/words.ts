// The words at the start of a line of text.

/** A time is looked for in this many of the first words, and a level in as many after it. */
export const MAX_HEAD_WORDS = 6;

const GAP = /(?:[\s|]|[:,](?![^\s|])|(?<=\s)-{1,3}(?!\S)){0,200}/y;
/** All within a pair of brackets is one word. */
const WORD = /\[(?:[^[\]]|\[[^[\]]{0,100}\]){0,300}\]|[^\s|]{1,200}?(?=[:,]?(?:[\s|]|$))/y;

export interface Word {
  readonly text: string;
  /** The spaces and marks that follow it. */
  readonly gap: string;
  /** The index of the next word. */
  readonly end: number;
}

export function* wordsOf(line: string, start: number, count: number): Generator<Word> {
  for (let end = start; count > 0; count--) {
    WORD.lastIndex = end;
    const text = WORD.exec(line)?.[0];
    if (text === undefined) return;
    const gapStart = end + text.length;
    end = afterGap(line, gapStart);
    yield { text, gap: line.slice(gapStart, end), end };
  }
}

export function afterGap(line: string, start: number): number {
  GAP.lastIndex = start;
  return GAP.test(line) ? GAP.lastIndex : start;
}

/** Whether more than a space or a comma parts a word from the next. */
export function isSetOff(gap: string): boolean {
  return /[-:|\t]| {2}/.test(gap);
}

/** Whether prose has such words, as opposed to a number, a name with a digit or one in capitals. */
export function isPlainWord(text: string): boolean {
  return /^\p{Lu}?\p{Ll}+[.,!?]?$/u.test(text);
}
