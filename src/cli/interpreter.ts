import type { Caveat, Interpreter } from "../data/convention.ts";
import { COMMA, parseNumeral } from "../data/numerals.ts";
import { Kind, rankOf, textRank } from "../data/ranks.ts";
import { quote } from "../validate/messages.ts";
import { dateRank, usualOrder } from "./dates.ts";
import type { Request } from "./request.ts";

/** What files have in place of a number or a date. */
const PLACEHOLDER = /^\s*(|[-–—?.]|#?n\/?a|n\.a\.|null|none|nil|nan|\\N|#[A-Z/0]+[!?])\s*$/i;

/** Understands the spellings of dates and gaps that files have, and says what it had to assume. */
export function inputInterpreter(
  { decimalMark, dateOrder }: Pick<Request, "decimalMark" | "dateOrder">,
  notify: (message: string) => void,
): Interpreter {
  // A sort and a footer may both make the same assumption, and cite different values for it.
  const warned = new Set<string>();
  return {
    decimalMark,
    rank(value) {
      const rank = rankOf(value, decimalMark);
      if (rank.kind !== Kind.TEXT) return rank;
      if (rank.text.length < 16 && PLACEHOLDER.test(rank.text)) {
        return textRank(Kind.PLACEHOLDER, rank.text);
      }
      return dateRank(rank.text, dateOrder) ?? rank;
    },
    warn(column, caveat) {
      const topic = `${caveat.about} ${column}`;
      if (!warned.has(topic)) notify(`Column ${quote(column)}: ${describe(caveat)}`);
      warned.add(topic);
    },
  };
}

function describe(caveat: Caveat): string {
  const example = quote(caveat.example);
  if (caveat.about === "units") return `the footer adds up different units, such as ${example}`;
  if (caveat.about === "non-numbers") {
    const values = caveat.count === 1 ? "1 value that is" : `${caveat.count} values that are`;
    return `the footer leaves out ${values} not a number, such as ${example}`;
  }
  if (parseNumeral(caveat.example)) {
    const [assumed, other] = caveat.assumed === COMMA ? ["comma", "point"] : ["point", "comma"];
    return `assumed that the decimal mark is a ${assumed} in numbers such as ${example}; ` +
      `if not, give --decimal ${other}`;
  }
  const isDayFirst = (usualOrder(caveat.example) === "dmy") === (caveat.assumed === 0);
  const [assumed, other] = isDayFirst ? ["day before month", "mdy"] : ["month before day", "dmy"];
  return `assumed ${assumed} in dates such as ${example}; if not, give --date-order ${other}`;
}
