import { withKeyedRows } from "../columns/keyed_rows.ts";
import { invalid } from "../text/messages.ts";
import { isIterable } from "../values/objects/objects.ts";

export interface Step {
  readonly done?: boolean;
  readonly value?: unknown;
}

/** A common interface for reading rows from an iterable, an async iterable or a stream. */
export interface RowReader {
  /**
   * Whether its promises always settle promptly, so that the pump needs no timers to watch them.
   */
  readonly neverStalls?: boolean;
  /** Gives the next row. One that is at hand comes without a promise. */
  next(): Step | Promise<Step>;
  /** Tells the source that no more rows are wanted. */
  cancel(reason?: unknown): unknown;
  /** Lets go of a source that has ended. */
  release?(): void;
}

/** A source of rows. Its kind decides how many rows are measured before drawing starts. */
export type RowSource =
  /** An array: all its rows are measured before any is drawn. */
  | { readonly kind: "whole"; readonly reader: RowReader }
  /**
   * A source that can be read only once: its first rows are held and measured, and the rest stream.
   */
  | { readonly kind: "once"; readonly reader: RowReader; isHoldingTooMuch?(): boolean }
  /**
   * A source that can be opened again: it is read once to measure and once to draw. If it
   * `isRepeatable`, it is sure to give the same rows each time.
   */
  | {
    readonly kind: "twice";
    readonly isRepeatable?: boolean;
    open(): RowReader | Promise<RowReader>;
  };

const EXPECTED = "an array, an object, an iterable, an async iterable, a ReadableStream " +
  "or a function that returns one of those";

/** Classifies the user's `rows`, and throws if they are not a source. It reads no row yet. */
export function rowSourceOf(rows: unknown): RowSource {
  if (typeof rows !== "function") {
    return { kind: Array.isArray(rows) ? "whole" : "once", reader: rowReaderOf(rows) };
  }
  let previous: unknown;
  const open = async (): Promise<RowReader> => {
    const fresh = await rows();
    if (fresh === previous && isReadableOnlyOnce(fresh)) {
      throw new TypeError(
        "Invalid rows: the function returned the same iterator or stream twice; " +
          "make it return a new one each time, or pass that one itself",
      );
    }
    return rowReaderOf(withKeyedRows(previous = fresh));
  };
  return { kind: "twice", open };
}

function rowReaderOf(rows: unknown): RowReader {
  if (isIterable(rows) && !(Symbol.asyncIterator in rows)) {
    const iterator = rows[Symbol.iterator]();
    return { next: () => iterator.next(), cancel: () => iterator.return?.() };
  }
  if (typeof rows === "object" && rows !== null) {
    if ("getReader" in rows) return streamReader(rows as ReadableStream);
    if (Symbol.asyncIterator in rows) {
      const iterator = (rows as AsyncIterable<unknown>)[Symbol.asyncIterator]();
      return { next: () => Promise.resolve(iterator.next()), cancel: () => iterator.return?.() };
    }
  }
  throw new TypeError(invalid("rows", rows, EXPECTED));
}

/** A stream's own reader, unlike its iterator, can cancel while a read is pending. */
function streamReader(stream: ReadableStream): RowReader {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock();
  return {
    next: () => reader.read(),
    cancel(reason) {
      const cancelled = reader.cancel(reason);
      release();
      return cancelled;
    },
    release,
  };
}

function isReadableOnlyOnce(rows: object): boolean {
  return "next" in rows || "getReader" in rows;
}
