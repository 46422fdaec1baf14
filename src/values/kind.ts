// What a kind of value must say about itself. The kinds are listed in `kinds.ts`.
import type { ByUnit } from "./quantity/by_unit.ts";
import type { Caveat, ColumnCaveat, DateOrder, Guess, SizeBase } from "./caveat.ts";
import type { Evidence } from "./evidence.ts";
import type { Way } from "./number/numerals.ts";
import type { Order } from "./order.ts";
import type { KindName, Parsed } from "./parsed.ts";
import type { Total, UnitSum } from "./total.ts";

export interface Kind {
  readonly name: KindName;
  /** Whether its values keep their own order in a column that fits no one kind. */
  readonly mixes?: boolean;
  /** Whether a column that is given this kind aligns on the decimal mark. */
  readonly isNumeric?: boolean;
  /**
   * Recognises a value by its text, or by its type. `isKindGiven` says that the user gave the column
   * this kind.
   */
  parse(text: string, value: unknown, rules: ValueRules, isKindGiven: boolean): Parsed | undefined;
  /** Starts to follow the values of one column. */
  track(column: TrackedColumn): KindTracker;
}

/** What the trackers of one column share. */
export interface TrackedColumn {
  readonly rules: ValueRules;
  /** Whether the user gave the column its kind. */
  readonly isKindGiven: boolean;
  readonly marks: Evidence;
  /** The units of all its numbers and quantities, the latest one included. */
  readonly units: ByUnit<unknown>;
  /** A tracker calls this whenever its orders or its guesses may have changed. */
  changed(): void;
}

/** Follows the values of one column, to tell whether it is of a kind and how it is to be read. */
export interface KindTracker {
  /** Whether the values so far show the kind, and do not just allow it. */
  readonly isShown: boolean;
  /**
   * Whether the values are of this kind, but have no one order, as `5 kg` and `900 g` have none.
   */
  readonly isUnordered?: boolean;
  /**
   * Takes note of a value, of this kind or another, and says whether it fits. Of plain decimals with
   * the same `likenessOf`, it may be shown only the first.
   */
  admit(value: Parsed): boolean;
  /** The order that is assumed, and then all that later values could still bring. */
  orders(): Order[];
  /**
   * Gives a running sum, which starts from those of any numbers that came before. A kind whose values
   * do not add up lacks this.
   */
  total?(numbers?: readonly UnitSum[]): Total;
  /** Why a column that was not taken for this kind might be of it all the same. */
  doubt?(): Caveat | undefined;
  /** What it assumes at present, each time in the same order. */
  guesses?(): Guess[];
  /** What a reader of a sort, a least or a greatest value should know, whichever order holds. */
  orderCaveats?(): Caveat[];
  /** What a reader of any order or figure should know, if the column is of this kind. */
  caveats?(): Caveat[];
}

/** How text is understood. The library's rules are empty; files need more. */
export interface ValueRules {
  readonly decimalMark?: Way;
  readonly dateOrder?: DateOrder;
  readonly sizeBase?: SizeBase;
  /** Whether text may be a date in a column that was not given that kind. */
  readonly readsDates?: boolean;
  /** Whether a text stands for a missing value, if its column is otherwise not text. */
  isPlaceholder?(text: string): boolean;
  /** Whether totals are written as a person would, and not with all their digits. */
  readonly roundsTotals?: boolean;
  /** Whether a text of this sort aligns right, if its column has no other text. */
  alignsRight?(text: string): boolean;
  /** Takes all that came to light together, so that one cause can be said once. */
  warn?(found: readonly ColumnCaveat[]): void;
}
