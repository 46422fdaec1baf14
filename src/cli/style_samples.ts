import { formatTable } from "../format_table.ts";
import type { TableOptions } from "../options/types.ts";
import { STYLE_NAMES, type StyleName } from "../styles/built_in.ts";

// Three rows are enough to show a style's stripes. They are sorted to show how it marks that
// column.
const ROWS = [
  { vessel: "Petrel", port: "Bergen", tonnes: 5120 },
  { vessel: "Fulmar", port: "Halifax", tonnes: 964 },
  { vessel: "Tern", port: "Oslo", tonnes: 12 },
];

export function styleSample(style: StyleName, color: TableOptions["color"]): string {
  return formatTable(ROWS, { style, color, sort: "vessel" });
}

/** A small table in each style, under its name. */
export function styleSamples(color: TableOptions["color"]): string {
  return STYLE_NAMES
    .map((style) => `${style}\n${styleSample(style, color)}`).join("\n");
}
