import type { Cells, RowLook } from "../cells/cells.ts";

/** Lets some rows of a table through, and its footer, for a screen that holds no more. */
export class RowLimit {
  shownCount = 0;
  hiddenCount = 0;
  /** The number in the source of each row that has come, if the rows tell it. */
  readonly sourceNumbers: number[] = [];
  readonly #maxCount: number;
  readonly #chosen: ReadonlySet<number> | undefined;
  /** The look of the hidden rows since the last shown one, as far as it bears on the next. */
  #gap: Pick<RowLook, "startedLevel" | "hasRuleAbove"> | undefined;

  /** Without `chosen`, the first rows are shown. */
  constructor(maxCount: number, chosen?: ReadonlySet<number>) {
    this.#maxCount = maxCount;
    this.#chosen = chosen;
  }

  *shownOf(cells: Cells): Generator<Cells> {
    for (let row = 0; row < cells.rowCount; row++) {
      const look = cells.looks[row];
      if (look.role !== "data") {
        if (!this.#gap || look.role === "footer") yield cells.copyOf(row);
        continue;
      }
      const { sourceNumber } = look;
      if (sourceNumber !== undefined) this.sourceNumbers.push(sourceNumber);
      if (this.#chosen ? this.#chosen.has(sourceNumber!) : this.shownCount < this.#maxCount) {
        this.shownCount++;
        // A cell cannot go on from a row that is not there.
        yield cells.copyOf(
          row,
          this.#gap && { ...look, ...this.#gapWith(look), merged: undefined },
        );
        this.#gap = undefined;
      } else {
        this.hiddenCount++;
        this.#gap = this.#gapWith(look);
      }
    }
  }

  #gapWith(
    { startedLevel, hasRuleAbove }: RowLook,
  ): Pick<RowLook, "startedLevel" | "hasRuleAbove"> {
    const level = Math.min(startedLevel ?? Infinity, this.#gap?.startedLevel ?? Infinity);
    return {
      startedLevel: level < Infinity ? level : undefined,
      hasRuleAbove: hasRuleAbove || this.#gap?.hasRuleAbove,
    };
  }
}
