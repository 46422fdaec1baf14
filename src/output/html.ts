import type { Cells, RowLook } from "../data/cells.ts";
import type { Align, Column } from "../data/columns.ts";
import type { Layout } from "../layout/plan.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import { runsOf } from "../text/runs.ts";
import { plainOf, type Text, toText } from "../text/text.ts";
import { labelledFields, rowFields } from "./fields.ts";
import { htmlOfRuns } from "./html_text.ts";
import { cellRuns, escapeFilter, type Output, type OutputSettings } from "./output.ts";
import { asPart, NO_LINES, type Section } from "./section.ts";
import type { Sink } from "./sink.ts";

/** A bare `<table>`, a row a line. It has no widths, so only a new column starts another. */
export function htmlOutput(settings: OutputSettings): Output {
  const { documentColor: color, margins } = settings;
  const filter = escapeFilter(settings.ansi, color, true);
  const safe = (raw: string): Text => toText(raw, filter);
  const indent = " ".repeat(margins.left);
  return {
    color,
    margins: { ...margins, top: Math.max(0, margins.top) },
    text: { keepsAscii: true, value: safe, label: safe, paragraph: safe },
    layOut({ measures }, current) {
      if (current?.widths.length === measures.length) return current;
      const isRecords = settings.layout === "records";
      const aligns = isRecords ? [] : measures.map(({ align }) => align);
      return {
        kind: isRecords ? "records" : "grid",
        widths: aligns.map(() => 0),
        aligns,
        omitted: 0,
      };
    },
    section: (layout, table, title) =>
      new (layout.kind === "grid" ? HtmlGrid : HtmlRecords)(layout, table, title, settings),
    // The title is the table's caption.
    prose: (text, part) => part === "title" ? NO_LINES : [`${indent}<p>${htmlOf(text)}</p>\n`],
  };
}

abstract class HtmlSection implements Section {
  constructor(
    protected readonly layout: Layout,
    protected readonly table: TableMeasure,
    private readonly title: Text | undefined,
    protected readonly settings: OutputSettings,
  ) {}

  abstract row(sink: Sink, cells: Cells, index: number): Iterable<string> | undefined;

  /** The rows of `thead`. */
  protected abstract headings(): readonly string[];

  /** Whether the lower row starts a `tbody`, or the `tfoot`. */
  protected abstract parts(above: RowLook, below: RowLook): boolean;

  opening(first: RowLook | undefined): ReturnType<Section["opening"]> {
    const caption = this.title === undefined ? [] : [`<caption>${htmlOf(this.title)}</caption>`];
    const headings = this.headings();
    return [
      ...asPart("top", this.lines("<table>", ...caption)),
      ...asPart(
        "header",
        headings.length > 0 ? this.lines("<thead>", ...headings, "</thead>") : [],
      ),
      ...asPart("separator", this.lines(`<${bodyOf(first)}>`)),
    ];
  }

  between(above: RowLook, below: RowLook): readonly string[] {
    return this.parts(above, below)
      ? this.lines(`</${bodyOf(above)}>`, `<${bodyOf(below)}>`)
      : NO_LINES;
  }

  closing(last: RowLook | undefined): readonly string[] {
    return this.lines(`</${bodyOf(last)}>`, "</table>");
  }

  protected lines(...lines: readonly string[]): string[] {
    return lines.map((line) => `${" ".repeat(this.settings.margins.left)}${line}\n`);
  }

  protected heading(text: Text, column: Column, scope: string, align: Align): string {
    return element(
      "th",
      ` scope="${scope}"`,
      align,
      text,
      htmlOfRuns(cellRuns(text, column, this.settings), false),
    );
  }

  protected cell(text: Text, column: Column, align: Align): string {
    const isMarkup = column.markup === true && text !== this.table.missing;
    const html = htmlOfRuns(cellRuns(text, column, this.settings), isMarkup);
    return element("td", "", align, isMarkup ? "" : text, html);
  }
}

class HtmlGrid extends HtmlSection {
  row(sink: Sink, cells: Cells, index: number): undefined {
    const html = rowFields(this.table, cells, index).slice(0, this.layout.aligns.length)
      .map(({ measure, value }, at) => this.cell(value, measure.column, this.layout.aligns[at]));
    sink.write(this.lines(`<tr>${html.join("")}</tr>`)[0], "row");
  }

  protected headings(): readonly string[] {
    if (!this.settings.header) return [];
    const html = this.layout.aligns.map((align, index) => {
      const { heading, column } = this.table.measures[index];
      return this.heading(heading, column, "col", align);
    });
    return [`<tr>${html.join("")}</tr>`];
  }

  protected parts(_: RowLook, below: RowLook): boolean {
    return below.role === "footer";
  }
}

/** A `tbody` for each record, with a row for each field. */
class HtmlRecords extends HtmlSection {
  row(_: Sink, cells: Cells, index: number): Iterable<string> {
    return this.lines(
      ...labelledFields(this.table, cells, index).map(({ measure: { column }, label, value }) => {
        const heading = this.settings.header ? this.heading(label, column, "row", "left") : "";
        return `<tr>${heading}${this.cell(value, column, "left")}</tr>`;
      }),
    );
  }

  protected headings(): readonly string[] {
    return [];
  }

  protected parts(): boolean {
    return true;
  }
}

function bodyOf(look: RowLook | undefined): string {
  return look?.role === "footer" ? "tfoot" : "tbody";
}

function element(
  tag: "th" | "td",
  attributes: string,
  align: Align,
  text: Text,
  html: string,
): string {
  const styles = [];
  if (align !== (tag === "th" ? "center" : "left")) {
    styles.push(`text-align:${align === "decimal" ? "right" : align}`);
  }
  // A browser would run these spaces together.
  if (/^ | {2}/m.test(plainOf(text))) styles.push("white-space:pre-wrap");
  return `<${tag}${attributes}${
    styles.length > 0 ? ` style="${styles.join(";")}"` : ""
  }>${html}</${tag}>`;
}

function htmlOf(text: Text): string {
  return htmlOfRuns(runsOf(text, Infinity, "wrap"), false);
}
