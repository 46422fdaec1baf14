import type { InputColumns, KeyFilter } from "../input/common/columns.ts";
import { UsageError } from "../input/common/errors.ts";
import type { ColumnName } from "./column_name.ts";

/** A pipe may never end, so after this long the user is told what has gone wrong so far. */
export const PATIENCE_MS = 1000;

/** The names that a stage before the table reads. In a log, their keys may turn up at any time. */
export class AwaitedNames {
  readonly #names: readonly ColumnName[];
  readonly #inputColumns: InputColumns;
  readonly #notify: ((message: string) => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `notify` is given only for an input that may never end. */
  constructor(
    names: readonly ColumnName[],
    inputColumns: InputColumns,
    notify: ((message: string) => void) | undefined,
  ) {
    this.#names = names;
    this.#inputColumns = inputColumns;
    this.#notify = notify;
  }

  /** Is called after each batch. It throws as soon as a name is sure to match nothing. */
  checkProgress(): void {
    if (!this.#unmatched()) return;
    if (this.#inputColumns.isComplete) this.checkEnd();
    if (this.#notify) this.#timer ??= setTimeout(() => this.reportSoFar(), PATIENCE_MS);
  }

  reportSoFar(): void {
    const name = this.#unmatched();
    if (name) this.#notify?.(`So far: ${name.notFoundMessage}`);
  }

  checkEnd(): void {
    const name = this.#unmatched();
    if (name) throw new UsageError(name.notFoundMessage);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** An empty input has no columns, so no name is wrong for it. */
  #unmatched(): ColumnName | undefined {
    return this.#inputColumns.isEmpty ? undefined : this.#names.find(({ slot }) => slot < 0);
  }
}

/** Gives a filter that also lets the keys of some names through. */
export function filterWith(names: readonly ColumnName[], filter: KeyFilter): KeyFilter {
  const isNamed = (key: string): boolean => names.some((name) => name.covers(key));
  return {
    ...filter,
    // The other filter is asked first, since it notes which keys it has excluded.
    wants: (key) => filter.wants(key) || isNamed(key),
    names: (key) => filter.names(key) || isNamed(key),
    reachesInto: (key) => filter.reachesInto(key) || names.some((name) => name.reachesInto(key)),
  };
}
