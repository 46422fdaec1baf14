import { expectChoice, expectInteger } from "../options/expect.ts";
import { invalid, quote } from "../text/messages.ts";
import type { CommandLine } from "./command_line.ts";
import { type ChoiceOf, type FlagName, FLAGS } from "./flags.ts";
import { wayOutOfGuess } from "./guesses.ts";

/** Parses the values of flags. A bad value throws an error that names its flag. */
export class FlagValues {
  readonly #flags: CommandLine["flags"];

  constructor(flags: CommandLine["flags"]) {
    this.#flags = flags;
  }

  has(name: FlagName): boolean {
    return name in this.#flags;
  }

  all(name: FlagName): readonly string[] {
    return this.#flags[name] ?? [];
  }

  /** Gives the value of a flag. If the flag was given several times, the last value wins. */
  text(name: FlagName): string | undefined {
    return this.all(name).at(-1);
  }

  /** Gives the value of a flag that takes only its `choices`. */
  choice<Name extends FlagName>(name: Name): ChoiceOf<Name> | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const wayOut = wayOutOfGuess(`--${name} ${text}`);
    if (wayOut) throw new RangeError(`Invalid --${name}: got ${quote(text)}; ${wayOut}`);
    return expectChoice(`--${name}`, text, FLAGS[name].choices ?? []) as ChoiceOf<Name>;
  }

  /** Parses a whole number. `unlimited` is a word, such as `none`, that stands for `Infinity`. */
  integer(name: FlagName, min: number, unlimited?: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (unlimited && (text === unlimited || text === "Infinity")) return Infinity;
    return toInteger(unlimited ? `--${name} (N or ${unlimited})` : `--${name}`, text, min);
  }

  /** The items of every use of the flag. `\,` is a comma inside an item. */
  list(name: FlagName): string[] {
    return this.all(name).flatMap(splitItems).map((item) => {
      if (item.trim() === "") throw new RangeError(invalid(`--${name}`, item, "a column's name"));
      return item;
    });
  }

  /** Gives the items of a flag that have the form `column:setting`. */
  pairs(name: FlagName, example: string): [column: string, setting: string][] {
    return this.list(name).map((item) => {
      const colon = item.lastIndexOf(":");
      if (colon < 1) throw new RangeError(invalid(`--${name}`, item, `a form like ${example}`));
      return [item.slice(0, colon), item.slice(colon + 1)];
    });
  }
}

export function splitItems(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ","));
}

export function toInteger(name: string, text: string, min: number, max?: number): number {
  return expectInteger(name, /^[-+]?\d+$/.test(text.trim()) ? Number(text) : text, min, max);
}
