// A log on a terminal. The message and the record's own fields share the last column, so that a
// short message leaves its room to the fields, and a stack has the whole width:
//
//     2024-03-09 UTC
//     10:15:32.123  info   request done    status=200 ms=12
//     10:15:33.001  error  Could not moor  ship=Tern
//                            at moor (dock.js:7:3)
import type { ColumnSettings } from "../../columns/column.ts";
import type { GroupKey } from "../../columns/schema.ts";
import type { InputColumns } from "../../input/common/columns.ts";
import type { Level } from "../../input/log/levels.ts";
import type { Attribute } from "../../styles/style.ts";
import { showControls } from "../../text/controls.ts";
import type { Arrangement } from "../view.ts";
import { LogRows, type ShownField } from "./columns.ts";
import { RecordText } from "./record_text.ts";

export const LEVEL_PAINTS: Readonly<Record<Level, Attribute>> = {
  trace: "faint",
  debug: "blue",
  info: "green",
  warn: "yellow",
  error: ["bold", "red"],
  fatal: ["bold", "red", "reverse"],
};
/** No source is red or yellow, which would look like trouble. */
const SOURCE_PAINTS: readonly Attribute[] = [
  "magenta",
  "cyan",
  "blue",
  "light_magenta",
  "light_cyan",
];

/** The message asks for more than any terminal has, and so takes all the room that is left. */
const ALL_ROOM = 10_000;
const [TIME_WIDTH, LEVEL_WIDTH, MAX_SOURCE_WIDTH, GUTTER] = [12, 5, 20, 2];
/** In a pipe, this share of the line is kept for the sources, some of which may be yet to come. */
const SOURCE_SHARE = 0.1;
const TIME = /^(.{10})T(.{8})(?:\.(\d{1,3})\d*)?(.*)/;

export interface Look {
  /** Whether long records wrap, and are not cut. */
  readonly wraps: boolean;
  /** The width of the lines, which follows the terminal's. */
  widthNow(): number;
  /** Whether records may come after drawing has started, and must then find their room. */
  readonly mayGoOn: boolean;
  /** The length of the longest file's name, if those are the sources. */
  readonly nameLength: number;
}

export function terminalColumns(inputColumns: InputColumns, look: Look): Arrangement {
  const { wraps, widthNow, mayGoOn, nameLength } = look;
  const width = widthNow();
  const rows = new LogRows(inputColumns);
  const days = new DayHeadings(rows);
  const text = new RecordText(rows, inputColumns, width);
  const leastSourceWidth = Math.min(
    MAX_SOURCE_WIDTH,
    nameLength || (mayGoOn && width < Infinity ? Math.floor(SOURCE_SHARE * width) : 0),
  );
  // The message leaves no room for a column to widen, so a later and longer value is cut. Of a time
  // that only takes the fraction.
  const settings: Record<ShownField, ColumnSettings> = {
    time: {
      format: clockOf,
      paint: () => "faint",
      overflow: "clip",
      align: "left",
      isOptional: true,
    },
    source: {
      format: shortSourceOf,
      paint: sourcePainter(),
      ellipsis: "middle",
      minWidth: leastSourceWidth,
      maxWidth: MAX_SOURCE_WIDTH,
      align: "left",
      isOptional: true,
    },
    level: { minWidth: LEVEL_WIDTH, isOptional: !mayGoOn },
    message: {
      ...width < Infinity ? { width: ALL_ROOM } : { maxWidth: Infinity },
      ellipsis: wraps ? undefined : "end",
      align: "left",
      priority: 1,
    },
  };
  let sourceWidth = 0;
  /** The width of the last column, as far as the rows so far tell it. */
  const roomBeside = (row: unknown): number => {
    const source = rows.textOf(row, "source");
    const length = source ? Math.max(leastSourceWidth, shortSourceOf(source).length) + GUTTER : 0;
    sourceWidth = Math.min(MAX_SOURCE_WIDTH + GUTTER, Math.max(sourceWidth, length));
    return wraps ? Infinity : widthNow() - TIME_WIDTH - sourceWidth - LEVEL_WIDTH - 2 * GUTTER;
  };
  const heads = rows.shownFields.filter((name) => name !== "message").map((name) => (
    { ...rows.field(name), settings: settings[name] }
  ));
  const read = (row: unknown): string => text.of(row, roomBeside(row));
  return {
    columns: [...heads, { name: "message", read, settings: settings.message }],
    groupKeys: [days],
    restart: () => days.restart(),
  };
}

/** Groups the records by their day. One without a time stays under the day of those above it. */
class DayHeadings implements GroupKey {
  readonly name = "time";
  readonly isAdjacent = true;
  readonly subtotal = false;
  readonly #rows: LogRows;
  #day = "";
  #zone = "";

  constructor(rows: LogRows) {
    this.#rows = rows;
  }

  readonly read = (row: unknown): string => {
    const [, day, , , offset] = TIME.exec(this.#rows.textOf(row, "time") ?? "") ?? [];
    const zone = /^(?:Z|.00:00)$/.test(offset) ? "UTC" : offset;
    if (day && (day !== this.#day || (zone && this.#zone && zone !== this.#zone))) {
      [this.#day, this.#zone] = [day, zone];
    }
    return `${this.#day} ${this.#zone}`.trim();
  };

  /** The lines above the first time get no heading. */
  get hasHeading(): boolean {
    return this.#day !== "";
  }

  column(): undefined {}

  restart(): void {
    this.#day = this.#zone = "";
  }
}

function clockOf(time: unknown): string {
  const [, , clock, fraction] = TIME.exec(String(time)) ?? [];
  return fraction ? `${clock}.${fraction.padEnd(3, "0")}` : clock;
}

/** Every name from `kubectl` starts with `pod/`, and of a path the end says most. */
function shortSourceOf(source: unknown): string {
  return showControls(String(source).replace(/^pod\/|^\/.*\/(?=.*:\d+$)/, ""));
}

/** Gives the first few sources a colour each, and a source the same colour every time. */
function sourcePainter(): (source: unknown) => Attribute | undefined {
  const sources: unknown[] = [];
  return (source) => {
    if (!sources.includes(source) && sources.length < SOURCE_PAINTS.length) sources.push(source);
    return SOURCE_PAINTS[sources.indexOf(source)];
  };
}
