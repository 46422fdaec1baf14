/**
 * Sums up many rows in a few: requests by route, with their count, mean and 95th percentile, or
 * sales by month and region.
 *
 * A tally stands before the table and gives it plain rows, so every option works on them.
 *
 * @example
 * ```ts
 * import { logTable } from "@x/ansi-table";
 * import { Tally } from "@x/ansi-table/tally";
 *
 * type Hit = { route: string; ms: number; user: string };
 * const routes = new Tally<Hit>({ by: "route", values: { ms: "p95", user: "distinct" } });
 * routes.add({ route: "/ships", ms: 12.5, user: "ann" });
 *
 * await logTable(routes.rows(), {
 *   columns: { ms_p95: { format: "short-duration" } },
 *   totalRow: routes.total(),
 * });
 * routes.clear();
 * ```
 *
 * @module
 */
import type { NameOf } from "./options/name_types.ts";
import { KeyTally } from "./tally/key_tally.ts";
import type {
  AddedTo,
  FiguresOf,
  NamesIn,
  TallyKeys,
  TallyOptions,
  TallyRow,
} from "./tally/types.ts";
import { invalid } from "./text/messages.ts";
import { isIterable } from "./values/objects/objects.ts";

export type { Figure } from "./tally/figures/figures.ts";
export type * from "./tally/types.ts";
export type { NameOf, UncheckedValue } from "./options/name_types.ts";

/**
 * Counts rows by group, and works out figures over them. It takes memory for each group and period.
 * Only a median, a percentile or `distinct` holds values.
 *
 * A figure is what a rounded footer would show, so `900ms`, `$1.50` and `2.1G` are understood.
 * Numbers give a number, and text gives text.
 *
 * Write `new Tally<Hit>(…)` to have the keys in the options checked, and what `add` is given. Without
 * a type, the keys of the result are checked instead. {@link Tally.of} checks both.
 *
 * @typeParam Subject The type of the rows, or else the keys to group by.
 * @typeParam Values The figures, by key.
 * @typeParam Time The key that holds the time.
 * @typeParam Pivot The key whose values become keys.
 * @typeParam Row What `add` takes.
 */
export class Tally<
  const Subject extends TallyKeys | object = never,
  const Values extends FiguresOf<string> = FiguresOf<NamesIn<Subject>>,
  const Time extends string = NamesIn<Subject>,
  const Pivot extends string = NamesIn<Subject>,
  Row = AddedTo<Subject>,
> {
  readonly #tally: KeyTally;

  /** Throws a `TypeError` or a `RangeError` for a bad option, such as an unknown figure. */
  constructor(
    options: TallyOptions<
      Subject | NoInfer<NamesIn<Subject> | readonly NamesIn<Subject>[]>,
      Values,
      Time,
      Pivot
    > = {},
  ) {
    this.#tally = new KeyTally(options);
  }

  /**
   * Makes a tally and adds some rows to it.
   *
   * @example
   * ```ts
   * import { printTable } from "@x/ansi-table";
   * import { Tally } from "@x/ansi-table/tally";
   *
   * const orders = [{ day: "2024-01-31", region: "North", amount: 120 }];
   * const sales = Tally.of(orders, {
   *   time: "day",
   *   every: "month",
   *   pivot: "region",
   *   values: { amount: "sum" },
   * });
   * await printTable(sales.rows(), { columns: sales.keys(), totalRow: sales.total() });
   * ```
   */
  static of<
    Row,
    const By extends (NameOf<Row> & string) | readonly (NameOf<Row> & string)[] = never,
    const Values extends FiguresOf<string> = Record<never, never>,
    const Time extends NameOf<Row> & string = never,
    const Pivot extends NameOf<Row> & string = never,
  >(
    rows: Iterable<Row>,
    options?: TallyOptions<
      By,
      Values & NoInfer<{ [Key in Exclude<keyof Values, NameOf<Row>>]: never }>,
      Time,
      Pivot
    >,
  ): Tally<By, Values, Time, Pivot, Row> {
    if (!isIterable(rows)) {
      throw new TypeError(
        invalid("rows", rows, "an iterable; for a stream, call add with each row"),
      );
    }
    const tally = new Tally<By, Values, Time, Pivot, Row>(options);
    for (const row of rows) tally.add(row);
    return tally;
  }

  /**
   * Counts a row, which is not kept. It never throws: a value that cannot be used is passed over,
   * and a tally that grows too large gives estimates, and joins new groups as `(others)`.
   */
  add(row: Row): void {
    this.#tally.add(row);
  }

  /**
   * Works out the figures so far.
   *
   * @returns A new row for each group, in the order of the periods and else of first appearance. A
   * figure that the values do not give is `null`.
   */
  rows(): TallyRow<Subject, Values, Time, Pivot>[] {
    return this.#tally.rows() as TallyRow<Subject, Values, Time, Pivot>[];
  }

  /** Gives one row over all the rows that were added, for a table's `totalRow`. Its keys are `null`. */
  total(): TallyRow<Subject, Values, Time, Pivot> {
    return this.#tally.total() as TallyRow<Subject, Values, Time, Pivot>;
  }

  /** Gives the keys of the rows in order, which an object cannot keep for `200` and `404`. */
  keys(): (keyof TallyRow<Subject, Values, Time, Pivot> & string)[] {
    return this.#tally.keys() as (keyof TallyRow<Subject, Values, Time, Pivot> & string)[];
  }

  /** Forgets all rows, as at the end of a period. */
  clear(): void {
    this.#tally.clear();
  }
}
