import type { Cells } from "../cells/cells.ts";
import type { Cell } from "../cells/row_look.ts";
import type { Align, BarSettings, TableColumn } from "../columns/column.ts";
import { SPACE } from "../text/ascii.ts";
import { wordWidthOf } from "../text/breaks.ts";
import { withUnitsJoined } from "../text/break_points.ts";
import { plainOf, simpleText, type Text, widthOf } from "../text/text.ts";
import type { ValueRules } from "../values/kind.ts";
import { COMMA, type Convention, POINT } from "../values/number/numerals.ts";
import {
  BLANK,
  COMPOUND,
  isNumber,
  isNumeric,
  type Shape,
  tailOf,
  TEXT,
} from "../values/number/shapes.ts";
import { parseQuantity } from "../values/quantity/quantity_value.ts";
import { MIN_TEXT_WIDTH, type WidthNeed } from "./fit.ts";

/** A word wider than this may be broken to fit the table. */
const MAX_FLOOR = 24;

/**
 * Keeps the greatest widths among some texts, from which `need` works out the room they require.
 */
export class TextMeasure {
  /** Is set when a width that affects the layout rises. `TableMeasure` clears it. */
  hasGrown = true;
  width = 0;
  widestText: Text = "";
  #wordWidth: number;
  graphemeWidth = 1;
  #numberWidth = 0;
  /** The width of the widest text that must not wrap. */
  #lineWidth = 0;
  readonly #keepsLines: boolean;

  /**
   * Set `measuresWords` only if the table has to fit a width, since finding words takes time. Set
   * `keepsLines` if no text but a label may wrap.
   */
  constructor(measuresWords: boolean, keepsLines = false) {
    this.#keepsLines = keepsLines;
    this.#wordWidth = measuresWords ? 0 : MAX_FLOOR;
  }

  add(text: Text, shape: Shape, isLabel = false): void {
    const width = widthOf(text);
    if (width > this.width) {
      this.width = width;
      this.widestText = text;
      this.hasGrown = true;
    }
    if (width > this.#numberWidth && isNumber(shape)) {
      this.#numberWidth = width;
      this.hasGrown = true;
    }
    if (this.#keepsLines && !isLabel && width > this.#lineWidth) {
      this.#lineWidth = width;
      this.hasGrown = true;
    }
    if (typeof text !== "string" && text.graphemeWidth > this.graphemeWidth) {
      this.graphemeWidth = text.graphemeWidth;
      this.hasGrown = true;
    }
    if (
      width > this.#wordWidth && this.#wordWidth < MAX_FLOOR &&
      mayHaveWiderWord(text, this.#wordWidth)
    ) {
      this.#wordWidth = Math.max(this.#wordWidth, wordWidthOf(plainOf(text)));
    }
  }

  addCell({ text, shape, figure, isLabel }: Cell): void {
    this.add(text, shape, isLabel);
    if (figure) this.addCell(figure);
  }

  /** Takes a text that may wrap at any word, and so needs only the room of its widest. */
  addWords(text: Text, indent: number): void {
    const width = Math.min(MAX_FLOOR, indent + wordWidthOf(plainOf(text)));
    const graphemeWidth = typeof text === "string" ? 1 : text.graphemeWidth;
    this.add(simpleText("x".repeat(width), { width, graphemeWidth }), TEXT);
  }

  /** A text up to this width cannot raise the floor, so its words need not be looked at. */
  get widthOfNoNewWord(): number {
    return this.#wordWidth < MAX_FLOOR ? this.#wordWidth : Infinity;
  }

  /**
   * Gives the widths that these texts need in a column of at most `limit` cells. `alignedWidth` is
   * what the numbers take with their decimal marks lined up. With `cutsLines`, a line that must not
   * wrap may be cut in the last resort.
   */
  need(limit: number, alignedWidth = 0, cutsLines = false): WidthNeed {
    const graphemeWidth = Math.min(this.graphemeWidth, this.width);
    const cap = Math.max(limit, graphemeWidth);
    const natural = Math.min(cap, Math.max(this.width, alignedWidth));
    const unsplit = Math.min(natural, Math.max(graphemeWidth, this.#numberWidth));
    const whole = Math.max(unsplit, Math.min(natural, this.#lineWidth));
    const word = Math.min(natural, MAX_FLOOR, Math.max(this.#wordWidth, alignedWidth));
    const minimum = cutsLines ? Math.max(unsplit, Math.min(whole, MIN_TEXT_WIDTH)) : whole;
    return { natural, floor: Math.max(whole, word), minimum, cap };
  }
}

/**
 * Whether a text may hold a word wider than `width`. It only checks that each stretch of that width
 * has a space, which is much quicker than finding the words.
 */
function mayHaveWiderWord(text: Text, width: number): boolean {
  if (typeof text !== "string" && !text.isSimple) return true;
  const plain = plainOf(text);
  const length = typeof text === "string" ? width : Math.floor(width / (text.graphemeWidth || 1));
  if (plain.charCodeAt(0) === SPACE || withUnitsJoined(plain) !== plain) return true;
  for (let start = 0, end; (end = start + length) < plain.length; start = end + 1) {
    while (end >= start && plain.charCodeAt(end) !== SPACE) end--;
    if (end < start) return true;
  }
  return false;
}

/** What the cells of one column have shown so far. */
export class ColumnMeasure {
  readonly column: TableColumn;
  heading: Text = "";
  /** The heading after the titles of the column's groups, as in `Cargo / Tonnes`. */
  fullHeading: Text = "";
  readonly values: TextMeasure;
  readonly label: TextMeasure;
  /** Measures what the column would show in rows of totals if their names were shown. */
  readonly names: TextMeasure;
  /**
   * The raw heading that `heading` was made from, kept to notice when the column's heading changes.
   */
  measuredHeading: string | undefined;
  hasValues = false;
  /** Whether a summary row has a figure in this column. */
  isSummarized = false;
  /** The range of the numbers that have a bar. It always includes zero. */
  lowest = 0;
  highest = 0;
  readonly #rules: ValueRules;
  /**
   * The reading's count of reversals when `lowest` and `highest` were noted. If the count has
   * changed since, they come from misread values.
   */
  reversals: number;
  /** Whether the column drew bars when `lowest` and `highest` were noted. Its units may stop it. */
  #isScaleForBars: boolean;
  #hasSizes = false;
  #hasText = false;
  #hasNumbers = false;
  #hasCompounds = false;
  // The widest part before the decimal mark (head), and the widest from the mark on (tail). Each is
  // kept for both a point and a comma as the mark, since later rows may decide which it is.
  //
  //     1234.5        head 4, tail 2
  //        7.125      head 1, tail 4: aligned, the column takes 4 + 4 cells
  readonly #heads = [0, 0];
  readonly #tails = [0, 0];
  /** For each shape, the width up to which a cell of it would change nothing. */
  readonly #knownWidths = new Map<Shape, number>();
  /** A copy of the last entry used in `#knownWidths`, which saves most cells a lookup in the map. */
  #lastShape: Shape = TEXT;
  #lastKnownWidth = -1;

  constructor(
    column: TableColumn,
    rules: ValueRules,
    measuresWords: boolean,
    keepsHeading: boolean,
  ) {
    this.column = column;
    this.#rules = rules;
    this.reversals = column.reading.reversals;
    this.#isScaleForBars = this.bar !== undefined;
    this.values = new TextMeasure(measuresWords, column.wrap === false);
    // A text whose words are not measured counts as one word.
    this.label = new TextMeasure(measuresWords && !keepsHeading);
    this.names = new TextMeasure(measuresWords);
  }

  setHeading(heading: Text, fullHeading: Text): void {
    this.label.add(this.heading = heading, TEXT);
    this.fullHeading = fullHeading;
    this.measuredHeading = this.column.heading;
  }

  get holdsText(): boolean {
    return this.#hasText;
  }

  /** Whether the values are figures with units, as far as the widest of them shows. */
  get holdsQuantities(): boolean {
    return parseQuantity(plainOf(this.values.widestText), undefined) !== undefined;
  }

  get align(): Align {
    if (this.column.align) return this.column.align;
    if (this.#hasText) return "left";
    return this.#hasCompounds ? "right" : this.#hasNumbers ? "decimal" : "left";
  }

  /** The column's bar, unless its values are text or cannot be compared. */
  get bar(): BarSettings | undefined {
    const { bar, reading } = this.column;
    const isText = this.#hasText && !this.#hasSizes;
    if (!bar || isText || reading.unlikeUnitExample !== undefined) return undefined;
    return bar.maxIn ? { ...bar, max: bar.maxIn(this.column, this.lowest, this.highest) } : bar;
  }

  get mark(): Convention {
    return this.column.shownReading.mark;
  }

  get tail(): number {
    return this.#tails[this.mark];
  }

  get alignedWidth(): number {
    return this.align === "decimal" ? this.#heads[this.mark] + this.tail : 0;
  }

  addValue(text: Text, shape: Shape): void {
    if (shape === BLANK && text === "") return;
    if (shape !== BLANK && !this.hasValues) this.hasValues = this.values.hasGrown = true;
    if (shape === TEXT) this.#addText(text);
    else if (shape === COMPOUND) this.#hasCompounds = true;
    else if (isNumeric(shape)) {
      this.#hasNumbers = true;
      if (this.column.alignsUnitsRight && !isNumber(shape)) this.#hasCompounds = true;
      this.column.shownReading.noteShape(shape);
    }
    this.addFooter(text, shape);
  }

  #addText(text: Text): void {
    if (this.#hasText || this.#rules.isPlaceholder?.(plainOf(text))) return;
    const isRight = this.#rules.alignsRight?.(plainOf(text)) ||
      (this.column.alignsUnitsRight && parseQuantity(plainOf(text), undefined)?.unit);
    if (isRight) this.#hasCompounds = true;
    else this.#hasText = true;
  }

  /** Measures a cell, unless an earlier one of the same shape makes that needless, as is usual. */
  addCell(cells: Cells, index: number): void {
    const width = cells.simpleWidthAt(index);
    const hasWiderGrapheme = cells.graphemeWidthAt(index) > this.values.graphemeWidth;
    const shape = cells.shapeAt(index);
    const isKnown = width <= this.#knownWidthOf(shape) && !hasWiderGrapheme;
    if (!isKnown) this.#addNew(cells.textAt(index), shape);
  }

  #knownWidthOf(shape: Shape): number {
    if (shape !== this.#lastShape) {
      this.#lastShape = shape;
      this.#lastKnownWidth = this.#knownWidths.get(shape) ?? -1;
    }
    return this.#lastKnownWidth;
  }

  #addNew(text: Text, shape: Shape): void {
    this.addValue(text, shape);
    // A placeholder such as `n/a` or a size such as `3 kB` does not make this a column of text. A
    // later cell of the same shape still may, so it must not be skipped.
    if (shape === TEXT && !this.#hasText) return;
    const settled = Math.min(widthOf(text), this.values.widthOfNoNewWord);
    if (settled <= this.#knownWidthOf(shape)) return;
    this.#knownWidths.set(shape, settled);
    this.#lastKnownWidth = settled;
  }

  addBar(value: number): void {
    const { reversals } = this.column.reading;
    this.values.hasGrown ||= !this.#hasSizes;
    this.#hasSizes = true;
    const hasBar = this.bar !== undefined;
    if (reversals !== this.reversals || hasBar !== this.#isScaleForBars) {
      // The earlier numbers were misread, and must not set the scale of the later ones.
      this.lowest = this.highest = 0;
      [this.reversals, this.#isScaleForBars, this.values.hasGrown] = [reversals, hasBar, true];
    }
    if (value >= this.lowest && value <= this.highest) return;
    this.lowest = Math.min(this.lowest, value);
    this.highest = Math.max(this.highest, value);
    this.values.hasGrown = true;
  }

  /** Measures a footer, which takes room like a value but does not affect how the column aligns. */
  addFooter(text: Text, shape: Shape, isLabel = false): void {
    this.values.add(text, shape, isLabel);
    if (!isNumeric(shape)) return;
    this.#addParts(POINT, widthOf(text), tailOf(shape, POINT));
    this.#addParts(COMMA, widthOf(text), tailOf(shape, COMMA));
  }

  #addParts(convention: Convention, width: number, tail: number): void {
    if (tail <= this.#tails[convention] && width - tail <= this.#heads[convention]) return;
    this.#tails[convention] = Math.max(this.#tails[convention], tail);
    this.#heads[convention] = Math.max(this.#heads[convention], width - tail);
    this.values.hasGrown = true;
  }
}
