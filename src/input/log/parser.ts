// `--log`: lines in, and a row for each record out.
import { UNWANTED } from "../common/columns.ts";
import { isComment, type Parser, type ParserContext } from "../common/format.ts";
import { LineSplitter } from "../common/line_splitter.ts";
import { option, phrase, type Wording } from "../common/wording.ts";
import { CONTEXT_KEY, LogFields, LogRecord, MAX_KEYS, OVERFLOW_KEY } from "./fields.ts";
import type { Chunk } from "./key_values.ts";
import { levelOf } from "./levels.ts";
import { LineReader } from "./line.ts";
import type { LogOptions } from "./options.ts";
import type { FieldPatterns, Groups } from "./patterns.ts";
import { goingOn, stateBelowLevel } from "./stacks.ts";
import { templateOf } from "./template.ts";
import { inZone, type TimeGuess, TimeReader } from "./times.ts";
import { unwrapped } from "./wrapping.ts";

/** A longer stack goes on in a record of its own, so that memory is bounded. */
const MAX_STACK_LINES = 2000;
const LEVEL_AND_MESSAGE = /^([A-Z]+): (.*)/;

export class LogParser implements Parser {
  readonly #options: LogOptions;
  readonly #context: ParserContext;
  readonly #patterns: FieldPatterns | undefined;
  readonly #fileName: string | undefined;
  readonly #lines: LineSplitter;
  readonly #fields: LogFields;
  readonly #times: TimeReader;
  readonly #reader: LineReader;
  readonly #needsMessage: boolean;
  /** The latest record, and the prefix of its line. */
  #last: LogRecord | undefined;
  #lastPrefix: string | undefined;
  /** The number of its line while it is held, since a stack may follow. */
  #heldLine: number | undefined;
  #stackLength = 0;
  #chunk: Chunk = { text: "", utf8: undefined };
  /** The index in the chunk at which the latest line ends. */
  #lineEnd = 0;

  /** `fileName` is the source of the lines that have no other. */
  constructor(
    options: LogOptions,
    context: ParserContext,
    patterns: FieldPatterns | undefined,
    fileName: string | undefined,
  ) {
    this.#options = options;
    this.#context = context;
    this.#patterns = patterns;
    this.#fileName = fileName;
    this.#lines = new LineSplitter(context.firstLine, (line, number) => this.#take(line, number));
    const fields = this.#fields = new LogFields(context.inputColumns, () => {
      context.notify(
        `there are over ${MAX_KEYS} keys, so the later ones share the field ${OVERFLOW_KEY}`,
      );
    });
    for (const name of patterns?.names ?? []) fields.declare(name);
    const { time, level, message, template } = fields.slots;
    this.#times = new TimeReader(options.dateOrder, (guess) => {
      if (time !== UNWANTED) context.notify(noticeOf(guess));
    });
    // Whether a line's first words are its context depends on whether it has another message.
    this.#needsMessage = message !== UNWANTED || template !== UNWANTED || patterns !== undefined ||
      fields.filter.wants(CONTEXT_KEY);
    this.#reader = new LineReader(fields, this.#times, {
      time: time !== UNWANTED,
      level: level !== UNWANTED,
      message: this.#needsMessage,
    });
  }

  push(text: string, utf8?: Uint8Array): void {
    this.#chunk = { text, utf8 };
    this.#lineEnd = -1 - (this.#lines.unended?.text.length ?? 0);
    this.#lines.push(text);
  }

  /** Passes on the record that is held. Any lines of its stack that come later make another. */
  flush(): void {
    if (this.#last && this.#heldLine !== undefined) this.#emit(this.#last, this.#heldLine);
    this.#heldLine = undefined;
  }

  end(): void {
    if (this.#lines.unended) this.push("\n");
    this.flush();
    const notice = this.#patterns?.missNotice(true);
    if (notice) this.#context.notify(notice);
  }

  #take(line: string, number: number): void {
    this.#lineEnd += line.length + 1;
    if (isComment(line, this.#options)) return;
    const record = new LogRecord();
    record.source = this.#fileName;
    // A line that began in an earlier chunk is a chunk of its own, so that it is scanned too.
    const isInChunk = this.#lineEnd >= line.length;
    const chunk = isInChunk ? this.#chunk : { text: line, utf8: undefined };
    const end = isInChunk ? this.#lineEnd : line.length;
    if (this.#reader.readBare(line, chunk, end, record)) this.#hold(record, number, undefined);
    else this.#takeWrapped(line, number, chunk, end, record);
  }

  #takeWrapped(line: string, number: number, chunk: Chunk, end: number, record: LogRecord): void {
    const { text, isEndOfLine, source, stamp, stream, levelByColor } = unwrapped(line);
    if (text === "") return;
    if (source) record.source = source;
    const trimmed = text.trimStart();
    // What is indented in a stack may look like anything: `    code=5`, `    {"id":7}`.
    const isInStack = trimmed !== text && this.#last !== undefined && this.#last.stack !== "none";
    const reader = this.#reader;
    const isStructured = !isInStack &&
      ((isEndOfLine && reader.scan(trimmed, chunk, end, record)) ||
        reader.readStructured(trimmed, record));
    if (!isStructured) {
      if (source === this.#lastPrefix && this.#goesOn(text, number)) return;
      reader.readText(trimmed, record, stamp !== undefined);
    }
    if (stamp) record.time ??= this.#times.read(stamp);
    if (stream) this.#fields.setNamed(record, "stream", stream);
    record.level ??= levelByColor;
    this.#hold(record, number, source);
  }

  #hold(record: LogRecord, number: number, prefix: string | undefined): void {
    this.flush();
    this.#lastPrefix = prefix;
    this.#last = record;
    this.#heldLine = number;
    this.#stackLength = 0;
  }

  /** Adds a line to the record above if it goes on from that, and says whether it does. */
  #goesOn(text: string, number: number): boolean {
    const last = this.#last;
    if (!last) return false;
    if (this.#endsRecord(text, last)) return true;
    const stack = goingOn(text, last.stack);
    if (!stack || (last.stack === "none" && this.#reader.startsWithTime(text.trimStart()))) {
      return false;
    }
    last.stack = stack;
    if (this.#heldLine === undefined || ++this.#stackLength > MAX_STACK_LINES) {
      const { time, source, level } = last;
      const next = Object.assign(new LogRecord(), { time, source, level, stack, message: text });
      this.#hold(next, number, this.#lastPrefix);
    } else if (this.#needsMessage) last.message = last.message ? `${last.message}\n${text}` : text;
    return true;
  }

  /** Takes the second line of a record that `java.util.logging` wrote, and says whether it is one. */
  #endsRecord(text: string, last: LogRecord): boolean {
    const { method } = last;
    if (method === undefined || this.#heldLine === undefined) return false;
    last.method = undefined;
    const [, word = "", message] = LEVEL_AND_MESSAGE.exec(text) ?? [];
    const level = levelOf(word);
    if (!level) return false;
    this.#fields.setNamed(last, "caller", method);
    Object.assign(last, { level, message, stack: stateBelowLevel(level) });
    return true;
  }

  #emit(record: LogRecord, line: number): void {
    if (this.#patterns) {
      const groups = this.#patterns.match(record.message ?? "");
      if (!groups) return;
      this.#addGroups(record, groups);
    }
    const { slots } = this.#fields;
    const { row, time, source, level, message } = record;
    const { timeZone } = this.#options;
    if (slots.time !== UNWANTED) {
      row[slots.time] = (time && timeZone ? inZone(time, timeZone) : time) ?? null;
    }
    if (slots.source !== UNWANTED && source) row[slots.source] = source;
    if (slots.level !== UNWANTED) row[slots.level] = level ?? null;
    if (slots.message !== UNWANTED) row[slots.message] = message || null;
    if (slots.template !== UNWANTED) row[slots.template] = message ? templateOf(message) : null;
    this.#context.emit(row, line);
  }

  #setGroup(record: LogRecord, name: string, text: string): void {
    this.#fields.setNamed(record, name, text);
    if (name !== "time" && name !== "level") return;
    this.#context.notify(
      `the group ${name} holds text that is no ${name}, so that name still means the record's own; ` +
        "give the group another name",
    );
  }

  /** A group that is named as a common field gives that field, if its text fits. */
  #addGroups(record: LogRecord, groups: Groups): void {
    for (const [name, text] of Object.entries(groups)) {
      if (!text) continue;
      const time = name === "time" ? this.#times.read(text) : undefined;
      const level = name === "level" ? levelOf(text) : undefined;
      if (time) record.time = time;
      else if (level) record.level = level;
      else if (name === "source") record.source = text;
      else if (name === "message") record.message = text + stackOf(record.message, text);
      else this.#setGroup(record, name, text);
    }
  }
}

/** The lines of a message below its first, unless the part that a pattern took has them. */
function stackOf(message = "", taken: string): string {
  const start = message.indexOf("\n");
  return start < 0 || taken.includes("\n") ? "" : message.slice(start);
}

function noticeOf(guess: TimeGuess): Wording {
  if (guess.about === "order") {
    return phrase(
      `${guess.example} is read in the order ${guess.order}; if it is not, give `,
      option("dateOrder"),
    );
  }
  return guess.about === "year"
    ? "some times have no year, and are taken to be from the last 12 months"
    : "some times have no date, and are taken to be from today";
}
