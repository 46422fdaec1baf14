import { keyOrPathReaderOf } from "../columns/paths.ts";
import type { TalliedField } from "./plan.ts";

/** Reads a key or a dotted path of the library's rows, and notes whether any row has had it. */
export class KeyField implements TalliedField {
  hasValues = false;
  readonly #read: (row: unknown) => unknown;

  constructor(readonly name: string) {
    this.#read = keyOrPathReaderOf(name, true);
  }

  readonly read = (row: unknown): unknown => {
    const value = this.#read(row);
    if (value !== undefined) this.hasValues = true;
    return value;
  };
}
