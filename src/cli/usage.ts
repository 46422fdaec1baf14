import { UsageError } from "../input/common/errors.ts";

/** Runs code that checks options, and turns its errors into usage errors, which exit with 2. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    const isBadOption = error instanceof TypeError || error instanceof RangeError;
    throw isBadOption ? new UsageError(error.message) : error;
  }
}
