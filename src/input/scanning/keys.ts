// Knows the keys of an input by their bytes, so that a scanner makes a string of each only once.
import { detached } from "../../text/detached.ts";
import type { InputColumns } from "../common/columns.ts";
import { HASH_COUNT, hashOf, Spelling } from "./spelling.ts";

/** A map by id has endless keys, so all are forgotten once there are this many. */
const MAX_KEYS = 8192;

/** Stands for the slot of a key that the parser has yet to give a column, or to pass over. */
export const UNSETTLED = -2;

/** A key at one place in the records. */
export class Key extends Spelling {
  /** The key that last came after this one, which is tried before any is looked up. */
  follower: Key | undefined = undefined;
  /** The next key that has the same hash. */
  rival: Key | undefined = undefined;
  slot = UNSETTLED;
  /** Whether a flag names an item of the list at this key. */
  isReachedInto = false;

  /**
   * `size` counts the bytes of the key and of the mark that ends it, and `extraSize` says how many
   * more those are than code units. The name of a nested key is its whole path.
   */
  constructor(
    readonly name: string,
    readonly parent: Key | undefined,
    size: number,
    readonly extraSize: number,
    bytes: DataView,
    offset: number,
  ) {
    super(bytes, offset, size);
  }

  get isNested(): boolean {
    return this.parent?.parent !== undefined;
  }
}

export class Keys {
  /** Stands for the record, as the parent of its outermost keys. */
  root = newRoot();
  readonly #columns: InputColumns;
  readonly #byHash = new Array<Key | undefined>(HASH_COUNT).fill(undefined);
  #count = 0;

  constructor(columns: InputColumns) {
    this.#columns = columns;
  }

  /** Is called between two records, where no key is in use. */
  makeRoom(): void {
    if (this.#count < MAX_KEYS) return;
    this.#byHash.fill(undefined);
    this.#count = 0;
    this.root = newRoot();
  }

  find(parent: Key, bytes: DataView, offset: number, size: number): Key | undefined {
    let key = this.#byHash[hashOf(bytes, offset, size, parent.size)];
    while (key && !(key.parent === parent && key.standsAt(bytes, offset))) key = key.rival;
    return key;
  }

  add(
    ownName: string,
    parent: Key,
    bytes: DataView,
    offset: number,
    size: number,
    extraSize: number,
  ): Key {
    const name = detached(parent.parent ? `${parent.name}.${ownName}` : ownName);
    const key = new Key(name, parent, size, extraSize, bytes, offset);
    const hash = hashOf(bytes, offset, size, parent.size);
    key.rival = this.#byHash[hash];
    this.#count++;
    return this.#byHash[hash] = key;
  }

  /** Asks what has become of a key, and gives its slot, `UNWANTED` or `UNSETTLED`. */
  settle(key: Key): number {
    key.isReachedInto = this.#columns.filter.reachesInto(key.name);
    return key.slot = this.#columns.settledSlotOf(key.name, key.isNested) ?? UNSETTLED;
  }
}

function newRoot(): Key {
  return new Key("", undefined, 0, 0, new DataView(new ArrayBuffer(4)), 0);
}
