// The way from a log to the parsers and scanners of JSON and logfmt.
import { InputColumns, type InputRow, type InputValues } from "../common/columns.ts";
import { InputError } from "../common/errors.ts";
import { JsonRecord } from "../json/record.ts";
import { JsonScanner } from "../json/scanner.ts";
import { JsonTokenizer } from "../json/tokenizer.ts";
import type { Pair } from "../logfmt/pairs.ts";
import { LogfmtScanner } from "../logfmt/scanner.ts";
import type { KeyedScanner } from "../scanning/keyed_scanner.ts";
import { Keys } from "../scanning/keys.ts";
import type { Key, LogFields } from "./fields.ts";

/** A scanner takes over thirty bytes for each character, so a huge line is left to the parser. */
const MAX_SCANNED_LENGTH = 2 ** 20;

/** The text that one call gives a parser, in which a scanner may take whole lines. */
export interface Chunk {
  readonly text: string;
  readonly utf8: Uint8Array | undefined;
}

/**
 * Reads records into rows of its own, which hold only the keys that count. Such a row is valid
 * until the next is read.
 */
export class KeyValues {
  readonly #columns = new InputColumns();
  readonly #keys: Key[] = [];
  readonly #fields: LogFields;
  readonly #tokenizer: JsonTokenizer;
  readonly #json = new LineScanner(new JsonScanner(new Keys(this.#columns)));
  readonly #logfmt = new LineScanner(new LogfmtScanner(new Keys(this.#columns)));
  #row: InputValues = [];
  #rowCount = 0;

  constructor(fields: LogFields, isRead: (key: Key) => boolean) {
    const columns = this.#columns;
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

  get slotCount(): number {
    return this.#columns.names.length;
  }

  /** A key that comes twice in a record has a second, later slot. */
  keyAt(slot: number): Key {
    let key = this.#keys[slot];
    if (!key) {
      key = this.#keys[slot] = this.#fields.key(this.#columns.names[slot]);
      key.isNested ||= this.#columns.nestedSlots.has(slot);
    }
    return key;
  }

  /** The fast path for an object, which gives nothing if `parseObject` must read it. */
  scanObject(chunk: Chunk, start: number, end: number): InputRow | undefined {
    return this.#columns.keepsJson ? undefined : this.#json.rowIn(chunk, start, end);
  }

  /** The fast path for a line of nothing but pairs. */
  scanPairs(chunk: Chunk, start: number, end: number): InputRow | undefined {
    return this.#logfmt.rowIn(chunk, start, end);
  }

  /** Gives nothing unless the text, which starts with a brace, is one object and no more. */
  parseObject(text: string): InputRow | undefined {
    if (!text.endsWith("}")) return undefined;
    const tokenizer = this.#tokenizer;
    this.#rowCount = 0;
    try {
      tokenizer.push(text);
      if (tokenizer.isBetweenValues && this.#rowCount === 1) return this.#row;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    tokenizer.restartAt(0);
  }

  /** A key that stands alone means true. */
  rowOfPairs(pairs: readonly Pair[]): InputRow {
    const columns = this.#columns;
    const row: InputValues = [];
    for (const [name, value = "true"] of pairs) {
      if (columns.wants(name)) row[columns.slotOf(name, 0, 0)] = value || null;
    }
    return row;
  }
}

/** Opens a scanner on a chunk only when that has a line for it. */
class LineScanner {
  readonly #scanner: KeyedScanner;
  #chunk: Chunk | undefined;

  constructor(scanner: KeyedScanner) {
    this.#scanner = scanner;
  }

  rowIn(chunk: Chunk, start: number, end: number): InputRow | undefined {
    if (chunk.text.length > MAX_SCANNED_LENGTH) return undefined;
    if (chunk !== this.#chunk) this.#scanner.open((this.#chunk = chunk).text, chunk.utf8);
    return this.#scanner.rowIn(start, end);
  }
}
