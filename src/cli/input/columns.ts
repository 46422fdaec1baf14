import type { NumberLiteral } from "../../values/numerals.ts";
import { MAX_COLUMNS, tooManyColumns } from "./limits.ts";

export type InputValue = string | NumberLiteral | null;

/** The values of a row, each at its column's slot in the inputColumns. */
export type InputRow = (InputValue | undefined)[];

/** Turns the text of one input into rows. Its line ends are all `\n`. */
export interface Parser {
  push(text: string): void;
  end(): void;
}

/** What a parser reports to. */
export interface ParserContext {
  readonly inputColumns: InputColumns;
  readonly firstLine: number;
  emit(row: InputRow): void;
  /** Says something about this input on standard error, once. */
  notify(message: string): void;
}

/** A copy of a text. V8 keeps a slice as a view, which would hold its whole chunk in memory. */
export function detached(text: string): string {
  return (" " + text).slice(1);
}

/** The columns of all inputs together, matched by name, in first-seen order. */
export class InputColumns {
  readonly names: string[] = [];
  /** How many of them a header has named, so that they show even without rows. */
  declaredCount = 0;
  /** Whether the last input's header has been read, so that no new name can come. */
  isComplete = false;
  /** The lines above the headers. */
  readonly titles = new Set<string>();
  readonly #slots = new Map<string, number[]>();

  /** Equal names in one header or row stay apart: `occurrence` counts them from 0. */
  slotOf(name: string, occurrence: number, line: number): number {
    let slots = this.#slots.get(name);
    if (!slots) this.#slots.set(detached(name), slots = []);
    if (occurrence < slots.length) return slots[occurrence];
    if (this.names.length === MAX_COLUMNS) throw tooManyColumns(line);
    return slots[occurrence] = this.names.push(detached(name)) - 1;
  }
}
