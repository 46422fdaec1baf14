import { gridNeeds } from "../../layout/needs.ts";
import { type Layout, SHORT_WORD_WIDTH } from "../../layout/plan.ts";
import { widenedTo } from "../../layout/sections.ts";
import { SteadyGrid } from "../../layout/steady.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import type { Output } from "../../output/output.ts";

/** The paddings that a live table falls back on, in turn. */
const LESSER_PADDINGS = [1, 0];

/** Keeps the drawings of a live table alike, for as long as the screen has one width. */
export class Steadiness {
  readonly #grid: SteadyGrid;
  /** The widths that were last drawn, by name in a grid and by place in records. */
  readonly #widths = new Map<string | number, number>();
  /** The width between two cells in the last steady grid. It never rises again. */
  #gutterWidth = Infinity;

  constructor(cutsNames: boolean) {
    this.#grid = new SteadyGrid(cutsNames);
  }

  /**
   * Wraps an output so that it draws a steady grid if all columns fit one. In any other layout, the
   * columns keep their last widths as far as there is room.
   */
  wrap(output: Output): Output {
    const { room } = output;
    const widths = this.#widths;
    const wrapped: Output = {
      ...output,
      room: {
        ...room,
        leastOf: (column) => (column?.name && widths.get(column.name)) || room.leastOf(column),
      },
      with: (changes) => this.wrap(output.with(changes)),
      fittedTo: (table, isCramped) => {
        const steady = this.#steadyOutput(output, table);
        if (steady) return steady;
        const fitted = output.fittedTo?.(table, isCramped) ?? output;
        return fitted === output ? wrapped : this.wrap(fitted);
      },
      layOut(table, current) {
        const planned = output.layOut(table, current);
        return widenedTo(
          planned,
          namesIn(planned, table).map((name) => widths.get(name) ?? 0),
          room,
        );
      },
      section(layout, table, title) {
        namesIn(layout, table).forEach((name, at) => widths.set(name, layout.widths[at]));
        return output.section(layout, table, title);
      },
    };
    return wrapped;
  }

  /** Gives the output with the most padding in which a steady grid fits, if there is one. */
  #steadyOutput(given: Output, table: TableMeasure): Output | undefined {
    const { layout, lineRoom, keepsGrid } = given.room;
    if (layout === "records" || layout === "transposed" || lineRoom === Infinity) return undefined;
    const gutterOf = ({ room }: Output): number => room.frameWidths[1];
    // Cells that touch could not be told apart.
    const lesser = (keepsGrid ? LESSER_PADDINGS : []).map((padding) => given.with({ padding }))
      .filter((each) => gutterOf(each) > 0 && gutterOf(each) < gutterOf(given));
    const outputs = [given, ...lesser].filter((each) => gutterOf(each) <= this.#gutterWidth);
    for (const output of outputs) {
      const planned = this.#grid.plan(table, output.room, output === outputs.at(-1));
      if (!planned) continue;
      this.#gutterWidth = gutterOf(output);
      return {
        ...output,
        with: (changes) => this.wrap(given.with(changes)),
        fittedTo: this.wrap(given).fittedTo,
        layOut: () => planned,
        section: (layout, table, title) =>
          output.section(this.#grid.note(layout, table, output.room), table, title),
      };
    }
  }
}

/**
 * Wraps the output of a table's last drawing. If its usual layout would break a short word or give
 * up the grid that it is to keep, the padding and the bars give way as in the drawings before.
 */
export function keepingShortWords(output: Output): Output {
  const { room } = output;
  if (!room.keepsGrid) return output;
  return {
    ...output,
    with: (changes) => keepingShortWords(output.with(changes)),
    fittedTo(table, isCramped) {
      const { kind, columns, widths } = output.layOut(table, undefined);
      const keepsWords = kind === "grid" &&
        gridNeeds(table, columns, room).every(({ floor }, at) =>
          widths[at] >= Math.min(floor, SHORT_WORD_WIDTH)
        );
      const chosen = keepsWords ? output : new Steadiness(false).wrap(output);
      return chosen.fittedTo?.(table, isCramped) ?? output;
    },
  };
}

function namesIn({ kind, columns, widths }: Layout, table: TableMeasure): (string | number)[] {
  return widths.map((_, at) => kind === "grid" ? table.at(columns[at]).column.name : at);
}
