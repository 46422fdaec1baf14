import { isPlaceholder } from "../input/placeholders.ts";
import { quote } from "../text/messages.ts";
import type { Caveat, KindName, ValueRules } from "../values/kind.ts";
import { COMMA } from "../values/numerals.ts";
import { columnFlag } from "./flag_values.ts";
import type { Request } from "./request.ts";

const PLURALS: Readonly<Record<KindName, string>> = {
  number: "numbers",
  date: "dates",
  quantity: "quantities",
  version: "versions",
  text: "texts",
};

/** Files have dates as text and placeholders for gaps, and the command says what it had to assume. */
export function inputRules(
  { decimalMark, dateOrder }: Pick<Request, "decimalMark" | "dateOrder">,
  notify: (message: string) => void,
): ValueRules {
  // A sort and a footer may both make the same assumption, and cite different values for it.
  const warned = new Set<string>();
  return {
    decimalMark,
    dateOrder,
    readsDates: true,
    isPlaceholder,
    warn(column, caveat) {
      const topic = `${caveat.about} ${column}`;
      if (!warned.has(topic)) notify(`Column ${quote(column)}: ${describe(caveat, column)}`);
      warned.add(topic);
    },
  };
}

function describe(caveat: Caveat, column: string): string {
  const example = quote(caveat.example);
  const kindFlag = (kind: KindName): string => columnFlag("kind", column, kind);
  switch (caveat.about) {
    case "mixed units":
      return `the footer adds up different units, such as ${example}`;
    case "unlike units":
      return `assumed that values such as ${example} are text, since the units are not all of size or all of time`;
    case "unit":
      return `in values such as ${example}, assumed that ${caveat.assumed}`;
    case "non-numbers":
      return `the footer leaves out ${
        valuesThatAre(caveat.count)
      } not a number, such as ${example}`;
    case "misfits":
      return `${
        valuesThatAre(caveat.count)
      } not a ${caveat.kind}, such as ${example}, sorted last and left out of totals`;
    case "kind":
      return caveat.misfit === undefined
        ? `assumed that values such as ${example} are numbers; if they are ${
          PLURALS[caveat.other]
        }, give ${kindFlag(caveat.other)}`
        : `not taken for ${PLURALS[caveat.other]} because of ${
          quote(caveat.misfit)
        }; if it should be, give ${kindFlag(caveat.other)}`;
    case "decimal mark": {
      const [assumed, other] = caveat.assumed === COMMA ? ["comma", "point"] : ["point", "comma"];
      return `assumed that the decimal mark is a ${assumed} in numbers such as ${example}; ` +
        `if not, give --decimal ${other}`;
    }
    case "date order": {
      const [assumed, other] = caveat.assumed === "dmy"
        ? ["day before month", "mdy"]
        : ["month before day", "dmy"];
      return `assumed ${assumed} in dates such as ${example}; if not, give --date-order ${other}`;
    }
  }
}

function valuesThatAre(count: number): string {
  return count === 1 ? "1 value that is" : `${count} values that are`;
}
