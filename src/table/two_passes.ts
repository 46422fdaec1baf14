import type { Schema } from "../columns/schema.ts";
import type { Drawer } from "./drawer.ts";
import type { Backlog, Outcome, Pass, PassEnding, Steps } from "./pass.ts";
import type { Renderer } from "./renderer.ts";

/** The first pass over a source that can be read again. It measures rows and forgets them. */
export class MeasuringPass implements Pass {
  readonly #schema: Schema;
  readonly #renderer: Renderer;

  constructor(schema: Schema, renderer: Renderer) {
    this.#schema = schema;
    this.#renderer = renderer;
  }

  add(row: unknown, number: number): void {
    this.#schema.learn(row);
    this.#renderer.measure(row, number);
  }

  next({ hasAllRows, nextRows }: PassEnding): Pass {
    const renderer = this.#renderer;
    const drawer = renderer.start(hasAllRows);
    renderer.restart(nextRows);
    return new DrawingPass(this.#schema, renderer, drawer);
  }

  /** This pass is finished only if its source failed before anything could be drawn. */
  *finish(): Steps {}
}

/** The last pass, which draws each row as it comes. */
class DrawingPass implements Pass, Backlog {
  readonly backlog: Backlog = this;
  readonly lookAheadCount = 0;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  readonly #drawer: Drawer;

  constructor(schema: Schema, renderer: Renderer, drawer: Drawer) {
    this.#schema = schema;
    this.#renderer = renderer;
    this.#drawer = drawer;
  }

  get awaitsBlock(): boolean {
    return this.#drawer.awaitsBlock;
  }

  add(row: unknown, number: number): Steps | void {
    this.#schema.learn(row);
    return this.#drawer.draw(this.#renderer.measure(row, number));
  }

  *startDrawing(): Steps {}

  drawBlock(): Steps {
    return this.#drawer.drawBlock();
  }

  finish(outcome: Outcome): Steps {
    return this.#drawer.close(outcome);
  }
}
