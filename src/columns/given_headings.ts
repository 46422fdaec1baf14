import { didYouMean, quote } from "../text/messages.ts";
import { isList } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { HeadingRules } from "./headings.ts";
import { canonicalKey, type Key, keyReaderOf, keysOf, shownPartOf } from "./rows.ts";

export interface HeaderSettings extends HeadingRules {
  /** Headings that are used as they are, and not made from keys. */
  readonly given?: readonly string[] | "first-row";
}

/**
 * The headings that the user gave, in a list or in the first row.
 *
 * A list is matched to the positions of rows that are arrays, and otherwise to the columns shown.
 * Options may name a key by the heading that it was given.
 */
export class GivenHeadings {
  /** Whether the next row holds the headings. */
  isAwaited: boolean;
  readonly #given: HeaderSettings["given"];
  #byKey: Map<Key, string> | undefined;
  #hasSeenRow = false;

  constructor(given: HeaderSettings["given"]) {
    this.#given = given;
    this.isAwaited = given === "first-row";
    if (typeof given === "object") this.#takeFrom(given);
  }

  /** The keys that have a heading, and so a column even without rows. */
  get keys(): Iterable<Key> {
    return this.#byKey?.keys() ?? [];
  }

  /** Must be called for every row. Says whether the row is the one that holds the headings. */
  take(row: unknown): boolean {
    const isHeadingRow = this.isAwaited;
    this.isAwaited = false;
    if (this.#hasSeenRow) return isHeadingRow;
    this.#hasSeenRow = true;
    if (isHeadingRow) this.#takeFrom(row);
    else if (!isList(shownPartOf(row) ?? [])) this.#byKey = undefined;
    return isHeadingRow;
  }

  restart(): void {
    this.isAwaited = this.#given === "first-row";
  }

  /** The key that a name stands for. A number is always a position. */
  keyOf(name: Key): Key {
    if (typeof name !== "string" || !this.#byKey || this.#byKey.has(name)) return name;
    return [...this.#byKey].find(([, heading]) => heading === name)?.[0] ?? name;
  }

  headingOf(key: Key, place: number): string | undefined {
    if (this.#byKey) return this.#byKey.get(canonicalKey(key));
    return typeof this.#given === "object" ? this.#given[place] : undefined;
  }

  /** Says why rows that are arrays do not have a name. */
  noSuchName(action: string, name: Key): string {
    const headings = [...this.#byKey?.values() ?? []];
    const hint = didYouMean(name, headings) || ` (it has ${quote(headings.join(", "))})`;
    const reason = this.#byKey
      ? `header has no such heading${hint}`
      : "the rows are arrays, whose keys are 0, 1 and so on; to name their columns, " +
        'give header a list of headings or "first-row"';
    return `Cannot ${action} ${quote(name)}: ${reason}`;
  }

  #takeFrom(row: unknown): void {
    this.#byKey = new Map(
      keysOf(row).map((key) => [canonicalKey(key), textOf(keyReaderOf(key)(row) ?? "")]),
    );
  }
}
