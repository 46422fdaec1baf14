import type { BarScale } from "../layout/plan.ts";
import { plainOf, surrounded, type Text, widthOf } from "../text/text.ts";

const FULL = "█";
/**
 * The last character of a bar, by the eighths of a cell that it fills. Unicode has only two partial
 * blocks that stand on the right of a cell, so a bar that points left ends more coarsely.
 */
const RIGHT_ENDS = ["", ..."▏▎▍▌▋▊▉"];
const LEFT_ENDS = ["", ..."▕▕▐▐▐██"];

/**
 * A bar, padded to the width of its scale. Zero lies between two cells:
 *
 *     -3   ███┊
 *      5      ┊█████
 */
export function barOf(value: number | undefined, scale: BarScale): string {
  const { low, high, width, blank, empty } = scale;
  if (value === undefined || width === 0) return " ".repeat(width);
  if (!(high > low)) return empty.repeat(width);
  const within = (least: number, n: number, most: number): number =>
    Math.max(least, Math.min(n, most));
  const zero = within(low, 0, high);
  // All numbers are halved here, since the difference of two huge ones could overflow.
  const [below, above] = [zero / 2 - low / 2, high / 2 - zero / 2];
  const share = Math.round(width * (below / (below + above)));
  const left = within(Number(below > 0), share, width - Number(above > 0 && width > 1));
  const perCell = Math.max(left && below / left, width - left && above / (width - left));
  const size = within(low, value, high) / 2 - zero / 2;
  const room = size < 0 ? left : width - left;
  const eighths = size === 0
    ? 0
    : Math.min(8 * room, Math.max(1, Math.round(8 * (Math.abs(size) / perCell))));
  const blocks = FULL.repeat(eighths >> 3);
  const bar = size < 0
    ? (LEFT_ENDS[eighths % 8] + blocks).padStart(left, blank)
    : blank.repeat(left) + blocks + RIGHT_ENDS[eighths % 8];
  return bar.padEnd(width, blank);
}

/**
 * Pads a value to `room`, with `before` spaces in front, and appends its bar. The text is returned
 * unchanged if it has several lines, if the bars have no width, or if it overflows `room` and has
 * no number to draw.
 */
export function withBar(
  text: Text,
  value: number | undefined,
  scale: BarScale,
  room = scale.valueWidth,
  before = room - widthOf(text),
): Text {
  const after = room - before - widthOf(text);
  if (scale.width === 0 || plainOf(text).includes("\n")) return text;
  if (before < 0 && value === undefined) return text;
  const spaces = (count: number): string => " ".repeat(Math.max(0, count));
  return surrounded(text, spaces(before), spaces(after + 1) + barOf(value, scale));
}
