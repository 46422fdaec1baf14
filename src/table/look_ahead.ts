import { Cells } from "../cells/cells.ts";
import type { Schema } from "../columns/schema.ts";
import type { Intake } from "./intake.ts";
import type { Renderer, Steps } from "./renderer.ts";

const BATCH_ROWS = 128;

/** Holds the cells of the first rows, or of all, until `release`. Later rows are drawn as they come. */
export class LookAhead implements Intake {
  heldCount = 0;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  readonly #held: Cells[] = [];

  constructor(schema: Schema, renderer: Renderer) {
    this.#schema = schema;
    this.#renderer = renderer;
  }

  add(row: unknown, number: number): Steps | void {
    const renderer = this.#renderer;
    this.#schema.learn(row);
    if (renderer.isDrawing) return renderer.draw(renderer.measure(row, number));
    let cells = this.#held.at(-1);
    if (cells?.columnCount !== renderer.columnCount || cells.rowCount >= BATCH_ROWS) {
      this.#held.push(cells = new Cells(renderer.columnCount));
    }
    renderer.measureInto(cells, row, number);
    this.heldCount++;
  }

  /** Starts drawing before the source has ended. */
  *release(): Steps {
    this.#renderer.start(false);
    yield* this.#drawHeld();
  }

  *finish(): Steps {
    this.#renderer.startAtEnd(this.heldCount > 0);
    if (this.#renderer.isDrawing) yield* this.#drawHeld();
  }

  *#drawHeld(): Steps {
    this.heldCount = 0;
    const held = this.#held.splice(0).reverse();
    for (let cells; (cells = held.pop());) yield* this.#renderer.draw(cells) ?? [];
  }
}
