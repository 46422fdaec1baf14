import { Cells } from "../../cells/cells.ts";
import { bodyLookOf, type GroupHeading, type RowLook } from "../../cells/row_look.ts";
import { sum } from "../../layout/fit.ts";
import type { LayoutSettings } from "../../layout/needs.ts";
import { HEADING_INDENT } from "../../layout/table_measure.ts";
import type { ColorDepth } from "../../styles/attributes.ts";
import { type CompiledLine, type CompiledStyle, compileStyle } from "../../styles/compile.ts";
import { withPadding } from "../../styles/strokes.ts";
import type { Style } from "../../styles/style.ts";
import type { Fitting } from "../../text/breaks.ts";
import type { Text } from "../../text/text.ts";
import { POINT } from "../../values/number/numerals.ts";
import type { OutputSettings } from "../output.ts";
import { NO_LINES } from "../sink.ts";
import { type CellBox, rowLines } from "./row.ts";
import { Template, type TemplateSettings } from "./template.ts";

/** What the sections of an output with a frame need to know. */
export interface FrameSettings extends TemplateSettings, LayoutSettings {
  readonly style: CompiledStyle;
  readonly rowRules: boolean;
  /** The width at which the text of a column of this width overflows. */
  wrapWidthOf(width: number): number;
  /** The stretch of a rule that runs along a column. */
  dashesOf(line: CompiledLine, box: CellBox): string;
}

export function frameSettingsOf(
  settings: OutputSettings,
  given: Style,
  color: ColorDepth,
  { lineRoom, limitOf, leastOf }: Pick<FrameSettings, "lineRoom" | "limitOf" | "leastOf">,
): FrameSettings {
  const { overflow, rowRules, layout, header, expand, padding, hasOuterFillers } = settings;
  const { keepsGrid, firstTextWidth, barTrack } = settings;
  const { top, left } = settings.margins;
  const compiled = compileStyle(given, color);
  const style = padding === undefined ? compiled : withPadding(compiled, padding);
  return {
    style,
    lineRoom,
    limitOf,
    leastOf,
    frameWidths: style.frameWidths,
    // A negative top margin moves up to draw beside earlier output. Spaces would overwrite that
    // output, so the cursor is moved right instead.
    indent: top < 0 && left > 0 ? `\x1b[${left}C` : " ".repeat(left),
    overflow,
    rowRules,
    layout,
    header,
    expand,
    keepsGrid,
    firstTextWidth,
    barTrack,
    hasOuterFillers,
    wrapWidthOf: (width) => width,
    dashesOf: (line, { width }) => line.dash.repeat(width),
  };
}

/** A box in which text stands on the left. */
export function textBox(width: number, limit: number, overflow: Fitting): CellBox {
  return {
    width,
    limit,
    overflow,
    align: "left",
    tail: 0,
    mark: POINT,
    maxLines: undefined,
    verticalAlign: undefined,
    isFilled: false,
  };
}

/** The rules and the templates of a style for one set of columns. */
export class Frame {
  readonly #boxes: readonly CellBox[];
  readonly #highlights: readonly boolean[];
  readonly #settings: FrameSettings;
  readonly #stripes: Template[] = [];
  readonly #others = new Cache<Template>();
  readonly #rules = new Map<CompiledLine, readonly string[]>();

  constructor(boxes: readonly CellBox[], highlights: readonly boolean[], settings: FrameSettings) {
    this.#boxes = boxes;
    this.#highlights = highlights;
    this.#settings = settings;
  }

  /** The width of a line in terminal cells, borders included. */
  get width(): number {
    const [left, inner, right] = this.#settings.frameWidths;
    return left + sum(this.#boxes.map(({ width }) => width + inner)) - inner + right;
  }

  /**
   * Gives the template for a row, whose `place` picks its stripe. Totals look like the headings.
   */
  template(look: RowLook, place: number, fills?: readonly string[]): Template {
    const { rows, header } = this.#settings.style;
    const { role } = look;
    const { paint = fills && "" } = bodyLookOf(look);
    const index = place % rows.length;
    const stripe = rows[index];
    if (paint !== undefined) {
      const { filler, key, nonKey } = stripe;
      return this.#others.get(
        `${index} ${paint} ${fills}`,
        () =>
          this.#template({
            ...stripe,
            filler: filler + paint,
            key: key + paint,
            nonKey: nonKey + paint,
          }, fills),
      );
    }
    if (role === "data" || role === "gap") {
      return this.#stripes[index] ??= this.#template(stripe);
    }
    if (role === "headings") return this.#template(header);
    return this.#others.get("totals", () => this.#template({ ...header, key: header.nonKey }));
  }

  /** Gives a rule as a list of one line, or an empty list if the style has no such rule. */
  rule(line: CompiledLine | undefined): readonly string[] {
    if (!line) return NO_LINES;
    let rule = this.#rules.get(line);
    if (!rule) {
      const dashes = this.#boxes.map((box) => this.#settings.dashesOf(line, box));
      this.#rules.set(line, rule = [this.#template(line).fullLine(dashes)]);
    }
    return rule;
  }

  headings(texts: readonly Text[]): string[] {
    const template = this.#template(this.#settings.style.header);
    return [...rowLines(template, this.#boxes, Cells.ofRow(texts), 0, "")];
  }

  /** Draws a group's heading as one cell across all the columns, in which the text wraps. */
  groupHeading({ text, depth }: GroupHeading): string[] {
    const [left, inner, right] = this.#settings.frameWidths;
    const room = this.width - left - right;
    const indent = room > 2 * depth * HEADING_INDENT ? depth * HEADING_INDENT : 0;
    const settings = { ...this.#settings, frameWidths: [left + indent, inner, right] } as const;
    return new Frame([textBox(room - indent, room - indent, "wrap")], [false], settings).headings([
      text,
    ]);
  }

  #template(line: CompiledLine, fills?: readonly string[]): Template {
    return new Template(line, this.#highlights, this.#settings, fills);
  }
}

const MAX_CACHE_ENTRIES = 256;

/**
 * A cache that empties itself when full, so that an endless stream of new keys cannot fill memory.
 */
export class Cache<Value> {
  #values: Map<string, Value> | undefined;

  get(key: string, create: () => Value): Value {
    if (!this.#values || this.#values.size >= MAX_CACHE_ENTRIES) this.#values = new Map();
    let value = this.#values.get(key);
    if (value === undefined) this.#values.set(key, value = create());
    return value;
  }
}
