// Takes the borders of any style apart, so that their padding or their junctions can be changed.

import { extentOf } from "../text/width.ts";
import type { BorderWidths, CompiledLine, CompiledStyle } from "./compile.ts";

/** A border split into its stroke and the padding on each side: `─┼─` is `─`, `┼` and `─`. */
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

/**
 * Removes one arm from a crossing and keeps its weight: `╬` without `up` is `╦`. A character that
 * has no such variants, such as `+`, is returned unchanged.
 */
export function withoutArm(junction: string, arm: (typeof ARMS)[number]): string {
  return CROSSINGS.find((family) => family[0] === junction)?.[1 + ARMS.indexOf(arm)] ?? junction;
}

/**
 * Splits a border around its stroke. `position` is 0 for a left border, 1 for an inner and 2 for a
 * right one. In a border of only dashes and spaces, it decides whether the first, the middle or the
 * last character counts as the stroke.
 */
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

/** Gives the style with `padding` cells on each side of a value, in place of its own padding. */
export function withPadding(style: CompiledStyle, padding: number): CompiledStyle {
  const { top, header, separator, rows, bottom, rule } = style;
  const strokeOf = (line: CompiledLine, position: number): string =>
    partsOf(line.borders[position], line.dash, position)[1];
  const lines = [top, header, separator, ...rows, bottom].filter((line) => line !== undefined);
  const [left, inner, right] = [0, 1, 2].map((position) =>
    Math.max(...lines.map((line) => extentOf(strokeOf(line, position)).width))
  );
  const repadded = (line: CompiledLine): CompiledLine => {
    // A rule's dashes run through the padding (`─┼─`), unless its borders have spaces there, as
    // Markdown's ` | ` has. Rows have no dash, so their borders get no padding here.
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
