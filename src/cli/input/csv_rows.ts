import type { InputRow, Parser, ParserContext } from "./columns.ts";
import type { Dialect } from "./csv_dialect.ts";
import { filledCount } from "./csv_header.ts";
import { CsvTokenizer } from "./csv_tokenizer.ts";

export interface CsvRowOptions {
  readonly hasHeader: boolean;
  readonly isLastInput: boolean;
  /** Whether a row of totals would be sorted or added up with the others. */
  readonly mindsTotals: boolean;
}

/** Reads CSV or TSV into rows. An empty field is a missing value. */
export class CsvRows implements Parser {
  readonly #tokenizer: CsvTokenizer;
  readonly #context: ParserContext;
  readonly #options: CsvRowOptions;
  /** The inputColumns's slot for each field. */
  readonly #slots: number[] = [];
  readonly #occurrences = new Map<string, number>();
  /** Whether each field is already at its slot, as in the first file. */
  #isInPlace = true;
  #recordsToSkip: number;
  #needsHeader: boolean;
  #lastLabel = "";

  constructor(dialect: Dialect, options: CsvRowOptions, context: ParserContext) {
    this.#context = context;
    this.#options = options;
    this.#recordsToSkip = dialect.titleLines.length + Number(dialect.hasHint);
    this.#needsHeader = options.hasHeader;
    this.#tokenizer = new CsvTokenizer(
      { ...dialect, firstLine: context.firstLine },
      (fields, line) => this.#takeRecord(fields, line),
    );
    if (dialect.titleLines.length > 0) {
      context.inputColumns.titles.add(dialect.titleLines.join("\n"));
    }
  }

  push(text: string): void {
    this.#tokenizer.push(text);
  }

  end(): void {
    this.#tokenizer.end();
    if (this.#options.mindsTotals && /^\s*((grand )?totals?|sum):?\s*$/i.test(this.#lastLabel)) {
      this.#context.notify("the last row looks like totals but counts as data; remove it if so");
    }
  }

  #takeRecord(fields: string[], line: number): void {
    const slots = this.#slots;
    const count = filledCount(fields);
    if (count === 0) return;
    if (this.#options.mindsTotals) this.#lastLabel = fields[0];
    // Most records are rows already.
    const isWhole = count === slots.length && count === fields.length;
    if (isWhole && this.#isInPlace && !hasEmpty(fields)) return this.#context.emit(fields);

    if (this.#recordsToSkip > 0) return void this.#recordsToSkip--;
    if (slots.length === 0) this.#tokenizer.fieldCount = fields.length;
    if (this.#needsHeader) return this.#takeHeader(fields.slice(0, count), line);
    while (slots.length < count) this.#addColumn("", line);
    const row: InputRow = [];
    for (let index = 0; index < slots.length; index++) row[slots[index]] = fields[index] || null;
    this.#context.emit(row);
  }

  #takeHeader(names: readonly string[], line: number): void {
    const { inputColumns } = this.#context;
    for (const name of names) this.#addColumn(name.trim(), line);
    inputColumns.declaredCount = inputColumns.names.length;
    inputColumns.isComplete = this.#options.isLastInput;
    this.#needsHeader = false;
    this.#lastLabel = "";
  }

  /** A column without a name is named by its position. */
  #addColumn(given: string, line: number): void {
    const name = given || String(this.#slots.length + 1);
    const occurrence = this.#occurrences.get(name) ?? 0;
    this.#occurrences.set(name, occurrence + 1);
    const slot = this.#context.inputColumns.slotOf(name, occurrence, line);
    this.#isInPlace &&= slot === this.#slots.length;
    this.#slots.push(slot);
  }
}

function hasEmpty(fields: readonly string[]): boolean {
  for (let index = 0; index < fields.length; index++) {
    if (fields[index].length === 0) return true;
  }
  return false;
}
