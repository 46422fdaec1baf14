const BLOCK_BITS = 13;
const BLOCK_MASK = (1 << BLOCK_BITS) - 1;

type Block<Item> = { [index: number]: Item };

/** A list that grows by blocks. An array that grows leaves twice its size in copies to be collected. */
export class LongList<Item> {
  length = 0;
  readonly #blocks: Block<Item>[] = [];
  readonly #Block: new (length: number) => Block<Item>;

  constructor(Block: new (length: number) => Block<Item> = Array<Item>) {
    this.#Block = Block;
  }

  static of<Item>(items: Iterable<Item>): LongList<Item> {
    const list = new LongList<Item>();
    for (const item of items) list.set(list.length, item);
    return list;
  }

  at(index: number): Item {
    return this.#blocks[index >> BLOCK_BITS][index & BLOCK_MASK];
  }

  /** An item that is passed over must never be asked for. */
  set(index: number, item: Item): void {
    const block = index >> BLOCK_BITS;
    // Most lists are short, so only the later blocks are made whole at once.
    (this.#blocks[block] ??= block === 0 ? [] : new this.#Block(BLOCK_MASK + 1))[
      index & BLOCK_MASK
    ] = item;
    if (index >= this.length) this.length = index + 1;
  }
}
