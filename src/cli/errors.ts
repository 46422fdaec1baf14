/** A bad flag, or a name that matches nothing. Exit status 2. */
export class UsageError extends Error {}

/** Input that cannot be read. Exit status 1. */
export class InputError extends Error {
  constructor(message: string, readonly line?: number) {
    super(message);
  }
}

/** Runs checks of the library on what the flags ask for. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    const isBadOption = error instanceof TypeError || error instanceof RangeError;
    throw isBadOption ? new UsageError(error.message) : error;
  }
}
