import { HEADING_ROW, type Schema } from "../columns/schema.ts";
import type { Sink } from "../output/sink.ts";
import { EndRows, type Ends } from "../select/ends.ts";
import { GatheredRows } from "../select/grouping.ts";
import { HeldRows, type Selection } from "../select/selection.ts";
import { SortedRows } from "../select/sorting.ts";
import { messageOf } from "../text/messages.ts";
import type { Intake } from "./intake.ts";
import { LookAhead } from "./look_ahead.ts";
import { type Failure, Renderer, type RendererSettings, type Steps } from "./renderer.ts";
import { Selecting } from "./selecting.ts";

export interface TableSettings extends RendererSettings {
  /** `Infinity` for all rows. */
  readonly count: number;
  readonly ends: Ends | undefined;
}

/** Rows go in, and lines go to the sink. It is synchronous and does no I/O. */
export class Table {
  /** The one given, unless no line can be drawn until the source has ended. */
  readonly intake: Intake;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  /** How many rows to take. */
  readonly #limit: number;
  #rowCount = 0;

  constructor(
    settings: TableSettings,
    schema: Schema,
    sink: Sink,
    intake: new (schema: Schema, renderer: Renderer) => Intake,
  ) {
    const renderer = this.#renderer = new Renderer(settings, schema, sink);
    const selection = selectionFor(settings, schema, renderer);
    this.intake = selection
      ? new Selecting(selection, schema, renderer)
      : new intake(schema, renderer);
    this.#schema = schema;
    const { count } = settings;
    this.#limit = count < 0 || (count > 0 && schema.sortKeys.length > 0) ? Infinity : count;
  }

  get isHolding(): boolean {
    return this.#renderer.isHolding;
  }

  idle(): Steps {
    return this.#renderer.idle();
  }

  /** False once `count` is met. */
  get wantsRows(): boolean {
    return this.#rowCount < this.#limit || this.#schema.awaitsHeadings === true;
  }

  /** Gives the rest of the work, if the sink needs a pause. */
  add(given: unknown): Steps | void {
    let row: unknown;
    try {
      row = this.#schema.adopt ? this.#schema.adopt(given) : given;
    } catch (cause) {
      throw new Error(`Failed in row ${this.#rowCount + 1}: ${messageOf(cause)}`, { cause });
    }
    if (row !== HEADING_ROW) return this.intake.add(row, ++this.#rowCount);
  }

  /** The source starts again. */
  restart(): void {
    this.#schema.restart?.();
    this.#rowCount = 0;
  }

  /** Draws whatever is left and closes the table. Then it throws the first error, if there was one. */
  *finish(failure?: Failure): Steps {
    if (failure) this.#renderer.fail(failure.error);
    yield* this.intake.finish();
    yield* this.#renderer.close();
  }
}

/** Measures all rows of a source that never waits, and draws them. */
export function* drawAll(
  rows: Iterable<unknown>,
  settings: TableSettings,
  schema: Schema,
  sink: Sink,
): Steps {
  const table = new Table(settings, schema, sink, LookAhead);
  let failure: Failure | undefined;
  try {
    for (const row of table.wantsRows ? rows : []) {
      table.add(row);
      if (!table.wantsRows) break;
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
