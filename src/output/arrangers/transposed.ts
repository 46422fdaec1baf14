import { Cells, lookBelow, type RowLook } from "../../cells/cells.ts";
import { ownColumn } from "../../columns/column_list.ts";
import { withBars } from "../../layout/bars.ts";
import { sum, type WidthNeed } from "../../layout/fit.ts";
import { TextMeasure } from "../../layout/measure.ts";
import { atLeast, cellRoom, widest } from "../../layout/needs.ts";
import { expanded, gridOf, planRecords, recordsOf, squeeze } from "../../layout/plan.ts";
import { TableMeasure } from "../../layout/table_measure.ts";
import { type Text, withTint } from "../../text/text.ts";
import { type Shape, TEXT } from "../../values/shapes.ts";
import { type LabelledValue, rowFields } from "../fields.ts";
import { Arranger } from "./arranger.ts";

/** Without a width, an endless source must still be drawn now and then. */
const MAX_BLOCK_ROWS = 1000;

/** A line for each field and a column for each row: as many rows as fit, and then the next. */
export class TransposedArranger extends Arranger {
  #held: { readonly cells: Cells; readonly need: WidthNeed }[] = [];
  #heldWidth = 0;
  #labelNeeds: WidthNeed[] = [];
  #hasBlocks = false;

  override get isHolding(): boolean {
    return this.#held.length > 0;
  }

  override adjust(): void {
    const { output, table } = this.context;
    const labels = table.measures.map(({ fullHeading }) => this.#needOf(fullHeading, TEXT));
    this.#labelNeeds = output.room.header ? [widest(labels)] : [];
  }

  override *rows(cells: Cells): Generator<void> {
    const { output: { room }, table } = this.context;
    for (let row = 0; row < cells.rowCount && table.measures.length > 0; row++) {
      const need = widest(
        this.#fieldsOf(cells, row).map(({ value, shape }, at) => this.#needOf(value, shape, at)),
      );
      const labels = this.#labelNeeds.map(({ natural }) => natural);
      const count = labels.length + this.#held.length + 1;
      const fits = sum(labels) + this.#heldWidth + need.natural <= cellRoom(count, room);
      if (this.isHolding && (!fits || count > MAX_BLOCK_ROWS)) yield* this.#drawBlock();
      this.#held.push({ cells: cells.copyOf(row), need });
      this.#heldWidth += need.natural;
    }
  }

  override *flush(hasEnded: boolean): Generator<void> {
    const isOnlyLabels = hasEnded && !this.#hasBlocks && this.#labelNeeds.length > 0;
    if (this.isHolding || isOnlyLabels) yield* this.#drawBlock();
  }

  #fieldsOf(cells: Cells, row: number): LabelledValue[] {
    const { output, table } = this.context;
    return rowFields(table, cells, row, withBars(recordsOf([]), table, output.room).bars);
  }

  #needOf(text: Text, shape: Shape, index?: number): WidthNeed {
    const { output: { room }, table } = this.context;
    const column = index === undefined ? undefined : table.at(index).column;
    const measure = new TextMeasure(room.lineRoom < Infinity);
    measure.add(text, shape);
    return atLeast(measure.need(room.limitOf(column)), room.leastOf(column));
  }

  *#drawBlock(): Generator<void> {
    const { table, writer, title } = this.context;
    const held = this.#held.splice(0);
    const rows = held.map(({ cells }) => cells);
    const widths = squeeze(
      [...this.#labelNeeds, ...held.map(({ need }) => need)],
      this.context.output.room,
    );
    this.#heldWidth = 0;
    if (this.#hasBlocks) writer.leaveBlankLine();
    this.#hasBlocks = true;
    if (widths) {
      const output = this.context.output.with({ header: false });
      const turned = this.#turnedTable(widths.length);
      const layout = gridOf(turned, [...widths.keys()], widths);
      writer.place = 0;
      writer.use(output.section(expanded(layout, turned, output.room), turned, title));
      const fields = rows.map((cells) => this.#fieldsOf(cells, 0));
      for (const index of table.measures.keys()) {
        yield* writer.rows(this.#lineOf(index, rows, fields)) ?? [];
      }
    } else {
      const { output } = this.context;
      const layout = withBars(planRecords(table, output.room), table, output.room);
      writer.use(output.section(layout, table, title));
      for (const cells of rows) yield* writer.rows(cells) ?? [];
    }
    writer.close();
  }

  #turnedTable(count: number): TableMeasure {
    const { output } = this.context;
    const columns = Array.from({ length: count }, (_, index) => {
      const isLabel = index < this.#labelNeeds.length;
      return ownColumn("", { highlight: isLabel, holdsHeadings: isLabel }, () => undefined);
    });
    const settings = { width: Infinity, header: false, rules: {}, layout: "table" } as const;
    const turned = new TableMeasure(columns, output.text, "", settings);
    turned.addColumns();
    return turned;
  }

  #lineOf(index: number, rows: readonly Cells[], fields: readonly LabelledValue[][]): Cells {
    const { output, table } = this.context;
    const { column, fullHeading, align } = table.at(index);
    const values = rows.map(({ looks: [look] }, at): Text => {
      if (look.role === "skipped") return output.text.label("⋯");
      const isLeftOut = lookBelow(rows[at - 1]?.looks[0], look).merged?.[index];
      return isLeftOut ? "" : withTint(fields[at][index].value, look.paint ?? "");
    });
    const labels = this.#labelNeeds.map(() => fullHeading);
    // The values of a line are not above one another, so there is no mark to line up.
    const look: RowLook = {
      role: "data",
      field: { column, align: align === "decimal" ? "right" : align },
    };
    const shapes = [...labels.map(() => TEXT), ...fields.map((row) => row[index].shape)];
    return Cells.ofRow([...labels, ...values], look, shapes);
  }
}
