import type { Schema } from "../columns/schema.ts";
import { type ChosenRows, type Selection, unpacked } from "../select/selection.ts";
import { LookAheadPass } from "./look_ahead.ts";
import type { Outcome, Pass, Steps } from "./pass.ts";
import type { Renderer } from "./renderer.ts";
import { MeasuringPass } from "./two_passes.ts";

/** Gives the rows to a selection, and draws those that it chooses once the source has ended. */
export class SelectingPass implements Pass {
  readonly #selection: Selection;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  /**
   * A pass that measures the rows as they arrive, which saves a trip through them later. It is used
   * only if all rows will be shown and there are no groups, so that their order affects no width.
   */
  readonly #early: Pass | undefined;

  constructor(selection: Selection, schema: Schema, renderer: Renderer) {
    this.#selection = selection;
    this.#schema = schema;
    this.#renderer = renderer;
    const measuresEarly = selection.keepsAll && schema.store.allowsRereading &&
      schema.groupKeys.length === 0;
    this.#early = measuresEarly ? new MeasuringPass(schema, renderer) : undefined;
  }

  add(row: unknown, number: number): void {
    this.#early?.add(row, number);
    this.#selection.add(row, number);
  }

  *finish(outcome: Outcome): Steps {
    const chosen = outcome.attempt(() => this.#take());
    if (!chosen) return;
    const schema = this.#schema;
    const { store } = schema;
    this.#renderer.skipRows(chosen.skipped);
    const FirstPass = store.allowsRereading ? MeasuringPass : LookAheadPass;
    const rows = { open: () => unpacked(store, chosen.rows), numberAt: chosen.numberAt };
    if (!this.#early) return yield* runPasses(new FirstPass(schema, this.#renderer), rows, outcome);
    if (outcome.failure && chosen.rows.length === 0) return;
    const ending = { hasAllRows: !outcome.failure, nextRows: "reordered" } as const;
    const next = outcome.attempt(() => this.#early!.next!(ending));
    if (next) yield* runPasses(next, rows, outcome);
  }

  /**
   * Takes the chosen rows. The schema learns them in source order, so sorting does not move
   * columns.
   */
  #take(): ChosenRows {
    const chosen = this.#selection.take();
    if (this.#early) return chosen;
    for (const row of unpacked(this.#schema.store, chosen.inSourceOrder())) this.#schema.learn(row);
    return chosen;
  }
}

/**
 * Feeds held rows to a pass, and again to each pass that follows it. If a row throws, the table
 * ends before that row.
 */
function* runPasses(
  first: Pass,
  rows: { open(): Iterable<unknown>; numberAt(place: number): number },
  outcome: Outcome,
): Steps {
  let limit = Infinity;
  for (let pass: Pass | undefined = first; pass;) {
    let place = 0;
    try {
      for (const row of rows.open()) {
        if (place === limit) break;
        const rest = pass.add(row, rows.numberAt(place));
        if (rest) yield* rest;
        place++;
      }
    } catch (error) {
      outcome.failure ??= { error };
      limit = place;
    }
    const done: Pass = pass;
    if (!done.next || (outcome.failure && place === 0)) return yield* done.finish(outcome);
    pass = outcome.attempt(() => done.next!({ hasAllRows: !outcome.failure, nextRows: "same" }));
  }
}
