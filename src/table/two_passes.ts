import type { Schema } from "../columns/schema.ts";
import { HeldCells } from "./held_cells.ts";
import { LookAheadPass } from "./look_ahead.ts";
import type { Pass, PassEnding, Steps } from "./pass.ts";
import type { Renderer } from "./renderer.ts";

/**
 * How many of the first rows keep their cells, so that they can be revised if a reading changes. A
 * reading is nearly always proved within these rows, which saves another pass over the source.
 */
const REVISABLE_ROWS = 1000;

/**
 * A pass over a source that can be read again. It measures rows and forgets them. If a late row
 * overturns a reading that they were measured under, they are all measured once more.
 */
export class MeasuringPass implements Pass {
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  #firstRows: HeldCells | undefined;
  /**
   * Only the first pass may ask to measure again, or a source that keeps changing would never end.
   */
  readonly #isFirst: boolean;

  constructor(schema: Schema, renderer: Renderer, isFirst = true) {
    this.#schema = schema;
    this.#renderer = renderer;
    this.#isFirst = isFirst;
    if (isFirst) this.#firstRows = new HeldCells(renderer);
  }

  add(row: unknown, number: number): void {
    this.#schema.learn(row);
    if (!this.#firstRows) return void this.#renderer.measure(row, number);
    this.#firstRows.add(row, number);
    const isWorthHolding = this.#firstRows.rowCount < REVISABLE_ROWS &&
      this.#renderer.dependsOnReadings;
    if (!isWorthHolding) this.#dropFirstRows();
  }

  next({ hasAllRows, nextRows }: PassEnding): Pass {
    const renderer = this.#renderer;
    this.#dropFirstRows();
    const drawer = this.#isFirst && renderer.dropStaleMeasures()
      ? undefined
      : renderer.start(hasAllRows);
    renderer.restart(nextRows, drawer !== undefined);
    return drawer
      ? new LookAheadPass(this.#schema, renderer, drawer)
      : new MeasuringPass(this.#schema, renderer, false);
  }

  /** This pass is finished only if its source failed before anything could be drawn. */
  *finish(): Steps {}

  #dropFirstRows(): void {
    this.#firstRows?.revise();
    this.#firstRows = undefined;
  }
}
