import type { CellText } from "../cells/cell_maker.ts";
import type { TableColumn } from "../columns/column.ts";
import type { HeaderOptions } from "../columns/headings.ts";
import type { LayoutMode, LayoutSettings } from "../layout/needs.ts";
import { gridOf, type Layout, recordsOf } from "../layout/plan.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import { type ColorDepth, reduceEscape } from "../styles/attributes.ts";
import type { Style } from "../styles/style.ts";
import type { Overflow } from "../text/breaks.ts";
import { isLink } from "../text/escapes.ts";
import { OWN_LINK_START, withLink } from "../text/links.ts";
import { type Run, runsOf } from "../text/runs.ts";
import { type EscapeFilter, type Text, toText, widthOf } from "../text/text.ts";
import type { Section } from "./section.ts";

/** What becomes of colour codes and links in the data. */
export type AnsiMode = "keep" | "strip" | "escape";

export const ANSI_MODES: readonly AnsiMode[] = ["keep", "strip", "escape"];

export interface FullMargins {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
}

/** Where a title or a caption stands, within the width of the table. */
export type ProseAlign = "left" | "center" | "right";
export const PROSE_ALIGNS: readonly ProseAlign[] = ["left", "center", "right"];

export interface ProsePlace {
  readonly align: ProseAlign;
  readonly tableWidth: number | undefined;
}

/** The options that an output may heed. */
export interface OutputSettings {
  readonly style: Style;
  /** The colour that was asked for, or else the default for a terminal. */
  readonly color: ColorDepth;
  /**
   * The colour that was asked for, or else the default for a document. That default does not depend
   * on whether standard output is a terminal, since a document is viewed elsewhere.
   */
  readonly documentColor: ColorDepth;
  readonly ansi: AnsiMode;
  /** The most that a line may take, the left margin included. */
  readonly width: number;
  readonly maxColumnWidth: number | undefined;
  readonly overflow: Overflow;
  readonly layout: LayoutMode;
  readonly header: HeaderOptions | false;
  /** Whether every row has a rule above it. */
  readonly rowRules: boolean;
  readonly padding: number | undefined;
  readonly expand: boolean;
  readonly keepsGrid: boolean;
  readonly firstTextWidth?: number;
  readonly barTrack?: string;
  readonly margins: FullMargins;
  readonly titleAlign: ProseAlign | undefined;
  /** The attributes of an HTML table, by name. `true` stands for an attribute without a value. */
  readonly htmlAttributes: ReadonlyMap<string, string | true>;
  /**
   * Whether a line starts and ends with the filler's colour codes around no text, as in
   * io_ansi_table. Only the `classic` entry point leaves them out.
   */
  readonly hasOuterFillers: boolean;
}

/** All that differs from one output to another. The outputs are listed in `outputs.ts`. */
export interface Output {
  /** The depth of colour that the output writes. */
  readonly color: ColorDepth;
  /** The margins that the output keeps, which may be less than those that were asked for. */
  readonly margins: FullMargins;
  readonly text: CellText;
  /** Whether it draws rules that set totals apart from data. */
  readonly hasRules: boolean;
  readonly room: LayoutSettings;
  /** Gives this output with some of its settings changed. */
  with(changes: Partial<OutputSettings>): Output;
  /** Gives this output, or one with less padding if that keeps the words of the table whole. */
  fittedTo?(table: TableMeasure, isCramped: (room: LayoutSettings) => boolean): Output;
  /** The layout for what has been measured, given the one in use. */
  layOut(table: TableMeasure, current: Layout | undefined): Layout;
  section(layout: Layout, table: TableMeasure, title: Text | undefined): Section;
  /** The lines of text above or below the table. */
  prose(text: Text, role: "title" | "note", place?: ProsePlace): Iterable<string>;
}

/**
 * Gives the filter that keeps, reduces or drops each escape sequence in the data. For `escape`
 * there is no filter, which makes the sequences show as text.
 */
export function escapeFilter(
  ansi: AnsiMode,
  color: ColorDepth,
  keepsLinks: boolean,
): EscapeFilter | undefined {
  if (ansi === "escape") return undefined;
  return (escape) => {
    if (ansi === "strip" || !(isLink(escape) ? keepsLinks : color)) return "";
    // A link in the data must not pass for one that a column gave, whose URL has been checked.
    if (isLink(escape)) return escape.replace(OWN_LINK_START, "\x1b]8;;");
    return typeof color === "number" ? reduceEscape(escape, color) : escape;
  };
}

/** Gives a `CellText` that treats values, headings and paragraphs all alike. */
export function uniformText(filter: EscapeFilter | undefined, drawsLinks = true): CellText {
  const safe = (raw: string): Text => toText(raw, filter);
  return {
    keepsAscii: true,
    canSpan: true,
    value: (raw, _, url) => drawsLinks ? withLink(safe(raw), url) : safe(raw),
    label: safe,
    groupHeading: safe,
    paragraph: safe,
  };
}

/**
 * The common part of outputs such as HTML, whose viewer does the layout. They need no widths and
 * draw no rules.
 */
export function documentBase(settings: OutputSettings): Omit<Output, "with" | "section" | "prose"> {
  const { documentColor: color, margins } = settings;
  return {
    color,
    margins: { ...margins, top: Math.max(0, margins.top) },
    text: uniformText(escapeFilter(settings.ansi, color, true)),
    hasRules: false,
    room: {
      ...settings,
      lineRoom: Infinity,
      frameWidths: [0, 0, 0],
      allowsOverhang: true,
      limitOf: () => Infinity,
      leastOf: () => undefined,
    },
    // Widths do not matter in a document, so only a new column starts another table.
    layOut(table, current) {
      const columns = table.shown;
      if (current?.widths.length === columns.length) return current;
      if (settings.layout === "records") return recordsOf([]);
      return gridOf(table, columns, columns.map(() => 0));
    },
  };
}

/**
 * Splits a document's cell into runs of the same colour and link. The text is cut only if there is
 * a width limit and `overflow` is not `wrap`.
 */
export function cellRuns(
  text: Text,
  column: TableColumn | undefined,
  settings: OutputSettings,
): Iterable<Run> {
  const limit = cellLimitOf(column, settings);
  return runsOf(text, limit, limit < Infinity ? column?.overflow ?? settings.overflow : "wrap");
}

/** Whether `cellRuns` would give just the plain text, so that the call can be skipped. */
export function isPlainCell(
  text: Text,
  column: TableColumn | undefined,
  settings: OutputSettings,
): boolean {
  return (typeof text === "string" || text.isSimple) &&
    widthOf(text) <= cellLimitOf(column, settings);
}

export function cellLimitOf(
  column: TableColumn | undefined,
  { maxColumnWidth }: OutputSettings,
): number {
  return column?.width ?? column?.maxWidth ?? maxColumnWidth ?? Infinity;
}
