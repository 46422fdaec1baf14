import { detached } from "../../text/detached.ts";
import { VALUE_KEY } from "../../columns/rows.ts";
import { TextBuilder } from "../../text/text_builder.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import type { InputColumns, InputValue, InputValues } from "../common/columns.ts";
import { JsonLiteral } from "../common/json_literal.ts";
import type { JsonHandler } from "./tokenizer.ts";

/** At most this many key paths are cached, since a map by id may have countless keys. */
const MAX_CACHED_NODES = 20_000;

/** A path of keys that has been seen, so that its name is not built again for each row. */
interface KeyNode {
  readonly key: string;
  readonly name: string;
  readonly isNested: boolean;
  children: Map<string, KeyNode> | undefined;
  /** The keys from the row down to this one, once a `JsonLiteral` has needed them. */
  keys: readonly string[] | undefined;
  isWanted: boolean | undefined;
  slot: number | undefined;
  readonly parent: KeyNode | undefined;
  /** The key that last came after this one. Comparing with it is quicker than looking a key up. */
  follower: KeyNode | undefined;
}

/** An open container in a row. */
interface OpenContainer {
  /** The container's key path. There is none if no key inside the container can be a column. */
  readonly node: KeyNode | undefined;
  /**
   * In an array, the number of the next element: from 1 if the array is the row, and else from 0.
   */
  position: number | undefined;
  isEmpty: boolean;
}

/** An array inside a row, gathered as compact JSON. */
interface Gathering {
  readonly node: KeyNode;
  readonly text: TextBuilder;
  readonly depth: number;
  needsComma: boolean;
}

/** Makes one JSON value after another into a row. Nested objects become `a.b` columns. */
export class JsonRecord implements JsonHandler {
  /** The headings for a row that is an array. An element without one is named by its position. */
  headings: readonly string[] = [];
  /** Where the row at hand starts. */
  firstLine = 0;
  /** Is told of the text of a row in which no value is wanted, with the row's line. */
  onUnseenText: ((text: string, line: number) => void) | undefined;
  readonly #columns: InputColumns;
  readonly #emit: (row: InputValues) => void;
  readonly #line: () => number;
  readonly #root = nodeOf("", undefined);
  readonly #containers: OpenContainer[] = [];
  readonly #gatherings: Gathering[] = [];
  /** For each slot that the row fills more than once, how many values it has had. */
  readonly #repeats = new Map<number, number>();
  #row: InputValues = [];
  /** What the row has outside any key: a plain line, or the words before a record. */
  #text = "";
  /** The key path of the value that comes next. */
  #node: KeyNode | undefined;
  #lastNode = this.#root;
  #nodeCount = 0;

  constructor(columns: InputColumns, emit: (row: InputValues) => void, line: () => number) {
    this.#columns = columns;
    this.#emit = emit;
    this.#line = line;
  }

  get isOpen(): boolean {
    return this.#containers.length > 0;
  }

  /** Forgets which column each key has, since some columns have been taken back. */
  forgetKeys(): void {
    this.#root.children = this.#root.follower = undefined;
    this.#lastNode = this.#root;
    this.#nodeCount = 0;
  }

  /** Gives the next row a field that its JSON does not have. */
  preset(name: string, value: InputValue, isString = true): void {
    this.#set(this.#childOf(this.#root, name), value, isString);
  }

  /** Gives the next row the text that stands outside its keys. */
  presetText(text: string): void {
    this.#text = text;
    this.preset(VALUE_KEY, text);
  }

  open(isObject: boolean): void {
    if (!this.isOpen) {
      this.firstLine = this.#line();
      this.#containers.push({
        node: this.#root,
        position: isObject ? undefined : 1,
        isEmpty: true,
      });
      return;
    }
    let node = this.#nextNode();
    if (node && !isObject && this.#wants(node)) {
      this.#gatherings.push({
        node,
        text: new TextBuilder(Infinity),
        depth: this.#containers.length,
        needsComma: false,
      });
    }
    this.#gather(isObject ? "{" : "[", false);
    if (node && !isObject && !this.#columns.filter.reachesInto(node.name)) node = undefined;
    this.#containers.push({ node, position: isObject ? undefined : 0, isEmpty: true });
  }

  close(isObject: boolean): void {
    const { node, isEmpty } = this.#containers.pop()!;
    if (!this.isOpen) return this.#finishRow();
    for (const gathering of this.#gatherings) {
      gathering.text.add(isObject ? "}" : "]");
      gathering.needsComma = true;
    }
    if (this.#gatherings.at(-1)?.depth === this.#containers.length) {
      const { node, text } = this.#gatherings.pop()!;
      this.#set(node, text.toString(), false);
    } else if (node && isObject && isEmpty) this.#set(node, "{}", false);
  }

  key(name: string): void {
    const container = this.#containers[this.#containers.length - 1];
    container.isEmpty = false;
    if (this.#gatherings.length > 0) this.#gather(JSON.stringify(name) + ":", false);
    this.#node = container.node && this.#childOf(container.node, name);
  }

  scalar(text: string, isString: boolean): void {
    const value = isString ? text : wordValue(text);
    if (!this.isOpen) {
      this.firstLine = this.#line();
      if (value !== null) this.#text = text;
      // Among other rows, a null is an empty row and needs no column.
      if (value !== null || this.#columns.isEmpty) this.preset(VALUE_KEY, value, isString);
      return this.#finishRow();
    }
    if (this.#gatherings.length > 0) this.#gather(isString ? JSON.stringify(text) : text, true);
    const node = this.#nextNode();
    if (node) this.#set(node, value, isString);
  }

  #finishRow(): void {
    if (this.#text && this.#row.length === 0) this.onUnseenText?.(this.#text, this.firstLine);
    this.#text = "";
    this.#emit(this.#row);
    this.#lastNode = this.#root;
    this.#row = [];
    if (this.#repeats.size > 0) this.#repeats.clear();
  }

  #nextNode(): KeyNode | undefined {
    const container = this.#containers[this.#containers.length - 1];
    if (container.position === undefined) return this.#node;
    const position = container.position++;
    const heading = container.node === this.#root ? this.headings[position - 1] : undefined;
    return container.node && this.#childOf(container.node, heading || String(position));
  }

  #childOf(parent: KeyNode, key: string): KeyNode {
    const expected = this.#lastNode.follower;
    const isExpected = expected?.parent === parent && expected.key === key;
    let node = isExpected ? expected : parent.children?.get(key);
    if (!node) {
      node = nodeOf(detached(key), parent);
      if (this.#nodeCount++ >= MAX_CACHED_NODES) return node;
      (parent.children ??= new Map()).set(node.key, node);
    }
    if (!isExpected) this.#lastNode.follower = node;
    this.#lastNode = node;
    return node;
  }

  /** Whether a key path gets a column. Inside a list, only the paths that a flag names do. */
  #wants(node: KeyNode): boolean {
    return node.isWanted ??=
      this.#containers.some(({ position }, depth) => depth > 0 && position !== undefined)
        ? this.#columns.filter.names(node.name)
        : this.#columns.wants(node.name);
  }

  #set(node: KeyNode, value: InputValue, isString: boolean): void {
    if (!this.#wants(node)) return;
    let slot = node.slot ??= this.#slotOf(node, 0);
    // A key that comes twice in one row gets a second column, so that neither value is lost.
    if (this.#row[slot] !== undefined) {
      const occurrence = this.#repeats.get(slot) ?? 1;
      this.#repeats.set(slot, occurrence + 1);
      slot = this.#slotOf(node, occurrence);
    }
    this.#row[slot] = this.#columns.keepsJson ? literalOf(node, value, isString) : value;
  }

  #slotOf({ name, isNested }: KeyNode, occurrence: number): number {
    const slot = this.#columns.slotOf(name, occurrence, this.#line());
    if (isNested) this.#columns.nestedSlots.add(slot);
    return slot;
  }

  #gather(token: string, isValue: boolean): void {
    for (const gathering of this.#gatherings) {
      gathering.text.add(gathering.needsComma ? "," + token : token);
      gathering.needsComma = isValue;
    }
  }
}

function nodeOf(key: string, parent: KeyNode | undefined): KeyNode {
  const isNested = parent?.parent !== undefined;
  return {
    key,
    name: isNested ? `${parent.name}.${key}` : key,
    isNested,
    parent,
    children: undefined,
    keys: undefined,
    isWanted: undefined,
    slot: undefined,
    follower: undefined,
  };
}

/** A string or a null at the top of a row has no more to remember than its column does. */
function literalOf(node: KeyNode, value: InputValue, isString: boolean): InputValue {
  if (!node.isNested && (isString || value === null)) return value;
  const text = value instanceof NumberLiteral ? value.text : value;
  return new JsonLiteral(text ?? "", isString && text !== null, keysOf(node));
}

function keysOf(node: KeyNode): readonly string[] {
  return node.keys ??= node.parent ? [...keysOf(node.parent), node.key] : [];
}

/**
 * Gives the value of a number, `true`, `false` or `null`. A decimal becomes a `NumberLiteral`,
 * because as text the point of `1.234` could be taken for a thousands separator.
 */
export function wordValue(word: string): InputValue {
  if (word === "null") return null;
  return word.includes(".") ? new NumberLiteral(word) : word;
}
