// `--pattern`: regular expressions whose named groups are fields.
import { messageOf, quote } from "../../text/messages.ts";
import { UsageError } from "../common/errors.ts";
import { forFlags, option, phrase, type Wording } from "../common/wording.ts";

const INVALID: Wording = { flags: "Invalid --pattern: ", options: "Invalid pattern: " };

export type Groups = Readonly<Record<string, string | undefined>>;

/** The patterns of one input, and the count of what none of them has matched. */
export class FieldPatterns {
  /** The names of all groups, in the order in which they are written. */
  readonly names: readonly string[];
  readonly #patterns: readonly RegExp[];
  #matchCount = 0;
  #missCount = 0;

  constructor(patterns: readonly (string | RegExp)[]) {
    this.#patterns = patterns.map(compiled);
    this.names = [...new Set(this.#patterns.flatMap(groupNamesOf))];
  }

  /** Gives the groups of the first pattern that matches. */
  match(text: string): Groups | undefined {
    for (const pattern of this.#patterns) {
      const groups = pattern.exec(text)?.groups;
      if (!groups) continue;
      this.#matchCount++;
      return groups;
    }
    this.#missCount++;
  }

  /** The notice of what was left out, if anything was. */
  missNotice(isLog: boolean): Wording | undefined {
    const count = this.#missCount;
    if (count === 0) return undefined;
    const hint = isLog && this.#matchCount === 0
      ? phrase(
        "; under ",
        option("log"),
        " it sees only the message",
        forFlags(", so look at -c message"),
      )
      : "";
    const lines = count === 1 ? "1 line does" : `${count.toLocaleString("en")} lines do`;
    return phrase(
      `${lines} not match `,
      option("pattern"),
      `, and ${count === 1 ? "is" : "are"} left out`,
      hint,
    );
  }
}

function compiled(given: string | RegExp): RegExp {
  const pattern = typeof given === "string"
    ? parsed(given)
    : new RegExp(given, given.flags.replace(/[gy]/g, ""));
  if (groupNamesOf(pattern).length > 0) return pattern;
  throw new UsageError(
    phrase(
      INVALID,
      quote(typeof given === "string" ? given : given.source),
      " has no named group, and so makes no field; write one as (?<name>\\S+)",
    ),
  );
}

/** Takes what Python and Go write too: `(?P<name>…)`, and `(?i)` at the start. */
function parsed(text: string): RegExp {
  const source = text.replace(/^\(\?i\)/, "").replace(
    /\\.|\(\?P</gs,
    (part) => part[0] === "\\" ? part : "(?<",
  );
  // A message may have a stack below it, and `$` is meant for the end of its first line.
  const flags = text.startsWith("(?i)") ? "mi" : "m";
  try {
    // Only the flag `u` knows `\p{L}`, but it refuses needless escapes, such as `\-` and `\"`.
    return new RegExp(source, `${flags}u`);
  } catch {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      const fault = messageOf(error).split(": ").at(-1)?.toLowerCase();
      throw new UsageError(
        phrase(
          INVALID,
          `${quote(text)} is no regular expression (${fault}); write a group as `,
          "(?<name>\\S+), and put \\ before a bracket that is meant as itself",
        ),
      );
    }
  }
}

/** With an empty alternative any pattern matches, and lists its groups. */
function groupNamesOf({ source, flags }: RegExp): string[] {
  return Object.keys(new RegExp(`${source}|`, flags).exec("")?.groups ?? {});
}
