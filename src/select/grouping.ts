import { cellError, type Field } from "../columns/column.ts";
import { unpacked } from "../columns/row_store.ts";
import type { Schema } from "../columns/schema.ts";
import { isMissing } from "../values/objects.ts";
import { textOf } from "../values/text_of.ts";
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
    const { groupKeys, store } = this.#schema;
    const identities = groupKeys.map((): unknown[] => []);
    for (const row of unpacked(store, chosen.rows)) {
      const number = chosen.numberAt(identities[0].length);
      groupKeys.forEach((key, level) => identities[level].push(identityIn(row, key, number)));
    }
    const split = (places: readonly number[], level: number): number[][] => {
      const groups: number[][] = [];
      const open = new Map<unknown, number[]>();
      for (const place of places) {
        const identity = identities[level][place];
        if (!open.has(identity)) {
          if (groupKeys[level].isAdjacent) open.clear();
          open.set(identity, groups[groups.length] = []);
        }
        open.get(identity)!.push(place);
      }
      return groups;
    };
    const places = groupKeys.reduce(
      (groups, _, level) => groups.flatMap((group) => split(group, level)),
      [[...chosen.rows.keys()]],
    ).flat();
    return {
      ...chosen,
      rows: places.map((place) => chosen.rows[place]),
      numberAt: (place) => chosen.numberAt(places[place]),
    };
  }
}
