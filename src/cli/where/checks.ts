// Says for each of some values whether it meets a condition.
import { ColumnReading } from "../../columns/reading.ts";
import { type Level, levelOf, LEVELS } from "../../input/log/levels.ts";
import { groupIdentityOf } from "../../select/grouping.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { invalid } from "../../text/messages.ts";
import type { Caveat } from "../../values/caveat.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { DateValue } from "../../values/date/date_value.ts";
import { type KindName, lacksValue } from "../../values/parsed.ts";
import type { Comparison, ComparisonSettings } from "./comparison.ts";
import type { Condition, Ordering } from "./condition.ts";
import { OrderedComparison } from "./ordered_comparison.ts";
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
    const meets = (rank: number): boolean | undefined =>
      rank < 0 ? undefined : accepts(rank - limit);
    return { resultsFor: (values) => values.map((value) => meets(LEVELS.indexOf(value as Level))) };
  }
  const kind = kindOf(condition.bound, settings);
  if (!kind) {
    throw new RangeError(
      invalid(`--${condition.flag}`, condition.bound, `a ${settings.kind}, as --kind says`),
    );
  }
  const comparison = comparisonWith(condition.bound, kind, settings, false);
  return {
    resultsFor: (values) =>
      values.map((value) => isMissing(value) ? undefined : comparison.read(value))
        .map((parsed) => parsed && comparison.test(parsed, accepts)),
    doubts: () => comparison.doubt ? [comparison.doubt] : [],
  };
}

/** A value is a choice if it has the same text, or is the same number, amount or time. */
function choiceCheck(
  choices: readonly string[],
  isWanted: boolean,
  settings: CheckSettings,
): Check {
  const texts = new Set(choices.map(groupIdentityOf));
  const comparisons = choices.flatMap((choice) => {
    const kind = isCode(choice) ? undefined : kindOf(choice, settings);
    return kind && kind !== "text" && kind !== "version"
      ? comparisonWith(choice, kind, settings, true)
      : [];
  });
  return {
    resultsFor(values) {
      const areChoices = values.map((value) => texts.has(groupIdentityOf(shownText(value))));
      for (const comparison of comparisons) {
        values.map((value) =>
          isMissing(value) || isCode(textOf(value)) ? undefined : comparison.read(value)
        ).forEach((parsed, at) => {
          areChoices[at] ||= parsed !== undefined && comparison.test(parsed, (sign) => sign === 0);
        });
      }
      return areChoices.map((isChoice) => isChoice === isWanted);
    },
    doubts: () => comparisons.flatMap(({ doubt }) => doubt ?? []),
  };
}

/** Gives the kind of a typed value, or nothing if it is not of the kind that the column was given. */
function kindOf(text: string, { rules, kind }: ComparisonSettings): KindName | undefined {
  const parsed = new ColumnReading("", rules, { kind }).parseAgain(text);
  if (lacksValue(parsed)) return kind ? undefined : "text";
  return kind ?? parsed.kind as KindName;
}

/** `isForEquality` says that a date without a time stands for its whole day. */
function comparisonWith(
  bound: string,
  kind: KindName,
  settings: ComparisonSettings,
  isForEquality: boolean,
): Comparison {
  const reading = new ColumnReading("", settings.rules, { kind });
  if (kind !== "date") return new OrderedComparison(bound, reading, settings);
  return new TimeComparison(reading.parseAgain(bound) as DateValue, settings, isForEquality);
}

/** `01234` is a postcode, and not the number 1234. Nor is the id `12e3` 12000. */
function isCode(text: string): boolean {
  return /^(0\d+|\d+e\d+)$/i.test(text);
}

/** The text that a person sees of a value: without colours, and without the spaces around it. */
function shownText(value: unknown): string {
  return isMissing(value) ? "" : stripEscapes(textOf(value)).trim();
}
