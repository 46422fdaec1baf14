import type { Column } from "../columns/column.ts";
import { planLayout } from "../layout/plan.ts";
import { hasNewColumns, replan } from "../layout/sections.ts";
import { STYLES } from "../styles/built_in.ts";
import { runsOf } from "../text/runs.ts";
import { plainOf, type Text, toText } from "../text/text.ts";
import { markdownCell, markdownParagraph, mayNeedEscapes } from "./markdown_text.ts";
import { cellRuns, escapeFilter, isPlainCell, type Output, type OutputSettings } from "./output.ts";
import { asPart, NO_LINES, type Section } from "./section.ts";
import { type FrameSettings, frameSettingsOf } from "./terminal/frame.ts";
import { GridSection } from "./terminal/grid_section.ts";
import { RecordsSection } from "./terminal/records_section.ts";

/** Room for an alignment row's `:-:`. */
const MIN_WIDTH = 3;
/** A wider cell juts out, rather than having every other row padded to it. */
const MAX_WIDTH = 1000;
/** For the records layout, since a table must have headings. */
const RECORD_HEADINGS = ["Field", "Value"];

/** GitHub's Markdown: a frame of pipes in which nothing wraps and nothing has colour. */
export function markdownOutput(settings: OutputSettings): Output {
  const framed: FrameSettings = {
    ...frameSettingsOf(
      settings,
      settings.style.markdown ? settings.style : STYLES.markdown,
      false,
      {
        lineRoom: Infinity,
        limitOf: () => MAX_WIDTH,
        leastOf: (column) => Math.max(MIN_WIDTH, column?.minWidth ?? 0),
      },
    ),
    allowsOverhang: true,
    recordWidths: RECORD_HEADINGS.map(({ length }) => length),
    wrapWidthOf: () => Infinity,
    dashesOf: (_, { width, align }) =>
      (align === "center" ? ":" : "-") + "-".repeat(width - 2) + (align === "left" ? "-" : ":"),
  };
  const filter = escapeFilter(settings.ansi, false, true);
  // A cell is cut first, since a cut after escaping could split an escape.
  const cell = (raw: string, column: Column | undefined, isMarkup = false): Text => {
    const text = toText(raw, filter);
    if (isPlainCell(text, column, settings) && !mayNeedEscapes(plainOf(text))) return text;
    return toText(markdownCell(cellRuns(text, column, settings), isMarkup), undefined);
  };
  return {
    color: false,
    margins: settings.margins,
    text: {
      keepsAscii: false,
      canSpan: false,
      value: (raw, column) => cell(raw, column, column.markup),
      label: (raw, column) => cell(raw, column),
      paragraph: (raw) =>
        toText(markdownParagraph(runsOf(toText(raw, filter), Infinity, "wrap")), undefined),
    },
    room: framed,
    with: (changes) => markdownOutput({ ...settings, ...changes }),
    // A new section would be a separate table, so only a new column starts one.
    layOut(table, current) {
      if (!current) return planLayout(table, framed);
      return hasNewColumns(current, table) ? replan(current, table, framed) : current;
    },
    section: (layout, table) =>
      new (layout.kind === "grid" ? MarkdownGrid : MarkdownRecords)(layout, table, framed),
    prose(text, part) {
      const line = `${framed.indent}${plainOf(text)}\n`;
      return part === "title" ? [line, "\n"] : ["\n", line];
    },
  };
}

class MarkdownGrid extends GridSection {
  /** If only an empty one. */
  protected override get hasHeadingRow(): boolean {
    return true;
  }

  override between(): readonly string[] {
    return NO_LINES;
  }

  override headingsBetween(): readonly string[] {
    return this.headingLines();
  }
}

class MarkdownRecords extends RecordsSection {
  override opening(): ReturnType<Section["opening"]> {
    const { header, style } = this.settings;
    return [
      ...super.opening(),
      ...asPart("header", this.frame.headings(header ? RECORD_HEADINGS : [""])),
      ...asPart("separator", this.frame.rule(style.separator)),
    ];
  }

  override between(): readonly string[] {
    return this.frame.headings(this.settings.header ? ["", ""] : [""]);
  }
}
