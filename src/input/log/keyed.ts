// Reads the records that have keys, JSON and logfmt, and finds the time, level and message in them.
import { stripEscapes } from "../../text/escapes.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { InputColumns, type InputValue, type InputValues } from "../common/columns.ts";
import { InputError } from "../common/errors.ts";
import { JsonRecord } from "../json/record.ts";
import { JsonTokenizer } from "../json/tokenizer.ts";
import type { Pair } from "../logfmt/pairs.ts";
import { type Key, type LogFields, type LogRecord, MAX_KEYS } from "./fields.ts";
import { levelOf } from "./levels.ts";
import type { Meaning, Role } from "./names.ts";
import type { TimeReader } from "./times.ts";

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
  #objects: ObjectReader;
  #candidates: Candidate[] = [];

  /** `needs` says which of the three fields have to be worked out. */
  constructor(fields: LogFields, times: TimeReader, needs: Readonly<Record<Role, boolean>>) {
    this.#fields = fields;
    this.#times = times;
    this.#needs = needs;
    this.#objects = this.#objectReader();
  }

  /** Reads a text into a record if it is one JSON object, and says whether it is. */
  readObject(text: string, record: LogRecord): boolean {
    if (this.#objects.columns.names.length > 2 * MAX_KEYS) this.#objects = this.#objectReader();
    const values = this.#objects.read(text);
    if (!values) return false;
    const { keys } = this.#objects;
    for (let slot = 0; slot < values.length; slot++) {
      const value = values[slot];
      if (value !== undefined) this.#take(record, keys[slot], value);
    }
    this.#settle(record);
    return true;
  }

  readPairs(pairs: readonly Pair[], record: LogRecord): void {
    for (const [name, value = "true"] of pairs) {
      const key = this.#fields.key(name);
      if (this.#isRead(key)) this.#take(record, key, value || null);
    }
    this.#settle(record);
  }

  #isRead({ isWanted, meaning }: Key): boolean {
    return isWanted || (meaning !== undefined && this.#needs[meaning.role]);
  }

  #objectReader(): ObjectReader {
    return new ObjectReader(this.#fields, (key) => this.#isRead(key));
  }

  #take(record: LogRecord, key: Key, value: InputValue): void {
    const { meaning } = key;
    if (meaning) {
      const at = this.#candidates.findIndex((other) => other.key.name === key.name);
      this.#candidates[at < 0 ? this.#candidates.length : at] = { key, meaning, value };
    } else if (key.name === "source" && record.source === undefined && value) {
      record.source = textOf(value);
    } else this.#fields.set(record, key, value);
  }

  /** Gives each of the three fields to the best key that fits it, unless the record has it. */
  #settle(record: LogRecord): void {
    const candidates = this.#candidates;
    if (candidates.length === 0) return;
    this.#candidates = [];
    if (candidates.length > 1) candidates.sort((a, b) => a.meaning.rank - b.meaning.rank);
    for (const { key, meaning, value } of candidates) {
      const text = value === null ? "" : stripEscapes(textOf(value));
      const isTaken = record[meaning.role] === undefined &&
        (text === "" || this.#fill(record, meaning, text, candidates));
      if (isTaken) this.#fields.setRepeated(record, key, value);
      else this.#fields.set(record, key, value);
    }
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

/** Reads one JSON object after another into rows of its own, which hold only the keys that count. */
class ObjectReader {
  readonly columns = new InputColumns();
  /** The key at each slot. One that comes twice in an object has a second, later slot. */
  readonly keys: Key[] = [];
  readonly #fields: LogFields;
  readonly #tokenizer: JsonTokenizer;
  #row: InputValues | undefined;
  #rowCount = 0;

  constructor(fields: LogFields, isRead: (key: Key) => boolean) {
    const { columns } = this;
    this.#fields = fields;
    columns.keepsJson = fields.keepsJson;
    columns.filter = {
      wants: (name) => isRead(fields.key(name)),
      names: (name) => fields.filter.names(name),
      reachesInto: (name) => fields.filter.reachesInto(name),
    };
    const emit = (row: InputValues): void => {
      this.#row = row;
      this.#rowCount++;
    };
    this.#tokenizer = new JsonTokenizer(new JsonRecord(columns, emit, () => 0));
  }

  /** Gives nothing unless the text, which starts with a brace, is one object and no more. */
  read(text: string): InputValues | undefined {
    if (!text.endsWith("}")) return undefined;
    const tokenizer = this.#tokenizer;
    this.#rowCount = 0;
    let isWhole = false;
    try {
      tokenizer.push(text);
      isWhole = tokenizer.isBetweenValues && this.#rowCount === 1;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    if (!isWhole) return void tokenizer.restartAt(0);
    const { names, nestedSlots } = this.columns;
    for (let slot = this.keys.length; slot < names.length; slot++) {
      this.keys[slot] = this.#fields.key(names[slot]);
      this.keys[slot].isNested ||= nestedSlots.has(slot);
    }
    return this.#row;
  }
}
