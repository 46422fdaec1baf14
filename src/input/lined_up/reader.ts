import { isFigure, type Verdict } from "../common/first_line.ts";
import type { FormatOptions, ParserContext } from "../common/format.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { RecordRows } from "../common/record_rows.ts";
import { isPadded, shareOf } from "../common/sample.ts";
import type { NumberedLine, TableReader, TextTable } from "../common/text_tables.ts";
import { fieldsAt, flushColumns, type LinedUp, splitAtSpaces } from "./layout.ts";
import { wordsOf } from "./words.ts";

/** Tools print no longer lines, and finding columns in them would take long. */
export const MAX_LINE_LENGTH = 4096;
export const UNDERLINE = /^[ +]*[-=─][-=─+ ]*$/;

/** A table of lined-up columns, with the fields of the lines in which it was found. */
export interface FoundTable {
  readonly titles: readonly string[];
  /** Where the columns lie. Without a layout, each line is split at its spaces. */
  readonly layout: LinedUp | undefined;
  readonly verdict: Verdict;
  readonly first: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Whether a line reads as prose: words without padding, of which the last is no value. */
export function isSentence(line: string): boolean {
  if (line.length > MAX_LINE_LENGTH || isPadded(line)) return false;
  return /^\S+( \S+)+[.:]\s*$/.test(line) ||
    /^\p{Lu}\p{Ll}+( [\p{L}(][\p{L}/)]*){2,}\s*$/u.test(line);
}

export function textTableOf(table: FoundTable, options: FormatOptions): TextTable {
  return {
    titles: table.titles,
    header: table.verdict === "data" ? "" : table.first.join("\n"),
    read: (context, isContinued) => new LinedUpReader(table, options, context, isContinued),
  };
}

class LinedUpReader implements TableReader {
  readonly #table: FoundTable;
  readonly #rows: RecordRows;
  readonly #context: ParserContext;
  /** The columns in which every row so far has a figure. */
  readonly #figureColumns: readonly number[];
  #lineCount = 0;
  #hasDoubted: boolean;

  constructor(
    table: FoundTable,
    options: FormatOptions,
    context: ParserContext,
    isContinued: boolean,
  ) {
    this.#table = table;
    this.#rows = new RecordRows(
      options,
      table.verdict,
      isContinued ? [] : table.titles.filter((title) => !UNDERLINE.test(title)),
      context,
    );
    this.#context = context;
    this.#hasDoubted = options.format === "columns";
    this.#figureColumns = [...table.first.keys()]
      .filter((at) => shareOf(table.rows, (fields) => isFigure(fields[at] ?? "")) > 0.9);
  }

  take(line: NumberedLine, isAfterBreak: boolean): boolean {
    const { text } = line;
    const isStart = this.#lineCount === 0 || (this.#lineCount === 1 && UNDERLINE.test(text));
    const isDoubtful = this.#table.first.length > 0 && !isStart &&
      (isAfterBreak || isSentence(text));
    if (isDoubtful && !this.isRow(text) && !this.#isHeader(text)) return false;
    this.#add(line);
    return true;
  }

  isRow(text: string): boolean {
    const columns = this.#figureColumns;
    // Each part of a listing has widths of its own, and then its figures must tell.
    const { verdict, first } = this.#table;
    const isListing = verdict === "data" && columns.length > 1 &&
      splitAtSpaces(text, first.length).length === first.length;
    if (!isListing && !this.#linesUp(text)) return false;
    const fields = this.#fieldsOf(text);
    // Without figures to go by, a header in capitals would pass for a row.
    return columns.length > 0
      ? columns.every((at) => isFigure(fields[at] ?? ""))
      : /\p{Ll}/u.test(text) && !isSentence(text);
  }

  resume(block: readonly NumberedLine[], isAfterBlank: boolean): boolean {
    const texts = block.map(({ text }) => text);
    const hasFigures = (text: string): boolean => shareOf(splitAtSpaces(text, 100), isFigure) > 0.5;
    if (texts.every(isSentence) && !this.isRow(texts.at(-1)!)) return false;
    const goesOn = this.isRow(texts.at(-1)!) || shareOf(texts, hasFigures) > 0.5 ||
      shareOf(texts, (text) => this.#linesUp(text)) >= 0.8 ||
      (!isAfterBlank && shareOf(texts, isPadded) > 0.5);
    if (goesOn) block.forEach((line) => this.#add(line));
    return goesOn;
  }

  end(): void {
    this.#rows.end();
  }

  #linesUp(text: string): boolean {
    const { layout, first } = this.#table;
    if (text.length > MAX_LINE_LENGTH) return false;
    const words = wordsOf(text);
    return layout
      ? flushColumns(words, layout.places, 0.8) !== undefined
      : words.length === first.length;
  }

  /** Whether a line is the header again, which tools such as `vmstat` print now and then. */
  #isHeader(text: string): boolean {
    const { verdict, first } = this.#table;
    return verdict === "header" && first.length > 1 &&
      text.trimStart().startsWith(first.find(Boolean)!) &&
      text.trim().replace(/ +/g, " ") === first.filter(Boolean).join(" ");
  }

  #add({ text, number }: NumberedLine): void {
    const { layout, verdict } = this.#table;
    const place = this.#lineCount++;
    if (
      place > 0 &&
      (this.#isHeader(text) ||
        (UNDERLINE.test(text) && (/[-=─]{3}/.test(text) || (place === 1 && verdict !== "data"))))
    ) return;
    const isHeader = place === 0 && verdict !== "data" && layout;
    const fields = isHeader
      ? fieldsAt(text, { ...layout, isDense: false })
      : this.#fieldsOf(text, () => this.#doubt(number));
    this.#rows.add(fields, number);
  }

  #fieldsOf(text: string, onGuess?: () => void): string[] {
    const { layout, first, verdict } = this.#table;
    if (layout && text.length <= MAX_LINE_LENGTH) return fieldsAt(text, layout, onGuess);
    const count = first.length || (verdict === "data" ? undefined : this.#rows.fieldCount);
    return splitAtSpaces(text, count ?? MAX_COLUMNS + 1);
  }

  #doubt(number: number): void {
    if (this.#hasDoubted) return;
    this.#hasDoubted = true;
    this.#context.notify(
      `line ${number} does not line up with the header, so it is split at its spaces; --from csv keeps lines whole`,
    );
  }
}
