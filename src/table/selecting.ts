import type { Schema } from "../data/columns.ts";
import type { ChosenRows, Selection } from "../data/selection.ts";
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
    renderer.leaveGap(chosen.gap);
    yield* this.#schema.store.allowsRereading
      ? this.#drawOnRereading(chosen)
      : this.#drawOnce(chosen);
  }

  /** Columns come in the order in which the source has them, whatever the sort. */
  #take(): ChosenRows {
    const chosen = this.#selection.take();
    for (const row of this.#measuresEarly ? [] : chosen.inSourceOrder()) this.#schema.learn(row);
    return chosen;
  }

  #drawOnce({ count, rowAt, numberAt }: ChosenRows): Steps {
    const held = new LookAhead(this.#schema, this.#renderer);
    this.#renderer.attempt(() => {
      for (let place = 0; place < count; place++) held.add(rowAt(place), numberAt(place));
    });
    return held.finish();
  }

  *#drawOnRereading({ count, rowAt, numberAt }: ChosenRows): Steps {
    const renderer = this.#renderer;
    let measured = this.#measuresEarly ? count : 0;
    renderer.attempt(() => {
      for (; measured < count; measured++) renderer.measure(rowAt(measured), numberAt(measured));
    });
    renderer.startAtEnd(measured > 0);
    renderer.restart("reordered");
    for (let place = 0; place < measured && renderer.isDrawing; place++) {
      const rest = renderer.draw(renderer.measure(rowAt(place), numberAt(place)));
      if (rest) yield* rest;
    }
  }
}
