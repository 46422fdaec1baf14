// Tells whether a word in the head of a line is its level, or merely a word such as `error`.
import { type Level, levelOf } from "./levels.ts";
import { isSetOff, type Word } from "./words.ts";

/** The shapes that mark a word as a level. A test reads the sample beside each. */
export const LEVEL_SHAPES: readonly (readonly [sample: string, pattern: RegExp])[] = [
  ["[warn ]", /^[[(<] *(?<word>[A-Za-z]+\d?) *[\])>]$/],
  ["[core:warn]", /^\[(?<beside>[a-z\d_]*):(?<word>[a-z]+\d?)\]$/],
  ["[WARN:dock]", /^\[(?<word>[A-Z]{4,}):(?<beside>[\w.]+)\]$/],
  ["app.WARNING", /^(?<beside>[\w.-]+)\.(?<word>[A-Z]{4,})$/],
  ["WARN[0012]", /^(?<word>[A-Z]{4,})(?<beside>\[[^\]]*\])$/],
  ["WARNING/Worker-2", /^(?<word>[A-Z]{4,})\/(?<beside>[A-Z][a-z]\S*)$/],
  ["W/Dock(7)", /^(?<word>[VDIWEF])\/(?<beside>\w\S*)$/],
];
/** These words start messages too, as in `http: bad request`, and count only as in `FINE:`. */
const DOUBTFUL = /^(?:http|log|config|fine|note)$/i;
/** These count even in lower case and without a mark, if they follow the time. */
const SURE = /^(?:trace|debug|info|warn|warning|error|fatal)$/i;

/** A word stands right `after the time`, `set off` from what is before it, or among `other words`. */
export type Place = "after the time" | "set off" | "other words";

export interface LevelWord {
  readonly level: Level;
  /** What else the word holds, such as the name of a module. */
  readonly beside?: string;
}

export function levelWordOf({ text, gap }: Word, place: Place): LevelWord | undefined {
  const shaped = /^[A-Za-z]+$/.test(text) ? undefined : shapeOf(text);
  const word = shaped?.word ?? text;
  const level = /^[A-Za-z]/.test(word) ? levelOf(word) : undefined;
  if (!level) return undefined;
  const isCapitals = word === word.toUpperCase();
  let isLevel = shaped !== undefined || isCapitals || (place !== "other words" && isSetOff(gap)) ||
    (place === "after the time" && SURE.test(word));
  if (DOUBTFUL.test(word)) {
    isLevel = text === "[Note]" || (isCapitals && gap[0] === ":") ||
      (text === "LOG" && place === "after the time");
  } else if (word.length === 1) isLevel = isCapitals && shaped !== undefined;
  return isLevel ? { level, beside: shaped?.beside } : undefined;
}

/** Gives the level of a bare letter, which only its place can tell from a word. */
export function letterLevelOf(text: string): Level | undefined {
  return /^[VDIWEF]$/.test(text) ? levelOf(text) : undefined;
}

function shapeOf(text: string): Readonly<Record<string, string | undefined>> | undefined {
  for (const [, shape] of LEVEL_SHAPES) {
    const groups = shape.exec(text)?.groups;
    if (groups) return groups;
  }
}
