import { quote } from "../../text/messages.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { InputValues } from "../common/columns.ts";
import { isNumberOrDate } from "../common/fields.ts";
import {
  accountForText,
  type FormatOptions,
  type Parser,
  type ParserContext,
} from "../common/format.ts";
import { checkRecordLength, MAX_DEPTH } from "../common/limits.ts";
import { noticeOfUnseenText } from "../common/unseen_text.ts";
import { option, phrase, UNWRAP, type Wording } from "../common/wording.ts";
import { isRecord as isLogfmtRecord } from "../logfmt/pairs.ts";
import { Keys } from "../scanning/keys.ts";
import { type RecordParser, scanningParser } from "../scanning/scanning_parser.ts";
import { ColumnRows } from "./column_rows.ts";
import { type LogHandler, type LogLineOptions, LogLines } from "./log_lines.ts";
import { parsePath, PathFinder } from "./path.ts";
import { JsonRecord } from "./record.ts";
import { ItemRows, type RowShape } from "./rows.ts";
import { JsonScanner, MAX_SCANNED_DEPTH } from "./scanner.ts";
import { type JsonHandler, JsonTokenizer } from "./tokenizer.ts";
import { type Finding, RowSearch } from "./unwrap.ts";

export interface JsonOptions
  extends LogLineOptions, Pick<FormatOptions, "path" | "unwraps" | "names"> {
  /** Whether each top-level array is a row, as in NDJSON, unless it holds objects. */
  readonly areArraysRows: boolean;
}

/** `--unwrap` searches at most this much of a document for its rows, and must hold that much. */
const MAX_SEARCH_LENGTH = 16 * 2 ** 20;

/** Advice on where the rows are rests on this many first rows. */
const ADVISED_ROWS = 2;

const WAY_INSIDE = phrase("if the rows are inside it, give ", UNWRAP, " or ", option("path"));

const SHAPE_NAMES: Readonly<Record<RowShape["kind"], string>> = {
  list: "the items of the list",
  keyed: "the values of the object",
  columns: "made of the columns",
  headed: "the lists under their headings",
  "headed lines": "the lists under the headings",
};

export function jsonParser(options: JsonOptions, context: ParserContext): Parser {
  return options.unwraps
    ? unwrappingParser(options, context)
    : rowParser(options, context, undefined);
}

function rowParser(
  options: JsonOptions,
  context: ParserContext,
  finding: Finding | undefined,
): Parser {
  const parser = new RowParser(options, context, finding);
  // A comment may look like a part of a record, and only the parser knows its mark.
  return options.comment
    ? parser
    : scanningParser(parser, new JsonScanner(new Keys(context.inputColumns)));
}

/** Reads rows from a known place: the top level, `--path`, or where `--unwrap` found them. */
class RowParser implements RecordParser<JsonScanner> {
  /** Is given if the rows are such that the scanner may take some. */
  readonly #items: ItemRows | undefined;
  readonly #lines: LogLines;
  readonly #tokenizer: JsonTokenizer;
  readonly #record: JsonRecord;
  readonly #finder: PathFinder | undefined;
  readonly #options: JsonOptions;
  readonly #context: ParserContext;
  /** Searches the first value, so that `--unwrap` can be advised if the real rows are inside it. */
  readonly #search: RowSearch | undefined;
  readonly #stopWatching: () => void;
  readonly #isWithinRow: () => boolean;
  #rowCount = 0;
  #rowLength = 0;
  /** The rows of a line that may yet turn out to be broken. */
  #rowsOnTrial: InputValues[] | undefined;

  constructor(options: JsonOptions, context: ParserContext, finding: Finding | undefined) {
    const path = [
      ...parsePath(options.path ?? ""),
      ...finding?.path.flatMap((step) => step.split(".")) ?? [],
    ];
    const shape = finding?.shape ??
      { kind: "list", arrayIsRow: options.areArraysRows && path.length === 0 };
    const line = (): number => this.#tokenizer.line;
    const emit = (row: InputValues): void => this.#emit(row);
    const record = this.#record = new JsonRecord(context.inputColumns, emit, line);
    record.headings = options.names ?? [];
    record.onUnseenText = noticeOfUnseenText(context);
    const rows = shape.kind === "columns"
      ? new ColumnRows(context.inputColumns, emit, line)
      : new ItemRows(shape, record);
    const mayScan = shape.kind === "list" && path.length + MAX_SCANNED_DEPTH < MAX_DEPTH;
    this.#items = rows instanceof ItemRows && mayScan ? rows : undefined;
    this.#search = options.unwraps ? undefined : new RowSearch();
    const watched = this.#search ? both(this.#search, rows) : rows;
    this.#finder = path.length > 0 ? new PathFinder(path, watched) : undefined;
    this.#tokenizer = new JsonTokenizer(this.#finder ?? watched, context.firstLine);
    this.#stopWatching = () => {
      if (!this.#finder) this.#tokenizer.handler = rows;
    };
    this.#lines = new LogLines(
      this.#tokenizer,
      {
        text(text) {
          accountForText(context, [text]);
          if (isLogfmtRecord(text)) {
            context.notify(
              phrase(
                `line ${line()} has key=value pairs, but is shown as text; `,
                option("from", "logfmt"),
                " reads them and the JSON",
              ),
            );
          }
          record.scalar(text, true);
        },
        prefix: (text) => record.presetText(text),
        fault: context.reportFault,
        attempt: (read) => this.#attempt(read),
      },
      { ...options, isLastInput: context.isLast },
      context.notify,
    );
    this.#isWithinRow = () =>
      shape.kind === "columns" ? !this.#tokenizer.isBetweenValues : record.isOpen;
    this.#options = options;
    this.#context = context;
  }

  get isResting(): boolean {
    const [lines, tokenizer] = [this.#lines, this.#tokenizer];
    if (!this.#items || this.#rowCount < ADVISED_ROWS) return false;
    return tokenizer.isBetweenValues
      ? lines.isAtLineStart && !this.#finder
      : lines.isPassingOn && tokenizer.isAfterItem && this.#items.isBetweenItems;
  }

  nextEnd(text: string, start: number): number {
    const isInDocument = this.#lines.isPassingOn && !this.#tokenizer.isBetweenValues;
    return text.indexOf(isInDocument ? "}" : "\n", start) + 1 || text.length;
  }

  isCut(rest: string): boolean {
    return this.#tokenizer.isBetweenValues
      ? rest.startsWith("{") && !rest.includes("\n") && !rest.trimEnd().endsWith("}")
      : /^\s*,\s*\{[^}]*$/.test(rest);
  }

  takeScanned(scanner: JsonScanner): number {
    const [tokenizer, rowCount] = [this.#tokenizer, this.#rowCount];
    scanner.isInList = !tokenizer.isBetweenValues;
    for (let row = scanner.next(); row; row = scanner.next()) {
      this.#rowCount++;
      this.#context.emit(row, tokenizer.line + scanner.leadingLineFeedCount);
      tokenizer.line += scanner.lineFeedCount;
      tokenizer.wasLastRecord = scanner.innerLineFeedCount === 0;
    }
    return this.#rowCount - rowCount;
  }

  push(text: string): void {
    const rowCount = this.#rowCount;
    this.#lines.push(text);
    this.#rowLength = rowCount === this.#rowCount && this.#isWithinRow()
      ? this.#rowLength + text.length
      : 0;
    const line = this.#record.firstLine || this.#context.firstLine;
    checkRecordLength(this.#rowLength, line, WAY_INSIDE);
  }

  end(): void {
    this.#lines.end();
    this.#finder?.end(this.#options.path ?? "");
  }

  #attempt(read: () => boolean): boolean {
    const { inputColumns } = this.#context;
    const columnCount = inputColumns.names.length;
    const rows: InputValues[] = this.#rowsOnTrial = [];
    const isRead = read();
    this.#rowsOnTrial = undefined;
    if (!isRead) {
      inputColumns.truncate(columnCount);
      this.#record.forgetKeys();
      return false;
    }
    for (const row of rows) this.#emit(row);
    return true;
  }

  #emit(row: InputValues): void {
    if (this.#rowsOnTrial) return void this.#rowsOnTrial.push(row);
    if (++this.#rowCount <= ADVISED_ROWS && this.#search) this.#advise(this.#search, row);
    this.#context.emit(row, this.#record.firstLine);
  }

  /** Advice on a first row holds only while it is the only one, and the second ends the search. */
  #advise(search: RowSearch, row: InputValues): void {
    const { path, names, areArraysRows } = this.#options;
    if (this.#rowCount === 1) {
      return this.#context.advise(search.isDone ? adviceOn(search, path) : undefined);
    }
    const hasHeadings = areArraysRows && !path && !names && search.linesUnderHeadings &&
      row.some((value) => isNumberOrDate(textOf(value ?? "")));
    this.#context.advise(
      hasHeadings ? phrase("if the first row is headings, give ", UNWRAP) : undefined,
    );
    search.isDone = true;
    this.#stopWatching();
  }
}

/**
 * The parser for `--unwrap`. It holds the text of the first value while it searches that for rows,
 * and then parses the held text again to read them.
 */
function unwrappingParser(options: JsonOptions, context: ParserContext): Parser {
  const search = new RowSearch();
  const tokenizer = new JsonTokenizer(new PathFinder(parsePath(options.path ?? ""), search));
  const handler: LogHandler = { text() {}, prefix() {}, fault() {}, attempt: () => false };
  const lines = new LogLines(tokenizer, handler, options, () => {});
  const held: string[] = [];
  let heldLength = 0;
  let parser: Parser | undefined;
  const start = (): Parser => {
    const finding = (options.areArraysRows && !options.path && search.linesUnderHeadings) ||
      search.finding;
    const where = quote([options.path ?? [], finding?.path ?? []].flat().join("."));
    context.notify(
      finding
        ? `the rows are ${SHAPE_NAMES[finding.shape.kind]} at ${where === '""' ? "the top" : where}`
        : phrase("found no rows to unwrap; ", option("path"), " names where they are"),
    );
    parser = rowParser(options, context, finding);
    for (const text of held.splice(0)) parser.push(text);
    return parser;
  };
  return {
    push(text, utf8) {
      if (parser) return parser.push(text, utf8);
      held.push(text);
      heldLength += text.length;
      try {
        lines.push(text);
      } catch {
        // The second reading reports the fault, after the rows before it.
        heldLength = Infinity;
      }
      if (search.isDone || heldLength > MAX_SEARCH_LENGTH) start();
    },
    end: () => (parser ?? start()).end(),
  };
}

/**
 * Advises `--unwrap` or `--path` for a document that made a single row, if it holds a list of
 * objects, as `{"items": [{"id": 1}]}` does, or if rows of another shape make up half of it or
 * more.
 */
function adviceOn({ finding, size }: RowSearch, typed: string | undefined): Wording | undefined {
  if (!finding) return undefined;
  const path = [typed ?? [], finding.path].flat().filter((step, index) => step !== "" || index > 0)
    .join(".");
  if (finding.shape.kind !== "list") {
    return finding.rowCount > 1 && finding.size >= size / 2
      ? phrase("this is one row; for the rows inside it, give ", UNWRAP)
      : undefined;
  }
  if (!finding.holdsObjects) return undefined;
  // Only a path that needs no care in a shell, and that reads back as itself, is offered.
  const isPlain = /^[\p{L}\p{N}_][\p{L}\p{N}_ .@:-]{0,58}$/u.test(path) &&
    finding.path.every(Boolean);
  const byPath = isPlain ? { flags: `--path "${path}" or `, options: `path: "${path}" or ` } : "";
  return phrase("this is one row; for a row per item of its list, give ", byPath, UNWRAP);
}

function both(first: JsonHandler, second: JsonHandler): JsonHandler {
  return {
    open: (isObject) => (first.open(isObject), second.open(isObject)),
    close: (isObject) => (first.close(isObject), second.close(isObject)),
    key: (name) => (first.key(name), second.key(name)),
    scalar: (text, isString) => (first.scalar(text, isString), second.scalar(text, isString)),
  };
}
