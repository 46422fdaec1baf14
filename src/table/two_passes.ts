import type { Schema } from "../columns/schema.ts";
import type { Intake } from "./intake.ts";
import type { Renderer, Steps } from "./renderer.ts";

/** Measures rows and forgets them, and draws them when they come again after `rewind`. */
export class TwoPasses implements Intake {
  readonly #schema: Schema;
  readonly #renderer: Renderer;

  constructor(schema: Schema, renderer: Renderer) {
    this.#schema = schema;
    this.#renderer = renderer;
  }

  add(row: unknown, number: number): Steps | void {
    const renderer = this.#renderer;
    this.#schema.learn(row);
    const cells = renderer.measure(row, number);
    if (renderer.isDrawing) return renderer.draw(cells);
  }

  rewind(hasAllRows: boolean, isRepeatable: boolean): void {
    this.#renderer.start(hasAllRows);
    this.#renderer.restart(isRepeatable ? "same" : "any");
  }

  // deno-lint-ignore require-yield
  *finish(): Steps {
    this.#renderer.startAtEnd(false);
  }
}
