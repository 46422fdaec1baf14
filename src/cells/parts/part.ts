import type { Column } from "../../columns/column.ts";
import type { Schema } from "../../columns/schema.ts";
import type { ColorDepth } from "../../styles/attributes.ts";
import type { Caveat } from "../../values/caveat.ts";
import type { SummarySettings } from "../../totals/summaries.ts";
import type { ValueRules } from "../../values/kind.ts";
import type { CellMaker } from "../cell_maker.ts";
import type { Cells, RowLook } from "../cells.ts";

export interface PartSettings {
  readonly color: ColorDepth;
  readonly rowRules: boolean | ((row: unknown, previous: unknown) => unknown);
  readonly paint: ((row: unknown) => unknown) | undefined;
  readonly missing: string;
  /** Whether totals are named where `groupBy` does not say, since no rule will set them apart. */
  readonly namesTotals: boolean;
  /** Whether the last row of totals is named in any table, with its number of rows under `count`. */
  readonly namesFooter: boolean;
  readonly count: number;
  readonly summary: readonly SummarySettings[];
  readonly rules: ValueRules;
  /** Whether the look of each row says where the source had it. */
  readonly keepsSourceNumbers?: boolean;
}

/** What a part works with. */
export interface PartContext {
  readonly columns: readonly Column[];
  readonly schema: Schema;
  readonly maker: CellMaker;
  readonly settings: PartSettings;
}

/** A row of the source. Its cells are the open row of `cells`. */
export interface OpenRow {
  readonly cells: Cells;
  readonly row: unknown;
  readonly number: number;
  readonly values: readonly unknown[];
}

export type OpenLook = { -readonly [Field in keyof RowLook]: RowLook[Field] };

/** One feature that gives rows a structure. They are listed in `row_maker.ts`. */
export interface RowPart {
  /** May add rows above this one, whose cells are not made yet. */
  before?(row: OpenRow): void;
  decorate(look: OpenLook, row: OpenRow): void;
  /** Adds the rows that would follow if the source ended now. It may be asked again. */
  end?(cells: Cells): void;
  /** Rises whenever rows that it has seen would now come out differently. */
  revision?(): number;
  /** What a reader should know about what it has done to a column, once the table has ended. */
  caveatsAt?(index: number): Caveat[];
}

/** Gives nothing if the table, as far as its columns are known, does without the feature. */
export type PartFactory = (context: PartContext) => RowPart | undefined;
