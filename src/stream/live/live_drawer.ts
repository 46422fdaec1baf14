import type { Schema } from "../../columns/schema.ts";
import { notShown } from "../../output/notes.ts";
import { RowLimit } from "../../output/row_limit.ts";
import type { LineRole } from "../../output/sink.ts";
import type { Failure } from "../../table/pass.ts";
import { drawAll, type TableSettings } from "../../table/table.ts";
import type { TerminalSize } from "../environment.ts";
import type { LiveRows } from "./rows.ts";
import { keepingShortWords, Steadiness } from "./steady_output.ts";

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

export interface DrawerSettings extends TableSettings {
  /** Whether the user chose an `overflow`. If not, a name is cut to keep its row on one line. */
  readonly isOverflowGiven?: boolean;
}

/** Draws a live table from scratch each time, with the same renderer as any other table. */
export class LiveDrawer {
  readonly #settings: DrawerSettings;
  readonly #schemaOf: () => Schema;
  readonly #changeTimes: LiveRows["changeTimes"];
  /** What the drawings have settled since the last resize. */
  #steadiness: Steadiness | undefined;
  #screenWidth = 0;

  constructor(
    settings: DrawerSettings,
    schemaOf: () => Schema,
    changeTimes?: LiveRows["changeTimes"],
  ) {
    this.#changeTimes = changeTimes;
    this.#settings = settings;
    this.#schemaOf = schemaOf;
  }

  /** Draws the final table whole, as `printTable` would. The start of a long one goes to `spill`. */
  drawFinal(rows: Iterable<unknown>, spill?: Spill): Drawing {
    return this.#draw(rows, { output: keepingShortWords(this.#settings.output) }, spill);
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
   * Draws as many rows as fit the screen, with one line left for the cursor. Columns keep their
   * widths from one drawing to the next, so that the table does not jitter.
   */
  drawToFit(rows: Iterable<unknown>, size: TerminalSize): Drawing {
    const room = Math.max(1, size.rows - 1);
    if (size.columns !== this.#screenWidth) this.#steadiness = undefined;
    this.#steadiness ??= new Steadiness(!this.#settings.isOverflowGiven);
    const output = this.#steadiness.wrap(this.#settings.output);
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
  const keepsBorder = room > 2 && roles.includes("bottom");
  const border = keepsBorder ? lines[roles.lastIndexOf("bottom")] : "";
  // One line is kept for the note, and one for the border.
  const end = keepsBorder ? Math.min(room - 2, roles.indexOf("bottom")) : room - 1;
  const isRowWhole = roles.indexOf("row") < end && roles[end] !== "more";
  const note = notShown(hiddenCount + (isRowWhole ? 0 : shownCount), "row") || "…";
  return { text: [...lines.slice(0, end), border, `${note}\n`].join("") };
}
