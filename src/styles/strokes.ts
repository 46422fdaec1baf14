// How the borders of any style are taken apart and put together again.

import { extentOf } from "../text/width.ts";
import type { BorderWidths, CompiledLine, CompiledStyle } from "./compile.ts";

/** A border around its stroke: `─┼─` is `─`, `┼` and `─`. */
export type BorderParts = readonly [before: string, stroke: string, after: string];

/** Each crossing, and then the same without its left, right, upper and lower arm. */
const CROSSINGS = [
  "┼├┤┬┴",
  "╋┣┫┳┻",
  "╬╠╣╦╩",
  "╪╞╡╤╧",
  "╫╟╢╥╨",
  "┿┝┥┯┷",
  "╂┠┨┰┸",
  "╀┞┦┬┸",
  "╁┟┧┰┴",
  "╇┡┩┯┻",
  "╈┢┪┳┷",
];
const ARMS = ["left", "right", "up", "down"] as const;

/** A junction that lacks one arm, in the same weight. One such as `+` stands for all. */
export function withoutArm(junction: string, arm: (typeof ARMS)[number]): string {
  return CROSSINGS.find((family) => family[0] === junction)?.[1 + ARMS.indexOf(arm)] ?? junction;
}

/** `position` is 0 for a left border, 1 for an inner and 2 for a right one. */
export function partsOf(border: string, dash: string, position: number): BorderParts {
  const characters = [...border];
  const isStroke = (character: string): boolean => character !== dash && character !== " ";
  let start = characters.findIndex(isStroke);
  let end = characters.findLastIndex(isStroke) + 1;
  if (start < 0) {
    start = Math.max(0, (position * (characters.length - 1)) >> 1);
    end = start + 1;
  }
  const part = (from: number, to?: number): string => characters.slice(from, to).join("");
  return [part(0, start), part(start, end), part(end)];
}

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
