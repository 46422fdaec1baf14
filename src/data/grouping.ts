import { isMissing } from "../values/objects.ts";
import { textOf } from "../values/text_of.ts";
import { cellError, type Field, type GroupKey, type Schema } from "./columns.ts";
import type { ChosenRows, Selection } from "./selection.ts";

/** Values are the same if they read the same, as two equal dates do. All missing ones are. */
export function identityOf(value: unknown): string | null {
  return isMissing(value) ? null : textOf(value);
}

export function identityIn(row: unknown, key: Field, number: number): string | null {
  try {
    return identityOf(key.read(row));
  } catch (cause) {
    throw cellError(cause, `row ${number}`, key);
  }
}

/** Gathers the rows that another selection chose into groups, in order of first appearance. */
export class GatheredRows implements Selection {
  readonly #inner: Selection;
  readonly #schema: Schema;

  constructor(inner: Selection, schema: Schema) {
    this.#inner = inner;
    this.#schema = schema;
  }

  add(row: unknown, number: number): void {
    this.#inner.add(row, number);
  }

  take(): ChosenRows {
    const chosen = this.#inner.take();
    const split = (places: readonly number[], { isAdjacent, ...key }: GroupKey): number[][] => {
      const groups: number[][] = [];
      const open = new Map<unknown, number[]>();
      for (const place of places) {
        const identity = identityIn(chosen.rowAt(place), key, chosen.numberAt(place));
        if (!open.has(identity)) {
          if (isAdjacent) open.clear();
          open.set(identity, groups[groups.length] = []);
        }
        open.get(identity)!.push(place);
      }
      return groups;
    };
    const places = this.#schema.groupKeys.reduce(
      (groups, key) => groups.flatMap((group) => split(group, key)),
      [Array.from({ length: chosen.count }, (_, place) => place)],
    ).flat();
    return {
      ...chosen,
      rowAt: (place) => chosen.rowAt(places[place]),
      numberAt: (place) => chosen.numberAt(places[place]),
    };
  }
}
