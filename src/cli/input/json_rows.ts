import { didYouMean, quote } from "../../text/messages.ts";
import { UsageError } from "../errors.ts";
import type { Parser, ParserContext } from "./columns.ts";
import { JsonRecord } from "./json_record.ts";
import { type JsonHandler, JsonTokenizer } from "./json_tokenizer.ts";
import { MAX_RECORD_LENGTH, recordTooLong } from "./limits.ts";

export interface JsonRowOptions {
  /** Where the rows are in each top-level value; empty for the value itself. */
  readonly path: string;
  /** Whether each top-level array is a row, as in NDJSON, unless it holds objects. */
  readonly isLines: boolean;
}

/** A container that is not part of a row. */
interface Outer {
  /** `undecided` is an array that its first element shows to be a row or a list of rows. */
  role: "list" | "undecided" | "way" | "skipped";
  readonly path: string;
  /** The key or index of the member at hand. */
  member: string | number;
}

/** How many paths to remember, for naming the nearest when the wanted one is not there. */
const MAX_PATHS_SEEN = 200;

/** Finds the rows in a sequence of JSON values, and passes over all else without holding it. */
export class JsonRows implements Parser, JsonHandler {
  readonly #tokenizer: JsonTokenizer;
  readonly #record: JsonRecord;
  readonly #context: ParserContext;
  readonly #options: JsonRowOptions;
  readonly #outers: Outer[] = [];
  readonly #pathsSeen = new Set<string>();
  #isPathFound = false;
  #rowCount = 0;
  #rowLine = 0;
  #rowLength = 0;

  constructor(options: JsonRowOptions, context: ParserContext) {
    this.#options = options;
    this.#context = context;
    this.#tokenizer = new JsonTokenizer(this, context.firstLine);
    this.#record = new JsonRecord(context.inputColumns, context.emit, () => this.#tokenizer.line);
  }

  push(text: string): void {
    const rowCount = this.#rowCount;
    this.#tokenizer.push(text);
    if (!this.#record.isOpen || rowCount !== this.#rowCount) this.#rowLength = 0;
    else if ((this.#rowLength += text.length) > MAX_RECORD_LENGTH) {
      throw recordTooLong(this.#rowLine, "if the rows are inside it, name them with --path");
    }
  }

  end(): void {
    this.#tokenizer.end();
    const { path } = this.#options;
    if (!this.#isPathFound && this.#pathsSeen.size > 0) {
      const seen = [...this.#pathsSeen].filter(Boolean);
      const hint = didYouMean(path, seen) ||
        (seen.length ? ` (found ${quote(seen.join(", "))})` : "");
      throw new UsageError(`nothing is at --path ${quote(path)}${hint}`);
    }
    const { listName } = this.#record;
    if (this.#rowCount === 1 && listName !== undefined) {
      const list = quote(path ? `${path}.${listName}` : listName);
      this.#context.notify(`this is one row; for a row per item of its list, give --path ${list}`);
    }
  }

  open(isObject: boolean): void {
    if (this.#record.isOpen || this.#startsRow(isObject ? "object" : "array")) {
      this.#record.open(isObject);
    }
  }

  close(isObject: boolean): void {
    if (this.#record.isOpen) this.#record.close(isObject);
    else this.#outers.pop();
  }

  key(name: string): void {
    if (this.#record.isOpen) this.#record.key(name);
    else this.#outers.at(-1)!.member = name;
  }

  scalar(text: string, isString: boolean): void {
    if (this.#record.isOpen || this.#startsRow("scalar")) this.#record.scalar(text, isString);
  }

  /** Places a value that is not inside a row. A container that is no row becomes an outer one. */
  #startsRow(kind: "object" | "array" | "scalar"): boolean {
    const parent = this.#outers.at(-1);
    if (parent?.role === "undecided" && kind !== "object") {
      this.#outers.pop();
      this.#record.open(false);
    } else if (parent?.role === "undecided") parent.role = "list";
    else if (parent?.role !== "list") {
      const outer = this.#outerFor(parent);
      if (kind === "array" || outer.role === "way" || outer.role === "skipped") {
        if (kind !== "scalar") this.#outers.push(outer);
        return false;
      }
    }
    this.#rowCount++;
    this.#rowLine = this.#tokenizer.line;
    return true;
  }

  #outerFor(parent: Outer | undefined): Outer {
    const { path: wanted, isLines } = this.#options;
    if (parent?.role === "skipped") return { ...parent };
    let path = "";
    if (parent) {
      const member = typeof parent.member === "number" ? parent.member++ : parent.member;
      path = parent.path ? `${parent.path}.${member}` : String(member);
    }
    if (path === wanted) {
      this.#isPathFound = true;
      return { role: isLines && !parent ? "undecided" : "list", path, member: 0 };
    }
    if (this.#pathsSeen.size < MAX_PATHS_SEEN) this.#pathsSeen.add(path);
    return { role: !parent || wanted.startsWith(path + ".") ? "way" : "skipped", path, member: 0 };
  }
}
