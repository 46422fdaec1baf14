import type { Schema } from "../../columns/schema.ts";
import type { Layout } from "../../layout/plan.ts";
import { widenedTo } from "../../layout/sections.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import type { Output } from "../../output/output.ts";
import { notShown } from "../../output/notes.ts";
import { RowLimit } from "../../output/row_limit.ts";
import type { LineRole } from "../../output/sink.ts";
import type { Failure } from "../../table/pass.ts";
import { drawAll, type TableSettings } from "../../table/table.ts";
import type { TerminalSize } from "../environment.ts";
import type { LiveRows } from "./rows.ts";

/** The text of a drawn table, and the failure that cut it short, if there was one. */
export interface Drawing {
  readonly text: string;
  readonly failure?: Failure;
}

interface DrawingWithRoles extends Drawing {
  /** The role of each line. A drawing that may spill has none. */
  readonly roles: readonly LineRole[];
}

/** Takes the text drawn so far whenever it reaches `SPILL_LENGTH`, so that it need not be held. */
type Spill = (text: string) => void;

const SPILL_LENGTH = 2 ** 20;

/** The widths of columns, by name in a grid and by place in records. */
type Widths = Map<string | number, number>;

/** Draws a live table from scratch each time, with the same renderer as any other table. */
export class LiveDrawer {
  readonly #settings: TableSettings;
  readonly #schemaOf: () => Schema;
  readonly #changeTimes: LiveRows["changeTimes"];
  /** The column widths of the last drawing. Columns keep at least these until a resize. */
  #widths: Widths = new Map();
  #screenWidth = 0;

  constructor(
    settings: TableSettings,
    schemaOf: () => Schema,
    changeTimes?: LiveRows["changeTimes"],
  ) {
    this.#changeTimes = changeTimes;
    this.#settings = settings;
    this.#schemaOf = schemaOf;
  }

  /** Draws the final table, as `printTable` would. The start of a long table goes to `spill`. */
  drawFinal(rows: Iterable<unknown>, spill?: Spill): Drawing {
    return this.#draw(rows, {}, spill);
  }

  /** Draws all the rows of a table that has not ended, and so without its notices or its bell. */
  soFar(
    rows: Iterable<unknown>,
    changes?: Partial<TableSettings>,
    spill?: Spill,
  ): DrawingWithRoles {
    const rules = { ...this.#settings.rules, warn: undefined };
    return this.#draw(
      rows,
      { isPartial: true, bell: false, rules, notify: undefined, ...changes },
      spill,
    );
  }

  /**
   * Draws as many rows as fit the screen, with one line left for the cursor. Columns do not shrink
   * from one drawing to the next, so that the table does not jitter.
   */
  drawToFit(rows: Iterable<unknown>, size: TerminalSize): Drawing {
    const room = Math.max(1, size.rows - 1);
    const before = size.columns === this.#screenWidth ? this.#widths : new Map();
    const output = withStableWidths(this.#settings.output, before, this.#widths = new Map());
    this.#screenWidth = size.columns;
    const keepsSourceNumbers = this.#changeTimes !== undefined;
    let latestFirst: readonly number[] | undefined;
    let cut: Drawing | undefined;
    for (let count = room, isCut = false;; isCut = true) {
      const rowLimit = new RowLimit(count, latestFirst && new Set(latestFirst.slice(0, count)));
      // Below a group that is cut short, a total without a name would pass for its subtotal.
      const namesTotals = this.#settings.namesTotals || isCut;
      // Right below the headings, a footer without a name would pass for a row.
      const labelsFooter = this.#settings.labelsFooter || count === 0;
      const changes = { output, rowLimit, namesTotals, labelsFooter, keepsSourceNumbers };
      const drawing = this.soFar(rows, changes);
      const { roles } = drawing;
      const { shownCount } = rowLimit;
      if (roles.length <= room || drawing.failure) return drawing;
      if (cut) return cut;
      if (shownCount <= 1) {
        cut = cutToFit(drawing, rowLimit, room);
        // If there are totals, they may still fit without any row.
        if (roles.indexOf("row") === roles.lastIndexOf("row")) return cut;
      }
      count = cut ? 0 : Math.max(1, Math.floor(shownCount * room / roles.length));
      latestFirst ??= this.#latestFirst(rowLimit.sourceNumbers);
    }
  }

  #latestFirst(numbers: readonly number[]): number[] | undefined {
    const times = this.#changeTimes?.();
    return times && numbers.toSorted((a, b) => (times.get(b) ?? 0) - (times.get(a) ?? 0));
  }

  #draw(rows: Iterable<unknown>, changes: Partial<TableSettings>, spill?: Spill): DrawingWithRoles {
    let text = "";
    const roles: LineRole[] = [];
    const write = (line: string, role: LineRole): void => {
      text += line;
      if (!spill) roles.push(role);
      if (!spill || text.length < SPILL_LENGTH) return;
      spill(text);
      text = "";
    };
    try {
      for (
        const _ of drawAll(rows, { ...this.#settings, ...changes }, this.#schemaOf(), { write })
      );
      return { text, roles };
    } catch (error) {
      return { text, roles, failure: { error } };
    }
  }
}

/** Cuts a table of one row at most to `room` lines, and keeps its last border. */
function cutToFit(
  { text, roles }: DrawingWithRoles,
  { shownCount, hiddenCount }: RowLimit,
  room: number,
): Drawing {
  const lines = text.split(/(?<=\n)/);
  const border = room > 2 && roles.includes("bottom") ? [lines[roles.lastIndexOf("bottom")]] : [];
  const end = Math.min(room - 1 - border.length, ...border.map(() => roles.indexOf("bottom")));
  const isRowWhole = roles.indexOf("row") < end && roles[end] !== "more";
  const note = notShown(hiddenCount + (isRowWhole ? 0 : shownCount), "row") || "…";
  return { text: [...lines.slice(0, end), ...border, `${note}\n`].join("") };
}

/**
 * Wraps an output so that its columns keep the widths in `before` as far as there is room, and
 * records the widths that are drawn in `now`.
 */
function withStableWidths(output: Output, before: Widths, now: Widths): Output {
  const { room } = output;
  const namesIn = ({ kind, columns, widths }: Layout, table: TableMeasure): (string | number)[] =>
    widths.map((_, at) => kind === "grid" ? table.at(columns[at]).column.name : at);
  return {
    ...output,
    room: {
      ...room,
      leastOf: (column) =>
        column?.name ? before.get(column.name) ?? room.leastOf(column) : room.leastOf(column),
    },
    with: (changes) => withStableWidths(output.with(changes), before, now),
    layOut(table, current) {
      const planned = output.layOut(table, current);
      return widenedTo(planned, namesIn(planned, table).map((name) => before.get(name) ?? 0), room);
    },
    section(layout, table, title) {
      namesIn(layout, table).forEach((name, at) => now.set(name, layout.widths[at]));
      return output.section(layout, table, title);
    },
  };
}
