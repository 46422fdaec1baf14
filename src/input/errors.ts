/** A bad flag, or a name that matches nothing. Exit status 2. */
export class UsageError extends Error {}

/** Input that cannot be read. Exit status 1. */
export class InputError extends Error {
  constructor(message: string, readonly line?: number) {
    super(message);
  }
}
