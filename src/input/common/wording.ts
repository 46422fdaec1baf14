// A message about an input names a way out. That is a flag for the command, and an option for a
// script:
//
//     phrase("give ", option("from", "csv"))     give --from csv
//                                                give from: "csv"

/** The terms in which a user says how to read an input. */
export type Terms = "flags" | "options";

/** A message, or a part of one. It is a plain string if it is the same in both terms. */
export type Wording = string | Readonly<Record<Terms, string>>;

export function inTerms(terms: Terms, wording: Wording): string {
  return typeof wording === "string" ? wording : wording[terms];
}

export function phrase(...parts: readonly Wording[]): Wording {
  const joined = (terms: Terms): string => parts.map((part) => inTerms(terms, part)).join("");
  return { flags: joined("flags"), options: joined("options") };
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Names an option, which is given in camel case, and perhaps the value to give it. */
export function option(name: string, value?: string | number | true | readonly string[]): Wording {
  const flag = flagOf(name);
  if (value === undefined) return { flags: flag, options: `the option ${name}` };
  const options = `${name}: ${JSON.stringify(value)}`;
  if (value === true) return { flags: flag, options };
  const word = String(value);
  return { flags: `${flag} ${/^[\w,]+$/.test(word) ? word : `"${word}"`}`, options };
}

/** Words that only the command's user needs. A message that has no others is not given at all. */
export function forFlags(flags: string): Wording {
  return { flags, options: "" };
}

export const SKIP_SOME: Wording = { flags: "--skip N", options: "the option skip" };
export const SOME_NAMES: Wording = option("names", ["a", "b"]);
export const UNWRAP: Wording = option("unwrap", true);
/** The option whose name is also a plain word in the sentence: `name its --encoding`. */
export const ENCODING: Wording = { flags: "--encoding", options: "encoding" };
