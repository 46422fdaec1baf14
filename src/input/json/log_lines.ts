import { isComment, type Parser } from "../common/format.ts";
import { checkRecordLength } from "../common/limits.ts";
import { JSON_OBJECTS, recordStartIn } from "./signs.ts";
import { type JsonHandler, JsonTokenizer } from "./tokenizer.ts";

/** A line longer than this is judged to be JSON or text by its start, before its end has come. */
const MAX_PROBE_LENGTH = 65_536;
const IGNORE: JsonHandler = { open() {}, close() {}, key() {}, scalar() {} };

export interface LogLineOptions {
  /** Whether plain lines are expected even before the first record. */
  readonly isLog: boolean;
  /** Whether an object may follow other text on its line. */
  readonly takesPrefixes: boolean;
  readonly comment?: string;
}

export interface LogHandler {
  text(line: string): void;
  /** The text before the object that comes next. */
  prefix(text: string): void;
}

/**
 * Separates the lines of a JSON log from the plain lines among them, such as a stack trace. The
 * JSON goes to the tokenizer, and the plain lines to the handler.
 */
export class LogLines implements Parser {
  readonly #tokenizer: JsonTokenizer;
  readonly #handler: LogHandler;
  readonly #options: LogLineOptions;
  readonly #notify: (message: string) => void;
  /** The current line so far, while it may yet be plain text; `undefined` once it is JSON. */
  #held: string | undefined = "";
  #isText = false;

  constructor(
    tokenizer: JsonTokenizer,
    handler: LogHandler,
    options: LogLineOptions,
    notify: (message: string) => void,
  ) {
    this.#tokenizer = tokenizer;
    this.#handler = handler;
    this.#options = options;
    this.#notify = notify;
  }

  push(text: string): void {
    const tokenizer = this.#tokenizer;
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf("\n", start) + 1 || text.length;
      const isWhole = text[end - 1] === "\n";
      if (this.#held === undefined || (this.#held === "" && text[start] === "{")) {
        tokenizer.push(text.slice(start, end));
        this.#held = undefined;
      } else this.#takeLine(this.#held + text.slice(start, end), isWhole);
      if (isWhole) this.#held = tokenizer.isBetweenValues || this.#options.comment ? "" : undefined;
    }
  }

  end(): void {
    if (this.#held) this.#takeLine(this.#held + "\n", true);
    this.#tokenizer.end();
  }

  #takeLine(line: string, isWhole: boolean): void {
    const { comment = "", isLog } = this.#options;
    const mayBeText = this.#tokenizer.isBetweenValues && (isLog || this.#tokenizer.wasLastRecord);
    if (!isWhole && line.length > MAX_PROBE_LENGTH) {
      this.#isText ||= mayBeText && !isJsonStart(line);
    }
    const mustWait = this.#isText ||
      (comment && (line.startsWith(comment) || comment.startsWith(line))) ||
      (mayBeText && line.length <= MAX_PROBE_LENGTH && !JSON_OBJECTS.test(line));
    if (!isWhole && mustWait) {
      checkRecordLength(line.length, this.#tokenizer.line, "split it");
      this.#held = line;
      return;
    }
    this.#held = undefined;
    this.#isText = false;
    if (isComment(line, this.#options)) this.#tokenizer.push("\n");
    else if (!isWhole || !mayBeText || line[0] === "{" || isJsonStart(line)) {
      this.#tokenizer.push(line);
    } else this.#takeText(line.slice(0, -1));
  }

  #takeText(line: string): void {
    const start = recordStartIn(line);
    if (start >= 0 && this.#options.takesPrefixes) {
      this.#handler.prefix(line.slice(0, start).trimEnd());
      return this.#tokenizer.push(line.slice(start) + "\n");
    }
    if (start >= 0 && line[start + 1] === '"') {
      this.#notify(
        "some lines have text before an object, and are shown whole; --from ndjson reads the object",
      );
    }
    this.#handler.text(line);
    this.#tokenizer.push("\n");
  }
}

/**
 * Whether a line of a log is JSON, or the start of it. `[watch] restarting` is not, and neither is
 * `// note`, which in a log is a message and no comment.
 */
function isJsonStart(line: string): boolean {
  if (line.trim() === "") return true;
  // Throwing is slow, so most text, stack traces included, is ruled out by its first characters.
  if (!/^\s*(?:[-\d"[{\ufeff]|true|false|null|NaN|Infinity)/.test(line)) return false;
  const tokenizer = new JsonTokenizer(IGNORE);
  try {
    tokenizer.push(line);
  } catch {
    return false;
  }
  // A whole line may leave a value open only if it starts with `[`. An indented `{` is part of an
  // object that was printed with an error.
  return !line.endsWith("\n") || tokenizer.isBetweenValues || line[0] === "[";
}
