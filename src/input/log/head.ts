// The head of a line of text is what a logger puts before the message. It is read by its words:
//
//     2024-03-09 10:15:32,123 7 WARN [main] org.dock.Berth - Low tide
//     time                    | level |     logger           message
//                             context context
import { type Level, levelOf } from "./levels.ts";
import type { FoundTime, TimeReader } from "./times.ts";

/** A time is looked for in this many of the first words, and a level in as many after it. */
const MAX_HEAD_WORDS = 6;

/** A word, or all within a pair of brackets, and then what parts it from the next. */
const WORD =
  /(\[(?:[^[\]]|\[[^[\]]*\]){0,300}\]|[^\s|]+?(?=[:,]?(?:[\s|]|$)))((?:[\s|]|[:,](?![^\s|])|(?<=\s)-{1,3}(?!\S)){0,200})/y;
const GAP = /(?:[\s|]|[:,](?![^\s|])|(?<=\s)-{1,3}(?!\S)){0,200}/y;
const FIRST_WORD = /[[(<]?([^\s|]{0,200})[\s|]{0,200}/y;
const MAY_START_TIME = /\d|[A-Z](?:\d|[a-z]{2}[ ,])/y;
/** A word that prose has too, as opposed to a number, a name with a digit or one in capitals. */
const PLAIN_WORD = /^\p{Lu}?\p{Ll}+[.,!?]?$/u;

/** The shapes in which a level is written, with their samples. */
export const LEVEL_SHAPES: readonly (readonly [sample: string, pattern: RegExp])[] = [
  ["[warn ]", /^[[(<] *([A-Za-z]+\d?) *[\])>]$/],
  ["[core:warn]", /^\[(?<name>\w*):([a-z]+\d?)\]$/],
  ["app.WARNING", /^(?<name>[\w.-]+)\.([A-Z]{4,})$/],
  ["WARN[0012]", /^([A-Z]{4,})\[(?<name>[^\]]*)\]$/],
  ["W/Dock(7)", /^([VDIWEF])\/(?<name>\w\S*)$/],
];
/** Python's default has no spaces: `WARNING:dock.http:Low tide`. */
const LEVEL_AND_LOGGER = /([A-Z]{4,}):([\w.-]+):/y;
/** These words start messages too, as in `http: bad request`, and count only as in `LOG:`. */
const DOUBTFUL_LEVELS = /^(?:http|log|config|note|fine)$/i;
/** These count even in lower case and without a mark, if they follow the time. */
const SURE_LEVELS = /^(?:trace|debug|info|warn|warning|error|fatal)$/i;

/** `org.dock.Berth`, `dock::http` or `__main__:moor:7`, but no path and no address. */
const QUALIFIED_NAME = /^[A-Za-z_][\w$<>-]*(?:(?:[.·]|::?)[\w$<>-]+)+$/;
/** Before a mere colon, a name must not be that of a file or a host. */
const CODE_NAME = /\.[A-Z]|::|·/;
const CALLER = /^[\w./@-]+\.[a-z]{1,4}:\d+\]?$/;

interface Word {
  readonly text: string;
  /** The spaces and marks that follow it. */
  readonly gap: string;
  /** The index of the next word. */
  readonly end: number;
}

export interface PlacedTime extends FoundTime {
  readonly start: number;
}

export interface Head {
  level: Level | undefined;
  logger: string | undefined;
  /** The words that are neither the time, the level nor the logger. */
  readonly context: string[];
  /** The index at which the message starts. */
  end: number;
}

/** Finds a time among the first words of a line, unless those before it are prose. */
export function timeNearStart(line: string, times: TimeReader): PlacedTime | undefined {
  for (let count = 0, at = 0; count < MAX_HEAD_WORDS && at < line.length; count++) {
    const start = MAY_START_TIME.lastIndex = at + Number("[(<".includes(line[at]));
    const found = MAY_START_TIME.test(line) ? times.at(line, start, count === 0) : undefined;
    if (found) return { ...found, start };
    FIRST_WORD.lastIndex = at;
    const [, word = ""] = FIRST_WORD.exec(line) ?? [];
    const isProse = PLAIN_WORD.test(word) && (count > 0 || /^\p{Lu}/u.test(word));
    if ((isProse && !levelOf(word)) || /["={]/.test(word)) return undefined;
    at = FIRST_WORD.lastIndex;
  }
}

/** Reads the head of a line around its time. `followsTime` says that a time stood before the line. */
export function headOf(line: string, time: PlacedTime | undefined, followsTime: boolean): Head {
  const level = time?.letter ? levelOf(time.letter) : undefined;
  const head: Head = { level, logger: undefined, context: [], end: 0 };
  if (time) readAroundTime(line, time, head);
  if (!head.level) readLevel(line, head, followsTime || time !== undefined);
  if ((head.level || time) && !head.logger) readLogger(line, head);
  return head;
}

/** Takes the words before the time, and those that share its brackets, as in `[TIME INFO dock]`. */
function readAroundTime(line: string, { start, end }: PlacedTime, head: Head): void {
  const closer = { "[": "]", "(": ")", "<": ">" }[line[start - 1]];
  const close = closer ? line.indexOf(closer, end) : -1;
  const around = close < 0
    ? line.slice(0, start)
    : `${line.slice(0, start - 1)} ${line.slice(end, close)}`;
  for (const word of around ? wordsOf(around, afterGap(around, 0), Infinity) : []) {
    // A letter, as in `W, [TIME] WARN`, is said again as a word.
    const isTaken = word.text.length === 1
      ? /[-A-Z]/.test(word.text)
      : !head.level && takeLevel(word, head, true);
    if (!isTaken) head.context.push(word.text.replace(/^\((.*)\)$/, "$1"));
  }
  head.end = afterGap(line, close < 0 ? end : close + 1);
}

function readLevel(line: string, head: Head, hasTime: boolean): void {
  LEVEL_AND_LOGGER.lastIndex = head.end;
  const [, name = "", logger] = LEVEL_AND_LOGGER.exec(line) ?? [];
  if (levelOf(name)) {
    return void Object.assign(head, {
      level: levelOf(name),
      logger,
      end: LEVEL_AND_LOGGER.lastIndex,
    });
  }
  const passed: string[] = [];
  for (const word of wordsOf(line, head.end, MAX_HEAD_WORDS)) {
    const { text, gap, end } = word;
    const isFirst = passed.length === 0;
    if (!isFirst && end === line.length) return;
    // Android writes a letter after the numbers of the process and the thread.
    if (/^[VDIWEF]$/.test(text) && hasTime && /^\d+$/.test(passed.at(-1) ?? "")) {
      head.level = levelOf(text);
    }
    if (head.level || takeLevel(word, head, isFirst && hasTime, isFirst || isSetOff(gap))) {
      head.context.push(...passed);
      // In `Error reading the file`, the word is a part of the message as well.
      const startsSentence = /^[A-Z][a-z]+$/.test(text) && gap === " " && isFirst;
      if (!startsSentence) head.end = end;
      return;
    }
    const isTag = hasTime
      ? !PLAIN_WORD.test(text) || isSetOff(gap) || (isFirst && /^[a-z]/.test(text))
      : text[0] === "[";
    if (!isTag || /^[^[]*["={]/.test(text)) return;
    passed.push(text);
  }
}

/**
 * Takes a word if it is a level. One in capitals or brackets is. Any other must be `isPlaced` where
 * a level may stand, and have a mark after it, unless a level `isExpected` there.
 */
function takeLevel({ text, gap }: Word, head: Head, isExpected: boolean, isPlaced = true): boolean {
  let [name, isMarked] = [text, false];
  let beside: string | undefined;
  for (const [, shape] of /^[A-Za-z]+$/.test(text) ? [] : LEVEL_SHAPES) {
    const match = shape.exec(text);
    if (!match) continue;
    beside = match.groups?.name;
    name = match[1] === beside ? match[2] : match[1];
    isMarked = true;
    break;
  }
  const level = /^[A-Za-z]/.test(name) ? levelOf(name) : undefined;
  if (!level) return false;
  const isCapitals = name === name.toUpperCase();
  const isLevel = DOUBTFUL_LEVELS.test(name)
    ? isCapitals && gap[0] === ":"
    : name.length === 1
    ? isMarked && isCapitals
    : isMarked || isCapitals || (isPlaced && isSetOff(gap)) ||
      (isExpected && SURE_LEVELS.test(name));
  if (!isLevel) return false;
  head.level = level;
  if (beside) head.context.push(beside);
  return true;
}

/** Takes the words up to the last that is plainly a logger's name, or the end of a column. */
function readLogger(line: string, head: Head): void {
  const passed: string[] = [];
  let isInColumns = /[|\t] *$/.test(line.slice(0, head.end));
  let isAfterName = false;
  for (const { text, gap, end } of wordsOf(line, head.end, MAX_HEAD_WORDS)) {
    if (end === line.length) return;
    const isBracket = text[0] === "[";
    const isName = QUALIFIED_NAME.test(text) || CALLER.test(text);
    const isTag = isBracket || /^\(?[\d#]+\)?$/.test(text);
    isInColumns &&= /[|\t]/.test(gap);
    const endsHead = isInColumns || CALLER.test(text) || (isBracket && isAfterName) ||
      ((isName || isBracket) && gap.includes("-")) ||
      (isName ? gap.includes(":") && CODE_NAME.test(text) : /^\(\d+\)$|^\d+#\d+$/.test(text));
    if (!isName && !isTag && !endsHead) return;
    passed.push(text);
    isAfterName = isName && head.level !== undefined && gap === " ";
    if (!endsHead) continue;
    for (const word of passed.splice(0)) {
      const isLogger = !head.logger && (QUALIFIED_NAME.test(word) || CALLER.test(word));
      if (isLogger) head.logger = word.replace(/\]$/, "");
      else head.context.push(word);
    }
    head.end = end;
    if (head.logger && !isInColumns) return;
  }
}

function* wordsOf(line: string, start: number, count: number): Generator<Word> {
  for (let end = start; count > 0; count--) {
    WORD.lastIndex = end;
    const match = WORD.exec(line);
    if (!match) return;
    end = WORD.lastIndex;
    yield { text: match[1], gap: match[2], end };
  }
}

function afterGap(line: string, start: number): number {
  GAP.lastIndex = start;
  GAP.test(line);
  return GAP.lastIndex;
}

/** Whether more than a space or a comma parts a word from the next. */
function isSetOff(gap: string): boolean {
  return /[-:|\t]| {2}/.test(gap);
}
