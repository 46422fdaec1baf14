// What a log shows in place of a value whose getter, `toJSON`, proxy or callback has thrown.
import { codesOf } from "../styles/attributes.ts";
import { messageOf } from "../text/messages.ts";
import { isList, isMissing, isObject } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";
import { withKeyedRows } from "./keyed_rows.ts";
import { hasFields, keyReaderOf, keysOf, viewOf } from "./rows.ts";

/** It has no field that shows, so it prints as its text, and as a row it is one value. */
export class FailedValue {
  readonly #text: string;

  constructor(error: unknown) {
    this.#text = `[Failed: ${messageOf(error)}]`;
  }

  /** Unlike `instanceof`, this asks a proxy nothing. */
  static is(value: unknown): value is FailedValue {
    return isObject(value) && #text in value;
  }

  static orMissing(value: unknown): unknown {
    return FailedValue.is(value) ? undefined : value;
  }

  toString(): string {
    return this.#text;
  }
}

/** Keeps the first failure of each callback whose result has no cell to show it in. */
export class CallbackFaults {
  readonly #messages = new Map<string, string>();

  get messages(): Iterable<string> {
    return this.#messages.values();
  }

  /** Wraps the callback of an option, so that it gives nothing if it or the `check` of its result throws. */
  noting<Args extends unknown[]>(
    option: string,
    callback: (...args: Args) => unknown,
    check?: (result: unknown) => unknown,
  ): (...args: Args) => unknown {
    return (...args) => {
      try {
        const result = args.some(FailedValue.is) ? undefined : callback(...args);
        if (!isMissing(result)) check?.(result);
        return result;
      } catch (error) {
        if (this.#messages.has(option)) return;
        this.#messages.set(option, `Failed in ${option}: ${messageOf(error)}`);
      }
    };
  }
}

export function checkAttribute(attribute: unknown): void {
  if (attribute !== false) codesOf(attribute, true, "paint result");
}

/** Gives the result of a step, or its failure. */
export function attempt<Result>(step: () => Result): Result | FailedValue {
  try {
    return step();
  } catch (error) {
    return new FailedValue(error);
  }
}

/** Gives a value back, unless printing it throws. */
export function printable(value: unknown): unknown {
  if (isObject(value)) textOf(value);
  return value;
}

/** The same as `withKeyedRows`, but what cannot be read becomes a failed value. */
export function withForgivenKeyedRows(source: unknown): unknown {
  const rows = attempt(() => withKeyedRows(source));
  if (!FailedValue.is(rows)) return rows;
  const copy = readableCopy(source, 2);
  return FailedValue.is(copy) ? [copy] : withKeyedRows(copy);
}

function readableCopy(value: unknown, depth: number): unknown {
  return attempt(() => {
    if (depth === 0 || !hasFields(value) || isList(value)) return value;
    const row = viewOf(value);
    const fieldOf = (key: unknown): unknown =>
      readableCopy(attempt(() => keyReaderOf(key)(row)), depth - 1);
    return Object.fromEntries(keysOf(row).map((key) => [key, fieldOf(key)]));
  });
}
