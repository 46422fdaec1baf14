import type { Way } from "./number/numerals.ts";
import type { KindName } from "./parsed.ts";

export type DateOrder = "dmy" | "mdy";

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
      | { readonly about: "footer word"; readonly meant: string }
      | {
        readonly about:
          | "terms"
          | "unlike units"
          | "unconverted"
          | "currencies"
          | "partly dates"
          | "time zone"
          | "no bars";
      }
    );
