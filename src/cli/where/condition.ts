import { invalid, messageOf, quote } from "../../text/messages.ts";
import { shellWord } from "../../text/shell_word.ts";

export type Ordering = "<" | "<=" | ">" | ">=";

/** What `--where` or `--rate` asks of a row, such as `status>=500`. */
export type Condition =
  & { readonly flag: "where" | "rate"; readonly text: string; readonly key: string }
  & (
    | { readonly operator: Ordering; readonly bound: string }
    | { readonly operator: "=" | "!="; readonly choices: readonly string[]; readonly list: string }
    | { readonly operator: "~" | "!~"; readonly pattern: RegExp }
  );

const FORM = /^(.*?)\s*(=[<>~]|<>|[<>!=]=|!~|[=<>~])\s*(.*)$/s;
/** Operators of other languages that mean the same as one here. */
const SYNONYMS: Readonly<Record<string, string>> = { "==": "=", "=~": "~", "<>": "!=" };
/** A value that goes on with another condition, as in `ms>5 and status=500`. */
const JOINED = /^(.*?)(?:\s+(and|or)\s+|\s*(&&|\|\|)\s*)([\w.@-]+ ?(?:[<>=~]|![=~]).*)$/is;
const EXPECTED = "KEY OP VALUE with one of = != < <= > >= ~ !~, in quotes, such as 'ms>500'";

/** Throws a `RangeError` that says how to mend a bad condition. */
export function parseCondition(flag: Condition["flag"], text: string): Condition {
  const refusal = (expected: string): Error => new RangeError(invalid(`--${flag}`, text, expected));
  const [, typedKey, typedOperator, value] = FORM.exec(text.trim()) ?? [];
  if (!typedKey) throw refusal(EXPECTED);
  const operator = SYNONYMS[typedOperator] ?? typedOperator;
  const common = { flag, text, key: unquoted(typedKey) };
  if (operator === "~" || operator === "!~") {
    return { ...common, operator, pattern: patternOf(flag, value) };
  }
  const [, first, word, sign, second] = JOINED.exec(value) ?? [];
  if (second && unquoted(value) === value) {
    const each = [typedKey + typedOperator + first, second].map((one) =>
      `--where ${shellWord(one)}`
    );
    throw refusal(
      /^(and|&&)$/i.test(word ?? sign)
        ? `one condition; give each its own flag: ${each.join(" ")}`
        : "one condition; for any of several values, list them, as in level=warn,error",
    );
  }
  if (operator === "=" || operator === "!=") {
    return { ...common, operator, choices: listIn(value), list: value };
  }
  if (operator === "=>" || operator === "=<") throw refusal(`${operator[1]}= for ${operator}`);
  if (unquoted(value) === "") throw refusal(`a value after ${operator}`);
  return { ...common, operator: operator as Ordering, bound: unquoted(value) };
}

/** A comma that is in quotes or after a backslash belongs to its item. */
function listIn(text: string): string[] {
  const items = `${text},`.matchAll(/\s*("[^"]*"|'[^']*'|(?:\\,|[^,])*?)\s*(?<!\\),/gsy);
  return Array.from(items, ([, item]) => unquoted(item).replaceAll("\\,", ","));
}

function unquoted(text: string): string {
  return /^("[^"]*"|'[^']*')$/.test(text) ? text.slice(1, -1) : text;
}

/** `(?i)` at the start ignores letter case, as it does in most other tools. */
function patternOf(flag: Condition["flag"], text: string): RegExp {
  const source = text.replace(/^\(\?i\)/, "");
  try {
    return new RegExp(source, (source === text ? "" : "i") + (/\\[pPu]\{/.test(source) ? "u" : ""));
  } catch (error) {
    const reason = messageOf(error).replace(/^.*: /s, "").toLowerCase();
    throw new RangeError(
      `Invalid --${flag}: ${quote(text)} is no regular expression (${reason}); ` +
        "put a backslash before a sign such as ( or * to match it as it is",
    );
  }
}
