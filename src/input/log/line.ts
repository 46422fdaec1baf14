// Reads one line of a log by itself, whatever the lines around it are like.
import { OPEN_BRACE } from "../../text/ascii.ts";
import { recordStartIn } from "../json/signs.ts";
import { readLine } from "../logfmt/pairs.ts";
import { isDigit } from "../scanning/field_scanner.ts";
import { AccessReader } from "./access.ts";
import { CONTEXT_KEY, type LogFields, type LogRecord } from "./fields.ts";
import { Head } from "./head.ts";
import type { Chunk } from "./key_values.ts";
import { KeyedReader } from "./keyed.ts";
import { levelOf } from "./levels.ts";
import type { Role } from "./names.ts";
import { startsCrash, stateBelow, stateBelowLevel } from "./stacks.ts";
import { afterPriority, readNewSyslog, readSender } from "./syslog.ts";
import { pairsAtEnd, pairsInSentence } from "./tail.ts";
import { timeNearStart } from "./time_place.ts";
import type { TimeReader } from "./times.ts";
import { mayBeBoxed } from "./wrapping.ts";

const STARTS_WITH_PAIR = /^[\p{L}_@][\p{L}\w.@/-]*=(?!=)/u;
/** What `java.util.logging` writes after the time. The level and the message are on the next line. */
const CLASS_AND_METHOD = /^(?:[\w$]+\.)*[A-Z][\w$]* [\w$<>]+$/;
/** Syslog seldom has a level, but many programs start their message with one. */
const LEADING_LEVEL = /^(?:([A-Za-z]{4,}):|[<[]([A-Za-z]{4,})[>\]]|([A-Z]{4,}) )/;

export class LineReader {
  readonly #fields: LogFields;
  readonly #times: TimeReader;
  readonly #keyed: KeyedReader;
  readonly #access: AccessReader;

  constructor(fields: LogFields, times: TimeReader, needs: Readonly<Record<Role, boolean>>) {
    this.#fields = fields;
    this.#times = times;
    this.#keyed = new KeyedReader(fields, times, needs);
    this.#access = new AccessReader(fields, times, needs);
  }

  /** Reads a line into a record if it has a format that leaves no doubt, and says whether it has. */
  readStructured(line: string, record: LogRecord): boolean {
    // The records of a list end with a comma.
    if (line[0] === "{") return this.#keyed.readObject(line.replace(/(?<=\}),$/, ""), record);
    return STARTS_WITH_PAIR.test(line)
      ? this.#readLogfmt(line, record)
      : this.#access.read(line, record, true);
  }

  /**
   * Most lines are JSON or those of an access log, with nothing around them. This reads such a line
   * before it is unwrapped, and says whether it does. `end` is where the line ends in the chunk.
   */
  readBare(line: string, chunk: Chunk, end: number, record: LogRecord): boolean {
    const first = line.charCodeAt(0);
    if (isDigit(first)) return !line.includes("\x1b") && this.#access.read(line, record, false);
    return first === OPEN_BRACE && !mayBeBoxed(line) &&
      this.#keyed.scan(chunk, end - line.length, end, record);
  }

  /** The fast path of `readStructured`, for a line that ends at this index of a chunk. */
  scan(line: string, chunk: Chunk, end: number, record: LogRecord): boolean {
    return (line[0] === "{" || STARTS_WITH_PAIR.test(line)) &&
      this.#keyed.scan(chunk, end - line.length, end, record);
  }

  startsWithTime(line: string): boolean {
    return this.#times.at(line, Number(line[0] === "["), true) !== undefined;
  }

  /** Reads any other line. `followsTime` says that a time stood before it. */
  readText(given: string, record: LogRecord, followsTime: boolean): void {
    const fields = this.#fields;
    const line = afterPriority(given, record);
    if (startsCrash(line)) {
      return void Object.assign(record, { message: line, level: "error", stack: stateBelow(line) });
    }
    const sent = line === given ? undefined : readNewSyslog(line, record, fields, this.#times);
    if (sent !== undefined) return this.#readSent(sent, record);
    const time = timeNearStart(line, this.#times);
    record.time = time?.time;
    const oldSent = time && readSender(line, time, record, fields);
    if (time && oldSent !== undefined) {
      if (time.start > 0) fields.setNamed(record, CONTEXT_KEY, line.slice(0, time.start).trim());
      return this.#readSent(oldSent, record);
    }
    const object = objectStartIn(line);
    const head = new Head(line.slice(0, object).trimEnd(), time, followsTime);
    const { level, logger, caller, context, end } = head;
    record.level = level ?? record.level;
    if (logger) fields.setNamed(record, "logger", logger);
    if (caller) fields.setNamed(record, "caller", caller);
    const hasHead = time !== undefined || level !== undefined || followsTime;
    this.#readBody(line.slice(end).trim(), record, hasHead, context);
    if (context.length > 0) fields.setNamed(record, CONTEXT_KEY, context.join(" "));
    record.stack = stateBelowLevel(level);
    if (time && !level && CLASS_AND_METHOD.test(line.slice(end))) record.method = line.slice(end);
    if (hasHead && startsCrash(line.slice(end))) {
      record.level ??= "error";
      record.stack = stateBelow(line.slice(end));
    }
  }

  #readLogfmt(line: string, record: LogRecord): boolean {
    const { pairs, valueCount, words, isUnclosed } = readLine(line);
    // One pair and more words is a sentence: `x=5 is too large`.
    const isSentence = valueCount === 1 && (words !== "" || pairs.length > 1);
    if (isUnclosed || isSentence || !this.#keyed.readPairs(pairs, record)) return false;
    if (words) this.#fields.setNamed(record, CONTEXT_KEY, words);
    return true;
  }

  /** Reads the message of a line of syslog, which may be a whole record of another log. */
  #readSent(message: string, record: LogRecord): void {
    const mayBeRecord = !STARTS_WITH_PAIR.test(message) || /(?:^| )(?:msg|level)=/.test(message);
    if (mayBeRecord && this.#readInner(message, record)) return;
    this.#keepSentence(message, record);
    const [, ...words] = LEADING_LEVEL.exec(message) ?? [];
    const word = words.join("");
    if (word && !/^(?:http|config|note)$/i.test(word)) record.level ??= levelOf(word);
  }

  /** Reads a record that stands within another. Its own time and level win. */
  #readInner(text: string, record: LogRecord): boolean {
    const { time, level } = record;
    record.time = record.level = undefined;
    const isRecord = this.readStructured(text, record);
    record.time ??= time;
    record.level ??= level;
    return isRecord;
  }

  /** Reads what follows the head: the message, and any object or pairs at its end. */
  #readBody(body: string, record: LogRecord, hasHead: boolean, context: string[]): void {
    if (body[0] === "{" && this.#readInner(body, record)) return;
    const object = objectStartIn(body);
    const pairs = object < body.length ? undefined : pairsAtEnd(body);
    const text = body.slice(0, pairs?.start ?? object).trimEnd();
    // Without a head, the text may be a mere prefix of a record that has a message of its own.
    record.message = hasHead && text ? text : undefined;
    if (object < body.length && !this.#keyed.readObject(body.slice(object), record)) {
      return void (record.message = body);
    }
    if (pairs) {
      const found = readLine(body.slice(pairs.start)).pairs;
      const areFields = pairs.areFields && (hasHead || found.length > 1);
      if (!areFields || !this.#keyed.readPairs(found, record)) {
        return this.#keepSentence(body, record);
      }
    }
    this.#readNamedPairs(text, record);
    if (!hasHead && text && record.message !== undefined) context.push(text);
    record.message ??= text;
  }

  #keepSentence(message: string, record: LogRecord): void {
    record.message = message;
    this.#readNamedPairs(message, record);
  }

  /** Pairs that stay in their sentence are fields only for a flag that names them. */
  #readNamedPairs(sentence: string, record: LogRecord): void {
    for (const [name, value] of pairsInSentence(sentence)) {
      const key = this.#fields.key(name);
      const isFree = key.slot === undefined || record.row[key.slot] === undefined;
      if (key.isNamed && !key.isCommon && isFree) this.#fields.set(record, key, value || null);
    }
  }
}

/** Gives the index of the JSON object with which a text ends, or else the text's length. */
function objectStartIn(text: string): number {
  const start = text.endsWith("}") ? recordStartIn(text) : -1;
  return start >= 0 && /^\{\s*"/.test(text.slice(start)) ? start : text.length;
}
