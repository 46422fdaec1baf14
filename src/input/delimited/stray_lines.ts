// Exports that were joined have comments and more headers among their rows. Those stay rows, since
// they may be data after all, but the user is told.
import type { ScannedRow } from "../../cells/scanned.ts";
import { HASH } from "../../text/ascii.ts";
import { filledCount, isNumberOrDate } from "../common/fields.ts";
import { isPlaceholder } from "../common/placeholders.ts";
import { MAJORITY, shareOf } from "../common/sample.ts";
import { option, phrase, type Wording } from "../common/wording.ts";
import { TEXT } from "../../values/number/shapes.ts";
import type { Dialect } from "./dialect.ts";

type Fields = readonly string[];

export class StrayLines {
  readonly #header: Fields;
  readonly #firstHeadingByte: number | undefined;
  /** The columns in which most of the first rows have a number or a date. */
  readonly #figureColumns: readonly number[];
  /** A column of plain numbers, in which text shows cheaply that a row needs a closer look. */
  readonly #numberColumn: number | undefined;
  readonly #notify: (message: Wording) => void;
  /** Whether the rows themselves start with `#`, as colours and ranks do. */
  readonly #areHashesData: boolean;
  #isDone = false;

  constructor({ table }: Dialect, notify: (message: Wording) => void) {
    const [header, ...rows] = table.map(({ fields }) => fields);
    const areMost = (at: number, test: (field: string) => boolean): boolean =>
      shareOf(rows, (fields) => test(fields[at] ?? "")) > MAJORITY;
    this.#header = header.map((name) => name.trim());
    this.#firstHeadingByte = new TextEncoder().encode(this.#header[0])[0];
    this.#figureColumns = [...header.keys()].filter((at) => areMost(at, isNumberOrDate));
    this.#numberColumn = this.#figureColumns.find((at) => areMost(at, (field) => isFinite(+field)));
    this.#areHashesData = areMost(0, (field) => field[0] === "#");
    this.#notify = notify;
  }

  /** Rules out nearly every row by its bytes, so that the fast path need make no string. */
  mayBeStray({ scanned, first }: ScannedRow): boolean {
    if (this.#isDone) return false;
    const column = this.#numberColumn;
    const firstByte = scanned.firstByteAt(first);
    const hasTextForNumber = column !== undefined && scanned.shapes[first + column] === TEXT &&
      !isPlaceholder(scanned.stringAt(first + column));
    return hasTextForNumber || (firstByte === HASH && !this.#areHashesData) ||
      (firstByte === this.#firstHeadingByte && scanned.stringAt(first) === this.#header[0]);
  }

  check(fields: Fields, line: number): void {
    if (this.#isDone) return;
    if (this.#isComment(fields)) {
      this.#notify(
        phrase(
          `line ${line} looks like a comment, but counts as data; if it is one, give `,
          option("comment", "#"),
        ),
      );
    } else if (this.#isHeader(fields)) {
      const advice = this.#repeatsHeader(fields)
        ? phrase("if files were joined, ", { flags: "name", options: "read" }, " each of them")
        : phrase(option("skip", line - 1), " starts there");
      this.#notify(phrase(`line ${line} looks like another header, but counts as data; `, advice));
      this.#isDone = true;
    }
  }

  #isComment(fields: Fields): boolean {
    if (fields[0][0] !== "#" || this.#areHashesData || this.#repeatsHeader(fields)) return false;
    const hasFigure = this.#figureColumns.some((at) => isNumberOrDate(fields[at] ?? ""));
    return /^#+ \S/.test(fields[0])
      ? !hasFigure
      : filledCount(fields) === 1 && this.#header.length > 1;
  }

  #repeatsHeader(fields: Fields): boolean {
    return fields.every((field, at) => this.#isHeadingAt(field, at));
  }

  #isHeadingAt(field: string, at: number): boolean {
    return field.trim() === this.#header[at];
  }

  /**
   * Whether a row is the header again, or has a name wherever the rows have figures. One such name
   * may be a value such as `unknown`, so the row must then share a heading with the header.
   */
  #isHeader(fields: Fields): boolean {
    if (this.#header.length < 2 || filledCount(fields) < 2) return false;
    if (this.#repeatsHeader(fields)) return true;
    const names = this.#figureColumns.map((at) => fields[at] ?? "");
    const isName = (field: string): boolean => /^\s*\p{L}/u.test(field) && !isPlaceholder(field);
    return names.length > 0 && names.every(isName) && new Set(names).size === names.length &&
      !fields.some(isNumberOrDate) &&
      (names.length > 1 ||
        fields.some((field, at) => field !== "" && this.#isHeadingAt(field, at)));
  }
}
