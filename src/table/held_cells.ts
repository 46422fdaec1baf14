import { Cells } from "../cells/cells.ts";
import type { Renderer } from "./renderer.ts";

const BATCH_ROWS = 128;

/** Measures rows and keeps their cells. */
export class HeldCells {
  rowCount = 0;
  readonly #renderer: Renderer;
  readonly #batches: Cells[] = [];

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  add(row: unknown, number: number): void {
    const columnCount = this.#renderer.columnCountWith(row);
    let cells = this.#batches.at(-1);
    if (cells?.columnCount !== columnCount || cells.rowCount >= BATCH_ROWS) {
      this.#batches.push(cells = new Cells(columnCount));
    }
    this.#renderer.measureInto(cells, row, number);
    this.rowCount++;
  }

  /**
   * Remakes and remeasures the held cells if a reading has changed. That drops all earlier
   * measures, so every row measured so far must be held here.
   */
  revise(): void {
    if (!this.#renderer.dropStaleMeasures()) return;
    for (const cells of this.#batches) this.#renderer.revise(cells);
  }

  /** Gives the cells batch by batch, and drops each so that its memory can be freed. */
  *take(): Generator<Cells> {
    this.rowCount = 0;
    const batches = this.#batches.splice(0).reverse();
    while (batches.length > 0) yield batches.pop()!;
  }
}
