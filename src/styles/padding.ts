import { extentOf } from "../text/width.ts";
import type { BorderWidths, CompiledLine, CompiledStyle } from "./compile.ts";
import { partsOf } from "./strokes.ts";

/** The style with so many cells on each side of a value, in place of its own. */
export function withPadding(style: CompiledStyle, padding: number): CompiledStyle {
  const { top, header, separator, rows, bottom, rule } = style;
  const strokeOf = (line: CompiledLine, position: number): string =>
    partsOf(line.borders[position], line.dash, position)[1];
  const lines = [top, header, separator, ...rows, bottom].filter((line) => line !== undefined);
  const [left, inner, right] = [0, 1, 2].map((position) =>
    Math.max(...lines.map((line) => extentOf(strokeOf(line, position)).width))
  );
  const repadded = (line: CompiledLine): CompiledLine => {
    // A rule runs through the padding, unless it had gaps there. Other lines have no dash.
    const pad = !line.borders.join("").includes(" ") ? line.dash.trim().repeat(padding) : "";
    const borders = [
      strokeOf(line, 0) + pad,
      pad + strokeOf(line, 1) + pad,
      pad + strokeOf(line, 2),
    ] as const;
    const [a, b, c] = borders.map((border) => extentOf(border).width);
    return { ...line, borders, borderWidths: [a, b, c] };
  };
  const frameWidths: BorderWidths = [left + padding, inner + 2 * padding, right + padding];
  return {
    top: top && repadded(top),
    header: repadded(header),
    separator: separator && repadded(separator),
    rows: rows.map(repadded),
    bottom: bottom && repadded(bottom),
    rule: repadded(rule),
    frameWidths,
  };
}
