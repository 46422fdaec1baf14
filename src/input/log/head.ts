// The head of a line of text is what a logger puts before the message. It is read by its words:
//
//     2024-03-09 10:15:32,123  4711     WARN   [main]   org.dock.Berth - Low tide
//     time                     context  level  context  logger           message
import { letterLevelOf, type LevelWord, levelWordOf } from "./level_words.ts";
import { type Level, levelOf } from "./levels.ts";
import type { PlacedTime } from "./time_place.ts";
import { afterGap, isPlainWord, isSetOff, MAX_HEAD_WORDS, wordsOf } from "./words.ts";

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")", "<": ">", '"': '"' };
/** Python's default has no spaces: `WARNING:dock.http:Low tide`. */
const LEVEL_AND_LOGGER = /(?<level>[A-Z]{4,}):(?<logger>[\w.-]+):/y;
/** Nor have many formats that follow it: `TIME:dock.http:WARNING:Low tide`, `TIME;WARNING;Low tide`. */
const TIGHT_LEVEL =
  /([:;,])(?:(?<logger>[\w.-]+)\1)?(?<level>[A-Z]{4,})\1(?:(?<later>[\w.-]+)\1(?! ))? */y;
/** `org.dock.Berth`, `dock::http` or `__main__:moor:7`, but no path and no address. */
const QUALIFIED_NAME = /^[A-Za-z_][\w$<>-]*(?:(?:[.·]|::?)[\w$<>-]+)+$/;
/** Before a mere colon, a name must not be that of a file or a host. */
const CODE_NAME = /\.[A-Z]|::|·/;
const CALLER = /^[\w./@-]+\.[a-z]{1,4}:\d+\]?$/;
/** The number of a process, as in `(4711):` and `4711#0:`. */
const PROCESS = /^\(\d+\)$|^\d+#\d+$/;

export class Head {
  level: Level | undefined;
  logger: string | undefined;
  /** The file and line of the code that logged. */
  caller: string | undefined;
  /** The words that are none of those, and not the time. */
  readonly context: string[] = [];
  /** The index at which the message starts. */
  end = 0;
  readonly #line: string;

  /** `followsTime` says that a time stood before the line. */
  constructor(line: string, time: PlacedTime | undefined, followsTime: boolean) {
    this.#line = line;
    const letter = time && this.#readAroundTime(time);
    // A letter may be said again as a word: `W, [TIME] WARN`.
    if (!this.level && !time?.letter) this.#readLevel(followsTime || time !== undefined);
    this.level ??= letterLevelOf(time?.letter ?? letter ?? "");
    if ((this.level || time) && !this.logger) this.#readLogger();
  }

  /**
   * Takes the words before the time, and those that share its brackets, as in `[TIME INFO dock]`.
   * Gives the letter of a level, if one is among them.
   */
  #readAroundTime({ start, end }: PlacedTime): string | undefined {
    const line = this.#line;
    const before = line.slice(0, start);
    const open = before.search(/\[[^[\]]*$|[(<"]$/);
    const close = open < 0 ? -1 : line.indexOf(CLOSERS[line[open]], end);
    const around = close < 0
      ? before
      : `${before.slice(0, open)} ${before.slice(open + 1)} ${line.slice(end, close)}`;
    let letter: string | undefined;
    for (const word of wordsOf(around, afterGap(around, 0), Infinity)) {
      const found = this.level ? undefined : levelWordOf(word, "after the time");
      if (found) this.#setLevel(found);
      else if (!letter && letterLevelOf(word.text)) letter = word.text;
      else if (word.text !== "-") this.context.push(word.text.replace(/^\((.*)\)$/, "$1"));
    }
    this.end = afterGap(line, close < 0 ? end : close + 1);
    return letter;
  }

  #readLevel(hasTime: boolean): void {
    const line = this.#line;
    if (this.#readTightLevel(LEVEL_AND_LOGGER) || (hasTime && this.#readTightLevel(TIGHT_LEVEL))) {
      return;
    }
    const passed: string[] = [];
    let isAfterMark = true;
    for (const word of wordsOf(line, this.end, MAX_HEAD_WORDS)) {
      const { text, gap, end } = word;
      const isFirst = passed.length === 0;
      if (!isFirst && end === line.length) return;
      // Android writes a letter after the numbers of the process and the thread.
      const letter = hasTime && /^\d+$/.test(passed.at(-1) ?? "") && letterLevelOf(text);
      const place = isFirst && hasTime ? "after the time" : isAfterMark ? "set off" : "other words";
      const found = letter ? { level: letter } : levelWordOf(word, place);
      if (found) {
        for (const before of passed) this.#assign(before);
        this.#setLevel(found);
        // In `Error reading the file`, the word is a part of the message as well.
        if (!(isFirst && gap === " " && /^[A-Z][a-z]+$/.test(text))) this.end = end;
        return;
      }
      isAfterMark = isSetOff(gap) || text[0] === "[";
      const isTag = hasTime
        ? !isPlainWord(text) || isSetOff(gap) || (isFirst && /^[a-z]/.test(text))
        : text[0] === "[";
      if (!isTag || /^[^[]*["={]/.test(text)) return;
      passed.push(text);
    }
  }

  #readTightLevel(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    const groups = pattern.exec(this.#line)?.groups;
    this.level = groups && levelOf(groups.level);
    if (!groups || !this.level) return false;
    const { logger, later } = groups;
    this.logger = logger ?? later;
    if (logger && later) this.context.push(later);
    this.end = pattern.lastIndex;
    return true;
  }

  #setLevel({ level, beside }: LevelWord): void {
    this.level = level;
    if (beside) this.context.push(beside);
  }

  /**
   * Takes the words up to the last that plainly belongs to the head: a column between bars or tabs,
   * the name of a logger with its mark, or a place in the code. Words in doubt stay in the message.
   */
  #readLogger(): void {
    const line = this.#line;
    const passed: string[] = [];
    let isInColumns = /[|\t] *$/.test(line.slice(0, this.end));
    let isAfterName = false;
    for (const { text, gap, end } of wordsOf(line, this.end, MAX_HEAD_WORDS)) {
      if (end === line.length) return;
      const [isBracket, isName] = [text[0] === "[", QUALIFIED_NAME.test(text)];
      const isNumber = /^\W?\d+\)?$/.test(text);
      isInColumns &&= /[|\t]/.test(gap);
      const endsHead = isInColumns || CALLER.test(text) || PROCESS.test(text) ||
        (isAfterName && isBracket && this.level !== undefined) ||
        (gap.includes("-") && (isName || isBracket || (isAfterName && isNumber))) ||
        (gap.includes(":") && isName && (CODE_NAME.test(text) || passed.at(-1)?.[0] === "["));
      if (!endsHead && !isName && !isBracket && !isNumber) return;
      passed.push(text);
      isAfterName = isName && gap === " ";
      if (!endsHead) continue;
      for (const word of passed.splice(0)) this.#assign(word);
      this.end = end;
      if ((this.logger ?? this.caller) && !isInColumns) return;
    }
  }

  /** Makes a word of the head the caller, the logger, or else a part of the context. */
  #assign(word: string): void {
    if (!this.caller && CALLER.test(word)) this.caller = word.replace(/\]$/, "");
    else if (!this.logger && QUALIFIED_NAME.test(word)) this.logger = word;
    else this.context.push(word);
  }
}
