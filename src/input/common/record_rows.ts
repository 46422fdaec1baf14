import { ScannedRow } from "../../cells/scanned.ts";
import type { InputValues } from "./columns.ts";
import { filledCount } from "./fields.ts";
import type { Verdict } from "./first_line.ts";
import type { FormatOptions, ParserContext } from "./format.ts";
import { MAX_COLUMNS } from "./limits.ts";

const UNWANTED = -1;

/**
 * Makes rows of records of fields, the first of which may be the header. An empty field is missing.
 */
export class RecordRows {
  /** How many fields the first record had. */
  fieldCount: number | undefined;
  readonly #context: ParserContext;
  readonly #mindsTotals: boolean;
  readonly #slots: number[] = [];
  readonly #occurrences = new Map<string, number>();
  /** Whether each field is already at its slot, as in the first file. */
  #isInPlace = true;
  #needsHeader: boolean;
  #lastLabel = "";

  constructor(
    { mindsTotals }: Pick<FormatOptions, "mindsTotals">,
    firstLine: Verdict,
    titleLines: readonly string[],
    context: ParserContext,
  ) {
    this.#context = context;
    this.#mindsTotals = mindsTotals;
    this.#needsHeader = firstLine !== "data";
    context.inputColumns.isHeaderInDoubt ||= firstLine === "doubt";
    if (titleLines.length > 0) context.inputColumns.titles.add(titleLines.join("\n"));
  }

  add(fields: string[], line: number): void {
    const slots = this.#slots;
    const count = filledCount(fields);
    if (count === 0) return;
    if (this.#mindsTotals) this.#lastLabel = fields[0];
    this.fieldCount ??= fields.length;
    if (this.#needsHeader) return this.#takeHeader(fields.slice(0, count), line);
    while (slots.length < count) this.#addColumn("", line, count);
    // A short row stays short, however wide the header.
    if (this.#isInPlace && fields.length <= slots.length) {
      const row: InputValues = fields;
      for (let index = 0; index < row.length; index++) row[index] ||= null;
      return this.#context.emit(row);
    }
    const row: InputValues = [];
    for (let index = 0; index < slots.length && index < fields.length; index++) {
      if (slots[index] !== UNWANTED) row[slots[index]] = fields[index] || null;
    }
    this.#context.emit(row);
  }

  /**
   * Passes a scanned line on unchanged if its fields match the columns. Returns false if it must go
   * through `add`.
   */
  addScanned(row: ScannedRow): boolean {
    const { scanned, first, length } = row;
    if (length !== this.fieldCount || !this.#isInPlace) return false;
    let count = length;
    while (count > 0 && scanned.isBlankAt(first + count - 1)) count--;
    const slotCount = this.#slots.length;
    if (count === 0 || count > slotCount) return false;
    if (this.#mindsTotals) this.#lastLabel = scanned.stringAt(first);
    this.#context.emit(length > slotCount ? new ScannedRow(scanned, first, slotCount) : row);
    return true;
  }

  end(): void {
    if (/^\s*((grand )?totals?|sum):?\s*$/i.test(this.#lastLabel)) {
      this.#context.notify("the last row looks like totals but counts as data; remove it if so");
    }
  }

  #takeHeader(names: readonly string[], line: number): void {
    const { inputColumns, isLast } = this.#context;
    for (const name of names) this.#addColumn(name.trim(), line, names.length);
    inputColumns.declaredCount = inputColumns.names.length;
    inputColumns.isComplete = isLast;
    this.#needsHeader = false;
    this.#lastLabel = "";
  }

  /**
   * A column without a name is named by its position. All have a slot, unless they are too many.
   */
  #addColumn(given: string, line: number, count: number): void {
    const { inputColumns } = this.#context;
    const name = given || String(this.#slots.length + 1);
    let slot = UNWANTED;
    if (count <= MAX_COLUMNS || inputColumns.wants(name)) {
      const occurrence = this.#occurrences.get(name) ?? 0;
      this.#occurrences.set(name, occurrence + 1);
      slot = inputColumns.slotOf(name, occurrence, line);
    }
    this.#isInPlace &&= slot === this.#slots.length;
    this.#slots.push(slot);
  }
}
