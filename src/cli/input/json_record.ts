import { TextBuilder } from "../../text/text_builder.ts";
import { NumberLiteral } from "../../values/numerals.ts";
import { detached, type InputColumns, type InputRow, type InputValue } from "./columns.ts";
import type { JsonHandler } from "./json_tokenizer.ts";

/** A path of keys that has been seen, so that its name is not built again for each row. */
interface KeyNode {
  readonly name: string;
  readonly children: Map<string, KeyNode>;
  slot: number | undefined;
}

/** An array inside a row, gathered as compact JSON. */
interface NestedArray {
  readonly text: TextBuilder;
  depth: number;
  needsComma: boolean;
}

/** Makes one JSON value after another into a row. Nested objects become `a.b` columns. */
export class JsonRecord implements JsonHandler {
  /** The key of the last array of objects met in a row, which may be where the real rows are. */
  listName: string | undefined;
  readonly #inputColumns: InputColumns;
  readonly #emit: (row: InputRow) => void;
  readonly #line: () => number;
  readonly #root: KeyNode = { name: "", children: new Map(), slot: undefined };
  #row: InputRow = [];
  /** The open objects, the row's own first. */
  readonly #parents: KeyNode[] = [];
  #node = this.#root;
  /** In a row that is an array, how many elements there have been. */
  #position: number | undefined;
  #nested: NestedArray | undefined;

  constructor(inputColumns: InputColumns, emit: (row: InputRow) => void, line: () => number) {
    this.#inputColumns = inputColumns;
    this.#emit = emit;
    this.#line = line;
  }

  get isOpen(): boolean {
    return this.#parents.length > 0;
  }

  open(isObject: boolean): void {
    if (!this.isOpen) {
      this.#position = isObject ? undefined : 0;
      this.#parents.push(this.#root);
      return;
    }
    if (!this.#nested) {
      this.#nameElement();
      if (isObject) return void this.#parents.push(this.#node);
      this.#nested = { text: new TextBuilder(Infinity), depth: 0, needsComma: false };
    }
    if (isObject && this.#nested.depth === 1) this.listName = this.#node.name;
    this.#addNested(this.#nested, isObject ? "{" : "[", false).depth++;
  }

  close(isObject: boolean): void {
    const nested = this.#nested;
    if (nested) {
      nested.text.add(isObject ? "}" : "]");
      nested.needsComma = true;
      if (--nested.depth > 0) return;
      this.#nested = undefined;
      return this.#set(nested.text.toString());
    }
    const closed = this.#parents.pop();
    if (!this.isOpen) this.#finishRow();
    // No key has moved on from it, so it was empty.
    else if (closed === this.#node) this.#set("{}");
  }

  key(name: string): void {
    if (this.#nested) return void this.#addNested(this.#nested, JSON.stringify(name) + ":", false);
    const parent = this.#parents[this.#parents.length - 1];
    let node = parent.children.get(name);
    if (!node) {
      const key = detached(name);
      const path = parent === this.#root ? key : `${parent.name}.${key}`;
      parent.children.set(key, node = { name: path, children: new Map(), slot: undefined });
    }
    this.#node = node;
  }

  scalar(text: string, isString: boolean): void {
    if (this.#nested) {
      return void this.#addNested(this.#nested, isString ? JSON.stringify(text) : text, true);
    }
    const value = isString ? text : wordValue(text);
    if (this.isOpen) {
      this.#nameElement();
      return this.#set(value);
    }
    // Among other rows, a null is an empty row and needs no column.
    if (value !== null || this.#inputColumns.names.length === 0) {
      this.#row[this.#inputColumns.slotOf("value", 0, this.#line())] = value;
    }
    this.#finishRow();
  }

  /** The elements of a row that is an array are named by position. */
  #nameElement(): void {
    if (this.#position !== undefined && this.#parents.length === 1) {
      this.key(String(++this.#position));
    }
  }

  #set(value: InputValue): void {
    const node = this.#node;
    let slot = node.slot ??= this.#inputColumns.slotOf(node.name, 0, this.#line());
    // A key that comes twice in one row gets a second column, so that neither value is lost.
    for (let occurrence = 1; this.#row[slot] !== undefined; occurrence++) {
      slot = this.#inputColumns.slotOf(node.name, occurrence, this.#line());
    }
    this.#row[slot] = value;
  }

  #addNested(nested: NestedArray, token: string, isValue: boolean): NestedArray {
    nested.text.add(nested.needsComma ? "," + token : token);
    nested.needsComma = isValue;
    return nested;
  }

  #finishRow(): void {
    this.#emit(this.#row);
    this.#row = [];
  }
}

/** As mere text, `1.234` could be taken for a number with a thousands point. */
function wordValue(word: string): InputValue {
  if (word === "null") return null;
  return word.includes(".") ? new NumberLiteral(word) : word;
}
