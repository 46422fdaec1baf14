import type { Convention } from "./number/numerals.ts";
import type { KindName } from "./parsed.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";
export const DATE_ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

export type SizeBase = 1000 | 1024;

/**
 * An assumption about how to read a column, such as which mark is the decimal one. `example` is the
 * first value whose meaning depends on it, or `""` if there is none yet.
 */
export type Guess =
  & { readonly example: string }
  & (
    | { readonly about: "decimal mark"; readonly assumed: Convention }
    | { readonly about: "date order"; readonly assumed: DateOrder }
    | { readonly about: "size base"; readonly assumed: SizeBase }
    | { readonly about: "B"; readonly assumed: "bytes" | "billions" }
  );

/**
 * Something about a sort or a total that a person could not tell by looking at the table.
 * `columns/notices.ts` puts each one into words.
 */
export type Caveat =
  | Guess
  | { readonly example: string }
    & (
      | { readonly about: "late proof"; readonly before: Guess }
      | { readonly about: "kind"; readonly other: KindName; readonly misfit?: string }
      | { readonly about: "misfits"; readonly kind: KindName; readonly count: number }
      | { readonly about: "non-numbers" | "strays"; readonly count: number }
      | { readonly about: OwnTopic; readonly words: string }
      | { readonly about: "no figure"; readonly figure: string }
      | { readonly about: "footer word"; readonly meant: string | undefined }
      | { readonly about: "as text"; readonly other: KindName | undefined }
      | { readonly about: "terms" | "one version" }
      | { readonly about: PlainTopic }
    );

/** Only a tally or the command has these. They bring their own words, which a table need not load. */
export type OwnTopic =
  | "no scale"
  | "no room"
  | "own clock"
  | "small count"
  | "no time"
  | "estimate";

export interface ColumnCaveat {
  readonly column: string;
  readonly caveat: Caveat;
}

/** The topics of the caveats that carry nothing but an example value. */
export type PlainTopic =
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
  | "no bars"
  | "unreadable";

/** Gives a list of one caveat, or an empty list if no value gave an example of it. */
export function caveatsOf(about: PlainTopic, example: string | undefined): Caveat[] {
  return example === undefined ? [] : [{ about, example }];
}
