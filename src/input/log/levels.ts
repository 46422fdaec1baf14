// The six levels of a log, and the words, letters and numbers that programs write for them.

/** The levels, from the least severe to the most. */
export const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"] as const;

export type Level = typeof LEVELS[number];

/** Words and letters, in lower case. */
export const LEVEL_WORDS: Readonly<Record<Level, readonly string[]>> = {
  trace: ["trace", "trac", "trce", "trc", "t", "verbose", "vrb", "v", "silly", "finest", "finer"],
  debug: ["debug", "debu", "dbug", "dbg", "d", "fine", "config"],
  info: ["info", "inf", "i", "information", "informational", "notice", "note", "n", "log", "http"],
  warn: ["warn", "warning", "wrn", "w"],
  error: ["error", "erro", "eror", "err", "e", "severe", "fail"],
  fatal: [
    ...["fatal", "fata", "ftl", "f", "critical", "crit", "c", "alert", "emergency", "emerg"],
    ...["panic", "pani", "dpanic"],
  ],
};

/** A way to number levels. Each step holds from its number up to that of the next, or the `end`. */
export interface LevelScale {
  readonly steps: readonly (readonly [from: number, level: Level])[];
  readonly end: number;
}

export const SCALES = {
  syslog: { steps: [[0, "fatal"], [3, "error"], [4, "warn"], [5, "info"], [7, "debug"]], end: 8 },
  pino: {
    steps: [[10, "trace"], [20, "debug"], [30, "info"], [40, "warn"], [50, "error"], [60, "fatal"]],
    end: 100,
  },
  monolog: {
    steps: [[100, "debug"], [200, "info"], [300, "warn"], [400, "error"], [500, "fatal"]],
    end: 601,
  },
  python: {
    steps: [[1, "trace"], [10, "debug"], [20, "info"], [30, "warn"], [40, "error"], [50, "fatal"]],
    end: 100,
  },
  openTelemetry: {
    steps: [[1, "trace"], [5, "debug"], [9, "info"], [13, "warn"], [17, "error"], [21, "fatal"]],
    end: 25,
  },
} as const satisfies Record<string, LevelScale>;

/** These scales share no number, so a number alone tells which of them it is on. */
const USUAL_SCALES: readonly LevelScale[] = [SCALES.syslog, SCALES.pino, SCALES.monolog];

/** Some programs number the levels between two others: `INFO+2`, `DEBUG3`. */
const WORD_WITH_STEP = /^([a-z]{4,})[-+]?\d$/;

const LEVELS_BY_WORD: ReadonlyMap<string, Level> = new Map(
  LEVELS.flatMap((level) => LEVEL_WORDS[level].map((word) => [word, level] as const)),
);

/**
 * Gives the level that a word, a letter or a number stands for, in any letter case. A number is
 * read on `scale`, if the name of its field tells one.
 */
export function levelOf(text: string, scale?: LevelScale): Level | undefined {
  const known = LEVELS_BY_WORD.get(text);
  if (known) return known;
  const word = text.trim().toLowerCase();
  if (!/^\d+(?:\.0+)?$/.test(word)) {
    return LEVELS_BY_WORD.get(WORD_WITH_STEP.exec(word)?.[1] ?? word);
  }
  const number = Number(word);
  const { steps } = (scale ? [scale] : USUAL_SCALES).find(({ end }) => number < end) ?? {};
  return steps?.findLast(([from]) => from <= number)?.[1];
}

/** Gives the place of a level in `LEVELS`, by which it sorts, and nothing for any other value. */
export function rankOfLevel(value: unknown): number | undefined {
  const rank = LEVELS.indexOf(value as Level);
  return rank < 0 ? undefined : rank;
}
