import type { GroupHeading } from "../cells/row_look.ts";
import type { TableColumn } from "../columns/column.ts";
import { planLayout } from "../layout/plan.ts";
import { hasNewColumns, replan } from "../layout/sections.ts";
import { STYLES } from "../styles/built_in.ts";
import { withLink } from "../text/links.ts";
import { runsOf } from "../text/runs.ts";
import { plainOf, surrounded, type Text, toText } from "../text/text.ts";
import { markdownCell, markdownParagraph, mayNeedEscapes } from "./markdown_text.ts";
import {
  cellLimitOf,
  cellRuns,
  escapeFilter,
  isPlainCell,
  type Output,
  type OutputSettings,
} from "./output.ts";
import type { Section } from "./section.ts";
import { NO_LINES, withRole } from "./sink.ts";
import { type FrameSettings, frameSettingsOf } from "./terminal/frame.ts";
import { GridSection } from "./terminal/grid_section.ts";
import { RecordsSection } from "./terminal/records_section.ts";

/** Every column is at least this wide, to have room for the `:-:` of the alignment row. */
const MIN_WIDTH = 3;
/**
 * The widest that a column is padded to. A wider cell sticks out, so that other rows stay short.
 */
const MAX_WIDTH = 1000;
/** GFM requires headings, so the records layout gets these. */
const RECORD_HEADINGS = ["Field", "Value"];
const ONLY_BLOCKS = /^ *[▁-█][ ▁-█]*$/;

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
    // Rendered Markdown collapses spaces, so bars that were padded with them would not line up.
    barBlank: "░",
    recordWidths: RECORD_HEADINGS.map(({ length }) => length),
    wrapWidthOf: () => Infinity,
    dashesOf: (_, { width, align }) =>
      (align === "center" ? ":" : "-") + "-".repeat(width - 2) + (align === "left" ? "-" : ":"),
  };
  const filter = escapeFilter(settings.ansi, false, true);
  // A cell is cut first, since a cut after escaping could split an escape.
  const cell = (
    raw: string,
    column: TableColumn | undefined,
    isMarkup = false,
    url?: string,
  ): Text => {
    const text = withLink(toText(raw, filter), url);
    if (isPlainCell(text, column, settings) && !mayNeedEscapes(plainOf(text))) return text;
    return toText(markdownCell(cellRuns(text, column, settings), isMarkup), undefined);
  };
  return {
    color: false,
    margins: settings.margins,
    text: {
      keepsAscii: false,
      keepsWordsIn: (column) => cellLimitOf(column, settings) === Infinity,
      canSpan: false,
      // Only a code span keeps its blanks when it is rendered. It drops one at each end.
      value: (raw, column, url) =>
        column.isMonospaced && !url && ONLY_BLOCKS.test(raw)
          ? toText(`\` ${raw} \``, undefined)
          : cell(raw, column, column.markup, url),
      label: (raw, column) => cell(raw, column),
      groupHeading(raw, depth) {
        const emphasis = depth === 0 ? "**" : "*";
        return surrounded(cell(raw.trim(), undefined), emphasis, emphasis);
      },
      paragraph: (raw) =>
        toText(markdownParagraph(runsOf(toText(raw, filter), Infinity, "wrap")), undefined),
    },
    hasRules: false,
    room: framed,
    with: (changes) => markdownOutput({ ...settings, ...changes }),
    // A new section would be a separate table, so only a new column starts one.
    layOut(table, current) {
      if (current && !hasNewColumns(current, table)) return current;
      const layout = current ? replan(current, table, framed) : planLayout(table, framed);
      // Every bar is padded to the same width, so aligning the column right lines the bars up.
      const aligns = layout.aligns.map((align, at) =>
        table.at(layout.columns[at]).bar && align !== "decimal" ? "right" : align
      );
      return { ...layout, aligns };
    },
    section: (layout, table) =>
      new (layout.kind === "grid" ? MarkdownGrid : MarkdownRecords)(layout, table, framed),
    prose(text, role) {
      const line = `${framed.indent}${plainOf(text)}\n`;
      return role === "title" ? [line, "\n"] : ["\n", line];
    },
  };
}

class MarkdownGrid extends GridSection {
  /** GFM requires a heading row, so an empty one is drawn when there are no headings. */
  protected override get hasHeadingRow(): boolean {
    return true;
  }

  /** The alignment row has a cell for each column, whatever comes below it. */
  override opening(): ReturnType<Section["opening"]> {
    return super.opening(undefined);
  }

  override between(): readonly string[] {
    return NO_LINES;
  }

  override groupHeading({ text }: GroupHeading): readonly string[] {
    return this.frame.headings([text]);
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
      ...withRole("header", this.frame.headings(header ? RECORD_HEADINGS : [""])),
      ...withRole("separator", this.frame.rule(style.separator)),
    ];
  }

  override groupHeading({ text }: GroupHeading): readonly string[] {
    return this.frame.headings([text]);
  }

  override between(): readonly string[] {
    return this.frame.headings(this.settings.header ? ["", ""] : [""]);
  }
}
