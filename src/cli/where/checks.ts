// Says for each of some values whether it meets a condition.
import { ColumnReading } from "../../columns/reading.ts";
import { type Level, levelOf, LEVELS, rankOfLevel } from "../../input/log/levels.ts";
import { groupIdentityOf } from "../../select/grouping.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { invalid } from "../../text/messages.ts";
import type { Caveat } from "../../values/caveat.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { type KindName, lacksValue } from "../../values/parsed.ts";
import type { Comparison, ComparisonSettings } from "./comparison.ts";
import type { Condition, Ordering } from "./condition.ts";
import { OrderedComparison } from "./ordered_comparison.ts";
import { timeBoundOf } from "./time_bound.ts";
import { TimeComparison } from "./time_comparison.ts";

const ACCEPTED_SIGNS: Readonly<Record<Ordering, (sign: number) => boolean>> = {
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

export interface CheckSettings extends ComparisonSettings {
  /** Whether the values are the levels of a log. */
  readonly areLevels: boolean;
}

export interface Check {
  /** A result is undefined for a value that cannot be compared. */
  resultsFor(values: readonly unknown[]): (boolean | undefined)[];
  /** The guesses on which some result has depended. */
  doubts?(): Caveat[];
}

/** Throws a `RangeError` if the condition's value does not suit the column. */
export function checkOf(condition: Condition, settings: CheckSettings): Check {
  if ("pattern" in condition) {
    const { pattern, operator } = condition;
    const meets = (value: unknown): boolean =>
      pattern.test(shownText(value)) === (operator === "~");
    return { resultsFor: (values) => values.map(meets) };
  }
  const expectLevel = (text: string): Level => {
    const level = levelOf(text);
    if (level) return level;
    throw new RangeError(invalid(`--${condition.flag} level`, text, `one of ${LEVELS.join(", ")}`));
  };
  if ("choices" in condition) {
    const { choices, operator } = condition;
    const wanted = settings.areLevels ? choices.map((text) => text && expectLevel(text)) : choices;
    return choiceCheck(wanted, operator === "=", settings);
  }
  const accepts = ACCEPTED_SIGNS[condition.operator];
  if (settings.areLevels) {
    const limit = LEVELS.indexOf(expectLevel(condition.bound));
    const meets = (rank: number | undefined): boolean | undefined =>
      rank === undefined ? undefined : accepts(rank - limit);
    return { resultsFor: (values) => values.map(rankOfLevel).map(meets) };
  }
  const comparisons = comparisonsWith(condition.bound, settings, false);
  if (comparisons.length === 0) {
    throw new RangeError(
      invalid(`--${condition.flag}`, condition.bound, `a ${settings.kind}, as --kind says`),
    );
  }
  return {
    resultsFor: (values) => resultsOf(comparisons, values, accepts),
    doubts: () => comparisons.flatMap(({ doubt }) => doubt ?? []),
  };
}

/** A value is a choice if it has the same text, or is the same number, amount or time. */
function choiceCheck(
  choices: readonly string[],
  isWanted: boolean,
  settings: CheckSettings,
): Check {
  const texts = new Set(choices.map(groupIdentityOf));
  const all = choices.filter((choice) => !isCode(choice))
    .map((choice) => comparisonsWith(choice, settings, true)).filter(({ length }) => length > 0);
  return {
    resultsFor(values) {
      const areChoices = values.map((value) => texts.has(groupIdentityOf(shownText(value))));
      for (const comparisons of all) {
        const amounts = values.map((value) => isCode(textOf(value ?? "")) ? null : value);
        resultsOf(comparisons, amounts, (sign) => sign === 0)
          .forEach((isEqual, at) => areChoices[at] ||= isEqual === true);
      }
      return areChoices.map((isChoice) => isChoice === isWanted);
    },
    doubts: () => all.flat().flatMap(({ doubt }) => doubt ?? []),
  };
}

/**
 * Gives the ways to compare with a typed value, in the order in which they are tried. `2024` is a
 * number beside numbers and a year beside dates, and `10:30` a length of time or a time of day.
 */
function comparisonsWith(
  bound: string,
  settings: ComparisonSettings,
  isForEquality: boolean,
): Comparison[] {
  const { rules, kind: givenKind } = settings;
  const parsed = new ColumnReading("", rules, { kind: givenKind }).parseAgain(bound);
  const kind = lacksValue(parsed) ? undefined : givenKind ?? parsed.kind as KindName;
  const time = (givenKind ?? "date") === "date" &&
    timeBoundOf(bound, rules.dateOrder, isForEquality);
  const byTime = time ? [new TimeComparison(time, settings)] : [];
  const inOrder = (kind: KindName): Comparison =>
    new OrderedComparison(bound, new ColumnReading("", rules, { kind }), settings);
  if (kind === "number" || kind === "quantity") return [inOrder(kind), ...byTime];
  if (kind === "date" || isForEquality || (givenKind && !kind)) return byTime;
  return [...byTime, inOrder(kind ?? "text")];
}

/** Each value is tested by the first comparison that can read it. */
function resultsOf(
  comparisons: readonly Comparison[],
  values: readonly unknown[],
  accepts: (sign: number) => boolean,
): (boolean | undefined)[] {
  let results: (boolean | undefined)[] = [];
  for (const comparison of comparisons) {
    results = values
      .map((value, at) =>
        isMissing(value) || results[at] !== undefined ? undefined : comparison.read(value)
      )
      .map((parsed, at) => parsed ? comparison.test(parsed, accepts) : results[at]);
  }
  return results;
}

/** `01234` is a postcode, and not the number 1234. Nor is the id `12e3` 12000. */
function isCode(text: string): boolean {
  return /^(0\d+|\d+e\d+)$/i.test(text);
}

/** The text that a person sees of a value: without colours, and without the spaces around it. */
function shownText(value: unknown): string {
  return isMissing(value) ? "" : stripEscapes(textOf(value)).trim();
}
