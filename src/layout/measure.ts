import type { Cell } from "../cells/cells.ts";
import type { ScannedFields } from "../cells/scanned.ts";
import type { Align, BarSettings, Column } from "../columns/column.ts";
import { wordWidthOf } from "../text/breaks.ts";
import { withUnitsJoined } from "../text/break_points.ts";
import { plainOf, simpleText, type Text, widthOf } from "../text/text.ts";
import type { ValueRules } from "../values/kind.ts";
import { COMMA, POINT, type Way } from "../values/number/numerals.ts";
import {
  BLANK,
  COMPOUND,
  isNumber,
  isNumeric,
  type Shape,
  tailOf,
  TEXT,
} from "../values/number/shapes.ts";
import type { WidthNeed } from "./fit.ts";

/** A word wider than this may be broken to fit the table. */
const MAX_FLOOR = 24;

const SPACE = 0x20;

/** The running maxima of some texts, from which their need of room follows. */
export class TextMeasure {
  /** Set whenever a maximum rises, and cleared by whoever has acted on it. */
  hasGrown = true;
  width = 0;
  #wordWidth: number;
  graphemeWidth = 1;
  /** The width of the widest text that must not wrap. */
  #wholeWidth = 0;
  readonly #keepsLines: boolean;

  /** Words matter only where a table has to fit a width, and looking for them takes time. */
  constructor(measuresWords: boolean, keepsLines = false) {
    this.#keepsLines = keepsLines;
    this.#wordWidth = measuresWords ? 0 : MAX_FLOOR;
  }

  add(text: Text, shape: Shape): void {
    const width = widthOf(text);
    if (width > this.width) {
      this.width = width;
      this.hasGrown = true;
    }
    if (width > this.#wholeWidth && (this.#keepsLines || isNumber(shape))) {
      this.#wholeWidth = width;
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

  addCell({ text, shape, figure }: Cell): void {
    this.add(text, shape);
    if (figure) this.addCell(figure);
  }

  /** Takes a text that may wrap at any word, and so needs only the room of its widest. */
  addWords(text: Text, indent: number): void {
    const width = Math.min(MAX_FLOOR, indent + wordWidthOf(plainOf(text)));
    const graphemeWidth = typeof text === "string" ? 1 : text.graphemeWidth;
    this.add(simpleText("x".repeat(width), { width, graphemeWidth }), TEXT);
  }

  /** Up to this width, no text can have a wider word than has been seen. */
  get widthOfNoNewWord(): number {
    return this.#wordWidth < MAX_FLOOR ? this.#wordWidth : Infinity;
  }

  /** `alignedWidth` is what the numbers take with their decimal marks lined up. */
  need(limit: number, alignedWidth = 0): WidthNeed {
    const graphemeWidth = Math.min(this.graphemeWidth, this.width);
    const cap = Math.max(limit, graphemeWidth);
    const natural = Math.min(cap, Math.max(this.width, alignedWidth));
    const minimum = Math.min(natural, Math.max(graphemeWidth, this.#wholeWidth));
    const word = Math.min(natural, MAX_FLOOR, Math.max(this.#wordWidth, alignedWidth));
    return { natural, floor: Math.max(minimum, word), minimum, cap };
  }
}

/**
 * Looks only for a space in each stretch of that width, which is much quicker than finding words.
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
  readonly column: Column;
  heading: Text = "";
  /** The heading after the titles of the column's groups, as in `Cargo / Tonnes`. */
  fullHeading: Text = "";
  readonly values: TextMeasure;
  readonly label: TextMeasure;
  /** What it would show in rows of totals, were their names shown. */
  readonly names: TextMeasure;
  /** The column's heading when it was measured. */
  measuredHeading: string | undefined;
  hasValues = false;
  /** Whether a summary row has a figure in it. */
  isSummarized = false;
  /** The least and the greatest of zero and all the numbers that have a bar. */
  lowest = 0;
  highest = 0;
  readonly #rules: ValueRules;
  /** How often the reading had been overturned when those two were noted. */
  reversals: number;
  #hadBar: boolean;
  #writesPercent: boolean | undefined;
  #hasSizes = false;
  #hasText = false;
  #hasNumbers = false;
  #hasCompounds = false;
  // The widths up to and from the decimal mark, under each way.
  readonly #heads = [0, 0];
  readonly #tails = [0, 0];
  /** For each shape, the width up to which a cell of it would change nothing. */
  readonly #knownWidths = new Map<Shape, number>();
  /** The entry that was set last, which spares most cells the look into the map. */
  #lastShape: Shape = TEXT;
  #lastKnownWidth = -1;

  constructor(column: Column, rules: ValueRules, measuresWords: boolean, keepsHeading: boolean) {
    this.column = column;
    this.#rules = rules;
    this.reversals = column.reading.reversals;
    this.#hadBar = this.bar !== undefined;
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
    if (bar.end !== undefined) return { ...bar, max: reading.sizeOfEnd(bar.end, this.highest) };
    const whole = bar.reachesWhole ? this.#hundredPercent : undefined;
    const isWithin = whole !== undefined && this.lowest >= 0 && this.highest <= whole;
    return isWithin ? { ...bar, max: whole } : bar;
  }

  /** The value that stands for 100%, if the values, the format or the name show percentages. */
  get #hundredPercent(): number | undefined {
    const { reading, numberWriter, name } = this.column;
    if (reading.holdsPercentages) return 100;
    this.#writesPercent ??= numberWriter?.("1")?.endsWith("%") === true;
    if (this.#writesPercent) return 1;
    return name.includes("%") ? 100 : undefined;
  }

  get mark(): Way {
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
      this.column.shownReading.noteShape(shape);
    }
    this.addFooter(text, shape);
  }

  #addText(text: Text): void {
    if (this.#hasText || this.#rules.isPlaceholder?.(plainOf(text))) return;
    if (this.#rules.alignsRight?.(plainOf(text))) this.#hasCompounds = true;
    else this.#hasText = true;
  }

  /** Most cells of ASCII are like one before them, and need not be looked at. */
  addAscii(text: string, shape: Shape): void {
    if (text.length > this.#knownWidthOf(shape)) this.#addNew(text, shape);
  }

  /**
   * Measures a field that is still in the text that it was scanned from, unless it is like an
   * earlier one.
   */
  addField(scanned: ScannedFields, field: number): void {
    const shape = scanned.shapeAt(field);
    const isKnown = scanned.widths[field] <= this.#knownWidthOf(shape) &&
      scanned.graphemeWidths[field] <= this.values.graphemeWidth;
    if (!isKnown) this.#addNew(scanned.textAt(field), shape);
  }

  #knownWidthOf(shape: Shape): number {
    return shape === this.#lastShape ? this.#lastKnownWidth : this.#knownWidths.get(shape) ?? -1;
  }

  #addNew(text: Text, shape: Shape): void {
    this.addValue(text, shape);
    // A placeholder or a size says nothing of the next text.
    if (shape === TEXT && !this.#hasText) return;
    const settled = Math.min(widthOf(text), this.values.widthOfNoNewWord);
    if (settled <= this.#knownWidthOf(shape)) return;
    this.#knownWidths.set(this.#lastShape = shape, this.#lastKnownWidth = settled);
  }

  addBar(value: number): void {
    const { reversals } = this.column.reading;
    this.values.hasGrown ||= !this.#hasSizes;
    this.#hasSizes = true;
    const hasBar = this.bar !== undefined;
    if (reversals !== this.reversals || hasBar !== this.#hadBar) {
      // The earlier numbers were misread, and must not set the scale of the later ones.
      this.lowest = this.highest = 0;
      [this.reversals, this.#hadBar, this.values.hasGrown] = [reversals, hasBar, true];
    }
    if (value >= this.lowest && value <= this.highest) return;
    this.lowest = Math.min(this.lowest, value);
    this.highest = Math.max(this.highest, value);
    this.values.hasGrown = true;
  }

  /** A footer takes room like a value, but has no say in how the column aligns. */
  addFooter(text: Text, shape: Shape): void {
    this.values.add(text, shape);
    if (!isNumeric(shape)) return;
    this.#addParts(POINT, widthOf(text), tailOf(shape, POINT));
    this.#addParts(COMMA, widthOf(text), tailOf(shape, COMMA));
  }

  #addParts(way: Way, width: number, tail: number): void {
    if (tail <= this.#tails[way] && width - tail <= this.#heads[way]) return;
    this.#tails[way] = Math.max(this.#tails[way], tail);
    this.#heads[way] = Math.max(this.#heads[way], width - tail);
    this.values.hasGrown = true;
  }
}
