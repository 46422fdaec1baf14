import { Cells } from "../../cells/cells.ts";
import {
  type GroupHeading,
  ROW_NUMBERS,
  type RowLook,
  type TotalLook,
} from "../../cells/row_look.ts";
import { sum } from "../../layout/fit.ts";
import type { Layout } from "../../layout/plan.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import type { CompiledLine } from "../../styles/compile.ts";
import { type Text, widthOf } from "../../text/text.ts";
import { BLANK, TEXT } from "../../values/number/shapes.ts";
import { withBar } from "../bar.ts";
import type { Section } from "../section.ts";
import { headingRows, type ShownCell, shownCells, showsTotals, startsCell } from "../shown_row.ts";
import { type LineWriter, NO_LINES, type Sink, StringWriter, withRole } from "../sink.ts";
import { Cache, Frame, type FrameSettings } from "./frame.ts";
import { type CellBox, fillsOf, paddingIn, rowLines, writeSimpleRow } from "./row.ts";
import { ruleWithJunctions } from "./rules.ts";

/** A cap is never below the width of one wide character, which could not be drawn otherwise. */
const MIN_CAP = 2;

/** The cells that a row shows, with the boxes and the frame in which to draw them. */
interface Placed {
  readonly frame: Frame;
  readonly boxes: readonly CellBox[];
  readonly cells: Cells;
}

/** The usual table: headings on top and a row on each line. */
export class GridSection implements Section {
  readonly #layout: Layout;
  readonly #table: TableMeasure;
  readonly #settings: FrameSettings;
  readonly #boxes: readonly CellBox[];
  protected readonly frame: Frame;
  /**
   * Whether a plain row can be drawn straight from its cells. That needs a layout without bars that
   * shows the table's first columns, in order.
   */
  readonly #takesCellsAsTheyAre: boolean;
  readonly #hasFills: boolean;
  readonly #spannedFrames = new Cache<Frame>();
  readonly #rules = new Cache<readonly string[]>();
  #unmerged = new Cells(0, true);
  #sink: Sink | undefined;
  #writer: LineWriter | undefined;

  constructor(layout: Layout, table: TableMeasure, settings: FrameSettings) {
    const measures = layout.columns.map((index) => table.at(index));
    this.#layout = layout;
    this.#table = table;
    this.#settings = settings;
    this.#boxes = measures.map(({ column, tail, mark }, index) => ({
      width: layout.widths[index],
      limit: settings.wrapWidthOf(layout.widths[index]),
      overflow: column.overflow ?? (layout.cuts?.[index] ? "ellipsis" : settings.overflow),
      align: layout.aligns[index],
      tail,
      mark,
      maxLines: column.maxLines,
      verticalAlign: column.verticalAlign,
      isFilled: column.fill === true,
    }));
    this.#hasFills = measures.some(({ column }) => column.fill);
    this.frame = new Frame(this.#boxes, measures.map(({ column }) => column.highlight), settings);
    this.#takesCellsAsTheyAre = !layout.bars &&
      layout.columns.every((column, index) => column === index);
  }

  get width(): number {
    return this.frame.width;
  }

  protected get hasHeadingRow(): boolean {
    return this.#settings.header !== false;
  }

  opening(first: RowLook | undefined): ReturnType<Section["opening"]> {
    const { style } = this.#settings;
    if (!this.hasHeadingRow) return withRole("top", this.#rule(style.top, first, first));
    const rows = headingRows(this.#layout, this.#table);
    const [top] = rows[0].looks;
    return [
      ...withRole("top", this.#rule(style.top, top, top)),
      ...withRole("header", this.headingLines(rows)),
      ...withRole("separator", this.#rule(style.separator, undefined, first)),
    ];
  }

  between(above: RowLook, below: RowLook): readonly string[] {
    const { rowRules, style } = this.#settings;
    const isRuled = rowRules || needsRule(above, below);
    return isRuled ? this.#rule(style.rule, above, below, below.merged) : NO_LINES;
  }

  headingsBetween(above: RowLook, below: RowLook): readonly string[] {
    const { style } = this.#settings;
    const rows = headingRows(this.#layout, this.#table);
    return [
      ...this.#rule(style.rule, above, rows[0].looks[0]),
      ...this.headingLines(rows),
      ...this.#rule(style.separator, undefined, below),
    ];
  }

  row(
    sink: Sink,
    cells: Cells,
    index: number,
    look: RowLook,
    place: number,
  ): Iterable<string> | undefined {
    let frame = this.frame;
    let boxes = this.#boxes;
    const field = look.role === "data" ? look.field : undefined;
    const isSimple = this.#takesCellsAsTheyAre && look.role === "data" && !look.owners && !field;
    if (isSimple && look.merged?.includes(true)) {
      cells = this.#withoutMerged(cells, index, look.merged);
      index = 0;
    } else if (!isSimple) {
      ({ frame, boxes, cells } = this.#placed(cells, index, look));
      index = 0;
    }
    const fills = this.#hasFills || field?.column.fill ? fillsOf(boxes, cells, index) : undefined;
    const template = frame.template(look, place, fills);
    if (sink !== this.#sink) this.#writer = (this.#sink = sink).rowWriter ?? new StringWriter(sink);
    if (writeSimpleRow(this.#writer!, template, boxes, cells, index)) return;
    return rowLines(template, boxes, cells, index, this.#table.missing);
  }

  groupHeading(heading: GroupHeading): readonly string[] {
    return this.frame.groupHeading(heading);
  }

  showsTotals(look: TotalLook): boolean {
    return showsTotals(this.#layout, look);
  }

  closing(last: RowLook | undefined): readonly string[] {
    return this.#rule(this.#settings.style.bottom, last, last);
  }

  protected headingLines(rows = headingRows(this.#layout, this.#table)): string[] {
    const { style } = this.#settings;
    const lines: string[] = [];
    const writer = new StringWriter({ write: (line) => lines.push(line) });
    rows.forEach((row, level) => {
      const [look] = row.looks;
      const { frame, boxes, cells } = this.#placed(row, 0, look);
      const template = frame.template(look, 0);
      if (level > 0) {
        lines.push(...this.#rule(style.rule, rows[level - 1].looks[0], look, look.merged));
      }
      if (writeSimpleRow(writer, template, boxes, cells, 0)) return;
      for (const line of rowLines(template, boxes, cells, 0, "")) lines.push(line);
    });
    return lines;
  }

  /** Gives a row with its merged cells blank. It holds only until the next row is drawn. */
  #withoutMerged(given: Cells, row: number, merged: readonly boolean[]): Cells {
    const { columnCount } = given;
    if (this.#unmerged.columnCount !== columnCount) this.#unmerged = new Cells(columnCount, true);
    const cells = this.#unmerged;
    for (let at = 0; at < columnCount; at++) {
      if (merged[at]) cells.set(at, "", BLANK);
      else cells.setFrom(at, given, row * columnCount + at);
    }
    return cells;
  }

  #placed(given: Cells, index: number, look: RowLook): Placed {
    const shown = shownCells(this.#layout, this.#table, given, index, look);
    const cells = new Cells(shown.length);
    shown.forEach((cell, at) => cells.set(at, this.#textOf(cell), cell.bar ? TEXT : cell.shape));
    const isUsual = !this.#layout.bars && !look.owners && look.role !== "headings" &&
      !(look.role === "data" && look.field) && !(look.role === "total" && look.isNamed);
    const boxes = isUsual ? this.#boxes : shown.map((cell) => this.#boxOf(cell, look));
    if (!look.owners) return { frame: this.frame, boxes, cells };
    const highlights = shown.map(({ column }) => column?.highlight === true);
    const create = (): Frame => new Frame(boxes, highlights, this.#settings);
    return { frame: this.#spannedFrames.get(highlights.join(), create), boxes, cells };
  }

  /** Gives the text of a cell with its bar. The value aligns in the room that the bar leaves. */
  #textOf({ start, text, shape, bar }: ShownCell): Text {
    if (!bar) return text;
    const box = this.#boxes[start];
    const room = box.width - bar.scale.width - 1;
    const spare = room - widthOf(text);
    return withBar(
      text,
      bar.value,
      bar.scale,
      room,
      spare < 0 ? spare : paddingIn(box, spare, shape),
    );
  }

  #boxOf({ start, end, align, column, bar }: ShownCell, look: RowLook): CellBox {
    const { frameWidths, header, overflow, wrapWidthOf, limitOf } = this.#settings;
    const width = sum(this.#layout.widths.slice(start, end)) + frameWidths[1] * (end - start - 1);
    const isHeading = look.role === "headings";
    const field = look.role === "data" ? look.field : undefined;
    // In a transposed table a column has become a line, so its width limit applies to each cell
    // there.
    const cap = field && column === field.column ? Math.max(MIN_CAP, limitOf(column)) : width;
    const { tail, mark } = this.#boxes[start];
    const isCut = !isHeading && this.#layout.cuts?.[start];
    return {
      width,
      limit: wrapWidthOf(Math.min(width, cap)),
      overflow: column ? column.overflow ?? (isCut ? "ellipsis" : overflow) : "wrap",
      align: (isHeading && header && header.align) || (bar ? "left" : align),
      tail,
      mark,
      maxLines: isHeading ? undefined : column?.maxLines,
      verticalAlign: isHeading ? undefined : column?.verticalAlign,
      isFilled: column?.fill === true,
    };
  }

  /** Draws a rule between two rows. Where a look is absent, that row has a cell in every column. */
  #rule(
    line: CompiledLine | undefined,
    above: RowLook | undefined,
    below: RowLook | undefined,
    merged?: readonly boolean[],
  ): readonly string[] {
    if (!line || !(above?.owners || below?.owners || merged)) return this.frame.rule(line);
    const { style } = this.#settings;
    const isInHeader = above?.role === "titles" && merged !== undefined;
    let key = `${line === style.top} ${
      line === style.bottom
    } ${isInHeader} ${above?.owners} ${below?.owners} `;
    for (const isMerged of merged ?? []) key += Number(isMerged);
    return this.#rules.get(key, () => {
      const { columns, widths } = this.#layout;
      const startsIn = (look: RowLook | undefined): boolean[] =>
        columns.map((_, at) => startsCell(look, columns, at));
      const isOpen = columns.map((column) =>
        column === ROW_NUMBERS ? isInHeader : merged?.[column] === true
      );
      if (!isOpen.includes(false)) return NO_LINES;
      const neighbours = { above: startsIn(above), below: startsIn(below), isOpen };
      return [
        ruleWithJunctions(
          neighbours,
          widths,
          line,
          isInHeader ? style.header : style.rows[0],
          this.#settings,
        ),
      ];
    });
  }
}

function needsRule(above: RowLook, below: RowLook): boolean {
  if (above.role === "group" || below.role === "group") return true;
  if (below.role !== "total") return below.role === "data" && below.hasRuleAbove === true;
  // No rule parts two summary rows, unless their labels span different columns: an inner border
  // would then start or end with no rule to meet.
  return !(above.role === "total" && above.isSummary && below.isSummary &&
    above.covers === below.covers && String(above.owners) === String(below.owners));
}
