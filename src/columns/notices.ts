import { quote } from "../text/messages.ts";
import type { Caveat, DateOrder, Guess, PlainTopic, SizeBase } from "../values/caveat.ts";
import type { ValueRules } from "../values/kind.ts";
import { COMMA } from "../values/number/numerals.ts";
import type { KindName } from "../values/parsed.ts";

/** How a user settles a doubt: by flags in the command, and by options in the library. */
export interface Remedies {
  kind(columns: readonly string[], kind: KindName): string;
  footer(columns: readonly string[], aggregate: string): string;
  sizeBase(base: SizeBase): string;
  decimalMark(mark: "point" | "comma"): string;
  dateOrder(order: DateOrder): string;
}

export const OPTION_REMEDIES: Remedies = {
  kind: (_, kind) => `set kind: "${kind}"`,
  footer: (_, aggregate) => `set footer: "${aggregate}"`,
  sizeBase: (base) => `set sizeBase: ${base}`,
  decimalMark: () => "give the values as numbers",
  dateOrder: () => "give the values as Dates or in ISO 8601",
};

const MAX_COLUMNS_NAMED = 5;

/** Gives a function that words caveats: each cause once, with the columns that share it. */
export function warningsTo(
  notify: (message: string) => void,
  remedies: Remedies,
): ValueRules["warn"] {
  // The topics already reported for each column. A sort and a footer may make the same assumption
  // and cite different values for it, and that should give one notice.
  const topics = new Set<string>();
  return (found, adder = "the footer") => {
    const causes = new Map<string, { caveat: Caveat; columns: string[] }>();
    for (const { column, caveat } of found) {
      const about = caveat.about === "partly dates" ? "passed over" : caveat.about;
      const topic = `${about} ${"figure" in caveat && caveat.figure} ${column}`;
      if (topics.has(topic)) continue;
      topics.add(topic);
      const cause = causeOf(caveat);
      if (!causes.has(cause)) causes.set(cause, { caveat, columns: [] });
      causes.get(cause)!.columns.push(column);
    }
    for (const [cause, { caveat, columns }] of causes) {
      // A guess is reported once for the whole table, since one flag settles it for all columns.
      if ("assumed" in caveat && topics.has(cause)) continue;
      topics.add(cause);
      notify(`${subjectOf(columns)}: ${describe(caveat, columns, remedies, adder)}`);
    }
  };
}

/**
 * Gives a key that is equal for caveats that can share a notice. Their examples may differ, unless
 * the notice is about those very values, as one that counts them is.
 */
function causeOf(caveat: Caveat): string {
  const isOwn = "count" in caveat || "meant" in caveat || caveat.about === "passed over";
  return JSON.stringify(caveat, (key, value) => key === "example" && !isOwn ? "" : value);
}

function subjectOf(columns: readonly string[]): string {
  const names = columns.slice(0, MAX_COLUMNS_NAMED).map((column) => quote(column));
  if (columns.length > names.length) names.push(`${columns.length - names.length} more`);
  const last = names.pop();
  return names.length > 0 ? `Columns ${names.join(", ")} and ${last}` : `Column ${last}`;
}

type Wording = (example: string, remedies: Remedies) => string;

const WORDINGS: Readonly<Record<PlainTopic, Wording>> = {
  "unreadable": (example) => `some values could not be read, and count as missing: ${example}`,
  "no bars": (example) => `shows no bars, since values such as ${example} are not numbers`,
  "no format": (example) =>
    `the format does not apply to values such as ${example}, which are not plain numbers`,
  "no base": (example) =>
    `the size base is only for letters alone, as in "1.5G", and not for ${example}`,
  "unlike units": (example) =>
    `assumed that values such as ${example} are text, since the units are not all of size or all of time`,
  "unconverted": (example) =>
    `values such as ${example} are sorted last, since their unit is not that of the first`,
  "currencies": (example) =>
    `sorted by the amounts alone, though they are in different currencies, such as ${example}`,
  "passed over": (example) =>
    `values such as ${example} are not read like the others, so they sort apart and count toward no figure or bar`,
  "partly dates": (example) =>
    `only some values are dates, and others such as ${example} are sorted apart from those`,
  "time zone": (example) => `the time zone in ${example} is not known, and was taken for UTC`,
  "CST": (example) => `assumed that ${example} is in America's Central Time, and not in China's`,
  "year last": (example, remedies) =>
    `assumed that the year comes last in dates such as ${example}; if not, ${
      remedies.dateOrder("ymd")
    }`,
  "other order": (example) =>
    `${example} is no date in the order that was given, and was read in another`,
  "no year": (example) =>
    `assumed that dates without a year, such as ${example}, are later than those with one`,
  "one year": (example) =>
    `assumed that dates such as ${example} are all in one year, though they may span two`,
  "no day": (example) =>
    `times without a date, such as ${example}, are sorted apart from the dates`,
  "minutes": (example) => `assumed that m is minutes, not months, in values such as ${example}`,
  "bare seconds": (example) =>
    `assumed that the values are times, and that ${example} is in seconds`,
  "bare percent": (example) =>
    `assumed that numbers such as ${example} are percentages too, not fractions`,
};

function describe(
  caveat: Caveat,
  columns: readonly string[],
  remedies: Remedies,
  adder: string,
): string {
  if ("words" in caveat) return caveat.words;
  const example = quote(caveat.example);
  switch (caveat.about) {
    case "terms":
      return `${adder} adds up different units apart, such as that of ${example}`;
    case "one version":
      return `assumed that the values are versions, because of ${example}; ` +
        `if they are numbers, ${remedies.kind(columns, "number")}`;
    case "no figure":
      return `shows no ${caveat.figure}, since its values are in different units, such as ${example}`;
    case "as text":
      return `ordered as text, since values such as ${example} are not read as dates or amounts` +
        (caveat.other ? `; to read them, ${remedies.kind(columns, caveat.other)}` : "");
    case "footer word":
      return `the footer ${example} is shown as text` +
        (caveat.meant
          ? `; to compute it, ${remedies.footer(columns, caveat.meant)}`
          : ", since that figure cannot be computed");
    case "non-numbers":
    case "strays": {
      const fault = caveat.about === "strays" ? "unlike the rest" : "not a number";
      return `${adder} leaves out ${valuesThatAre(caveat.count)} ${fault}, such as ${example}`;
    }
    case "misfits":
      return `${
        valuesThatAre(caveat.count)
      } not a ${caveat.kind}, such as ${example}, sorted last and left out of totals`;
    case "kind": {
      const others = `${caveat.other.replace(/y$/, "ie")}s`;
      const remedy = remedies.kind(columns, caveat.other);
      return caveat.misfit === undefined
        ? `assumed that values such as ${example} are numbers; if they are ${others}, ${remedy}`
        : `not taken for ${others} because of ${quote(caveat.misfit)}; if it should be, ${remedy}`;
    }
    case "late proof": {
      const [assumption, remedy] = wordsFor(caveat.before, remedies);
      return `${example} came after drawing had begun, and the rows above it wrongly ${assumption}; ` +
        `a footer is right for all rows${remedy && `; to draw them all rightly, ${remedy}`}`;
    }
    default: {
      if (!("assumed" in caveat)) return WORDINGS[caveat.about](example, remedies);
      const [assumption, remedy] = wordsFor(caveat, remedies);
      return assumption + (remedy && `; if not, ${remedy}`);
    }
  }
}

/** Words what was assumed, and how to ask for the opposite. The latter is empty if one cannot. */
function wordsFor(guess: Guess, remedies: Remedies): [string, string] {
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
        remedies.sizeBase(other),
      ];
    }
    case "B":
      return [`assumed that B is bytes, not billions, in values such as ${example}`, ""];
  }
}

function valuesThatAre(count: number): string {
  return count === 1 ? "1 value that is" : `${count} values that are`;
}
