// The end of a table, where tools put their totals.
import { textOf } from "../../values/objects/text_of.ts";
import { detachedValue, type InputRow, type InputValues, valuesOf } from "./columns.ts";
import { isFigure } from "./first_line.ts";
import type { FormatOptions } from "./format.ts";
import { isPlaceholder } from "./placeholders.ts";

const TOTALS_LABEL = /^\s*((grand |sub)?totals?|sum|total of \d+):?\s*$/i;

type Notify = (message: string) => void;

function doubtLastRow({ mindsTotals, skipLast = 0 }: FormatOptions, notify: Notify): void {
  if (!mindsTotals) return;
  notify(
    `the last row looks like totals but counts as data; if it is, give --skip-last ${skipLast + 1}`,
  );
}

/** Holds back the rows that `--skip-last` leaves out, and looks at the last of the others. */
export class LastRows {
  readonly #options: FormatOptions;
  readonly #held: InputValues[] = [];
  #last: InputValues = [];

  constructor(options: FormatOptions) {
    this.#options = options;
  }

  /** Gives the rows that are now known not to be among the last. */
  pass(rows: InputRow[]): InputRow[] {
    const { skipLast = 0, mindsTotals } = this.#options;
    if (skipLast > 0) {
      const held = this.#held;
      const kept = rows.splice(-skipLast).map((row) => valuesOf(row).map(detachedValue));
      const released: InputRow[] = held.splice(
        0,
        Math.max(0, held.length + kept.length - skipLast),
      );
      for (const row of kept) held.push(row);
      rows = released.concat(rows);
    }
    if (mindsTotals && rows.length > 0) this.#last = valuesOf(rows.at(-1)!);
    return rows;
  }

  endTable(notify: Notify): void {
    const [first = "", ...rest] = Array.from(this.#last, (value) => textOf(value ?? ""));
    // Further right, the label stands among figures alone, as in `155 total`, and is no mere value.
    const words = [first, ...rest].filter((text) => !isFigure(text) && !isPlaceholder(text));
    const isLabelled = TOTALS_LABEL.test(first) ||
      (words.length === 1 && TOTALS_LABEL.test(words[0]));
    if (isLabelled) doubtLastRow(this.#options, notify);
    this.#held.length = 0;
    this.#last = [];
  }
}

/** A table that was drawn for people sets its totals apart, by a rule or by giving them no label. */
export class TotalsWatch {
  isAfterRule = false;
  #rowCount = 0;
  #ruledCount = 0;
  #unlabelledCount = 0;
  #last = { isRuled: false, isUnlabelled: false };

  noteRule(): void {
    this.isAfterRule = this.#rowCount > 0;
  }

  noteRow(fields: readonly string[]): void {
    this.#last = { isRuled: this.isAfterRule, isUnlabelled: !fields[0] && fields.some(Boolean) };
    this.isAfterRule = false;
    this.#rowCount++;
    this.#ruledCount += Number(this.#last.isRuled);
    this.#unlabelledCount += Number(this.#last.isUnlabelled);
  }

  end(options: FormatOptions, notify: Notify): void {
    const { isRuled, isUnlabelled } = this.#last;
    const areAllRuled = this.#rowCount > 2 && this.#ruledCount === this.#rowCount - 1;
    const isSetApart = (isRuled && !areAllRuled) ||
      (isUnlabelled && this.#unlabelledCount === 1 && this.#rowCount > 1);
    if (isSetApart && !options.skipLast) doubtLastRow(options, notify);
  }
}
