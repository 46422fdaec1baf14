import { stripEscapes } from "../../text/escapes.ts";
import { rewrite } from "../../text/text_builder.ts";
import { extentOf } from "../../text/width.ts";
import { InputError } from "../common/errors.ts";
import type { FormatOptions, ParserContext } from "../common/format.ts";
import { checkRecordLength } from "../common/limits.ts";
import { RecordRows } from "../common/record_rows.ts";
import type { NumberedLine, TableReader } from "../common/text_tables.ts";
import { type Cut, cutLine, type Grid } from "./grid.ts";
import { BARS, isRule, RECORD_RULE } from "./rules.ts";

/** What psql and MySQL print below a table. */
export const ROW_COUNT = /^(\(\d+ \p{L}+\)|\d+ rows? in set.*)\s*$/u;
/** What DuckDB prints in a last row across the table. */
const COUNT_IN_FRAME = /^\s*(\d+|\?) rows?\b|^\s*\(>?\d+ (shown|rows)|^\s*\d+ columns/;
const MARKDOWN_ESCAPE = /\\([!-/:-@[-`{-~])|<br ?\/?>|&#(32|160);/g;
/** What psql puts in place of a cell's last space, for a line break and for a wrapped line. */
const JOINTS: Readonly<Record<string, string>> = { "+": "\n", "↵": "\n", ".": "", "…": "" };

/** The top of a drawn table. */
export interface BoxShape {
  readonly grid: Grid;
  /** The number of lines above the table. */
  readonly top: number;
  /** How many lines it has above its first row. */
  readonly headLength: number;
  readonly headings: readonly string[] | undefined;
  /** The texts that stand above the headings, within the frame. */
  readonly titles: readonly string[];
  /** Whether a cell may be marked as going on in the next line. */
  readonly mayGoOn: boolean;
  /**
   * Whether a line of types stands below the headings. Such a table is DuckDB's, which also counts
   * its rows within the frame.
   */
  readonly hasTypes: boolean;
}

export function textIn(cell: string, { isMarkdown }: Grid): string {
  const text = cell.replace(/^ +/, "").trimEnd();
  if (!isMarkdown) return text;
  return rewrite(text, MARKDOWN_ESCAPE, (escape) => {
    if (escape[0] === "\\") return escape[1];
    return escape[0] === "&" ? String.fromCharCode(parseInt(escape.slice(2))) : "\n";
  });
}

/** Makes rows of the lines of a drawn table, and passes over its rules. */
export class BoxReader implements TableReader {
  readonly #shape: BoxShape;
  readonly #rows: RecordRows;
  readonly #context: ParserContext;
  #headLeft: number;
  /** The cells of a row that goes on in the next line, and its number and length so far. */
  #open:
    | { cells: string[]; joints: (string | undefined)[]; number: number; length: number }
    | undefined;
  /**
   * A line without its last border. It is a row if another follows, and else the input was cut
   * short.
   */
  #unclosed: NumberedLine | undefined;
  #hasEnded = false;
  #isAfterRule = false;
  #hasDoubted = false;
  #rowCount = 0;
  #hasInnerRules = false;
  #hasBlankStarts = false;

  constructor(
    shape: BoxShape,
    titles: readonly string[],
    options: FormatOptions,
    context: ParserContext,
  ) {
    const { headings } = shape;
    this.#shape = shape;
    this.#context = context;
    this.#headLeft = shape.headLength;
    this.#rows = new RecordRows(
      options,
      headings && options.hasHeader ? "header" : "data",
      titles,
      context,
    );
    if (headings) {
      this.#rows.add(
        headings.map((heading, at) => heading || String(at + 1)),
        context.firstLine + shape.top,
      );
    }
  }

  take({ text: coloured, number }: NumberedLine, isAfterBreak: boolean): boolean {
    if (this.#headLeft > 0) return this.#headLeft-- > 0;
    const { grid, hasTypes } = this.#shape;
    const text = stripEscapes(coloured);
    if (this.#unclosed) this.#add(cutLine(this.#unclosed.text, grid)!, this.#unclosed.number);
    this.#unclosed = undefined;
    if (ROW_COUNT.test(text) || (hasTypes && COUNT_IN_FRAME.test(text))) {
      return this.#hasEnded = true;
    }
    if (isAfterBreak || this.#hasEnded) return false;
    const wasAfterRule = this.#isAfterRule;
    this.#isAfterRule = false;
    if (this.#isRule(text)) {
      // A top rule starts the next table. Drawn in ASCII, it is known by following a bottom rule.
      if (/^\s*[┌╭╔┏]/.test(text) || (wasAfterRule && text.trimStart()[0] === "+")) return false;
      this.#isAfterRule = true;
      this.#hasInnerRules ||= this.#rowCount > 0 && text.includes("┼");
      this.#hasEnded = /^\s*[└╰╚┗]/.test(text);
      return true;
    }
    const cut = cutLine(text, grid);
    if (!cut) return false;
    if (hasTypes && cut.kind !== "lined up" && COUNT_IN_FRAME.test(cut.cells[0])) return true;
    if (!grid.isMarkdown && this.#isUnclosed(text, cut)) this.#unclosed = { text, number };
    else this.#add(cut, number);
    return true;
  }

  takeBlank(line: NumberedLine): boolean {
    return this.#open !== undefined && this.take(line, false);
  }

  resume(): boolean {
    return false;
  }

  checkWhole({ text: coloured, number }: NumberedLine): void {
    const text = stripEscapes(coloured);
    if (this.#headLeft > 0 || this.#hasEnded || this.#isRule(text)) return;
    const cut = cutLine(text, this.#shape.grid);
    if (cut && this.#isUnclosed(text, cut)) throw cutShort(number);
  }

  end(): void {
    const unfinished = this.#unclosed ?? this.#open;
    if (unfinished) throw cutShort(unfinished.number);
    if (this.#hasInnerRules && this.#hasBlankStarts) {
      this.#context.notify(
        "each line of the drawn table is a row, so a value that takes several lines is not joined",
      );
    }
    this.#rows.end();
  }

  /** A row whose values are all dashes has them padded, or within the borders of a row. */
  #isRule(text: string): boolean {
    const { grid } = this.#shape;
    if (RECORD_RULE.test(text)) return true;
    if (grid.isMarkdown || !isRule(text)) return false;
    return grid.borders.length > 0 &&
      (/[├┤┼┬┴╞╟╠┣└╰╚┗┌╭╔┏]|[-=]\+|\+[-=]/.test(text) || !cutLine(text, grid));
  }

  #isUnclosed(text: string, { cells, kind }: Cut): boolean {
    const { hasRight, columnCount } = this.#shape.grid;
    return (hasRight && !BARS.includes(text.trimEnd().at(-1)!)) ||
      (kind === "uneven" && cells.length < columnCount);
  }

  #add({ cells, kind }: Cut, number: number): void {
    const { grid, mayGoOn } = this.#shape;
    if (
      kind === "uneven" && (cells.length > grid.columnCount || !grid.isMarkdown) &&
      !this.#hasDoubted
    ) {
      this.#hasDoubted = true;
      this.#context.notify(
        `line ${number} has ${cells.length} cells, not ${grid.columnCount}, and does not line up`,
      );
    }
    const joints = mayGoOn && kind === "lined up"
      ? cells.map((cell, at) => this.#jointOf(cell, at))
      : [];
    const open = this.#open;
    const texts = cells.map((cell, at) => {
      const own = joints[at] === undefined ? cell : cell.slice(0, -1);
      const joint = open?.joints[at];
      if (joint === undefined) return (open?.cells[at] ?? "") + textIn(own, grid);
      // Spaces at the start of a later line are part of the value, all but the padding or its mark.
      return open!.cells[at] + joint + own.slice(1).trimEnd();
    });
    const length = (open?.length ?? 0) + cells.join("").length;
    checkRecordLength(length, open?.number ?? number, "split it");
    const goesOn = joints.some((joint) => joint !== undefined);
    this.#open = goesOn
      ? { cells: texts, joints, number: open?.number ?? number, length }
      : undefined;
    if (goesOn) return;
    this.#hasBlankStarts ||= this.#rowCount++ > 0 && texts[0] === "";
    // A line of empty cells was drawn for a row of nulls, whereas in CSV it would be no row.
    if (texts.some(Boolean)) this.#rows.add(texts, number);
    else this.#context.emit([]);
  }

  #jointOf(cell: string, at: number): string | undefined {
    const { borders, columnCount, hasRight, width } = this.#shape.grid;
    const joint = JOINTS[cell.at(-1)!];
    const isOpenEnded = at === columnCount - 1 && !hasRight;
    return joint !== undefined && isOpenEnded &&
        extentOf(cell).width !== width - 1 - (borders.at(-1) ?? -1)
      ? undefined
      : joint;
  }
}

function cutShort(line: number): InputError {
  return new InputError("the row that starts here is not whole; the input may be cut short", line);
}
