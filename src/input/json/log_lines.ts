import { InputError } from "../common/errors.ts";
import { isComment, type Parser } from "../common/format.ts";
import { checkRecordLength } from "../common/limits.ts";
import { option, phrase, type Wording } from "../common/wording.ts";
import { ValueInDoubt } from "./broken_lines.ts";
import { isRecordLine, JSON_OBJECTS, recordStartIn } from "./signs.ts";
import { IGNORING_HANDLER, JsonTokenizer } from "./tokenizer.ts";

/** A line longer than this is judged to be JSON or text by its start, before its end has come. */
const MAX_PROBE_LENGTH = 65_536;
/** A longer value is taken for a document, which is read as it arrives and must not be broken. */
const MAX_RECORD_IN_DOUBT_LENGTH = 2 ** 22;

export interface LogLineOptions {
  /** Whether plain lines are expected even before the first record. */
  readonly isLog: boolean;
  /** Whether an object may follow other text on its line. */
  readonly takesPrefixes: boolean;
  /** Whether no other input follows, which could go on with the log. */
  readonly isLastInput?: boolean;
  readonly comment?: string;
}

export interface LogHandler {
  text(line: string): void;
  /** The text before the object that comes next. */
  prefix(text: string): void;
  /** Is told why the line that comes next is text, though it starts as a record. */
  fault(error: InputError): void;
  /** Runs `read`, and takes back its rows and columns if it returns false. Returns what it did. */
  attempt(read: () => boolean): boolean;
}

/**
 * Separates the lines of a JSON log from the plain lines among them, such as a stack trace. The
 * JSON goes to the tokenizer, and the plain lines to the handler.
 */
export class LogLines implements Parser {
  readonly #tokenizer: JsonTokenizer;
  readonly #handler: LogHandler;
  readonly #options: LogLineOptions;
  readonly #notify: (message: Wording) => void;
  /** The current line so far, while it may yet be plain text; `undefined` once it is JSON. */
  #held: string | undefined = "";
  #isText = false;
  #inDoubt: ValueInDoubt | undefined;
  /** Whether a record has come, after which plain and broken lines are expected. */
  #isInLog: boolean;

  constructor(
    tokenizer: JsonTokenizer,
    handler: LogHandler,
    options: LogLineOptions,
    notify: (message: Wording) => void,
  ) {
    this.#tokenizer = tokenizer;
    this.#handler = handler;
    this.#options = options;
    this.#notify = notify;
    this.#isInLog = options.isLog;
  }

  /** Whether a line comes next, and no earlier one waits to be judged. */
  get isAtLineStart(): boolean {
    return this.#held === "" && !this.#inDoubt;
  }

  /** Whether text goes straight to the tokenizer, as it does within a document. */
  get isPassingOn(): boolean {
    return this.#held === undefined && !this.#inDoubt;
  }

  push(text: string): void {
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf("\n", start) + 1 || text.length;
      this.#take(text.slice(start, end), text[end - 1] === "\n");
    }
  }

  end(): void {
    if (this.#held) this.#take("\n", true);
    while (this.#inDoubt) {
      const { lines, hasLaterLines } = this.#inDoubt;
      // Where nothing follows, the input was cut short, and the tokenizer says so.
      if (!hasLaterLines && this.#options.isLastInput) this.#readAsDocument("");
      else this.#showAsText(lines, this.#inDoubt.fault);
    }
    this.#tokenizer.end();
  }

  /** Takes the rest of a line or, unless `isWhole`, a part of it. */
  #take(part: string, isWhole: boolean): void {
    const tokenizer = this.#tokenizer;
    if (this.#held === undefined) tokenizer.push(part);
    else {
      const line = this.#held + part;
      const mayBeText = tokenizer.isBetweenValues && (this.#isInLog || tokenizer.wasLastRecord);
      if (this.#inDoubt || (mayBeText && line[0] === "{")) this.#takeRecord(line, isWhole);
      else this.#takeOther(line, isWhole, mayBeText);
    }
    if (isWhole) this.#held = tokenizer.isBetweenValues || this.#options.comment ? "" : undefined;
  }

  /** Takes a line that starts a record of a log, or that may go on with one. */
  #takeRecord(line: string, isWhole: boolean): void {
    const inDoubt = this.#inDoubt;
    if (line.length + (inDoubt?.length ?? 0) > MAX_RECORD_IN_DOUBT_LENGTH) {
      this.#held = undefined;
      return this.#readAsDocument(line);
    }
    if (!isWhole) {
      // A record whose line feed is still to come must not wait for it.
      const isComplete = !inDoubt && line.length <= MAX_PROBE_LENGTH && isRecordLine(line);
      if (isComplete) this.#tokenizer.push(line);
      this.#held = isComplete ? undefined : line;
      return;
    }
    this.#held = "";
    // Nearly every record is whole, so one that ends as it should is read at once, and only once.
    if (!inDoubt && line.endsWith("}\n") && this.#handler.attempt(() => this.#isRead(line))) return;
    const value = this.#inDoubt ??= new ValueInDoubt(this.#tokenizer.line);
    value.add(isComment(line, this.#options) ? "\n" : line);
    if (value.isWhole) this.#readAsDocument("");
    else if (value.isBroken && value.hasLaterLines) this.#showAsText(value.lines, value.fault);
  }

  /** Reads a line, and says whether it held whole values. */
  #isRead(line: string): boolean {
    const tokenizer = this.#tokenizer;
    const number = tokenizer.line;
    try {
      tokenizer.push(line);
      if (tokenizer.isBetweenValues) return true;
    } catch (error) {
      // The second reading tells a broken line from a fault such as too many columns.
      if (!(error instanceof InputError)) throw error;
    }
    tokenizer.restartAt(number);
    return false;
  }

  /** Ends the doubt by giving the held lines, and then more text, to the tokenizer. */
  #readAsDocument(more: string): void {
    const lines = this.#inDoubt?.lines ?? [];
    this.#inDoubt = undefined;
    this.#tokenizer.push(lines.join("") + more);
  }

  /** Ends the doubt by showing the first of the held lines as text, and taking the others anew. */
  #showAsText(lines: readonly string[], fault: InputError): void {
    this.#inDoubt = undefined;
    this.#isInLog = true;
    this.#handler.fault(fault);
    this.#handler.text(lines[0].slice(0, -1));
    this.#tokenizer.push("\n");
    for (const line of lines.slice(1)) this.#take(line, true);
  }

  #takeOther(line: string, isWhole: boolean, mayBeText: boolean): void {
    const { comment = "" } = this.#options;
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
    else if (!isWhole || !mayBeText || isJsonStart(line)) this.#tokenizer.push(line);
    else this.#takeText(line.slice(0, -1));
  }

  #takeText(line: string): void {
    const start = recordStartIn(line);
    if (start >= 0 && this.#options.takesPrefixes) {
      this.#handler.prefix(line.slice(0, start).trimEnd());
      return this.#tokenizer.push(line.slice(start) + "\n");
    }
    if (start >= 0 && line[start + 1] === '"') {
      this.#notify(
        phrase(
          "some lines have text before an object, and are shown whole; ",
          option("from", "ndjson"),
          " reads the object",
        ),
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
  const tokenizer = new JsonTokenizer(IGNORING_HANDLER);
  try {
    tokenizer.push(line);
  } catch {
    return false;
  }
  // A whole line may leave a value open only if it starts with `[`. An indented `{` is part of an
  // object that was printed with an error.
  return !line.endsWith("\n") || tokenizer.isBetweenValues || line[0] === "[";
}
