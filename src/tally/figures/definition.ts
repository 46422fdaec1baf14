// What a figure must say about itself. The figures are listed in `figures.ts`.
import type { ColumnReading } from "../../columns/reading.ts";
import type { Caveat } from "../../values/caveat.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { TallyRoom } from "../room.ts";

/** What all keepers of one kind of value share. They are many, so they are given it at each call. */
export interface Keeping {
  readonly reading: ColumnReading;
  readonly room: TallyRoom;
}

/** Keeps what a figure needs to know of the values in one bin of a tally. */
export interface Keeper {
  /** Takes a finite JavaScript number, which need not be turned into text and parsed. */
  addNumber(value: number, keeping: Keeping): void;
  add(parsed: Parsed, value: unknown, keeping: Keeping): void;
}

/** The values of which one figure is wanted: those of a group, of several, or of all. */
export interface KeptValues<Kept> extends Keeping {
  readonly keepers: readonly Kept[];
  /** Whether there were also values that the figure passes over, such as `timeout`. */
  readonly hasStrays: boolean;
  /** Whether a format will round the figure, so that it must not be rounded before. */
  readonly isFormatted: boolean;
  /** Works something out once from the keepers of all groups, until more values come. */
  ofAll<Result>(work: (keepers: readonly Kept[], reading: ColumnReading) => Result): Result;
  /** Takes what a reader could not tell from the figure. It is called only if someone listens. */
  report(caveats: () => readonly Caveat[]): void;
}

export interface FigureDefinition<Kept extends Keeper = Keeper> {
  /** Figures that have the same class of keeper, as `sum` and `mean` do, share their keepers. */
  readonly Keeper: new () => Kept;
  /**
   * Which values it is given: the numbers and quantities, those of the kind that most values have,
   * or all of them as text.
   */
  readonly takes: "amounts" | "main kind" | "text";
  /** Gives nothing if the values do not give the figure. */
  resultOf(values: KeptValues<Kept>): unknown;
}
