import { stripEscapes } from "../../text/escapes.ts";
import { isFigure, type Verdict } from "../common/first_line.ts";
import type { FormatOptions, ParserContext } from "../common/format.ts";
import { RuledTotals } from "../common/total_rows.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { RecordRows, rowCountIn } from "../common/record_rows.ts";
import { isPadded, MAJORITY, shareOf } from "../common/sample.ts";
import type { NumberedLine, TableReader, TextTable } from "../common/text_tables.ts";
import { option, phrase } from "../common/wording.ts";
import { fieldsAt, flushColumns, type LinedUp, splitAtSpaces } from "./layout.ts";
import { isSentence, isUnderline, MAX_LINE_LENGTH } from "./lines.ts";
import { wordsByColumn, wordsOf } from "./words.ts";

/** A column holds figures if more than this share of its first values are figures. */
const FIGURE_COLUMN_SHARE = 0.9;
/** A doubtful line lines up if this share of its values start or end where their headings do. */
const SURE_FLUSH_SHARE = 0.8;
/** A block of lines below the table is more rows if this share of them line up with it. */
const RESUMING_SHARE = 0.8;
/** At most this many words of a line are looked at to tell whether most are figures. */
const MAX_PROBED_WORDS = 100;
/** A line of fewer words, such as `New York`, is not taken for prose that crosses the gaps. */
const MIN_PROSE_WORDS = 3;

/** A table of lined-up columns, with the fields of the lines in which it was found. */
export interface FoundTable {
  readonly titles: readonly string[];
  /** Where the columns lie. Without a layout, each line is split at its spaces. */
  readonly layout: LinedUp | undefined;
  readonly verdict: Verdict;
  readonly isUnderlined?: boolean;
  readonly first: readonly string[];
  readonly rows: readonly (readonly string[])[];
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
  readonly #totals = new RuledTotals();
  readonly #options: FormatOptions;
  readonly #context: ParserContext;
  /** The columns in which nearly all of the first rows have a figure. */
  readonly #figureColumns: readonly number[];
  #lineCount = 0;
  #hasEnded = false;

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
      isContinued ? [] : table.titles.filter((title) => !isUnderline(title, 1)),
      context,
    );
    this.#context = context;
    this.#options = options;
    this.#figureColumns = [...table.first.keys()]
      .filter((at) =>
        shareOf(table.rows, (fields) => isFigure(fields[at] ?? "")) > FIGURE_COLUMN_SHARE
      );
  }

  take(line: NumberedLine, isAfterBreak: boolean): boolean {
    const { text } = line;
    const { first, isUnderlined } = this.#table;
    // Without its borders psql underlines its headings, and still counts its rows.
    const count = isUnderlined ? rowCountIn(text) : undefined;
    if (count !== undefined) {
      this.#rows.checkCount(count, line.number);
      return this.#hasEnded = true;
    }
    const isStart = this.#lineCount <= Number(isUnderlined === true);
    const isDoubtful = first.length > 0 && !isStart && (isAfterBreak || this.#isProse(text));
    if (this.#hasEnded || (isDoubtful && !this.isRow(text) && !this.#isHeader(text))) return false;
    this.#add(line);
    return true;
  }

  isRow(text: string): boolean {
    const columns = this.#figureColumns;
    if (this.#hasEnded) return false;
    // In output without a header, such as that of `ls -lR`, each block has its own widths. A row
    // then need not line up, and is known by its figures.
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

  looksLikeRow(text: string): boolean {
    if (!this.#linesUp(text) || isUnderline(text, 1)) return false;
    const fields = this.#fieldsOf(text);
    return this.#figureColumns.some((at) => isFigure(fields[at] ?? ""));
  }

  resume(block: readonly NumberedLine[], isAfterBlank: boolean): readonly NumberedLine[] {
    const texts = block.map(({ text }) => text);
    const hasFigures = (text: string): boolean =>
      shareOf(splitAtSpaces(text, MAX_PROBED_WORDS), isFigure) > MAJORITY;
    const endsInRow = this.isRow(texts.at(-1)!);
    if (this.#hasEnded || (texts.every((text) => this.#isProse(text)) && !endsInRow)) return block;
    const startsWithRow = this.#table.verdict !== "data" && this.looksLikeRow(texts[0]);
    const goesOn = endsInRow || startsWithRow || shareOf(texts, hasFigures) > MAJORITY ||
      shareOf(texts, (text) => this.#linesUp(text)) >= RESUMING_SHARE ||
      (!isAfterBlank && shareOf(texts, isPadded) > MAJORITY);
    if (!goesOn) return block;
    for (const line of block) this.#add(line);
    return [];
  }

  end(): void {
    this.#totals.end(this.#options, this.#context.notify);
  }

  /**
   * Whether a line is a sentence, or runs across the gaps as `Total number of hosts: 2` does. A row
   * whose values are too wide does that too, but has a word for each column or ends in its figure.
   */
  #isProse(text: string): boolean {
    const { layout, first, verdict } = this.#table;
    if (isSentence(text)) return true;
    if (!layout || verdict === "data" || text.length > MAX_LINE_LENGTH || isPadded(text)) {
      return false;
    }
    const words = wordsOf(text);
    const isWide = layout.hasWideGaps || this.#table.isUnderlined;
    if (!isWide || words.length < MIN_PROSE_WORDS || !/^\s*\p{L}/u.test(text)) return false;
    const filledCount = wordsByColumn(words, layout.places)?.filter(({ length }) => length > 0)
      .length;
    const endsInFigure = this.#figureColumns.includes(first.length - 1) && !text.includes(": ") &&
      isFigure(text.slice(words.at(-1)!.start));
    return filledCount !== 1 && words.length > first.length && !endsInFigure &&
      (layout.hasWideGaps || !this.#linesUp(text));
  }

  #linesUp(text: string): boolean {
    const { layout, first } = this.#table;
    if (text.length > MAX_LINE_LENGTH) return false;
    const words = wordsOf(text);
    return layout
      ? flushColumns(words, layout.places, SURE_FLUSH_SHARE) !== undefined
      : words.length === first.length;
  }

  /** Whether a line is the header again, which tools such as `vmstat` print now and then. */
  #isHeader(line: string): boolean {
    const { verdict, first } = this.#table;
    const text = stripEscapes(line);
    return verdict === "header" && first.length > 1 &&
      text.trimStart().startsWith(first.find(Boolean)!) &&
      text.trim().replace(/ +/g, " ") === first.filter(Boolean).join(" ");
  }

  #add({ text, number }: NumberedLine): void {
    const { layout, verdict, isUnderlined } = this.#table;
    const place = this.#lineCount++;
    if (place === 0 && verdict !== "data") {
      const header = stripEscapes(text);
      const fields = layout
        ? fieldsAt(header, { ...layout, isDense: false })
        : this.#fieldsOf(header);
      return this.#rows.add(fields, number);
    }
    if (place > 0 && this.#isHeader(text)) return;
    if (place > 0 && isUnderline(text, place === 1 && isUnderlined ? 1 : 3)) {
      return this.#totals.noteRule();
    }
    let isForced = false;
    const fields = this.#fieldsOf(text, () => isForced = true);
    if (isForced && this.#options.format !== "columns") {
      this.#context.notify(
        phrase(
          `line ${number} does not line up with the header, so it is split at its spaces; `,
          option("cutAt"),
          " says where the columns start, and ",
          option("from", "csv"),
          " keeps lines whole",
        ),
      );
    }
    this.#totals.noteRow(fields);
    // Lined-up text is padded with spaces, so a tab lowers the score: the input is more likely TSV.
    this.#rows.add(fields, number, isForced || text.includes("\t"));
  }

  #fieldsOf(text: string, onGuess?: () => void): string[] {
    const { layout, first, verdict } = this.#table;
    if (layout && text.length <= MAX_LINE_LENGTH) return fieldsAt(text, layout, onGuess);
    const hasHeadings = verdict !== "data" || this.#options.names !== undefined;
    const count = first.length || (hasHeadings ? this.#rows.fieldCount : undefined);
    return splitAtSpaces(text, count ?? MAX_COLUMNS + 1);
  }
}
