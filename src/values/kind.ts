// The interface that each kind of value implements. The kinds are listed in `kinds.ts`.
import type { ByUnit } from "./quantity/by_unit.ts";
import type { Caveat, ColumnCaveat, DateOrder, Guess, SizeBase } from "./caveat.ts";
import type { Evidence } from "./evidence.ts";
import type { Convention } from "./number/numerals.ts";
import type { Order } from "./order.ts";
import type { KindName, Parsed } from "./parsed.ts";
import type { Total, UnitSum } from "./total.ts";

export interface Kind {
  readonly name: KindName;
  /**
   * Whether values of this kind keep their order in a column of mixed kinds, as `9` and `10` do
   * among words. Otherwise they are sorted as text there.
   */
  readonly keepsOrderIfMixed?: boolean;
  /** Whether a column that is given this kind aligns on the decimal mark. */
  readonly isNumeric?: boolean;
  /**
   * Recognises a value by its text, or by its type. `isKindGiven` says that the user gave the
   * column this kind.
   */
  parse(text: string, value: unknown, rules: ValueRules, isKindGiven: boolean): Parsed | undefined;
  /** Starts to follow the values of one column. */
  track(column: TrackedColumn, values: ValueCounter): KindTracker;
}

/** Counts all the values of a column, of which a tracker may be given only some. */
export interface ValueCounter {
  count(): number;
  /** Says that the tracker's orders will change when the count reaches this. */
  changesAt(count: number): void;
}

/** What the trackers of one column share. */
export interface TrackedColumn {
  readonly rules: ValueRules;
  /** Whether the user gave the column its kind. */
  readonly isKindGiven: boolean;
  /** The evidence of whether the column's decimal mark is a point or a comma. */
  readonly marks: Evidence;
  /** The units of the column's numbers and quantities, including the value at hand. */
  readonly units: ByUnit<unknown>;
  /** A tracker calls this whenever its orders or its guesses may have changed. */
  changed(): void;
}

/** Follows the values of one column, to tell whether it is of a kind and how it is to be read. */
export interface KindTracker {
  /**
   * Whether the values so far are evidence of the kind, and do not merely allow it. `1.2.3` is
   * evidence of versions, while `1.2` only allows them.
   */
  readonly isEvident: boolean;
  /**
   * Whether the values are of this kind, but have no one order, as `5 kg` and `900 g` have none.
   */
  readonly isUnordered?: boolean;
  /**
   * Records a value, of this kind or another, and says whether it fits this kind. Of the plain
   * decimals that have the same `decimalFormOf`, the tracker may be given only the first.
   */
  stillFitsWith(value: Parsed): boolean;
  /** The order that is assumed now, followed by every order that later values could lead to. */
  orders(): Order[];
  /**
   * Gives a running sum, which starts from the sums of any `numbers` that came before. A kind whose
   * values do not add up lacks this method.
   */
  total?(numbers?: readonly UnitSum[]): Total;
  /** Why a column that was not taken for this kind might be of it all the same. */
  doubt?(): Caveat | undefined;
  /** The tracker's present assumptions. They are compared by position, so their order is fixed. */
  guesses?(): Guess[];
  /**
   * The caveats for a sort, a minimum or a maximum, whichever kind the column turns out to have.
   */
  orderCaveats?(): Caveat[];
  /** The caveats for any sort or figure, which apply only if the column is of this kind. */
  caveats?(): Caveat[];
}

/** How text is understood. The library needs few of these rules; the command sets more. */
export interface ValueRules {
  readonly decimalMark?: Convention;
  readonly dateOrder?: DateOrder;
  readonly sizeBase?: SizeBase;
  /** Whether text may be a date in a column that was not given that kind. */
  readonly readsDates?: boolean;
  /** Whether a text such as `n/a` stands for a missing value, in a column that is not all text. */
  isPlaceholder?(text: string): boolean;
  /** Whether totals are written as a person would, and not with all their digits. */
  readonly roundsTotals?: boolean;
  /**
   * Whether a text that is no number, such as `4.0K`, aligns right if all its column's text does.
   */
  alignsRight?(text: string): boolean;
  /**
   * Takes the caveats that were found together, so that columns can share one notice. `adder` names
   * what has added the values up, if that is not the footer.
   */
  warn?(found: readonly ColumnCaveat[], adder?: string): void;
}
