import type { Way } from "./number/numerals.ts";
import type { KindName } from "./parsed.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";
export const DATE_ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

export type SizeBase = 1000 | 1024;

/** One decision of a column's reading. `example` is the first value that depends on it, or `""`. */
export type Guess =
  & { readonly example: string }
  & (
    | { readonly about: "decimal mark"; readonly assumed: Way }
    | { readonly about: "date order"; readonly assumed: DateOrder }
    | { readonly about: "size base"; readonly assumed: SizeBase }
    | { readonly about: "B"; readonly assumed: "bytes" | "billions" }
  );

/** Something about a result that its reader could not tell from the table. */
export type Caveat =
  | Guess
  | { readonly example: string }
    & (
      | { readonly about: "late proof"; readonly before: Guess }
      | { readonly about: "kind"; readonly other: KindName; readonly misfit?: string }
      | { readonly about: "misfits"; readonly kind: KindName; readonly count: number }
      | { readonly about: "non-numbers"; readonly count: number }
      | { readonly about: "no figure"; readonly figure: string }
      | { readonly about: "footer word"; readonly meant: string | undefined }
      | { readonly about: "as text"; readonly other: KindName | undefined }
      | { readonly about: PlainTopic }
    );

export interface ColumnCaveat {
  readonly column: string;
  readonly caveat: Caveat;
}

/** A caveat about one of these says no more than its example. */
export type PlainTopic =
  | "terms"
  | "unlike units"
  | "unconverted"
  | "currencies"
  | "partly dates"
  | "passed over"
  | "time zone"
  | "CST"
  | "year last"
  | "other order"
  | "no year"
  | "one year"
  | "no day"
  | "minutes"
  | "bare seconds"
  | "bare percent"
  | "no format"
  | "no base"
  | "no bars";

/** Gives the caveat, if there is an example of it. */
export function caveatsOf(about: PlainTopic, example: string | undefined): Caveat[] {
  return example === undefined ? [] : [{ about, example }];
}
