// Where in a line of text its time stands.
import { levelOf } from "./levels.ts";
import type { FoundTime, TimeReader } from "./times.ts";
import { isPlainWord, MAX_HEAD_WORDS } from "./words.ts";

/** A colon ends a word too if a date may follow, as after the file's name that `grep` prints. */
const WORD = /[[(<"]?([^\s|]{0,200}?)(?::+(?=\[?\d{2,4}[-/])|[\s|]+|$)/y;
const MAY_START_TIME = /\d|[A-Z](?:\d|[a-z]{2}[- ,])/y;
/** After such a word, a time is what the sentence speaks of. */
const PREPOSITION = /^(?:at|on|by|to|from|since|until|before|after|is|was)$/;
/** A clock after a date that no spelling reads must not pass for one of today. */
const UNREAD_DATE = /\d[-/]\S+[-/]\d|\b[0-2]\d[01]\d[0-3]\d\b|^\S+ +\d\d? +$/;

export interface PlacedTime extends FoundTime {
  readonly start: number;
}

/** Finds a time among the first words of a line, unless those before it are prose. */
export function timeNearStart(line: string, times: TimeReader): PlacedTime | undefined {
  let hasPlainWord = false;
  for (let count = 0, at = 0; count < MAX_HEAD_WORDS && at < line.length; count++) {
    const start = MAY_START_TIME.lastIndex = at + Number('[(<"'.includes(line[at]));
    if (MAY_START_TIME.test(line)) {
      if (line[start + 2] === ":" && UNREAD_DATE.test(line.slice(0, start))) return undefined;
      const found = times.at(line, start, count === 0);
      // A time that ends its line belongs to the words before it: `Started: 10:15:32`.
      if (found) return count > 0 && found.end === line.length ? undefined : { ...found, start };
    }
    WORD.lastIndex = at;
    const word = WORD.exec(line)?.[1];
    if (word === undefined || /["={]/.test(word)) return undefined;
    if (isPlainWord(word) && !levelOf(word)) {
      if (hasPlainWord || /^\p{Lu}/u.test(word) || PREPOSITION.test(word)) return undefined;
      hasPlainWord = true;
    }
    at = WORD.lastIndex;
  }
}
