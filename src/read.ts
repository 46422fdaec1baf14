/**
 * Reads CSV, TSV, JSON, logs and the tables that tools print as rows, just as the command does.
 *
 * The rows are plain objects in a stream, which a table or a tally takes as it is.
 *
 * @example
 * ```ts
 * import { printTable } from "@x/ansi-table";
 * import { readRows } from "@x/ansi-table/read";
 *
 * await printTable(readRows("ship;tonnes\nTern;12,5\nSkua;880\n"), { sort: "tonnes" });
 * ```
 *
 * @module
 */
import { objectStream } from "./input/objects/object_stream.ts";

/** What rows are read from. A string is the text itself, and not the name of a file. */
export type ReadSource =
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Response
  | Blob
  | ArrayBuffer
  | ArrayBufferView
  | string;

/** How to read a source: the command's input flags, in camel case. All else is detected. */
export interface ReadOptions {
  /** The format, if it is not to be detected. */
  readonly from?: "csv" | "tsv" | "json" | "ndjson" | "columns" | "box" | "logfmt";
  /** The character between fields. */
  readonly delimiter?: string;
  /** The character around fields, or `"none"`. */
  readonly quote?: string;
  /** The character before a quote within a field, or `"none"`. */
  readonly escape?: string;
  /** Lines that start with this are left out. */
  readonly comment?: string;
  /** The encoding of the bytes, such as `"shift_jis"` or `"cp850"`. A string needs none. */
  readonly encoding?: string;
  /** The first line is data, and the keys are `"1"`, `"2"` and so on. */
  readonly noHeader?: boolean;
  /** The keys for an input that has no header. */
  readonly names?: readonly string[];
  /** How many lines to pass over. The next is the header. */
  readonly skip?: number;
  /** How many rows to leave out at the end, such as totals. */
  readonly skipLast?: number;
  /** Where the columns after the first start in lined-up text, counted in cells from 1. */
  readonly cutAt?: readonly number[];
  /** The values that stand for a missing one, such as `"NULL"`. They become `null`. */
  readonly null?: string | readonly string[];
  /** Where the rows are in JSON, such as `"data.items"`. A `*` is every item. */
  readonly path?: string;
  /** Find the rows in a JSON document. */
  readonly unwrap?: boolean;
  /** Read a log, whoever wrote it. Each row is a {@link LogRow}. */
  readonly log?: boolean;
  /**
   * Makes a field of each named group, and leaves out the lines that do not match. With `log`, it
   * is matched against the message. Of several, the first that matches holds.
   */
  readonly pattern?: string | RegExp | readonly (string | RegExp)[];
  /** The zone in which a log's times are given: an IANA name or `"local"`. By default, its own. */
  readonly timeZone?: string;
  /** The order of a log's dates such as `01/02/24`. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
  /**
   * The name of the file, for messages. Its extension tells the format.
   *
   * @default {"input"} or the name of a `File`
   */
  readonly name?: string;
  /** Is told what was guessed or left out, such as a later table. By default nothing is said. */
  readonly onNotice?: (message: string) => void;
}

/** A record of a log. Its own fields stand beside these. */
export interface LogRow {
  /** The time in ISO 8601, such as `2024-03-09T10:15:32.123Z`, by the log's own clock. */
  time: string | null;
  /** The level, whichever word, letter or number the log has for it. */
  level: "trace" | "debug" | "info" | "warn" | "error" | "fatal" | null;
  /** The message, with the lines of any stack below it. */
  message: string | null;
  /** What `docker compose` or `kubectl --prefix` put before the line. */
  source?: string;
  /**
   * The message's first line, with `*` for each number, address and id. It is not enumerable, so
   * a table shows it only when it is named. Nor is a field that became one of the three above.
   */
  template: string | null;
  /** The record's own fields. */
  [key: string]: unknown;
}

/**
 * Reads a log as a stream of its records. All else is as for any other input.
 *
 * @typeParam Row The type that the caller knows the records to have. It is not checked.
 */
export function readRows<Row extends object = LogRow>(
  source: ReadSource,
  options: ReadOptions & { readonly log: true },
): ReadableStream<NoInfer<Row>>;
/**
 * Reads a source as a stream of plain objects. Nothing is read until a row is asked for, memory
 * does not grow with the number of rows, and cancelling the stream cancels the source.
 *
 * JSON keeps its types and its nesting, but an integer too large for a number is a `bigint`. Other
 * values are text, and an empty field is `null`. The second column named `port` has the key
 * `port_2`. Only the first table of an input is read.
 *
 * A bad option or source throws a `TypeError` or a `RangeError` at once. A fault in the input fails
 * the stream after the rows before it, with an error that names the line.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { readRows } from "@x/ansi-table/read";
 *
 * const response = new Response('{"data":[{"id":9007199254740993,"at":{"lat":60.4}}]}');
 * const rows = await Array.fromAsync(readRows(response, { path: "data" }));
 * deepStrictEqual(rows, [{ id: 9007199254740993n, at: { lat: 60.4 } }]);
 * ```
 *
 * @typeParam Row The type that the caller knows the rows to have. It is not checked.
 */
export function readRows<Row extends object = Record<string, unknown>>(
  source: ReadSource,
  options?: ReadOptions,
): ReadableStream<NoInfer<Row>>;
export function readRows(source: ReadSource, options: ReadOptions = {}): ReadableStream<unknown> {
  return objectStream(source, options);
}
