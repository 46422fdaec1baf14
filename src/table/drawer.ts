import type { Cells } from "../cells/cells.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Page } from "../output/page.ts";
import type { Outcome, Steps } from "./pass.ts";

/** What a drawer asks of the renderer that started it. */
export interface Measured {
  readonly measure: TableMeasure;
  /** How many rows the table leaves out between its two ends. */
  readonly skippedCount: number;
  /** Text from the source that goes below the table. */
  caption(): string | undefined;
  /** Makes and measures the rows that end the table. */
  ending(): Cells;
}

/** Draws measured cells on a page, whose layout follows the measures and the terminal's width. */
export class Drawer {
  readonly #page: Page;
  readonly #measured: Measured;
  readonly #widthNow: (() => number | undefined) | undefined;
  #width: number;

  constructor(page: Page, measured: Measured, width: number, widthNow?: () => number | undefined) {
    this.#page = page;
    this.#measured = measured;
    this.#width = width;
    this.#widthNow = widthNow;
    this.#adjustLayout();
  }

  /**
   * Whether rows are held back until more arrive to fill a block of bands or a transposed block.
   */
  get awaitsBlock(): boolean {
    return this.#page.arranger.isHolding;
  }

  /** Draws rows. If that has to pause for the sink, the caller must run the steps returned. */
  draw(cells: Cells): Steps | undefined {
    this.#adjustLayout();
    return this.#page.rows(cells);
  }

  /** Draws a block that is not yet full. It is called when the source has gone idle. */
  drawBlock(): Steps {
    return this.#page.arranger.flush(false);
  }

  /**
   * Closes the table. After a failure there is no footer, since it would be mistaken for the total
   * of the whole source.
   */
  *close(outcome: Outcome): Steps {
    const ending = outcome.failure ? undefined : outcome.attempt(() => this.#measured.ending());
    if (ending?.rowCount) yield* this.draw(ending) ?? [];
    yield* this.#page.close(this.#measured.skippedCount, this.#measured.caption());
  }

  #adjustLayout(): void {
    const { measure } = this.#measured;
    const hasGrown = measure.takeGrowth();
    const width = this.#widthNow?.();
    const isResized = width !== undefined && width !== this.#width;
    if (isResized) this.#page.resize(this.#width = width);
    if (hasGrown || (isResized && measure.measures.length > 0)) this.#page.adjust();
  }
}
