import { Refusal, type Schema } from "../columns/schema.ts";
import type { Page } from "../output/page.ts";
import type { Sink } from "../output/sink.ts";
import { GatheredRows } from "../select/grouping.ts";
import {
  type ChosenRows,
  EndRows,
  type Ends,
  HeldRows,
  type Selection,
  unpacked,
} from "../select/selection.ts";
import { SortedRows } from "../select/sorting.ts";
import { type Backlog, type Failure, Pass, type Steps, type TakeRow } from "./pass.ts";
import { type NextRows, Renderer, type RendererSettings } from "./renderer.ts";

export interface TableSettings extends RendererSettings {
  /** How many rows to show. It is `Infinity` for all of them. */
  readonly count: number;
  readonly ends: Ends | undefined;
}

/**
 * The work of a table. It yields a `Pass` when it needs the rows of the source, all from the first,
 * and nothing when it pauses for the sink.
 */
type Run = Generator<Pass | void>;

/** Rows go in, and lines go to the sink. It is synchronous and does no I/O. */
export class Table {
  readonly #settings: TableSettings;
  readonly #schema: Schema;
  readonly #renderer: Renderer;
  /** What another pass over the rows would give. It is undefined if they can be read only once. */
  #nextRows: NextRows | undefined;
  /** How many rows a pass takes. */
  #limit: number;
  /** Once there are chosen rows, they take the place of the source. */
  #chosen: ChosenRows | undefined;
  /** There is a page once drawing has started. */
  #page: Page | undefined;
  /** The first failure is kept, so that the table can be closed before it is thrown. */
  #failure: Failure | undefined;

  constructor(settings: TableSettings, schema: Schema, sink: Sink, nextRows: NextRows | undefined) {
    const { count } = settings;
    this.#settings = settings;
    this.#schema = schema;
    this.#renderer = new Renderer(settings, schema, sink);
    this.#nextRows = nextRows;
    this.#limit = count < 0 || (count > 0 && schema.sortKeys.length > 0) ? Infinity : count;
  }

  /** Draws the table. After a failure it draws the rows that came before, and then throws. */
  *run(): Run {
    try {
      yield* this.#select();
      yield* this.#measure();
      yield* this.#draw();
      yield* this.#close();
    } catch (error) {
      this.#failure ??= { error };
    }
    if (this.#failure) throw this.#failure.error;
    this.#renderer.reportCaveats();
  }

  /** Sorts, groups or keeps the ends, if the options ask for that. It takes the whole source. */
  *#select(): Run {
    const [schema, renderer] = [this.#schema, this.#renderer];
    const selection = selectionFor(this.#settings, schema, renderer);
    if (!selection) return;
    const { store } = schema;
    // If all rows will be shown and there are no groups, their order affects no width. Measuring
    // them as they arrive then saves a pass.
    const showsAll = selection.keepsAll && store.allowsRereading;
    const measuresNow = showsAll && schema.groupKeys.length === 0;
    const learnsNow = measuresNow || (showsAll && !schema.ordersKeys);
    yield* this.#pass((row, number) => {
      if (measuresNow) renderer.measure(row, number);
      else if (learnsNow) schema.learn(row);
      selection.add(row, number);
    });
    this.#chosen = selection.take();
    this.#limit = Infinity;
    this.#nextRows = measuresNow ? "reordered" : store.allowsRereading ? "same" : undefined;
    renderer.skipRows(this.#chosen.skipped);
    if (learnsNow) return;
    // The schema learns the rows in source order, so that sorting does not move columns.
    for (const row of unpacked(store, this.#chosen.inSourceOrder())) schema.learn(row);
  }

  /** Measures rows that can be read again, so that their cells need not be held. */
  *#measure(): Run {
    const renderer = this.#renderer;
    if (!this.#nextRows) return;
    const measure: TakeRow = (row, number) => renderer.measure(row, number);
    const nextRows = (): NextRows => this.#failure ? "any" : this.#nextRows!;
    if (this.#nextRows !== "reordered") yield* this.#pass(measure);
    // A late row may have overturned a reading. The rows are measured once more and no oftener, or
    // a source that keeps changing would never end.
    if (!renderer.revise()) {
      renderer.restart(nextRows());
      yield* this.#pass(measure);
    }
    this.#page = renderer.start(!this.#failure);
    renderer.restart(nextRows());
  }

  /** Draws each row as it comes. Unless all were measured, the first are held to set the widths. */
  *#draw(): Run {
    const renderer = this.#renderer;
    const draw: TakeRow = (row, number) =>
      this.#page ? this.#page.draw(renderer.cellsOf(row, number)) : renderer.hold(row, number);
    yield* this.#pass(draw, {
      lookAheadCount: () => renderer.heldCount,
      awaitsBlock: () => this.#page?.arranger.isHolding === true,
      startDrawing: () => this.#drawHeld(false),
      drawBlock: () => this.#page?.arranger.flush(false) ?? [].values(),
    });
    if (!this.#page) yield* this.#drawHeld(!this.#failure);
  }

  /** Closes the table. After a failure it has no totals, which would pass for those of all rows. */
  *#close(): Run {
    const page = this.#page!;
    try {
      if (!this.#failure) yield* page.draw(this.#renderer.ending()) ?? [];
    } catch (error) {
      this.#failure = { error };
    }
    yield* page.close(this.#renderer.closing);
  }

  *#drawHeld(hasAllRows: boolean): Steps {
    this.#renderer.revise();
    this.#page = this.#renderer.start(hasAllRows);
    for (const cells of this.#renderer.takeHeld()) yield* this.#page.draw(cells) ?? [];
  }

  /** Gives each row to `take`. It throws only for a failure that leaves nothing to draw. */
  *#pass(take: TakeRow, backlog?: Backlog): Run {
    const chosen = this.#chosen;
    const pass = chosen
      ? new Pass((row, number) => take(row, chosen.numberAt(number - 1)), this.#limit)
      : new Pass(take, this.#limit, this.#schema, backlog);
    if (chosen) yield* pass.addAll(unpacked(this.#schema.store, chosen.rows));
    else yield pass;
    this.#schema.restart?.();
    this.#failure ??= pass.failure;
    const hasNothingToDraw = pass.rowCount === 0 || pass.failure?.error instanceof Refusal;
    if (this.#failure && hasNothingToDraw && !this.#page) throw this.#failure.error;
    // After a failure in row 8, the next pass must draw rows 1 to 7 and stop. A file needs no limit
    // for that, since reading it again fails in the same row. Sorted rows, and a function whose rows
    // may differ from call to call, would go on to rows that were never measured.
    if (pass.failure && (chosen || this.#nextRows === "any")) this.#limit = pass.rowCount;
  }
}

/** The synchronous shell of a table, for rows that are at hand. `Pump` is the asynchronous one. */
export function* drawAll(
  rows: Iterable<unknown>,
  settings: TableSettings,
  schema: Schema,
  sink: Sink,
): Steps {
  const nextRows = schema.store.allowsRereading ? "same" : undefined;
  for (const pass of new Table(settings, schema, sink, nextRows).run()) {
    if (pass) yield* pass.addAll(rows);
    else yield;
  }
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
        renderer.addToTotals(row, number);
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
