// What a kind of value must say about itself. The kinds are listed in `kinds.ts`.
import type { Way } from "./numerals.ts";

/** What a column holds, which decides its order and its totals. */
export type KindName = "number" | "date" | "quantity" | "version" | "text";

export type DateOrder = "dmy" | "mdy";

/** A value, taken apart. Each kind adds what it needs. */
export interface Parsed {
  /** A `blank` is empty text, and a `misfit` is not of the kind that its column was given. */
  readonly kind: KindName | "missing" | "blank" | "placeholder" | "misfit";
  /** Without escapes. */
  readonly text: string;
}

export interface Kind {
  readonly name: KindName;
  /** Whether its values keep their own order in a column that fits no one kind. */
  readonly mixes?: boolean;
  /** Whether a column that is given this kind aligns on the decimal mark. */
  readonly isNumeric?: boolean;
  /** Recognises a value by its text, or by what it is. `isAsked` if its column was given this kind. */
  parse(text: string, value: unknown, rules: ValueRules, isAsked: boolean): Parsed | undefined;
  /** Starts on one column. It calls `changed` whenever its orders may have changed. */
  track(rules: ValueRules, isAsked: boolean, changed: () => void): KindTracker;
}

/** Follows the values of one column, to tell whether it is of a kind and how it is to be read. */
export interface KindTracker {
  /** Whether the values so far show the kind, and do not just allow it. */
  readonly isShown: boolean;
  /** Takes note of a value, of this kind or another, and says whether it fits. */
  admit(value: Parsed): boolean;
  /** The order that is assumed, and then all that later values could still bring. */
  orders(): Order[];
  /** Absent where values do not add up. */
  total?(): Total;
  /** Why a column that was not taken for this kind might be of it all the same. */
  doubt?(): Caveat | undefined;
}

/** The rank of what comes last, whichever the direction. */
export const LAST = 9;

/** One way to put the values of a column in ascending order. */
export interface Order {
  /** What to say of the assumed order, if this one would give another result. */
  readonly doubt?: Caveat;
  /** Values are ordered by this first. */
  rank(value: Parsed): number;
  /** Then by this, which is quick to compare. It may be `NaN`, but must not contradict `compare`. */
  estimate(value: Parsed): number;
  /** The same for values whose estimates tie at each lesser depth; 0 once there is no more to tell. */
  tieBreaker?(value: Parsed, depth: number): number;
  /** Of two values of one rank. */
  compare(a: Parsed, b: Parsed): number;
}

/** An exact running sum. */
export interface Total {
  add(value: Parsed): void;
  /** `digits` is the result as a plain decimal, unless it has a unit. */
  result(of: "sum" | "mean"): { readonly text: string; readonly digits?: string } | undefined;
  caveats(of: "sum" | "mean"): Caveat[];
}

/** Something about a result that its reader could not tell from the table. */
export type Caveat =
  & { readonly example: string }
  & (
    | { readonly about: "decimal mark"; readonly assumed: Way }
    | { readonly about: "date order"; readonly assumed: DateOrder }
    | { readonly about: "unit"; readonly assumed: string }
    | { readonly about: "kind"; readonly other: KindName; readonly misfit?: string }
    | { readonly about: "misfits"; readonly kind: KindName; readonly count: number }
    | { readonly about: "non-numbers"; readonly count: number }
    | { readonly about: "mixed units" | "unlike units" }
  );

/** How text is understood. The library's rules are empty; files need more. */
export interface ValueRules {
  readonly decimalMark?: Way;
  readonly dateOrder?: DateOrder;
  /** Whether text may be a date in a column that was not given that kind. */
  readonly readsDates?: boolean;
  /** Whether a text stands for a missing value, if its column is otherwise not text. */
  isPlaceholder?(text: string): boolean;
  warn?(column: string, caveat: Caveat): void;
}

/** An order by all three of its steps. */
export function compareBy(order: Order, a: Parsed, b: Parsed): number {
  const rank = order.rank(a);
  const byRank = rank - order.rank(b);
  if (byRank !== 0 || rank === LAST) return byRank;
  return compareInRank(order, a, b);
}

export function compareInRank(order: Order, a: Parsed, b: Parsed): number {
  const x = order.estimate(a);
  const y = order.estimate(b);
  return x < y ? -1 : x > y ? 1 : order.compare(a, b);
}
