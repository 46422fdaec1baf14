import { identityIn } from "../../select/grouping.ts";
import { Totals } from "../../totals/totals.ts";
import { BLANK } from "../../values/shapes.ts";
import type { Cells } from "../cells.ts";
import type { OpenLook, OpenRow, PartContext, RowPart } from "./part.ts";

export function groupsPart(context: PartContext): RowPart | undefined {
  return context.schema.groupKeys.length > 0 ? new Groups(context) : undefined;
}

/** Ends a group wherever a key changes: with its subtotal, and a rule. */
class Groups implements RowPart {
  readonly #context: PartContext;
  /** Of the open group at each level, from the outermost in. */
  readonly #identities: unknown[] = [];
  readonly #totals: Totals[] = [];
  /** The first row of the innermost open group, which holds the values of all the keys. */
  #first: Cells | undefined;
  #startedLevel: number | undefined;

  constructor(context: PartContext) {
    this.#context = context;
  }

  before({ cells, row, number }: OpenRow): void {
    const { schema, columns } = this.#context;
    const keys = schema.groupKeys;
    let started: number | undefined;
    schema.checkKeys?.(row);
    for (let level = 0; level < keys.length; level++) {
      const identity = identityIn(row, keys[level], number);
      if (!this.#first || identity !== this.#identities[level]) started ??= level;
      this.#identities[level] = identity;
    }
    this.#startedLevel = started;
    if (started === undefined) return;
    this.#addSubtotals(cells, started);
    for (let level = started; level < keys.length; level++) {
      this.#totals[level] = new Totals(columns);
    }
  }

  decorate(look: OpenLook, { cells, row, number, values }: OpenRow): void {
    const started = look.startedLevel = this.#startedLevel;
    for (const totals of this.#totals) totals.add(values, row, number);
    look.merged = this.#context.columns
      .map(({ groupLevel = Infinity }) => groupLevel < (started ?? Infinity));
    if (started === undefined) return;
    look.hasRuleAbove = true;
    this.#first = cells.copyOf(cells.rowCount, look);
  }

  end(cells: Cells): void {
    this.#addSubtotals(cells, 0);
  }

  #addSubtotals(cells: Cells, outermost: number): void {
    const { columns, maker } = this.#context;
    for (let level = this.#totals.length - 1; level >= outermost; level--) {
      // A key's own column shows its footer under its own groups, but not under those within them.
      const merged = columns.map(({ groupLevel = Infinity, footer }) =>
        groupLevel < level + Number(footer === undefined)
      );
      if (!columns.some(({ footer }, index) => footer !== undefined && !merged[index])) continue;
      const [{ offset }, totals, first] = [cells, this.#totals[level], this.#first!];
      const set = (): void => {
        maker.setTotals(cells, offset, totals);
        merged.forEach((isMerged, index) => {
          if (isMerged) {
            cells.set(offset + index, first.textAt(index) ?? "", first.shapeAt(index) ?? BLANK);
          }
        });
      };
      set();
      cells.dependOnReading(set);
      cells.endRow({ role: "subtotal", merged });
    }
  }
}
