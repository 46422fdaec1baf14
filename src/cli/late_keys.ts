// On a terminal, a pipe that goes on keeps its grid. A key that comes when the grid is nearly as wide
// as the screen gets no column, and is shown as `key=value` in a last one.
import type { ColumnSettings } from "../columns/column.ts";
import { type InputColumns, type InputRow, valuesOf } from "../input/common/columns.ts";
import type { Batch } from "../input/read.ts";
import { sum } from "../layout/fit.ts";
import type { Output } from "../output/output.ts";
import type { Settings } from "../stream/prepare.ts";
import { TimeLimit } from "../stream/waiting.ts";
import { extentOf } from "../text/width.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { Request } from "./request.ts";

/** A late key gets a column only if this share of the width is then left for those that follow. */
const RESERVED_SHARE = 0.3;
/** The usual width between the texts of two cells. */
const GUTTER_WIDTH = 3;
/** An input that has not ended after so many rows is not waited for. */
const MAX_OPENING_ROWS = 1000;

/** Whether each row is drawn as it comes. If not, no key is late, or each needs its own column. */
export function drawsAsRowsCome(
  { sort, groupBy, options: { count = 0, summary = [], lookahead } }: Request,
): boolean {
  return sort.length + summary.length === 0 && groupBy.every(({ isAdjacent }) => isAdjacent) &&
    typeof count === "number" && count >= 0 && lookahead?.rows !== Infinity;
}

/** Tells which of the keys that come while the input goes on still get a column. */
export class LateKeys {
  /** The column of pairs gives way first, so that those which the reader knows stay as they are. */
  readonly pairSettings: ColumnSettings = { minWidth: 12, maxFloor: 12 };
  /** Is set once the input is known to go on while its first rows are drawn. */
  goesOn = false;
  readonly #settings: Settings;
  /** The width of each slot, as far as the rows that brought a key have shown it. */
  readonly #widths: number[] = [];
  /** How many slots the header or the first row has. Those are never late. */
  #givenCount: number | undefined;
  #isFull = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /**
   * Holds the first rows back until the input ends or falls silent. `tail -f` starts with several
   * lines at once, whose keys must not fill the screen either.
   */
  async *watch(batches: AsyncGenerator<Batch>): AsyncGenerator<Batch> {
    const opening: InputRow[] = [];
    try {
      for (;;) {
        const next = batches.next();
        const { idleMs } = this.#settings.lookahead;
        this.goesOn ||= opening.length > 0 && !await new TimeLimit().settlesWithin(next, idleMs);
        if (this.goesOn) yield opening.splice(0);
        const { done, value } = await next;
        if (done) break;
        if (
          this.goesOn || !Array.isArray(value) || opening.length + value.length > MAX_OPENING_ROWS
        ) {
          yield opening.splice(0);
          yield value;
          return yield* batches;
        }
        opening.push(...value.map(valuesOf));
      }
      yield opening.splice(0);
    } catch (error) {
      yield opening;
      throw error;
    } finally {
      // A read from a silent pipe may be pending, so this is not waited for.
      batches.return(undefined).catch(() => {});
    }
  }

  /** Takes a row that brings new keys. */
  note(row: InputRow, { names, declaredCount }: InputColumns): void {
    this.#givenCount ??= Math.max(row.length, declaredCount);
    valuesOf(row).forEach((value, slot) => {
      const texts = [names[slot] ?? "", textOf(value ?? "")];
      const widths = texts.map((text) => extentOf(text).width + GUTTER_WIDTH);
      this.#widths[slot] = Math.max(this.#widths[slot] ?? 0, ...widths);
    });
  }

  /** Whether a new key gets a column. Once one has not, none does, so the pairs stay last. */
  admits(slot: number): boolean {
    const { width, widthNow } = this.#settings;
    const room = (widthNow?.() ?? width) * (1 - RESERVED_SHARE);
    const isLate = this.goesOn && slot >= (this.#givenCount ?? 0);
    this.#isFull ||= isLate && sum(this.#widths.slice(0, slot + 1)) > room;
    return !this.#isFull;
  }
}

/** Wraps an output so that a table which is being drawn as a grid narrows its text to stay one. */
export function keepingDrawnGrid(output: Output): Output {
  return {
    ...output,
    with: (changes) => keepingDrawnGrid(output.with(changes)),
    layOut(table, current) {
      const layout = output.layOut(table, current);
      if (current?.kind !== "grid" || layout.kind === "grid") return layout;
      return output.with({ keepsGrid: true }).layOut(table, current);
    },
  };
}
