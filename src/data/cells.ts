import type { Text } from "../text/text.ts";
import { type Shape, TEXT } from "../values/shapes.ts";

/** What a row is, and how it differs from one of plain cells. */
export interface RowLook {
  readonly role: "data" | "footer";
}

export const PLAIN_ROW: RowLook = { role: "data" };

/** The cells of some rows, row after row. Flat lists spare an array for each row. */
export class Cells {
  readonly texts: Text[] = [];
  readonly shapes: Shape[] = [];
  readonly looks: RowLook[] = [];
  rowCount = 0;

  constructor(readonly columnCount: number) {}

  static ofRow(texts: readonly Text[], look = PLAIN_ROW): Cells {
    const cells = new Cells(texts.length);
    texts.forEach((text, index) => cells.set(index, text, TEXT));
    cells.endRow(look);
    return cells;
  }

  set(index: number, text: Text, shape: Shape): void {
    this.texts[index] = text;
    this.shapes[index] = shape;
  }

  endRow(look: RowLook): void {
    this.looks[this.rowCount++] = look;
  }
}
