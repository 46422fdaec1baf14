// Each check takes the name under which the user gave a value, and returns the value typed.
import { didYouMean, invalid, quote } from "../text/messages.ts";

export type Check<Value> = (name: string, value: unknown) => Value;
type CheckTable = Readonly<Record<string, Check<unknown>>>;

export function expectChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const hint = didYouMean(value, choices.filter((choice) => typeof choice === "string"));
  const isRightType = choices.some((choice) => typeof choice === typeof value);
  throw new (isRightType ? RangeError : TypeError)(
    invalid(name, value, `one of ${choices.join(", ")}`, hint),
  );
}

export function expectString(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new TypeError(invalid(name, value, "a string"));
}

export function expectBoolean(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(invalid(name, value, "true or false"));
}

export function expectFunction(name: string, value: unknown): (...args: unknown[]) => unknown {
  if (typeof value === "function") return value as (...args: unknown[]) => unknown;
  throw new TypeError(invalid(name, value, "a function"));
}

export function expectList(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new TypeError(invalid(name, value, "a list"));
}

export function expectNumber(name: string, value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new TypeError(invalid(name, value, "a number"));
}

/** `Infinity` passes as an integer wherever the range has no upper end. */
export function expectInteger(name: string, value: unknown, min: number, max = Infinity): number {
  const isNumber = typeof value === "number";
  if (isNumber && Math.trunc(value) === value && value >= min && value <= max) return value;
  const range = max < Infinity
    ? ` from ${min} to ${max}`
    : min > -Infinity
    ? ` from ${min} up`
    : "";
  throw new (isNumber ? RangeError : TypeError)(invalid(name, value, `a whole number${range}`));
}

/**
 * Checks that an object has only the named fields, so that a mistyped one is not silently ignored.
 */
export function expectFields<const Field extends string>(
  name: string,
  value: unknown,
  fields: readonly Field[],
): { readonly [F in Field]?: unknown } {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(invalid(name, value, `an object with any of ${fields.join(", ")}`));
  }
  for (const field of Object.keys(value)) {
    if (fields.includes(field as Field)) continue;
    throw new TypeError(
      `Unknown field ${quote(field)} in ${name}${didYouMean(field, fields)}: ` +
        `expected any of ${fields.join(", ")}`,
    );
  }
  return value;
}

/** Runs a check on a value that may be left out. */
export function optional<T>(
  check: (name: string, value: unknown) => T,
  name: string,
  value: unknown,
): T | undefined {
  return value === undefined ? undefined : check(name, value);
}

export function choiceOf<const T>(choices: readonly T[]): Check<T> {
  return (name, value) => expectChoice(name, value, choices);
}

export function integerFrom(min: number, max?: number): Check<number> {
  return (name, value) => expectInteger(name, value, min, max);
}

/** What a table of checks makes of some options. Each may be left out. */
export type Checked<Checks extends CheckTable> = {
  readonly [Name in keyof Checks]?: ReturnType<Checks[Name]>;
};

/**
 * Checks an object of options by a table that has a check under each option's name.
 */
export function checkedBy<Checks extends CheckTable>(
  checks: Checks,
  name: string,
  value: unknown,
): Checked<Checks> {
  const names = Object.keys(checks);
  const given = expectFields(name, value, names);
  const checked: Record<string, unknown> = {};
  for (const option of names) {
    const each = given[option];
    if (each !== undefined) checked[option] = checks[option](option, each);
  }
  return checked as Checked<Checks>;
}
