import { FieldBounds } from "./field_bounds.ts";

/** Short files are not worth a pattern, and a layout may look at what the first rows hold. */
const UNSKIMMED_ROWS = 1000;
const MAX_FIELDS = 100;
const QUOTE = "\\x22";

/**
 * For a pass that only measures: passes over the lines that can widen no column.
 *
 * It learns from the records that are handed on, and matches each line against one pattern, which
 * is quicker than making its cells. A line that does not match is read as usual.
 */
export class Skimmer {
  /** If some fields are wanted of every line: those of the last one skimmed, with the rest empty. */
  kept: string[] | undefined;
  readonly #delimiter: string;
  readonly #keeps: (index: number) => boolean;
  readonly #mindsWords: boolean;
  #bounds: FieldBounds[] | undefined;
  #keptIndices: number[] = [];
  #pattern: RegExp | undefined;
  #blank: string[] = [];
  #rowCount = 0;
  #nextBuild = UNSKIMMED_ROWS;
  #hasQuotes = false;

  constructor(delimiter: string, keeps: (index: number) => boolean, mindsWords: boolean) {
    this.#delimiter = `\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}`;
    this.#keeps = keeps;
    this.#mindsWords = mindsWords;
  }

  /** Only some rows before each new pattern are looked at, so lines that never match cost little. */
  learn(fields: readonly string[], fieldCount: number, isQuoted: boolean): void {
    if (fieldCount > MAX_FIELDS) return;
    const bounds = this.#bounds ??= Array.from({ length: fieldCount }, () => new FieldBounds());
    bounds.forEach((each, index) => each.addMark(fields[index] ?? ""));
    if (fields.length !== fieldCount || ++this.#rowCount < this.#nextBuild - UNSKIMMED_ROWS) return;
    fields.forEach((field, index) => bounds[index].add(field));
    this.#hasQuotes ||= isQuoted;
    if (this.#rowCount < this.#nextBuild) return;
    this.#nextBuild *= 2;
    this.#blank = bounds.map(() => "");
    this.#keptIndices = [...bounds.keys()].filter(this.#keeps);
    const patterns = bounds.map((each, index) => {
      if (this.#keptIndices.includes(index)) return `([^${this.#delimiter}"\\n]*)`;
      const bare = each.pattern(this.#delimiter, this.#mindsWords);
      return this.#hasQuotes ? `(?:"${each.pattern(QUOTE, this.#mindsWords)}"|${bare})` : bare;
    });
    this.#pattern = new RegExp(`${patterns.join(this.#delimiter)}\\n`, "y");
  }

  /** Says whether the line that starts here can be passed over. */
  skim(text: string, start: number): boolean {
    const pattern = this.#pattern;
    if (!pattern) return false;
    pattern.lastIndex = start;
    const indices = this.#keptIndices;
    if (indices.length === 0) return pattern.test(text);
    const match = pattern.exec(text);
    if (!match) return false;
    const kept = this.kept = this.#blank.slice();
    for (let at = 0; at < indices.length; at++) kept[indices[at]] = match[at + 1];
    return true;
  }
}
