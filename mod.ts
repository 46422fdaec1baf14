/**
 * Terminal tables as streams: rows go in, and table lines come out.
 *
 * Borders line up whatever the cells hold, nothing is cut or reformatted unless you ask, and a
 * cell cannot send commands to the terminal. Run as the main module, this is a command that shows
 * CSV and JSON: `deno run jsr:@x/ansi-table --help`.
 *
 * @example
 * ```ts
 * import { printTable } from "@x/ansi-table";
 *
 * const ships = [{ vessel: "Tern", tonnes: 12 }, { vessel: "Petrel", tonnes: 5120 }];
 * await printTable(ships, {
 *   columns: ["vessel", { key: "tonnes", footer: "sum" }],
 *   sort: { key: "tonnes", order: "desc" },
 *   style: "medium",
 * });
 * ```
 *
 * @module
 */
import { launchIfMain } from "./src/cli/launch.ts";

export { formatTable } from "./src/format_table.ts";
export { liveTable } from "./src/live_table.ts";
export { LiveTable } from "./src/live_table_class.ts";
export { logTable } from "./src/log_table.ts";
export { printTable } from "./src/print_table.ts";
export { renderTable } from "./src/render_table.ts";
export { STYLES } from "./src/styles/built_in.ts";
export { shortDuration } from "./src/values/number/short_duration.ts";
export { TableStream } from "./src/table_stream.ts";

export type * from "./src/options/types.ts";
export type * from "./src/options/row_types.ts";
export type * from "./src/options/name_types.ts";
export type * from "./src/options/mark_types.ts";
export type * from "./src/options/probe_types.ts";
export type * from "./src/styles/style.ts";
export type { AnsiMode, ProseAlign } from "./src/output/output.ts";
export type { OutputName } from "./src/output/outputs.ts";
export type { FormatName } from "./src/values/number/formats.ts";
export type { KindName } from "./src/values/parsed.ts";
export type { Align, VerticalAlign } from "./src/columns/column.ts";
export type { Aggregate } from "./src/totals/footers.ts";
export type { HeaderFix, HeaderOptions, SortOrder, SortSymbols } from "./src/columns/headings.ts";
export type { LayoutMode } from "./src/layout/needs.ts";
export type { ColorDepth } from "./src/styles/attributes.ts";
export type { OlderStyleName, StyleName } from "./src/styles/built_in.ts";
export type { Dashed, StyleChoice } from "./src/options/style_choice.ts";
export type { EllipsisPlace, Overflow } from "./src/text/breaks.ts";

launchIfMain(import.meta);
