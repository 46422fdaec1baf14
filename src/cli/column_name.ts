import { type HeaderOptions, headingOf } from "../columns/headings.ts";
import { InputColumns } from "../input/common/columns.ts";
import { didYouMean, invalid, quote } from "../text/messages.ts";
import type { FlagName } from "./flags.ts";

const MAX_NAMES_LISTED = 12;
/** A key this much longer than the typed name cannot match it, so its heading is not worked out. */
const MAX_EXTRA_LENGTH = 1000;

/** For flags whose items may end in `:setting`, what that setting is and what it must be. */
const SETTINGS: { readonly [Name in FlagName]?: readonly [what: string, expected: string] } = {
  sort: ["order", "asc or desc"],
  bar: ["scale", "a number above 0, such as 100, 2k or 500ms"],
};

/** A column as the user named it. In JSON the column may turn up only after many rows. */
export class ColumnName {
  readonly typed: string;
  /** Whether `--exclude` gave this name, and it has matched a key that therefore got no column. */
  isPassedOver = false;
  readonly #folded: string;
  readonly #flag: FlagName;
  readonly #inputColumns: InputColumns;
  readonly #header: HeaderOptions;
  #slot = -1;
  readonly #children: number[] = [];
  #searched = 0;

  constructor(typed: string, flag: FlagName, inputColumns: InputColumns, header: HeaderOptions) {
    this.typed = typed;
    this.#folded = fold(typed);
    this.#flag = flag;
    this.#inputColumns = inputColumns;
    this.#header = header;
  }

  /** The column's slot, or -1 while there is none. */
  get slot(): number {
    if (this.#slot < 0) this.#search();
    return this.#slot;
  }

  /**
   * The slot of the column and, if the name is that of an object, the slots of that object's
   * fields.
   */
  get slots(): number[] {
    this.#search();
    const children = this.#children.filter((slot) =>
      this.#slot < 0 || this.#inputColumns.nestedSlots.has(slot)
    );
    return this.#slot < 0 ? children : [this.#slot, ...children];
  }

  /** Whether this name stands for the key, or for an object that holds it, as `a` holds `a.b`. */
  covers(name: string): boolean {
    return this.#isParentOf(name) ||
      (name.length < this.typed.length + MAX_EXTRA_LENGTH && this.#find(this.typed, [name]) >= 0);
  }

  /** Whether this name stands for an item of the list at the key, as `tags.0` does for `tags`. */
  reachesInto(name: string): boolean {
    return name.length < this.typed.length && this.#folded.startsWith(fold(name)) &&
      /^\.\d+(\.|$)/.test(this.#folded.slice(fold(name).length));
  }

  isSameAs(other: ColumnName): boolean {
    return other.slot === this.slot && (this.slot >= 0 || other.typed === this.typed);
  }

  /** The error message for a name that matches no column, with a hint at those that exist. */
  get notFoundMessage(): string {
    const names = [...this.#inputColumns.names, ...this.#inputColumns.passedOver];
    const [, before, setting] = /^(.+):(.*)$/s.exec(this.typed) ?? [];
    const [what, expected] = SETTINGS[this.#flag] ?? [];
    if (expected && before && this.#find(before, names) >= 0) {
      return invalid(`--${this.#flag} ${what}`, setting, expected);
    }
    const hint = this.#inputColumns.isFoundByLog?.(this.typed)
      ? "; --log finds it in this log"
      : didYouMean(this.typed, names) ||
        `; there are ${listOfNames(names)}`;
    const action = this.#flag === "sort" ? "sort by" : `apply --${this.#flag} to`;
    return `Cannot ${action} ${quote(this.typed)}: no such column${hint}`;
  }

  #search(): void {
    const { names } = this.#inputColumns;
    if (this.#searched === names.length) return;
    const fresh = names.slice(this.#searched);
    if (this.#slot < 0) {
      const index = this.#find(this.typed, fresh);
      this.#slot = index < 0 ? this.#byPosition() : this.#searched + index;
    }
    fresh.forEach((name, index) =>
      this.#isParentOf(name) && this.#children.push(this.#searched + index)
    );
    this.#searched = names.length;
  }

  #isParentOf(name: string): boolean {
    const { length } = this.typed;
    return name.length > length && fold(name.slice(0, length + 1)) === `${this.#folded}.`;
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

  /**
   * Gives the slot that a number names, or -1. A number is the only way to name the second of two
   * equal headers.
   */
  #byPosition(): number {
    const position = /^\d+$/.test(this.typed) ? Number(this.typed) : 0;
    const { declaredCount, passedOver } = this.#inputColumns;
    return position <= declaredCount && passedOver.size === 0 ? position - 1 : -1;
  }
}

/** Gives the place of the key that a typed name stands for, or -1. */
export function slotAmong(keys: readonly string[], typed: string, header: HeaderOptions): number {
  return new ColumnName(typed, "columns", columnsNamed(keys), header).slot;
}

/** Gives the columns of rows that were worked out, whose keys are all known. */
export function columnsNamed(keys: readonly string[]): InputColumns {
  const columns = new InputColumns();
  const counts = new Map<string, number>();
  for (const key of keys) {
    const occurrence = counts.get(key) ?? 0;
    counts.set(key, occurrence + 1);
    columns.slotOf(key, occurrence, 0);
  }
  columns.declaredCount = keys.length;
  columns.isComplete = keys.length > 0;
  return columns;
}

/** Quotes the first few of some names, for a message that offers them. */
export function listOfNames(names: readonly string[]): string {
  const more = names.length > MAX_NAMES_LISTED ? ", …" : "";
  return names.slice(0, MAX_NAMES_LISTED).map(quote).join(", ") + more;
}

function fold(name: string): string {
  return name.trim().normalize().toLowerCase();
}
