import { quote } from "../text/messages.ts";
import type { Caveat, DateOrder, Guess, SizeBase } from "../values/caveat.ts";
import type { ValueRules } from "../values/kind.ts";
import { COMMA } from "../values/number/numerals.ts";
import type { KindName } from "../values/parsed.ts";

/** How a user settles a doubt: by flags in the command, and by options in the library. */
export interface Remedies {
  kind(column: string, kind: KindName): string;
  footer(column: string, aggregate: string): string;
  sizeBase(column: string, base: SizeBase): string;
  decimalMark(mark: "point" | "comma"): string;
  dateOrder(order: DateOrder): string;
}

export const OPTION_REMEDIES: Remedies = {
  kind: (_, kind) => `set kind: "${kind}"`,
  footer: (_, aggregate) => `set footer: "${aggregate}"`,
  sizeBase: (_, base) => `set sizeBase: ${base}`,
  decimalMark: () => "give the values as numbers",
  dateOrder: () => "give the values as Dates or in ISO 8601",
};

/** Gives a function that puts caveats into words, each topic once for a column. */
export function warningsTo(
  notify: (message: string) => void,
  remedies: Remedies,
): ValueRules["warn"] {
  // A sort and a footer may both make the same assumption, and cite different values for it.
  const topics = new Set<string>();
  return (column, caveat) => {
    const topic = `${caveat.about} ${"figure" in caveat && caveat.figure} ${column}`;
    if (topics.has(topic)) return;
    topics.add(topic);
    notify(`Column ${quote(column)}: ${describe(caveat, column, remedies)}`);
  };
}

function describe(caveat: Caveat, column: string, remedies: Remedies): string {
  const example = quote(caveat.example);
  switch (caveat.about) {
    case "terms":
      return `the footer adds up different units apart, such as that of ${example}`;
    case "no figure":
      return `shows no ${caveat.figure}, since its values are in different units, such as ${example}`;
    case "no bars":
      return `shows no bars, since values such as ${example} are not numbers`;
    case "unlike units":
      return `assumed that values such as ${example} are text, since the units are not all of size or all of time`;
    case "unconverted":
      return `values such as ${example} are sorted last, since their unit is not that of the first`;
    case "currencies":
      return `sorted by the amounts alone, though they are in different currencies, such as ${example}`;
    case "partly dates":
      return `only some values are dates, and others such as ${example} are sorted apart from those`;
    case "time zone":
      return `the time zone in ${example} is not known, and was taken for UTC`;
    case "footer word":
      return `the footer ${example} is shown as text; to compute it, ${
        remedies.footer(column, caveat.meant)
      }`;
    case "non-numbers":
      return `the footer leaves out ${
        valuesThatAre(caveat.count)
      } not a number, such as ${example}`;
    case "misfits":
      return `${
        valuesThatAre(caveat.count)
      } not a ${caveat.kind}, such as ${example}, sorted last and left out of totals`;
    case "kind": {
      const others = `${caveat.other.replace(/y$/, "ie")}s`;
      const remedy = remedies.kind(column, caveat.other);
      return caveat.misfit === undefined
        ? `assumed that values such as ${example} are numbers; if they are ${others}, ${remedy}`
        : `not taken for ${others} because of ${quote(caveat.misfit)}; if it should be, ${remedy}`;
    }
    case "late proof": {
      const [assumption, remedy] = wordsFor(caveat.before, column, remedies);
      return `${example} came after drawing had begun, and the rows above it wrongly ${assumption}; ` +
        `a footer is right for all rows${remedy && `; to draw them all rightly, ${remedy}`}`;
    }
    default: {
      const [assumption, remedy] = wordsFor(caveat, column, remedies);
      return assumption + (remedy && `; if not, ${remedy}`);
    }
  }
}

/** What was assumed, and how to ask for the opposite if there is a way. */
function wordsFor(guess: Guess, column: string, remedies: Remedies): [string, string] {
  const example = quote(guess.example);
  switch (guess.about) {
    case "decimal mark": {
      const [assumed, other] = guess.assumed === COMMA
        ? ["comma", "point"] as const
        : ["point", "comma"] as const;
      return [
        `assumed that the decimal mark is a ${assumed} in numbers such as ${example}`,
        remedies.decimalMark(other),
      ];
    }
    case "date order": {
      const [assumed, other] = guess.assumed === "dmy"
        ? ["day before month", "mdy"] as const
        : ["month before day", "dmy"] as const;
      return [`assumed ${assumed} in dates such as ${example}`, remedies.dateOrder(other)];
    }
    case "size base": {
      const other = guess.assumed === 1000 ? 1024 : 1000;
      return [
        `assumed that each letter is ${guess.assumed} times the one before in sizes such as ${example}`,
        remedies.sizeBase(column, other),
      ];
    }
    case "B":
      return [`assumed that B is bytes, not billions, in values such as ${example}`, ""];
  }
}

function valuesThatAre(count: number): string {
  return count === 1 ? "1 value that is" : `${count} values that are`;
}
