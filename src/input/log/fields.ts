import { detached } from "../../text/detached.ts";
import { textOf } from "../../values/objects/text_of.ts";
import {
  type InputColumns,
  type InputValue,
  type InputValues,
  type KeyFilter,
  UNWANTED,
} from "../common/columns.ts";
import { asUnlisted } from "../common/json_literal.ts";
import { pairText } from "../logfmt/pairs.ts";
import type { Level } from "./levels.ts";
import { type Meaning, meaningOf } from "./names.ts";
import { COMMON_FIELDS } from "./signs.ts";
import type { StackState } from "./stacks.ts";

export type CommonField = typeof COMMON_FIELDS[number];

/** The field for the words before a message that have no name, such as a thread's. */
export const CONTEXT_KEY = "context";
/** The field that holds, as `key=value`, the keys that came after the limit was reached. */
export const OVERFLOW_KEY = "…";
/** A log whose keys are ids has endless keys, and each makes every later row longer. */
export const MAX_KEYS = 1000;
const MAX_CACHED_KEYS = 20_000;

/** A record while it is read. Its own fields go straight into its row. */
export class LogRecord {
  time: string | undefined = undefined;
  source: string | undefined = undefined;
  level: Level | undefined = undefined;
  message: string | undefined = undefined;
  stack: StackState = "none";
  /** The class and method that are all of its line, if its level and message may be on the next. */
  method: string | undefined = undefined;
  readonly row: InputValues = [];
}

/** What is known of one of the log's own keys. */
export interface Key {
  readonly name: string;
  readonly meaning: Meaning | undefined;
  /** Whether it has the name of a common field. */
  readonly isCommon: boolean;
  readonly isWanted: boolean;
  /** Whether a flag names it. */
  readonly isNamed: boolean;
  isNested: boolean;
  slot: number | undefined;
}

/** Knows which fields are wanted, and where in a row each goes. */
export class LogFields {
  readonly #columns: InputColumns;
  readonly #onOverflow: () => void;
  readonly #keys = new Map<string, Key>();
  /** The slots of the common fields. One that nobody wants is `UNWANTED`. */
  readonly slots: Readonly<Record<CommonField, number>>;

  constructor(columns: InputColumns, onOverflow: () => void) {
    this.#columns = columns;
    this.#onOverflow = onOverflow;
    const slotOf = (name: CommonField): number =>
      columns.wants(name) && (name !== "template" || columns.filter.names(name))
        ? columns.slotOf(name, 0, 0)
        : UNWANTED;
    const [time, source, level, message, template] = COMMON_FIELDS.map(slotOf);
    this.slots = { time, source, level, message, template };
    if (template !== UNWANTED) columns.unlistedSlots.add(template);
  }

  get filter(): KeyFilter {
    return this.#columns.filter;
  }

  get keepsJson(): boolean {
    return this.#columns.keepsJson;
  }

  key(name: string): Key {
    let key = this.#keys.get(name);
    if (key) return key;
    if (this.#keys.size === MAX_CACHED_KEYS) this.#keys.clear();
    key = {
      name: detached(name),
      meaning: meaningOf(name),
      isCommon: isCommon(name),
      isWanted: this.#columns.wants(name),
      isNamed: this.#columns.filter.names(name),
      isNested: false,
      slot: undefined,
    };
    this.#keys.set(key.name, key);
    return key;
  }

  /** Gives a key its column before it has a value, so that a flag that names it is no error. */
  declare(name: string): Key {
    const key = this.key(name);
    if (key.isWanted) key.slot ??= this.#slotFor(key);
    return key;
  }

  /** Gives a record a field of its own. */
  set(record: LogRecord, key: Key, value: InputValue): void {
    if (!key.isWanted) return;
    // A key such as `event` may be the message of one record, and say more than that in the next.
    if (key.meaning && key.slot !== undefined) this.#columns.unlistedSlots.delete(key.slot);
    this.#store(record, key, value);
  }

  #store({ row }: LogRecord, key: Key, value: InputValue): void {
    const slot = key.slot ??= this.#slotFor(key);
    if (slot !== UNWANTED) return void (row[slot] = value);
    const overflow = this.#columns.slotOf(OVERFLOW_KEY, 0, 0);
    const pair = pairText(key.name, value === null ? null : textOf(value));
    row[overflow] = row[overflow] ? `${row[overflow]} ${pair}` : pair;
  }

  /** Like `set`, for a field that the reader names itself, and that a record may lack. */
  setNamed(record: LogRecord, name: string, value: string | undefined): void {
    const key = this.declare(name);
    if (value) this.set(record, key, value);
  }

  /**
   * Gives a record a field whose value a common field already shows. It answers to its name, and is
   * not listed among the others.
   */
  setRepeated(record: LogRecord, key: Key, value: InputValue): void {
    if (!key.isNamed || !key.isWanted || key.isCommon) return;
    // A script gets rows, and no columns. In another row the same key may say something new.
    if (this.keepsJson) return this.#store(record, key, asUnlisted(value, key.name));
    const slotCount = this.#columns.names.length;
    this.#store(record, key, value);
    if (key.slot === slotCount) this.#columns.unlistedSlots.add(slotCount);
  }

  #slotFor({ name, isNamed, isNested }: Key): number {
    const columns = this.#columns;
    if (columns.names.length >= MAX_KEYS && !isNamed && !columns.hasSeen(name)) {
      this.#onOverflow();
      return UNWANTED;
    }
    // `time=5ms` is no time, and so gets a second column of that name.
    const isSecond = isCommon(name) && this.slots[name] !== UNWANTED;
    const slot = columns.slotOf(name, Number(isSecond), 0);
    if (isNested) columns.nestedSlots.add(slot);
    return slot;
  }
}

function isCommon(name: string): name is CommonField {
  return (COMMON_FIELDS as readonly string[]).includes(name);
}
