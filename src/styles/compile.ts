import { extentOf } from "../text/width.ts";
import { codesOf, type ColorDepth } from "./attributes.ts";
import { STYLE_NAMES, STYLES } from "./built_in.ts";
import type { Borders, LineStyle, Style } from "./style.ts";

/** The widths of a left, an inner and a right border. */
export type BorderWidths = readonly [left: number, inner: number, right: number];

/** A line style with its attributes as codes and its borders measured. */
export interface CompiledLine {
  readonly borders: Borders;
  readonly borderWidths: BorderWidths;
  readonly dash: string;
  readonly border: string;
  readonly filler: string;
  readonly key: string;
  readonly nonKey: string;
}

/** A style that is ready to draw with at one colour depth. */
export interface CompiledStyle {
  readonly top?: CompiledLine;
  readonly header: CompiledLine;
  readonly separator?: CompiledLine;
  readonly rows: readonly CompiledLine[];
  readonly bottom?: CompiledLine;
  /** The rule between rows and above the footer. A style without a separator gets a made-up one. */
  readonly rule: CompiledLine;
  /** The widest border in each position, to which the others are padded. */
  readonly frameWidths: BorderWidths;
}

/**
 * Caches the built-in styles by colour depth. A user's style is not cached, since it may change.
 */
const compiled = new Map<Style, Map<ColorDepth, CompiledStyle>>(
  STYLE_NAMES.map((name) => [STYLES[name], new Map()]),
);

export function compileStyle(style: Style, depth: ColorDepth): CompiledStyle {
  const byDepth = compiled.get(style);
  const result = byDepth?.get(depth) ?? compile(style, depth);
  byDepth?.set(depth, result);
  return result;
}

export function compileLine(line: LineStyle, depth: ColorDepth): CompiledLine {
  const [left, inner, right] = line.borders.map((border) => extentOf(border).width);
  return {
    borders: [...line.borders],
    borderWidths: [left, inner, right],
    dash: line.dash ?? "",
    border: codesOf(line.border, depth, "border"),
    filler: codesOf(line.filler, depth, "filler"),
    key: codesOf(line.key, depth, "key"),
    nonKey: codesOf(line.nonKey, depth, "nonKey"),
  };
}

function compile(style: Style, depth: ColorDepth): CompiledStyle {
  const [top, separator, bottom] = [style.top, style.separator, style.bottom]
    .map((line) => line && compileLine(line, depth));
  const header = compileLine(style.header, depth);
  const rows = style.rows.map((line) => compileLine(line, depth));
  const lines = [top, header, separator, ...rows, bottom];
  const widest = (position: number): number =>
    Math.max(...lines.map((line) => line?.borderWidths[position] ?? 0));
  const dash = style.borderless ? " " : (top ?? bottom)?.dash ?? "-";
  return {
    top,
    header,
    separator,
    rows,
    bottom,
    rule: separator ?? { ...header, dash, key: header.border, nonKey: header.border },
    frameWidths: [widest(0), widest(1), widest(2)],
  };
}
