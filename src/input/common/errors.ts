import { inTerms, phrase, type Wording } from "./wording.ts";

/** A bad flag, or a name that matches nothing. Exit status 2. */
export class UsageError extends Error {
  constructor(readonly wording: Wording) {
    super(inTerms("flags", wording));
  }
}

/** Input that cannot be read. Exit status 1. */
export class InputError extends Error {
  readonly wording: Wording;

  /** The `remedy` stands apart from the `problem`, since it is needless if reading goes on. */
  constructor(readonly problem: Wording, readonly line?: number, remedy?: Wording) {
    const wording = remedy ? phrase(problem, "; ", remedy) : problem;
    super(inTerms("flags", wording));
    this.wording = wording;
  }
}

/**
 * A JSON error in a line where a backslash follows a non-ASCII byte. In Shift-JIS, GBK and Big5 the
 * two bytes may be one character, so the real cause may be a wrong encoding.
 */
export class SplitCharacterError extends InputError {}
