// Reads the records that have keys, JSON and logfmt, and finds the time, level and message in them.
import { OPEN_BRACE } from "../../text/ascii.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { type InputRow, type InputValue, valueAt } from "../common/columns.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import type { Pair } from "../logfmt/pairs.ts";
import { type Key, type LogFields, type LogRecord, MAX_KEYS } from "./fields.ts";
import { type Chunk, KeyValues } from "./key_values.ts";
import { levelOf } from "./levels.ts";
import type { Meaning, Role } from "./names.ts";
import type { TimeReader } from "./times.ts";

/** With the keys that are known, more pairs in one line could pass the limit of columns. */
const MAX_PAIRS = MAX_COLUMNS - 2 * MAX_KEYS;

/** The value of a usual key, which may yet give the time, the level or the message. */
interface Candidate {
  readonly key: Key;
  readonly meaning: Meaning;
  readonly value: InputValue;
}

export class KeyedReader {
  readonly #fields: LogFields;
  readonly #times: TimeReader;
  readonly #needs: Readonly<Record<Role, boolean>>;
  #values: KeyValues | undefined;
  readonly #candidates: Candidate[] = [];

  /** `needs` says which of the three fields have to be worked out. */
  constructor(fields: LogFields, times: TimeReader, needs: Readonly<Record<Role, boolean>>) {
    this.#fields = fields;
    this.#times = times;
    this.#needs = needs;
  }

  /** Reads a stretch of a chunk into a record if a scanner takes it, and says whether one does. */
  scan(chunk: Chunk, start: number, end: number, record: LogRecord): boolean {
    const values = this.#valuesWithRoom();
    const isObject = chunk.text.charCodeAt(start) === OPEN_BRACE;
    const row = isObject
      ? values.scanObject(chunk, start, end)
      : values.scanPairs(chunk, start, end);
    return this.#takeRow(row, record);
  }

  /** Reads a text into a record if it is one JSON object, and says whether it is. */
  readObject(text: string, record: LogRecord): boolean {
    return this.#takeRow(this.#valuesWithRoom().parseObject(text), record);
  }

  /** Reads pairs into a record, unless they are too many, and says whether it does. */
  readPairs(pairs: readonly Pair[], record: LogRecord): boolean {
    return pairs.length <= MAX_PAIRS &&
      this.#takeRow(this.#valuesWithRoom().rowOfPairs(pairs), record);
  }

  /** Forgets the keys once they are many, since each makes the later rows longer. */
  #valuesWithRoom(): KeyValues {
    if (this.#values && this.#values.slotCount <= 2 * MAX_KEYS) return this.#values;
    return this.#values = new KeyValues(
      this.#fields,
      ({ isWanted, meaning }) => isWanted || (meaning !== undefined && this.#needs[meaning.role]),
    );
  }

  #takeRow(row: InputRow | undefined, record: LogRecord): boolean {
    const values = this.#values;
    if (!row || !values) return false;
    for (let slot = 0; slot < row.length; slot++) {
      const value = valueAt(row, slot);
      if (value !== undefined) this.#take(record, values.keyAt(slot), value);
    }
    this.#settle(record);
    return true;
  }

  #take(record: LogRecord, key: Key, value: InputValue): void {
    const { meaning } = key;
    if (meaning) {
      const candidates = this.#candidates;
      let at = 0;
      while (at < candidates.length && candidates[at].key.name !== key.name) at++;
      candidates[at] = { key, meaning, value };
    } else if (key.isCommon && key.name === "source" && record.source === undefined && value) {
      record.source = textOf(value);
    } else this.#fields.set(record, key, value);
  }

  /** Gives each of the three fields to the best key that fits it, unless the record has it. */
  #settle(record: LogRecord): void {
    const candidates = this.#candidates;
    if (candidates.length > 1) candidates.sort(byRank);
    for (let at = 0; at < candidates.length; at++) {
      const { key, meaning, value } = candidates[at];
      const text = value === null ? "" : stripEscapes(textFor(key, value));
      const isTaken = record[meaning.role] === undefined &&
        (text === "" || this.#fill(record, meaning, text, candidates));
      if (isTaken) this.#fields.setRepeated(record, key, value);
      else this.#fields.set(record, key, value);
    }
    // Popping keeps the list's memory for the next record, which setting its length does not.
    while (candidates.length > 0) candidates.pop();
  }

  /** Says whether the text fits the field. */
  #fill(record: LogRecord, meaning: Meaning, text: string, all: readonly Candidate[]): boolean {
    if (meaning.role === "message") record.message = text.trimEnd();
    else if (meaning.role === "level") record.level = levelOf(text, meaning.scale);
    else {
      // Some logs part the two: `date=2024-03-09 time=10:15:32`.
      const date = text[2] === ":" && all.find(({ key }) => /^date$/i.test(key.name))?.value;
      record.time = this.#times.read(date ? `${textOf(date)} ${text}` : text);
    }
    return record[meaning.role] !== undefined;
  }
}

function byRank(a: Candidate, b: Candidate): number {
  return a.meaning.rank - b.meaning.rank;
}

/** journald writes a message that has colours, or other controls, as a list of its bytes. */
function textFor({ name }: Key, value: InputValue): string {
  const text = typeof value === "string" ? value : textOf(value);
  if (name !== "MESSAGE" || !/^\[\d[\d,]*\]$/.test(text)) return text;
  return new TextDecoder().decode(Uint8Array.from(text.slice(1, -1).split(","), Number));
}
