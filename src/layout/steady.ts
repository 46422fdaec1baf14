// The widths of a grid that is drawn again and again. Each column remembers the most that it has
// needed, and what has given way does not take its room back, so no border swings to and fro.
import type { Align } from "../columns/column.ts";
import { plainOf } from "../text/text.ts";
import { fit, MIN_TEXT_WIDTH, type WidthNeed } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import { cellRoom, columnNeed, gridNeeds, type LayoutSettings, widest } from "./needs.ts";
import { expanded, gridOf, type Layout, SHORT_BAR_WIDTH, SHORT_WORD_WIDTH } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/** A name that is cut to less than this says little, so even figures give up spare room first. */
const LEAST_NAME_WIDTH = 8;
/** A bar that is squeezed to less than this tells nothing, and is left out. */
const LEAST_BAR_WIDTH = 3;
/** Text with spaces that is wider than this is prose, which wraps. Any other text is a name. */
const MAX_NAME_WIDTH = 40;

/** What is known of a column from the drawings so far. */
interface History {
  /** The most that its heading and values have needed, with a whole bar. */
  readonly need: WidthNeed;
  /** The most that its values have needed, without a bar. */
  readonly valueWidth: number;
  /** Its width in the last drawing, with the border and the padding beside it. */
  readonly outerWidth: number;
  readonly hasGivenWay: boolean;
}

/** A column that is about to get a width. */
interface Claim extends Omit<History, "outerWidth"> {
  readonly id: string;
  readonly measure: ColumnMeasure;
  readonly align: Align;
  /** The width that keeps its borders where they were. */
  readonly width: number;
  /** The width that shows every word of its heading, and every value whole unless it is long text. */
  readonly wholeWidth: number;
  readonly isLongText: boolean;
}

/** Gives the least that a column may take at one step of giving way. */
type Step = (claim: Claim) => number;

const withBar = ({ measure: { bar }, valueWidth }: Claim, width: number): number =>
  bar ? valueWidth + 1 + Math.min(bar.width, width) : 0;

/** Figures and short words keep their room, while long text and bars give way. */
const isRigid = ({ measure, isLongText }: Claim): boolean => !isLongText && !measure.bar;

/** These steps break no word. */
const GENTLE_STEPS: readonly Step[] = [
  ({ need }) => need.natural,
  (claim) => isRigid(claim) ? keptWidthOf(claim) : Math.max(claim.need.floor, shortBar(claim)),
];

/** These keep the grid, at the cost of long text and then of the bars. */
const FIRM_STEPS: readonly Step[] = [
  (claim) => isRigid(claim) ? keptWidthOf(claim) : Math.max(cutWidthOf(claim), shortBar(claim)),
  (claim) => isRigid(claim) ? claim.width : cutWidthOf(claim),
];

/** These come when the padding has gone too. They still break no short word. */
const LAST_STEPS: readonly Step[] = [
  (claim) => isRigid(claim) ? claim.width : cutWidthOf(claim, LEAST_NAME_WIDTH),
  (claim) => cutWidthOf(claim, LEAST_NAME_WIDTH),
  (claim) => cutWidthOf(claim, MIN_TEXT_WIDTH),
];

function shortBar(claim: Claim): number {
  return withBar(claim, SHORT_BAR_WIDTH);
}

function keptWidthOf({ need, width }: Claim): number {
  return Math.max(need.natural, width);
}

function cutWidthOf({ need, isLongText }: Claim, width = SHORT_WORD_WIDTH): number {
  return isLongText ? Math.min(need.floor, width) : 0;
}

/** Plans the grids of one live table, on a screen of one width. */
export class SteadyGrid {
  readonly #histories = new Map<string, History>();
  readonly #cutsNames: boolean;

  /** With `cutsNames`, a name that is too wide for its column is cut, and does not wrap. */
  constructor(cutsNames: boolean) {
    this.#cutsNames = cutsNames;
  }

  /**
   * Gives a grid of all the columns, or nothing if they do not fit. `isLastResort` says that the
   * padding cannot give way any further.
   */
  plan(table: TableMeasure, settings: LayoutSettings, isLastResort: boolean): Layout | undefined {
    const claims = this.#claimsOf(table, settings);
    const widths = widthsFor(claims, settings, isLastResort);
    if (!widths) return undefined;
    const cutsNames = this.#cutsNames && settings.keepsGrid;
    return expanded(
      {
        ...gridOf(table, table.shown, widths),
        aligns: claims.map(({ align }) => align),
        cuts: claims.map(({ measure }) => cutsNames && holdsNames(measure)),
      },
      table,
      settings,
    );
  }

  /** Notes a planned grid as drawn. Gives it with bars that keep their length as values vary. */
  note(layout: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
    const bars = layout.bars?.slice();
    this.#claimsOf(table, settings).forEach(({ id, need, valueWidth, hasGivenWay }, at) => {
      const [width, index] = [layout.widths[at], layout.columns[at]];
      this.#histories.set(id, {
        need,
        valueWidth,
        outerWidth: width + settings.frameWidths[1],
        hasGivenWay: hasGivenWay || width < need.natural,
      });
      const bar = table.at(index).bar;
      if (!bar || !bars?.[index]) return;
      const room = width - valueWidth - 1;
      const hasRoom = room >= Math.min(bar.width, LEAST_BAR_WIDTH);
      bars[index] = { ...bars[index], width: hasRoom ? Math.min(bar.width, room) : 0 };
    });
    return { ...layout, bars };
  }

  #claimsOf(table: TableMeasure, settings: LayoutSettings): Claim[] {
    const columns = table.shown;
    const counts = new Map<string, number>();
    const claims = columns.map((index) => {
      const measure = table.at(index);
      // Columns may share a name, and those that are computed may have none.
      const { name } = measure.column;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const id = `${counts.get(name)} ${name}`;
      return claimOf(id, measure, this.#histories.get(id), settings);
    });
    const needs = gridNeeds(table, columns, settings, claims.map(({ need }) => need));
    return claims.map((claim, at) => ({ ...claim, need: needs[at] }));
  }
}

function claimOf(
  id: string,
  measure: ColumnMeasure,
  history: History | undefined,
  settings: LayoutSettings,
): Claim {
  const { column, values, label, bar, holdsQuantities } = measure;
  const limit = settings.limitOf(column);
  // The units of sizes and times keep changing, and lining up their points would make them jump.
  const isRight = !column.align && measure.align === "decimal" && holdsQuantities;
  const valueWidth = Math.max(
    values.need(limit, isRight ? 0 : measure.alignedWidth).natural,
    Math.min(limit, scaleEndWidth(measure)),
    history?.valueWidth ?? 0,
  );
  const headingNeed = label.need(limit);
  const leastWidth = settings.leastOf(column) ?? 0;
  const own = columnNeed(measure, settings);
  const natural = Math.min(
    own.cap,
    Math.max(headingNeed.natural, leastWidth, valueWidth + (bar ? 1 + bar.width : 0)),
  );
  const now = { ...own, natural, floor: Math.min(own.floor, natural) };
  const need = widest(history ? [now, history.need] : [now]);
  const isLongText = measure.holdsText && !holdsQuantities && !bar && valueWidth > SHORT_WORD_WIDTH;
  return {
    id,
    measure,
    need,
    valueWidth,
    isLongText,
    align: isRight ? "right" : measure.align,
    hasGivenWay: history?.hasGivenWay ?? false,
    width: history ? history.outerWidth - settings.frameWidths[1] : need.natural,
    wholeWidth: Math.max(headingNeed.floor, leastWidth, isLongText ? 0 : valueWidth),
  };
}

/** The end of a bar's scale gets its room from the start, so that `100%` moves nothing. */
function scaleEndWidth({ bar, column, holdsQuantities }: ColumnMeasure): number {
  if (bar?.max === undefined || column.format || holdsQuantities) return 0;
  return (column.numberWriter?.(String(bar.max)) ?? String(bar.max)).length;
}

/** Takes the steps in turn, each only as far as it must, until the columns fit. */
function widthsFor(
  claims: readonly Claim[],
  settings: LayoutSettings,
  isLastResort: boolean,
): number[] | undefined {
  const room = cellRoom(claims.length, settings);
  const steps = settings.keepsGrid
    ? [...GENTLE_STEPS, ...FIRM_STEPS, ...isLastResort ? LAST_STEPS : []]
    : GENTLE_STEPS;
  let wishes = claims.map((claim) => claim.hasGivenWay ? claim.width : keptWidthOf(claim));
  for (const step of steps) {
    const floors = claims.map((claim, at) =>
      Math.max(claim.need.minimum, claim.wholeWidth, Math.min(wishes[at], step(claim)))
    );
    const widths = fit(floors, wishes, room);
    if (widths) return widths;
    wishes = floors;
  }
  if (!settings.keepsGrid || !isLastResort) return undefined;
  // A figure keeps its unit, since `127m` above `s` reads as minutes.
  const leasts = claims.map(({ measure, need, valueWidth }) =>
    measure.holdsQuantities
      ? valueWidth
      : Math.max(need.minimum, Math.min(need.natural, MIN_TEXT_WIDTH))
  );
  return fit(leasts, wishes, room);
}

function holdsNames({ holdsText, values }: ColumnMeasure): boolean {
  return holdsText && (values.width <= MAX_NAME_WIDTH || !plainOf(values.widestText).includes(" "));
}
