import { quote } from "../text/messages.ts";
import { isObject } from "../values/objects/objects.ts";
import { type ColumnSettings, spanCountOf } from "./column.ts";
import {
  attempt,
  type CallbackFaults,
  checkAttribute,
  FailedValue,
  printable,
} from "./failed_values.ts";
import { KeySchema, type KeySchemaSettings } from "./key_schema.ts";
import { canonicalKey, type Key, keyReaderOf, keysOf, type Reader } from "./rows.ts";

/** A log gets columns until it has so many cells, but at least `MIN_COLUMNS` of them. */
const MAX_CELLS = 1_000_000;
const MIN_COLUMNS = 100;
/** The keys of the first row are no surprise, so a log has room for more of those. */
const MIN_FIRST_COLUMNS = 1000;
/** A stream does not tell its length, and is taken to have so many rows. */
const STREAM_ROWS = 5000;
const OTHER_KEYS = "…";

type ForgivingSettings = KeySchemaSettings & { readonly summary: readonly unknown[] };
type Format = NonNullable<ColumnSettings["format"]>;

/**
 * The schema of a table that must be drawn whatever its rows hold. What cannot be read shows its
 * failure in its cell, and keys that are too many for a column each share the last one.
 */
export class ForgivingSchema extends KeySchema {
  readonly #settings: ForgivingSettings;
  readonly #faults: CallbackFaults;
  readonly #maxColumns: number;
  #isFirstRow = true;
  #firstOtherKey: string | undefined;

  constructor(
    settings: ForgivingSettings,
    rows: unknown,
    faults: CallbackFaults,
  ) {
    super(settings, !Array.isArray(rows));
    this.#settings = settings;
    this.#faults = faults;
    const rowCount = Array.isArray(rows) ? rows.length : STREAM_ROWS;
    this.#maxColumns = Math.max(MIN_COLUMNS, MAX_CELLS / rowCount);
    this.sortKeys = this.sortKeys.map((key) => {
      const read = guarded(key.read, !key.compare);
      return { ...key, read: (row) => FailedValue.orMissing(read(row)) };
    });
    this.groupKeys = this.groupKeys.map((key) => ({ ...key, read: guarded(key.read, true) }));
  }

  override adopt(given: unknown): unknown {
    const row = attempt(() => {
      const row = super.adopt(given);
      keysOf(row);
      return row;
    });
    return FailedValue.is(row) ? super.adopt(row) : row;
  }

  override learn(row: unknown): void {
    // A row that failed as a whole has no keys, and needs a column only if there is none.
    if (FailedValue.is(row) && this.columns.length > 0) return;
    attempt(() => super.learn(row));
    this.#isFirstRow = false;
  }

  override keyFaults(): string[] {
    const key = this.#firstOtherKey;
    const faults = [...super.keyFaults(), ...this.#faults.messages];
    if (key === undefined) return faults;
    return [
      ...faults,
      `Too many keys: the columns from ${key} on are left out, and their values stand under "…"; ` +
      "list the keys to show in columns",
    ];
  }

  protected override admits(key: Key): boolean {
    const limit = Math.max(this.#maxColumns, this.#isFirstRow ? MIN_FIRST_COLUMNS : 0);
    if (this.columns.length < limit || this.#settings.adjustments.has(key as string)) return true;
    if (this.#firstOtherKey === undefined) {
      this.addColumn(OTHER_KEYS, (row) => this.#otherFieldsOf(row), { title: OTHER_KEYS });
    }
    this.#firstOtherKey ??= quote(key);
    return false;
  }

  protected override addColumn(
    key: Key,
    read: Reader,
    settings: ColumnSettings,
    computed?: object,
  ): void {
    const { format, paint, link, span, footer, bar } = settings;
    // A format may be given a large object of which it shows a part, so that is not printed in full.
    const isPrinted = !format || Boolean(footer ?? bar) || this.#settings.summary.length > 0;
    const readField = guarded(read, isPrinted);
    const isFirst = this.columns.length === 0;
    super.addColumn(
      key,
      (row) => FailedValue.is(row) ? isFirst ? row : undefined : readField(row),
      {
        ...settings,
        format: format && guardedFormat(format),
        paint: paint && this.#faults.noting("paint", paint, checkAttribute),
        link: link && this.#faults.noting("link", link, printable),
        span: span && this.#faults.noting("span", span, spanCountOf),
      },
      computed,
    );
  }

  #otherFieldsOf(row: unknown): Map<Key, unknown> | undefined {
    const keys = keysOf(row).filter((key) => !this.known.has(canonicalKey(key)));
    if (keys.length === 0) return undefined;
    return new Map(keys.map((key) => [key, guarded(keyReaderOf(key), true)(row)]));
  }
}

/** Wraps a reader so that it gives its failure. With `isPrinted`, that includes one in printing. */
function guarded(read: Reader, isPrinted: boolean): Reader {
  return (row) =>
    attempt(() => {
      const value = read(row);
      // Even the test of a value's class throws for a proxy that has been revoked.
      if (isObject(value)) Object.getPrototypeOf(value);
      return isPrinted ? printable(value) : value;
    });
}

/**
 * Wraps a format so that it gives its failure, and is spared a value that has failed. The wrapper
 * keeps the `length`, by which a footer tells whether it can be called without a row.
 */
function guardedFormat(format: Format): Format {
  const wrapped: Format = (value, row) =>
    FailedValue.is(value) ? value : attempt(() => printable(format(value, row)));
  return Object.defineProperty(wrapped, "length", { value: format.length });
}
