// The last cell of a record on a terminal: its message, its own fields, and below them its stack.
import type { InputColumns } from "../../input/common/columns.ts";
import { OVERFLOW_KEY } from "../../input/log/fields.ts";
import { pairText } from "../../input/logfmt/pairs.ts";
import { codesOf } from "../../styles/attributes.ts";
import type { Attribute } from "../../styles/style.ts";
import type { Fitting } from "../../text/breaks.ts";
import { hasControls, showControls, showControlsButLayout } from "../../text/controls.ts";
import { RESET } from "../../text/escapes.ts";
import { linesOf } from "../../text/lines.ts";
import { toText } from "../../text/text.ts";
import { extentOf } from "../../text/width.ts";
import type { LogRows, OwnField } from "./columns.ts";

/** A short message is padded to this share of the line, so that the fields after it line up. */
const MESSAGE_SHARE = 0.25;
const MAX_PADDED_WIDTH = 40;
/** The cell is wider than was reckoned by this much if the log has neither times nor levels. */
const ROOM_ERROR = 21;
const MIN_GAP = 2;
const STACK_INDENT = "  ";
const PLACE_AT_END = /(?::\d+\)?|line \d+, in \S+|\+0x[\da-f]+)$/;
const MAX_ERROR_LINES = 4;
/** In less room than this, the lines of a stack are simply cut at their end. */
const MIN_FITTED_WIDTH = 24;

/** The places of the fields in a line, whose end is cut first. */
const [NAMED, TELLING, OTHER, ROUTINE] = [0, 1, 2, 3];
const TELLING_KEY =
  /^(?:err|error|exception|program)$|(?:^|[._])(?:status|statusCode|status_code)$/i;
const ROUTINE_KEY =
  /^(?:v|pid|host|hostname|name|logger|logger_name|caller|context|thread|thread_name|stream|service|env|revision|scope|@version|level_?value|severityNumber|_.*|SYSLOG_FACILITY|source\..*|.*\.headers\..*|.*(?:trace|span)_?id)$/i;
/** The message of an access log is its request, which these would say again. */
const REQUEST_KEY = /^(?:method|path|query)$/;

const paint = (attribute: Attribute): (text: string) => string => {
  const codes = codesOf(attribute, true, "attribute");
  return (text) => text && codes + text + RESET;
};
const [faint, cyan, red, yellow] = (["faint", "cyan", "red", "yellow"] as const).map(paint);

export class RecordText {
  readonly #rows: LogRows;
  readonly #inputColumns: InputColumns;
  readonly #paddedWidth: number;
  readonly #places = new Map<string, number>();

  constructor(rows: LogRows, inputColumns: InputColumns, lineWidth: number) {
    this.#paddedWidth = Math.min(MAX_PADDED_WIDTH, Math.floor(MESSAGE_SHARE * lineWidth));
    this.#rows = rows;
    this.#inputColumns = inputColumns;
  }

  /** `room` is the width of the cell. */
  of(row: unknown, room: number): string {
    const level = this.#rows.textOf(row, "level");
    const [message, ...below] = safeLinesOf(this.#rows.textOf(row, "message") ?? "");
    const fields = this.#rows.ownFieldsOf(row);
    const stacks = fields.filter(({ text }) => text?.trim().includes("\n"));
    for (const { key, text } of stacks) {
      const lines = safeLinesOf(text?.trim() ?? "");
      // The first line of a stack names the error, which may be the message too.
      if (lines[0] === message) lines.shift();
      else if (!/stack|exc|trace/i.test(key)) lines[0] = `${showControls(key)}=${lines[0]}`;
      for (const line of lines) below.push(line);
    }
    const shown = fields
      .filter((field) => !stacks.includes(field) && !isSaidAlready(field, message, stacks))
      .sort((a, b) => this.#placeOf(a.key) - this.#placeOf(b.key));
    const pairs = this.#pairsOf(shown, room + ROOM_ERROR - message.length);
    const isError = level === "error" || level === "fatal";
    const painted = isError ? red(message) : level === "warn" ? yellow(message) : message;
    const gap = " ".repeat(Math.max(MIN_GAP, this.#paddedWidth - extentOf(message).width));
    const first = message && pairs ? painted + gap + pairs : painted + pairs;
    return [first, ...below.flatMap((line) => stackLinesOf(line, isError, room))].join("\n");
  }

  /** Colouring takes time, so it stops at the first pair that is sure to be cut off. */
  #pairsOf(fields: readonly OwnField[], room: number): string {
    const pairs: string[] = [];
    for (const field of fields) {
      pairs.push(room < 0 ? "…" : pairOf(field, this.#placeOf(field.key) === ROUTINE));
      if (room < 0) break;
      room -= field.key.length + (field.text?.length ?? 0) + "= ".length;
    }
    return pairs.join(" ");
  }

  /** A field that a flag names, as `--sort` or `--where` may, is what the reader looks for. */
  #placeOf(key: string): number {
    let place = this.#places.get(key);
    if (place === undefined) {
      place = this.#inputColumns.filter.names(key) ? NAMED : usualPlaceOf(key);
      this.#places.set(key, place);
    }
    return place;
  }
}

function usualPlaceOf(key: string): number {
  if (TELLING_KEY.test(key)) return TELLING;
  return ROUTINE_KEY.test(key) ? ROUTINE : OTHER;
}

function safeLinesOf(text: string): string[] {
  return hasControls(text) ? showControlsButLayout(text).split("\n") : [text];
}

/** Whether the message has the field's value, or the stack beside it does: `err.type`, `err.stack`. */
function isSaidAlready({ key, text }: OwnField, message: string, stacks: OwnField[]): boolean {
  if (text === "{}" || text === "[]") return true;
  if (!text) return false;
  if (REQUEST_KEY.test(key)) return / HTTP\/[\d.]+$/.test(message) && message.includes(text);
  const parent = key.slice(0, key.lastIndexOf(".") + 1);
  return parent !== "" && /\.(?:message|name|type)$/.test(key) &&
    stacks.some((stack) => stack.key.startsWith(parent) && stack.text?.includes(text));
}

function pairOf({ key, text }: OwnField, isRoutine: boolean): string {
  if (key === OVERFLOW_KEY) return faint(showControls(text ?? ""));
  const keyLength = pairText(key, null).length;
  const pair = pairText(key, text);
  // Quoting a list or an object would put a backslash before each of its own quotes.
  const value = text && /^(?:\[.*\]|\{.*\})$/.test(text) ? text : pair.slice(keyLength);
  return faint(showControls(pair.slice(0, keyLength))) +
    (isRoutine ? faint : cyan)(showControls(value));
}

/**
 * A frame is indented. It is cut in the middle if it ends with its place in the code. A line that
 * names an error stands out, and is not cut.
 */
function stackLinesOf(line: string, isError: boolean, room: number): string[] {
  const fitted = (text: string, fitting: Fitting): string[] =>
    room < MIN_FITTED_WIDTH ? [text] : Array.from(
      linesOf(toText(text, undefined), room, fitting, "", MAX_ERROR_LINES),
      ({ body }) => body,
    );
  if (!/^\s/.test(line)) return fitted(line, "wrap").map((part) => isError ? red(part) : part);
  const frame = line.replace(/^\t|^ {4}(?=at )/, STACK_INDENT);
  return (PLACE_AT_END.test(frame) ? fitted(frame, "middle") : [frame]).map(faint);
}
