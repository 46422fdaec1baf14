import type { Field } from "./columns/column.ts";
import { viewOf } from "./columns/rows.ts";
import { expectKey } from "./options/column_settings.ts";
import { expectString, optional } from "./options/expect.ts";
import { resolveLiveSettings } from "./options/settings.ts";
import type { LiveKeyOptions } from "./options/types.ts";
import { identityOf } from "./select/grouping.ts";
import { onExit } from "./stream/endings.ts";
import type { Live } from "./stream/live/live.ts";
import { RecentChanges } from "./stream/live/recent_changes.ts";
import { liveByKey } from "./stream/prepare.ts";
import { type KeyedRows, withChanges } from "./stream/live/rows.ts";
import { invalid, quote } from "./text/messages.ts";
import { isIterable, isObject } from "./values/objects/objects.ts";

/** `Symbol.asyncDispose` is looked up and not named, since a compiler at ES2022 does not have it. */
declare const ASYNC_DISPOSE: SymbolConstructor extends { readonly asyncDispose: infer Key } ? Key
  : never;
/**
 * Declaring `Symbol` here makes `deno pack` leave `[Symbol.asyncDispose]` out of the declarations,
 * where a compiler at ES2022 would refuse it. The signature under `ASYNC_DISPOSE` stays in them.
 */
declare const Symbol: { readonly asyncDispose: typeof ASYNC_DISPOSE };

/**
 * A table that changes in place as it is told of changes. It suits jobs that run side by side.
 *
 * It takes the screen when it is made, and leaves the last table when it is closed or the program
 * exits. It does not keep the program alive. What `console` prints meanwhile stays above it.
 *
 * @example
 * ```ts
 * import { LiveTable } from "@x/ansi-table";
 *
 * await using table = new LiveTable<{ job: string; state: string }>({ key: "job" });
 * await Promise.all(["lint", "test"].map(async (job) => {
 *   table.set({ job, state: "running" });
 *   await new Promise((resolve) => setTimeout(resolve, 100));
 *   table.update(job, { state: "done" });
 * }));
 * ```
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export class LiveTable<Row = unknown, Title = never> {
  readonly #live: Live;
  readonly #rows: KeyedRows;
  readonly #key: Field;
  /** The title and the caption, which each redraw reads anew. */
  readonly #texts: { title: string | undefined; caption: string | undefined };
  readonly #forgetExit: () => void;
  #closing: Promise<void> | undefined;

  /**
   * Starts the table.
   *
   * @param options Those of `liveTable`. The `key` is required.
   * @throws {TypeError | RangeError} If an option is bad.
   * @throws {Error} If another live table is running.
   */
  constructor(options: NoInfer<LiveKeyOptions<Row, Title>>) {
    const { settings, key } = resolveLiveSettings(options);
    const { live, rows, field } = liveByKey(expectKey("key", key), settings, new RecentChanges());
    this.#texts = settings;
    [this.#live, this.#rows, this.#key] = [live, rows, field];
    live.start();
    if (settings.empty) live.changed();
    // Without `close`, nothing else would tell the program that the table could not be drawn.
    this.#forgetExit = onExit(() => {
      if (live.failure) throw live.failure.error;
    });
  }

  /** The text above the table. Setting it throws if the table is closed. */
  get title(): string | undefined {
    return this.#texts.title;
  }

  set title(text: string | undefined) {
    this.#setText("title", text);
  }

  /** The text below the table. Setting it throws if the table is closed. */
  get caption(): string | undefined {
    return this.#texts.caption;
  }

  set caption(text: string | undefined) {
    this.#setText("caption", text);
  }

  /**
   * Draws the table again and asks its callbacks anew, as for an elapsed time. Once the table is
   * closed it does nothing, so that a timer need not be stopped first.
   */
  refresh(): void {
    if (!this.#closing) this.#live.changed();
  }

  /**
   * Adds a row, or replaces the one that has its key.
   *
   * @param row The whole row.
   * @throws {Error} If the table is closed.
   */
  set(row: Row): void {
    this.#expectOpen("set a row");
    this.#rows.update(row);
    this.#live.changed();
  }

  /**
   * Shows these rows in place of all others, in their order.
   *
   * @param rows The whole table. Of several rows with one key, the last holds.
   * @throws {TypeError} If `rows` is not iterable.
   * @throws {Error} If the table is closed.
   */
  replace(rows: Iterable<Row>): void {
    this.#expectOpen("replace the rows");
    if (!isIterable(rows)) {
      throw new TypeError(invalid("rows", rows, "an array or an iterable; for one row, call set"));
    }
    this.#rows.replace(rows);
    this.#live.changed();
  }

  /**
   * Changes some fields of a row. The object that was given to `set` is left as it is.
   *
   * @param key The value of the row's key.
   * @param changes The fields to change.
   * @throws {RangeError} If no row has the key, or if the changes would give it another.
   * @throws {Error} If the table is closed.
   */
  update(key: unknown, changes: Partial<Row>): void {
    this.#expectOpen("update a row");
    const row = this.#rows.get(key);
    const name = `${quote(this.#key.name)} is ${quote(key)}`;
    if (row === undefined) {
      throw new RangeError(`Cannot update the row whose ${name}: there is none; add it with set`);
    }
    if (!isObject(changes)) throw new TypeError(invalid("changes", changes, "an object of fields"));
    const changed = withChanges(row, changes);
    if (identityOf(this.#key.read(viewOf(changed))) !== identityOf(key)) {
      throw new RangeError(
        `Cannot change the key of the row whose ${name}; delete it and set another`,
      );
    }
    this.set(changed as Row);
  }

  /**
   * Removes a row.
   *
   * @param key The value of the row's key.
   * @returns Whether there was such a row.
   * @throws {Error} If the table is closed.
   */
  delete(key: unknown): boolean {
    this.#expectOpen("delete a row");
    const wasThere = this.#rows.delete(key);
    if (wasThere) this.#live.changed();
    return wasThere;
  }

  /**
   * Leaves the last table, and gives back the console. A second call does nothing more.
   *
   * @returns Resolves when the table is written. Rejects if it could not be drawn.
   */
  close(): Promise<void> {
    this.#forgetExit();
    return this.#closing ??= this.#live.close();
  }

  /**
   * Closes the table at the end of an `await using`.
   *
   * @returns What `close` returns.
   */
  [ASYNC_DISPOSE](): Promise<void>;
  /**
   * The body names the symbol itself, since a bundler cannot drop a class with a constant as a key.
   *
   * @ignore
   */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #setText(name: "title" | "caption", text: unknown): void {
    this.#expectOpen(`set the ${name}`);
    this.#texts[name] = optional(expectString, name, text);
    this.#live.changed();
  }

  #expectOpen(action: string): void {
    if (this.#closing) throw new Error(`Cannot ${action}: the live table is closed`);
  }
}
