import type { Cells } from "../cells/cells.ts";
import { bodyLookOf, type GroupHeading, isGrandTotal, type RowLook } from "../cells/row_look.ts";
import type { Layout } from "../layout/plan.ts";
import { HEADING_INDENT, type TableMeasure } from "../layout/table_measure.ts";
import { runsOf, settingsOfCodes } from "../text/runs.ts";
import { plainOf, type Text, tintOf, withTint } from "../text/text.ts";
import { barOf } from "./bar.ts";
import { labelledFields } from "./fields.ts";
import { cssOf, escapeAttribute, escapeHtml, htmlOfRuns } from "./html_text.ts";
import {
  cellRuns,
  documentBase,
  isPlainCell,
  type Output,
  type OutputSettings,
  type ProseAlign,
} from "./output.ts";
import type { Section } from "./section.ts";
import { headingRows, type ShownCell, shownCells } from "./shown_row.ts";
import { NO_LINES, type Sink, withRole } from "./sink.ts";

/** The HTML output: a `<table>` with no page around it, and each row on one line. */
export function htmlOutput(settings: OutputSettings): Output {
  const indent = " ".repeat(settings.margins.left);
  const base = documentBase(settings);
  return {
    ...base,
    text: { ...base.text, escaped: escapeHtml },
    with: (changes) => htmlOutput({ ...settings, ...changes }),
    section: (layout, table, title) =>
      new (layout.kind === "grid" ? HtmlGrid : HtmlRecords)(layout, table, title, settings),
    // The section writes the title as the table's `<caption>`, so it is not written here.
    prose: (text, role, place) =>
      role === "title"
        ? NO_LINES
        : [`${indent}<p${alignStyleOf(place?.align)}>${htmlOf(text)}</p>\n`],
  };
}

type HtmlCell =
  & Pick<ShownCell, "text" | "column" | "align">
  & Partial<Pick<ShownCell, "bar" | "isName" | "isLabel">>;

abstract class HtmlSection implements Section {
  constructor(
    protected readonly layout: Layout,
    protected readonly table: TableMeasure,
    private readonly title: Text | undefined,
    protected readonly settings: OutputSettings,
  ) {}

  abstract row(
    sink: Sink,
    cells: Cells,
    index: number,
    look: RowLook,
  ): Iterable<string> | undefined;

  /** The rows of `thead`. */
  protected abstract headings(): readonly string[];

  /** Whether the lower row starts a `tbody`, or the `tfoot`. */
  protected abstract separates(above: RowLook, below: RowLook): boolean;

  opening(first: RowLook | undefined): ReturnType<Section["opening"]> {
    const caption = this.title === undefined
      ? []
      : [`<caption${alignStyleOf(this.settings.titleAlign)}>${htmlOf(this.title)}</caption>`];
    const headings = this.headings();
    return [
      ...withRole(
        "top",
        this.lines(
          `<table${tableAttributesOf(this.settings)}>`,
          ...caption,
          ...this.columnGroups(),
        ),
      ),
      ...withRole(
        "header",
        headings.length > 0 ? this.lines("<thead>", ...headings, "</thead>") : [],
      ),
      ...withRole("separator", this.lines(`<${bodyOf(first)}>`)),
    ];
  }

  between(above: RowLook, below: RowLook): readonly string[] {
    // A table has only one `tfoot`.
    return above.role !== "group" && !isGrandTotal(above) && this.separates(above, below)
      ? this.lines(`</${bodyOf(above)}>`, `<${bodyOf(below)}>`)
      : NO_LINES;
  }

  groupHeading({ text, depth }: GroupHeading): readonly string[] {
    const count = this.layout.kind === "grid"
      ? this.layout.columns.length
      : this.settings.header
      ? 2
      : 1;
    const style = styleOf([
      "text-align:left",
      depth > 0 && `padding-left:${depth * HEADING_INDENT}ch`,
    ]);
    const scope = depth === 0 ? ' scope="rowgroup"' : "";
    return this.lines(
      `<tr class="heading"><th${scope}${spanAttribute("colspan", count)}${style}>${
        htmlOf(text)
      }</th></tr>`,
    );
  }

  closing(last: RowLook | undefined): readonly string[] {
    return this.lines(`</${bodyOf(last)}>`, "</table>");
  }

  /** The `colgroup` elements, which a heading with that scope requires. */
  protected columnGroups(): readonly string[] {
    return NO_LINES;
  }

  protected lines(...lines: readonly string[]): string[] {
    return lines.map((line) => `${" ".repeat(this.settings.margins.left)}${line}\n`);
  }

  /** Draws one cell. With a `scope`, it is a heading cell. */
  protected cell(
    { text, column, align, bar, isName, isLabel }: HtmlCell,
    scope = "",
    spans = "",
  ): string {
    const { padding } = this.settings;
    const isValue = scope === "" || scope === "rowgroup" || isName === true;
    const isMarkup = isValue && column?.markup === true && text !== this.table.missing;
    const content = !isMarkup && isPlainCell(text, column, this.settings)
      ? escapeHtml(plainOf(text))
      : htmlOfRuns(cellRuns(text, column, this.settings), isMarkup);
    const html = content +
      (bar ? htmlOfBar(withTint(" " + barOf(bar.value, bar.scale), tintOf(text))) : "");
    const tag = scope ? "th" : "td";
    // Every bar is padded to the same width, so aligning the cells right lines the bars up.
    if (bar) align = "right";
    const style = styleOf([
      align !== (scope ? "center" : "left") &&
      `text-align:${align === "decimal" ? "right" : align}`,
      // A browser collapses leading and repeated spaces, and wraps lines, unless told not to.
      isValue && !isLabel && column?.wrap === false
        ? `white-space:${isMarkup ? "nowrap" : "pre"}`
        : !isMarkup && /^ | {2}/m.test(plainOf(text)) && "white-space:pre-wrap",
      isValue && !isLabel && column?.isMonospaced && "font-family:monospace",
      isValue && column?.verticalAlign && `vertical-align:${column.verticalAlign}`,
      column?.minWidth !== undefined && `min-width:${column.minWidth}ch`,
      isValue && column?.fill === true && cssOf(settingsOfCodes(tintOf(text))),
      padding !== undefined && `padding:0 ${padding}ch`,
    ]);
    return `<${tag}${scope && ` scope="${scope}"`}${spans}${style}>${html}</${tag}>`;
  }
}

class HtmlGrid extends HtmlSection {
  row(sink: Sink, cells: Cells, index: number, look: RowLook): undefined {
    const html = shownCells(this.layout, this.table, cells, index, look).map((cell) => {
      const { holdsHeadings, groupLevel } = this.table.at(this.layout.columns[cell.start]).column;
      const headsGroup = groupLevel === 0 && startsBody(look);
      const scope = holdsHeadings || cell.isName ? "row" : headsGroup ? "rowgroup" : "";
      return this.cell(cell, scope, spanAttribute("colspan", cell.end - cell.start));
    });
    sink.write(this.lines(rowOf(html, look))[0], "row");
  }

  headingsBetween(above: RowLook, below: RowLook): readonly string[] {
    return [...this.between(above, below), ...this.lines(...this.headings())];
  }

  /**
   * Gives the rows of titles and headings. A column's heading is placed right below its innermost
   * title, and spans the remaining rows of `thead`.
   */
  protected headings(): readonly string[] {
    const { header } = this.settings;
    if (!header) return [];
    const rows = headingRows(this.layout, this.table)
      .map((row) => shownCells(this.layout, this.table, row, 0, row.looks[0]));
    return rows.map((cells, level) =>
      rowOf(cells.map((cell) => {
        const depth = this.table.at(this.layout.columns[cell.start]).column.groups?.length ?? 0;
        if (depth > level) {
          return this.cell(
            cell,
            level === 0 ? "colgroup" : "col",
            spanAttribute("colspan", cell.end - cell.start),
          );
        }
        const heading = rows.at(-1)![cell.start];
        const aligned = { ...heading, align: header.align ?? heading.align };
        return depth === level
          ? this.cell(aligned, "col", spanAttribute("rowspan", rows.length - level))
          : "";
      }))
    );
  }

  protected override columnGroups(): readonly string[] {
    const [top, ...others] = headingRows(this.layout, this.table);
    if (!this.settings.header || others.length === 0) return NO_LINES;
    const groups = shownCells(this.layout, this.table, top, 0, top.looks[0])
      .map(({ start, end }) => `<colgroup${spanAttribute("span", end - start)}></colgroup>`);
    return [groups.join("")];
  }

  protected separates(_: RowLook, below: RowLook): boolean {
    return isGrandTotal(below) || startsBody(below);
  }
}

/** A `tbody` for each record, with a row for each field. */
class HtmlRecords extends HtmlSection {
  row(_: Sink, cells: Cells, index: number, look: RowLook): Iterable<string> {
    return this.lines(
      ...labelledFields(this.table, cells, index, this.layout).map(
        ({ measure: { column }, label, text: value, isLabel }) => {
          const cell = (text: Text, scope: string): string =>
            this.cell({ text, column, align: "left", isLabel }, scope);
          return rowOf([this.settings.header ? cell(label, "row") : "", cell(value, "")], look);
        },
      ),
    );
  }

  protected headings(): readonly string[] {
    return [];
  }

  protected separates(): boolean {
    return true;
  }
}

/** Each outermost group is a `tbody`. */
function startsBody(look: RowLook): boolean {
  return (look.role === "data" || look.role === "group") && look.startedLevel === 0;
}

function bodyOf(look: RowLook | undefined): string {
  return isGrandTotal(look) ? "tfoot" : "tbody";
}

function rowOf(cells: readonly string[], look?: RowLook): string {
  const { paint } = look ? bodyLookOf(look) : {};
  const name = look?.role === "total" && look.covers === "group" ? ' class="subtotal"' : "";
  return `<tr${name}${styleOf([paint && cssOf(settingsOfCodes(paint))])}>${cells.join("")}</tr>`;
}

/**
 * Draws a bar in a font whose spaces are as wide as its blocks, so that all bars start below one
 * another.
 */
function htmlOfBar(bar: Text): string {
  return `<span style="font-family:monospace;white-space:pre">${htmlOf(bar)}</span>`;
}

function spanAttribute(name: "colspan" | "rowspan" | "span", count: number): string {
  return count > 1 ? ` ${name}="${count}"` : "";
}

function alignStyleOf(align: ProseAlign | undefined): string {
  return styleOf([align && `text-align:${align}`]);
}

function tableAttributesOf({ htmlAttributes, expand }: OutputSettings): string {
  const attributes = new Map(htmlAttributes);
  const style = attributes.get("style");
  if (expand) {
    attributes.set("style", typeof style === "string" ? `width:100%;${style}` : "width:100%");
  }
  return Array.from(
    attributes,
    ([name, value]) => value === true ? ` ${name}` : ` ${name}="${escapeAttribute(value)}"`,
  ).join("");
}

function styleOf(rules: readonly (string | false | undefined)[]): string {
  const css = rules.filter(Boolean).join(";");
  return css && ` style="${css}"`;
}

function htmlOf(text: Text): string {
  return htmlOfRuns(runsOf(text, Infinity, "wrap"), false);
}
