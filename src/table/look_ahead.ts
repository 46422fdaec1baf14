import type { Schema } from "../columns/schema.ts";
import type { Drawer } from "./drawer.ts";
import { HeldCells } from "./held_cells.ts";
import type { Backlog, Outcome, Pass, Steps } from "./pass.ts";
import type { Renderer } from "./renderer.ts";

/**
 * The pass that draws. It holds rows until `startDrawing` or `finish` is called, so that they can
 * set the widths, and from then on draws each row as it comes. After a `MeasuringPass` the widths
 * are known already, so it is given its `drawer` and holds nothing.
 */
export class LookAheadPass implements Pass, Backlog {
  readonly backlog: Backlog = this;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  readonly #held: HeldCells;
  #drawer: Drawer | undefined;

  constructor(schema: Schema, renderer: Renderer, drawer?: Drawer) {
    this.#schema = schema;
    this.#renderer = renderer;
    this.#held = new HeldCells(renderer);
    this.#drawer = drawer;
  }

  get lookAheadCount(): number {
    return this.#held.rowCount;
  }

  get awaitsBlock(): boolean {
    return this.#drawer?.awaitsBlock === true;
  }

  add(row: unknown, number: number): Steps | void {
    this.#schema.learn(row);
    if (this.#drawer) return this.#drawer.draw(this.#renderer.measure(row, number));
    this.#held.add(row, number);
  }

  *startDrawing(): Steps {
    this.#drawer = this.#start(false);
    yield* this.#drawHeld(this.#drawer);
  }

  *drawBlock(): Steps {
    if (this.#drawer) yield* this.#drawer.drawBlock();
  }

  *finish(outcome: Outcome): Steps {
    // A source that failed before its first row leaves no table.
    if (!this.#drawer && (this.#held.rowCount > 0 || !outcome.failure)) {
      this.#drawer = outcome.attempt(() => this.#start(!outcome.failure));
    }
    if (!this.#drawer) return;
    yield* this.#drawHeld(this.#drawer);
    yield* this.#drawer.close(outcome);
  }

  #start(hasAllRows: boolean): Drawer {
    this.#held.revise();
    return this.#renderer.start(hasAllRows);
  }

  *#drawHeld(drawer: Drawer): Steps {
    for (const cells of this.#held.take()) yield* drawer.draw(cells) ?? [];
  }
}
