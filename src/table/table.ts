import { HEADING_ROW, type Schema } from "../columns/schema.ts";
import type { Sink } from "../output/sink.ts";
import { GatheredRows } from "../select/grouping.ts";
import { EndRows, type Ends, HeldRows, type Selection } from "../select/selection.ts";
import { SortedRows } from "../select/sorting.ts";
import { messageOf } from "../text/messages.ts";
import { LookAheadPass } from "./look_ahead.ts";
import {
  type Backlog,
  type Failure,
  Outcome,
  type Pass,
  type PassEnding,
  type Steps,
} from "./pass.ts";
import { Renderer, type RendererSettings } from "./renderer.ts";
import { SelectingPass } from "./selecting.ts";
import { MeasuringPass } from "./two_passes.ts";

export interface TableSettings extends RendererSettings {
  /** How many rows to show. It is `Infinity` for all of them. */
  readonly count: number;
  readonly ends: Ends | undefined;
}

/** Rows go in, and lines go to the sink. It is synchronous and does no I/O. */
export class Table {
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  /** How many rows to take. */
  readonly #limit: number;
  #pass: Pass;
  #rowCount = 0;

  constructor(settings: TableSettings, schema: Schema, sink: Sink, canReadAgain: boolean) {
    const renderer = this.#renderer = new Renderer(settings, schema, sink);
    const selection = selectionFor(settings, schema, renderer);
    this.#pass = selection
      ? new SelectingPass(selection, schema, renderer)
      : new (canReadAgain ? MeasuringPass : LookAheadPass)(schema, renderer);
    this.#schema = schema;
    const { count } = settings;
    this.#limit = count < 0 || (count > 0 && schema.sortKeys.length > 0) ? Infinity : count;
  }

  /**
   * The rows that wait to be drawn. It is undefined if this pass cannot draw before the source
   * ends.
   */
  get backlog(): Backlog | undefined {
    return this.#pass.backlog;
  }

  /**
   * A function that starts the next pass, after which all rows must be added again. It is undefined
   * in the last pass.
   */
  get rewind(): ((ending: PassEnding) => void) | undefined {
    const next = this.#pass.next?.bind(this.#pass);
    return next && ((ending) => {
      this.#pass = next(ending);
      this.#schema.restart?.();
      this.#rowCount = 0;
    });
  }

  /** Whether the table takes more rows, which it does until `count` is met. */
  get wantsRows(): boolean {
    return this.#rowCount < this.#limit || this.#schema.awaitsHeadings === true;
  }

  /**
   * Takes a row. If drawing it has to pause for the sink, the caller must run the steps returned.
   */
  add(given: unknown): Steps | void {
    let row: unknown;
    try {
      row = this.#schema.adopt ? this.#schema.adopt(given) : given;
    } catch (cause) {
      throw new Error(`Failed in row ${this.#rowCount + 1}: ${messageOf(cause)}`, { cause });
    }
    if (row !== HEADING_ROW) return this.#pass.add(row, ++this.#rowCount);
  }

  /**
   * Draws whatever is left and closes the table. Then it throws the first error, if there was one.
   */
  *finish(failure?: Failure): Steps {
    const outcome = new Outcome(failure);
    yield* this.#pass.finish(outcome);
    if (outcome.failure) throw outcome.failure.error;
    this.#renderer.reportCaveats();
  }
}

/**
 * Measures all rows of a synchronous source, and then draws them. If the schema's store allows
 * rereading, the rows are read again for drawing, so that their cells need not be held.
 */
export function* drawAll(
  rows: Iterable<unknown>,
  settings: TableSettings,
  schema: Schema,
  sink: Sink,
): Steps {
  const table = new Table(settings, schema, sink, schema.store.allowsRereading);
  let failure: Failure | undefined;
  try {
    for (let hasMorePasses = true; hasMorePasses;) {
      const { rewind } = table;
      for (const row of table.wantsRows ? rows : []) {
        const rest = table.add(row);
        if (rest) yield* rest;
        if (!table.wantsRows) break;
      }
      rewind?.({ hasAllRows: true, nextRows: "same" });
      hasMorePasses = rewind !== undefined;
    }
  } catch (error) {
    failure = { error };
  }
  yield* table.finish(failure);
}

function selectionFor(
  { count, ends, rules }: TableSettings,
  schema: Schema,
  renderer: Renderer,
): Selection | undefined {
  const isSorted = schema.sortKeys.length > 0;
  const pick = (count: number): Selection =>
    isSorted && count !== 0
      ? new SortedRows(schema, count, rules)
      : new HeldRows(count, schema.store);
  if (ends) {
    const rows = new EndRows(pick(ends.first), pick(-ends.last));
    return {
      add(row, number) {
        schema.learn(row);
        renderer.tally(row, number);
        rows.add(row, number);
      },
      take: () => rows.take(),
    };
  }
  if (schema.groupKeys.some(({ isAdjacent }) => !isAdjacent)) {
    return new GatheredRows(pick(count), schema);
  }
  return isSorted || count < 0 ? pick(count) : undefined;
}
