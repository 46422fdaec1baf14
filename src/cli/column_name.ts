import { type HeaderOptions, headingOf } from "../data/headings.ts";
import { didYouMean, quote } from "../text/messages.ts";
import type { FlagName } from "./flags.ts";
import type { InputColumns } from "./input/columns.ts";

const MAX_NAMES_LISTED = 12;

/** A column as the user named it. In JSON the column may turn up only after many rows. */
export class ColumnName {
  readonly typed: string;
  readonly #flag: FlagName;
  readonly #inputColumns: InputColumns;
  readonly #header: HeaderOptions;
  #slot = -1;
  #searched = 0;

  constructor(typed: string, flag: FlagName, inputColumns: InputColumns, header: HeaderOptions) {
    this.typed = typed;
    this.#flag = flag;
    this.#inputColumns = inputColumns;
    this.#header = header;
  }

  /** The column's slot, or -1 while there is none. */
  get slot(): number {
    const { names } = this.#inputColumns;
    if (this.#slot < 0 && this.#searched < names.length) {
      const index = this.#find(this.typed, names.slice(this.#searched));
      this.#slot = index < 0 ? this.#byPosition() : this.#searched + index;
      this.#searched = names.length;
    }
    return this.#slot;
  }

  isSameAs(other: ColumnName): boolean {
    return other.slot === this.slot && (this.slot >= 0 || other.typed === this.typed);
  }

  /** Says that there is no such column, and what there is. */
  get complaint(): string {
    const { names } = this.#inputColumns;
    const [, before, order] = /^(.+):(.*)$/s.exec(this.typed) ?? [];
    if (this.#flag === "sort" && before && this.#find(before, names) >= 0) {
      return `Invalid --sort order: got ${quote(order)}, expected asc or desc`;
    }
    const more = names.length > MAX_NAMES_LISTED ? ", …" : "";
    const hint = didYouMean(this.typed, names) ||
      `; there are ${names.slice(0, MAX_NAMES_LISTED).map(quote).join(", ")}${more}`;
    const action = this.#flag === "sort" ? "sort by" : `apply --${this.#flag} to`;
    return `Cannot ${action} ${quote(this.typed)}: no such column${hint}`;
  }

  /** An exact key wins over one in another letter case, and that over a heading. */
  #find(typed: string, names: readonly string[]): number {
    const folded = fold(typed);
    const tests = [
      (name: string) => name === typed,
      (name: string) => fold(name) === folded,
      (name: string) => fold(headingOf(name, this.#header)) === folded,
      (name: string) => fold(headingOf(name, {})) === folded,
    ];
    return tests.reduce((index, test) => index < 0 ? names.findIndex(test) : index, -1);
  }

  /** The only way to name the second of two equal headers. */
  #byPosition(): number {
    const position = /^\d+$/.test(this.typed) ? Number(this.typed) : 0;
    return position <= this.#inputColumns.declaredCount ? position - 1 : -1;
  }
}

function fold(name: string): string {
  return name.trim().normalize().toLowerCase();
}
