import { detached } from "../../text/detached.ts";
import type { Parsed } from "../../values/parsed.ts";
import { estimateCaveat, NO_ROOM } from "../caveats.ts";
import type { FigureDefinition, Keeper, Keeping } from "./definition.ts";
import { DistinctSketch, SKETCH_BYTES } from "./distinct_sketch.ts";

/** The room that a value takes in its set and in that of a total, beside its text. */
const VALUE_BYTES = 100;
const SET_BYTES = 200;
/** This is half of the most that V8 allows in a set, so that two sets can still be joined. */
const MAX_EXACT_COUNT = 2 ** 23;

/** Holds the different values of a bin, and once the tally's room is tight, a sketch of them. */
class DifferentValues implements Keeper {
  /** It is undefined once a value was lost for want of memory. */
  values: Set<string> | DistinctSketch | undefined = new Set();
  #heldBytes = 0;

  addNumber(value: number, keeping: Keeping): void {
    this.add({ kind: "text", text: String(value) }, value, keeping);
  }

  add({ text }: Parsed, _value: unknown, { room }: Keeping): void {
    const { values } = this;
    if (!(values instanceof Set)) return values?.add(text);
    if (values.has(text)) return;
    const bytes = VALUE_BYTES + 2 * text.length + (values.size === 0 ? SET_BYTES : 0);
    const staysExact = values.size < MAX_EXACT_COUNT &&
      !(room.isTight && this.#heldBytes > SKETCH_BYTES);
    if (staysExact && room.take(bytes, "figures")) {
      this.#heldBytes += bytes;
      values.add(detached(text));
      return;
    }
    room.giveBack(this.#heldBytes);
    this.values = room.take(SKETCH_BYTES, "figures") ? sketchOf([values.add(text)]) : undefined;
  }
}

/** How many different values there are. They differ where they would make different groups. */
export const DISTINCT: FigureDefinition<DifferentValues> = {
  Keeper: DifferentValues,
  takes: "text",
  resultOf({ keepers, report }) {
    const all = keepers.map(({ values }) => values);
    if (!all.every((values) => values !== undefined)) {
      return void report(() => [NO_ROOM]);
    }
    const count = all.every((values) => values instanceof Set) ? unionSizeOf(all) : undefined;
    if (count !== undefined) return count;
    report(() => [estimateCaveat("counts of distinct values")]);
    return sketchOf(all).estimate();
  },
};

/** Gives nothing if the union is too large for a set. */
function unionSizeOf(sets: readonly Set<string>[]): number | undefined {
  if (sets.length === 1) return sets[0].size;
  const union = new Set<string>();
  for (const set of sets) {
    if (union.size > MAX_EXACT_COUNT) return undefined;
    for (const text of set) union.add(text);
  }
  return union.size;
}

function sketchOf(all: readonly (Set<string> | DistinctSketch)[]): DistinctSketch {
  const sketch = new DistinctSketch();
  for (const values of all) {
    if (values instanceof DistinctSketch) sketch.merge(values);
    else for (const text of values) sketch.add(text);
  }
  return sketch;
}
