import { UsageError } from "../input/common/errors.ts";

/** Runs checks of the library on what the flags ask for. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    const isBadOption = error instanceof TypeError || error instanceof RangeError;
    throw isBadOption ? new UsageError(error.message) : error;
  }
}
