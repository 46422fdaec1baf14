// What one column holds, at a glance. The figures are those of any tally.
import { groupIdentityOf } from "../select/grouping.ts";
import { nthSmallest } from "../select/nth_smallest.ts";
import type { Caveat, ColumnCaveat } from "../values/caveat.ts";
import type { ValueRules } from "../values/kind.ts";
import type { KindName } from "../values/parsed.ts";
import { FieldFigures } from "./field_figures.ts";
import type { Figure } from "./figures/figures.ts";
import type { TallyRoom } from "./room.ts";

export const DESCRIPTION_KEYS: readonly string[] = [
  "column",
  "kind",
  "missing",
  "distinct",
  "min",
  "median",
  "max",
  "commonest",
];
const FIGURES: readonly Figure[] = ["distinct", "min", "median", "max"];
/** All of a column's values are in this one bin. */
const BIN = 0;
const COUNT_BYTES = 80;
/** This many values are counted however tight the room is. */
const MIN_COUNTED_VALUES = 1000;

export class ColumnDescription {
  readonly #name: string;
  readonly #rules: ValueRules;
  readonly #figures: FieldFigures;
  readonly #commonest: Commonest;
  /** How often each placeholder such as `NA` came. Among words it is a word, and else missing. */
  readonly #placeholders = new Map<string, number>();
  #valueCount = 0;

  constructor(name: string, kind: KindName | undefined, rules: ValueRules, room: TallyRoom) {
    const field = { name, kind, read: (value: unknown) => value };
    this.#name = name;
    this.#rules = rules;
    const wanted = FIGURES.map((figure) => ({ field, figure, skipsWords: figure === "median" }));
    this.#figures = new FieldFigures(field, wanted, { ...rules, roundsTotals: true }, room);
    this.#commonest = new Commonest(room);
  }

  get isEmpty(): boolean {
    return this.#valueCount + this.#placeholders.size === 0;
  }

  add(value: unknown): void {
    const text = groupIdentityOf(value);
    if (text === null) return;
    if (text === "NaN" || this.#rules.isPlaceholder?.(text)) {
      this.#placeholders.set(text, (this.#placeholders.get(text) ?? 0) + 1);
      return;
    }
    this.#valueCount++;
    this.#figures.add(BIN, value);
    this.#commonest.add(text);
  }

  /** Gives a value for each of `DESCRIPTION_KEYS`. */
  describe(rowCount: number): { values: unknown[]; caveats: ColumnCaveat[] } {
    const { field, kinds } = this.#figures;
    const kind = this.#valueCount === 0 ? null : field.kind ?? kinds.name;
    const words = kind === "text" ? [...this.#placeholders] : [];
    const caveats: Caveat[] = [];
    const figureOf = (figure: Figure): unknown =>
      this.#figures.makerOf({ field, figure }, caveats, kinds.isText)([BIN]);
    const [distinct, min, max] = (["distinct", "min", "max"] as const).map(figureOf);
    const values = [
      this.#name,
      kind,
      words.reduce((count, [, own]) => count - own, rowCount - this.#valueCount),
      distinct === null ? null : Number(distinct) + words.length,
      min,
      kind === "text" ? null : figureOf("median"),
      max,
      this.#commonest.text(words),
    ];
    // Text has no figure that a guess or a stray could make wrong, apart from its count.
    const found = kind === "text"
      ? caveats.filter(({ about }) => about === "estimate" || about === "no room")
      : [...this.#figures.strayCaveats(), ...caveats];
    return { values, caveats: found.map((caveat) => ({ column: this.#name, caveat })) };
  }
}

/** Counts each value. When room is short it forgets the rarest, and its counts are then the least. */
class Commonest {
  readonly #room: TallyRoom;
  readonly #counts = new Map<string, number>();
  #hasForgotten = false;
  #limit = 2 ** 23;

  constructor(room: TallyRoom) {
    this.#room = room;
  }

  add(text: string): void {
    const counts = this.#counts;
    const before = counts.get(text) ?? 0;
    if (before === 0 && counts.size >= this.#limit) this.#forgetRarest();
    const needsRoom = before === 0 && !this.#hasForgotten;
    if (needsRoom && !this.#room.take(COUNT_BYTES + 2 * text.length, "new keys")) {
      this.#limit = Math.max(MIN_COUNTED_VALUES, counts.size);
    }
    counts.set(text, before + 1);
  }

  /** Gives text such as `Cork (3)`. Where no value came twice, none is the commonest. */
  text(more: readonly (readonly [string, number])[]): string | null {
    let [commonest, greatest] = ["", 0];
    for (const counts of [this.#counts, more]) {
      for (const [text, count] of counts) {
        if (count > greatest) [commonest, greatest] = [text, count];
      }
    }
    const isOnly = this.#counts.size + more.length === 1;
    return greatest > 1 || isOnly
      ? `${commonest} (${greatest}${this.#hasForgotten ? "+" : ""})`
      : null;
  }

  #forgetRarest(): void {
    const counts = this.#counts;
    const middle = nthSmallest(Float64Array.from(counts.values()), counts.size >> 1);
    for (const [text, count] of counts) if (count <= middle) counts.delete(text);
    this.#hasForgotten = true;
  }
}
