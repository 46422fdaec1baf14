/** A bad flag, or a name that matches nothing. Exit status 2. */
export class UsageError extends Error {}

/** Input that cannot be read. Exit status 1. */
export class InputError extends Error {
  constructor(message: string, readonly line?: number) {
    super(message);
  }
}

/**
 * A fault in a line where a backslash follows a byte above ASCII. In Shift-JIS, GBK and Big5, the
 * two may be one character.
 */
export class SplitCharacterError extends InputError {}
