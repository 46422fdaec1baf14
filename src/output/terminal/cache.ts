const MAX_SIZE = 256;

/** Keeps what is costly to make. It starts afresh when full, since a stream may never repeat a key. */
export class Cache<Value> {
  #values: Map<string, Value> | undefined;

  get(key: string, create: () => Value): Value {
    if (!this.#values || this.#values.size >= MAX_SIZE) this.#values = new Map();
    let value = this.#values.get(key);
    if (value === undefined) this.#values.set(key, value = create());
    return value;
  }
}
