import { UsageError } from "../input/common/errors.ts";
import { didYouMean, quote } from "../text/messages.ts";
import { type FlagName, FLAGS } from "./flags.ts";
import { wayOutOfGuess } from "./guesses.ts";

export interface CommandLine {
  /** Every value given for each flag, in order. A switch has an empty one. */
  readonly flags: { readonly [Name in FlagName]?: string[] };
  readonly paths: readonly string[];
}

/**
 * Takes `--name value`, `--name=value`, `-n value`, `-nvalue`, `-xu` and `--`, as `parseArgs` of
 * `node:util` does. Loading that would add a fifth to a short run.
 */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const flags: Record<string, string[]> = {};
  const paths: string[] = [];
  const rest = [...args];
  const take = (typed: string, name: FlagName, attached: string | undefined): void => {
    const flag = FLAGS[name];
    const value = attached ??
      (flag.value && !/^--[a-z]/.test(rest[0] ?? "") ? rest.shift() : undefined);
    if (flag.value && value === undefined) {
      const need = `${typed} needs a value: --${name} ${flag.value} (${flag.help})`;
      const wayOut = wayOutOfGuess(`${typed} alone`);
      throw new UsageError(wayOut ? `${need}; or else ${wayOut}` : need);
    }
    if (!flag.value && value !== undefined) throw new UsageError(`${typed} takes no value`);
    (flags[name] ??= []).push(value ?? "");
  };
  for (let arg; (arg = rest.shift()) !== undefined;) {
    const [, long, attached] = /^(--.[^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (long) take(long, flagNameOf(long), attached);
    else if (arg === "--") paths.push(...rest.splice(0));
    else if (!/^-./s.test(arg)) paths.push(arg);
    else {
      const typed = arg.slice(0, 2);
      const name = flagNameOf(typed);
      const more = arg.slice(2) || undefined;
      if (more && !FLAGS[name].value) rest.unshift(`-${more}`);
      take(typed, name, FLAGS[name].value && more);
    }
  }
  return { flags, paths };
}

function flagNameOf(typed: string): FlagName {
  const names = Object.keys(FLAGS) as FlagName[];
  const name = names.find((each) => typed === `--${each}` || typed === `-${FLAGS[each].short}`);
  if (name) return name;
  const wayOut = wayOutOfGuess(typed);
  if (wayOut) throw new UsageError(`Unknown flag ${quote(typed)}; ${wayOut}`);
  const hint = didYouMean(typed, names.map((known) => `--${known}`));
  throw new UsageError(`Unknown flag ${quote(typed)}${hint}; --help lists the flags`);
}
