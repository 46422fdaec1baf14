/** A bad flag, or a name that matches nothing. Exit status 2. */
export class UsageError extends Error {}

/** Input that cannot be read. Exit status 1. */
export class InputError extends Error {
  constructor(message: string, readonly line?: number) {
    super(message);
  }
}

/**
 * A JSON error in a line where a backslash follows a non-ASCII byte. In Shift-JIS, GBK and Big5 the
 * two bytes may be one character, so the real cause may be a wrong encoding.
 */
export class SplitCharacterError extends InputError {}
