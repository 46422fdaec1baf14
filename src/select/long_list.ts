const BLOCK_BITS = 13;
const BLOCK_MASK = (1 << BLOCK_BITS) - 1;

/** A list of numbers leaves the heap at this length. A typed array would not pay for a shorter one. */
const FIRST_TYPED_LENGTH = 128;

type Block<Item> = { [index: number]: Item; readonly length: number };

/**
 * A list that grows by blocks. An ordinary array is copied as it grows, and leaves twice its size
 * as garbage.
 */
export class LongList<Item> {
  length = 0;
  readonly #blocks: Block<Item>[] = [];
  readonly #Block: new (length: number) => Block<Item>;

  constructor(Block: new (length: number) => Block<Item> = Array<Item>) {
    this.#Block = Block;
  }

  static of<Item>(items: Iterable<Item>): LongList<Item> {
    const list = new LongList<Item>();
    for (const item of items) list.push(item);
    return list;
  }

  at(index: number): Item {
    return this.#blocks[index >> BLOCK_BITS][index & BLOCK_MASK];
  }

  push(item: Item): void {
    this.set(this.length, item);
  }

  /** Sets an item. An index that is skipped must never be read. */
  set(index: number, item: Item): void {
    const at = index & BLOCK_MASK;
    const found = this.#blocks[index >> BLOCK_BITS];
    const block = found !== undefined && at < found.length ? found : this.#blockFor(index);
    // A store that meets only one sort of block is several times faster.
    if (block instanceof Float64Array) (block as Block<number>)[at] = item as number;
    else block[at] = item;
    if (index >= this.length) this.length = index + 1;
  }

  /** Most lists are short, so the first block grows as needed. Later ones are allocated whole. */
  #blockFor(index: number): Block<Item> {
    if (index > BLOCK_MASK) {
      return this.#blocks[index >> BLOCK_BITS] = new this.#Block(BLOCK_MASK + 1);
    }
    const first = this.#blocks[0] ??= [];
    if (index < FIRST_TYPED_LENGTH || this.#Block === Array) return first;
    const longer = new this.#Block(Math.min(2 * index, BLOCK_MASK + 1));
    for (let at = 0; at < first.length; at++) longer[at] = first[at];
    return this.#blocks[0] = longer;
  }
}
