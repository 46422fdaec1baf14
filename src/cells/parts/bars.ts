import type { PartContext, RowPart } from "./part.ts";

/** Notes the number that each bar stands for. How long it is, the layout decides. */
export function barsPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ bar }) => bar)) return undefined;
  return {
    decorate(look, { values }) {
      look.bars = columns.map((column, index) =>
        column.bar && column.values!.sizeOf(values[index])
      );
    },
  };
}
