import { unpacked } from "../columns/row_store.ts";
import type { Schema } from "../columns/schema.ts";
import type { ChosenRows, Selection } from "../select/selection.ts";
import type { Intake } from "./intake.ts";
import { LookAhead } from "./look_ahead.ts";
import type { Renderer, Steps } from "./renderer.ts";

/** Gives the rows to a selection, and draws those that it chooses once the source has ended. */
export class Selecting implements Intake {
  readonly #selection: Selection;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  /** Where all rows will be shown and their order decides no width, they are measured as they come. */
  readonly #measuresEarly: boolean;

  constructor(selection: Selection, schema: Schema, renderer: Renderer) {
    this.#selection = selection;
    this.#schema = schema;
    this.#renderer = renderer;
    this.#measuresEarly = selection.keepsAll === true && schema.store.allowsRereading &&
      schema.groupKeys.length === 0;
  }

  add(row: unknown, number: number): void {
    if (this.#measuresEarly) {
      this.#schema.learn(row);
      this.#renderer.measure(row, number);
    }
    this.#selection.add(row, number);
  }

  *finish(): Steps {
    const renderer = this.#renderer;
    const chosen = renderer.attempt(() => this.#take());
    if (!chosen) return;
    renderer.skipRows(chosen.skipped);
    yield* this.#schema.store.allowsRereading
      ? this.#drawOnRereading(chosen)
      : this.#drawOnce(chosen);
  }

  /** Columns come in the order in which the source has them, whatever the sort. */
  #take(): ChosenRows {
    const chosen = this.#selection.take();
    if (this.#measuresEarly) return chosen;
    for (const row of this.#unpacked(chosen.inSourceOrder())) this.#schema.learn(row);
    return chosen;
  }

  #drawOnce(chosen: ChosenRows): Steps {
    const held = new LookAhead(this.#schema, this.#renderer);
    let place = 0;
    this.#renderer.attempt(() => {
      for (const row of this.#unpacked(chosen.rows)) held.add(row, chosen.numberAt(place++));
    });
    return held.finish();
  }

  *#drawOnRereading(chosen: ChosenRows): Steps {
    const renderer = this.#renderer;
    let measured = this.#measuresEarly ? chosen.rows.length : 0;
    renderer.attempt(() => {
      for (const row of this.#measuresEarly ? [] : this.#unpacked(chosen.rows)) {
        renderer.measure(row, chosen.numberAt(measured));
        measured++;
      }
    });
    renderer.startAtEnd(measured > 0);
    renderer.restart("reordered");
    let place = 0;
    for (const row of renderer.isDrawing ? this.#unpacked(chosen.rows) : []) {
      if (place === measured) return;
      const rest = renderer.draw(renderer.measure(row, chosen.numberAt(place++)));
      if (rest) yield* rest;
    }
  }

  #unpacked(rows: readonly unknown[]): Iterable<unknown> {
    return unpacked(this.#schema.store, rows);
  }
}
