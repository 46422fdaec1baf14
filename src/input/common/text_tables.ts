// Text that people read may hold several tables, with prose between and below them:
//
//     Linux 6.1 (vm)            the title of the first table
//
//     avg-cpu:  %user  %idle    a table
//                2.50  97.50
//
//     Device   tps  kB_read     the next table, since it has a header and lines up
//     sda     0.20     5.27
//
//     2 devices listed.         its caption
//
// A line that is surely a row passes at once. Any other is held with those that follow it, up to a
// blank line, and that block is then taken for the next table, for more rows, or for a caption.

import { detached } from "../../text/detached.ts";
import {
  accountForText,
  type FormatOptions,
  isComment,
  type Parser,
  type ParserContext,
} from "./format.ts";
import { LineSplitter } from "./line_splitter.ts";
import { SAMPLE_LINES } from "./sample.ts";
import { phrase, SKIP_SOME, type Wording } from "./wording.ts";

/** A block of held lines is judged once it has this many code units, even if it has not ended. */
const MAX_BLOCK_LENGTH = 2 ** 20;
const MAX_CAPTION_LENGTH = 2 ** 20;
const BELOW_REMEDY = "if it is one, remove the text or the blank line above it";

export interface NumberedLine {
  readonly text: string;
  readonly number: number;
}

/** A table that was found among some lines. */
export interface TextTable {
  /** The lines above it, without the blank ones. */
  readonly titles: readonly string[];
  /** The headings, joined. A table with the same ones as the table before it continues that one. */
  readonly header: string;
  /** Starts to read the table. `isContinued` says that it goes on from one with the same header. */
  read(context: ParserContext, isContinued: boolean): TableReader;
}

/** Makes rows of the lines of one table. */
export interface TableReader {
  /**
   * Takes the line if it surely belongs to the table, and says whether it did. `isAfterBreak` says
   * that a blank line or other text stands between it and the last row.
   */
  take(line: NumberedLine, isAfterBreak: boolean): boolean;
  /**
   * Is given a block of held lines that is no new table. Takes those lines that turn out to be more
   * rows of this one, and returns the rest, which become its caption.
   */
  resume(block: readonly NumberedLine[], isAfterBlank: boolean): readonly NumberedLine[];
  /** Whether a line is a row beyond doubt, even if it comes after text that is none. */
  isRow(text: string): boolean;
  /** Whether a line has the form of a row. If such a line is shown as text, the user is told. */
  looksLikeRow(text: string): boolean;
  /** Takes a blank line if it is a row or part of a value, and says whether it did. */
  takeBlank?(line: NumberedLine): boolean;
  /**
   * Throws if the line is a row that was cut short. It is called for a last line that has no line
   * end, before that line is taken.
   */
  checkWhole?(line: NumberedLine): void;
  end(): void;
}

/** Reads a table, and whatever follows it. */
export class TextTables implements Parser {
  readonly #lines: LineSplitter;
  readonly #find: (lines: readonly string[]) => TextTable | undefined;
  #context: ParserContext;
  #table: TextTable;
  #reader: TableReader;
  #titlesLeft: number;
  #block: NumberedLine[] = [];
  #blockLength = 0;
  #isAfterBlank = false;
  #captionLength = 0;

  /** `find` looks for a later table in a block of lines. */
  constructor(
    first: TextTable,
    find: (lines: readonly string[]) => TextTable | undefined,
    options: FormatOptions,
    context: ParserContext,
  ) {
    this.#find = find;
    this.#context = context;
    this.#table = first;
    this.#reader = first.read(context, false);
    this.#titlesLeft = first.titles.length;
    this.#lines = new LineSplitter(context.firstLine, (text, number) => {
      if (!isComment(text, options)) this.#take({ text, number });
    });
  }

  push(text: string): void {
    this.#lines.push(text);
  }

  end(): void {
    const unendedLine = this.#lines.unended;
    if (unendedLine) this.#reader.checkWhole?.(unendedLine);
    this.#lines.end();
    while (this.#block.length > 0) this.#judgeBlock();
    this.#reader.end();
  }

  #take(line: NumberedLine): void {
    if (line.text.trim() === "") {
      if (this.#block.length === 0 && this.#titlesLeft === 0 && this.#reader.takeBlank?.(line)) {
        return;
      }
      while (this.#block.length > 0) this.#judgeBlock();
      this.#isAfterBlank = true;
    } else if (this.#titlesLeft > 0) {
      this.#titlesLeft--;
      this.#leaveAsText([line], phrase(SKIP_SOME, " says where the table starts"));
    } else if (this.#block.length === 0 && this.#reader.take(line, this.#isAfterBlank)) {
      this.#isAfterBlank = false;
    } else if (this.#block.length === 1 && !this.#isAfterBlank && this.#reader.isRow(line.text)) {
      // A row follows a single odd line. Both are dealt with now, so that a stream is not held up.
      this.#addCaption(this.#reader.resume([...this.#takeBlock(), line], false));
    } else {
      this.#blockLength += line.text.length;
      if (this.#block.push(line) >= SAMPLE_LINES || this.#blockLength > MAX_BLOCK_LENGTH) {
        this.#judgeBlock();
      }
    }
  }

  #takeBlock(): NumberedLine[] {
    this.#blockLength = 0;
    return this.#block.splice(0);
  }

  #tableIn(block: readonly NumberedLine[]): TextTable | undefined {
    try {
      return this.#find(block.map(({ text }) => text));
    } catch {
      // The lines were only tried as a table, and can still be shown as text.
      return undefined;
    }
  }

  #judgeBlock(): void {
    const block = this.#takeBlock();
    const next = this.#tableIn(block);
    const wasAfterBlank = this.#isAfterBlank;
    this.#isAfterBlank = false;
    if (next) {
      const isContinued = next.header === this.#table.header && next.titles.length === 0;
      this.#leaveAsText(block.slice(0, next.titles.length), BELOW_REMEDY);
      this.#reader.end();
      if (!isContinued) this.#context = this.#context.nextTable();
      this.#table = next;
      this.#reader = next.read(this.#context, isContinued);
      for (const line of block.slice(next.titles.length)) this.#take(line);
    } else {
      const others = this.#reader.resume(block, wasAfterBlank);
      this.#addCaption(others);
      this.#isAfterBlank = others.at(-1) === block.at(-1);
    }
  }

  #leaveAsText(lines: readonly NumberedLine[], remedy: Wording): void {
    accountForText(this.#context, lines.map(({ text }) => text));
    const row = lines.find(({ text }) => this.#reader.looksLikeRow(text));
    if (!row) return;
    const fate = { flags: "is shown as text", options: "is left out" };
    this.#context.notify(phrase(`line ${row.number} looks like a row, but `, fate, "; ", remedy));
  }

  #addCaption(lines: readonly NumberedLine[]): void {
    if (lines.length === 0) return;
    this.#leaveAsText(lines, BELOW_REMEDY);
    const context = this.#context;
    const text = lines.map(({ text }) => text.trimEnd()).join("\n");
    if ((this.#captionLength += text.length) > MAX_CAPTION_LENGTH) {
      return context.notify(
        "the text below the table is over 1 MB, and the rest of it is left out",
      );
    }
    context.inputColumns.captions.set([lines[0].number, text].join(), detached(text));
  }
}
