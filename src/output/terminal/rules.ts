import type { CompiledLine } from "../../styles/compile.ts";
import { partsOf, withoutArm } from "../../styles/strokes.ts";
import { extentOf } from "../../text/width.ts";
import { borderSpreads, withCodes } from "./items.ts";
import type { TemplateSettings } from "./template.ts";

/** Describes the rows above and below a rule. Each list has an entry for each column. */
export interface RuleNeighbours {
  /**
   * Whether a cell starts at the column in the row above, so that a border comes down to its left.
   */
  readonly above: readonly boolean[];
  readonly below: readonly boolean[];
  /** Whether the cell goes on through the rule. */
  readonly isOpen: readonly boolean[];
}

/**
 * A rule whose junctions show just the lines that meet there. `upright` has the borders of a row.
 *
 *     │ Mon │ load │ sail │     above   true  true   true
 *     │     ├──────┴──────┤     isOpen  true  false  false
 *     │     │ in dock     │     below   true  true   false
 */
export function ruleWithJunctions(
  { above, below, isOpen }: RuleNeighbours,
  widths: readonly number[],
  line: CompiledLine,
  upright: CompiledLine,
  { indent, frameWidths }: TemplateSettings,
): string {
  const blank = (width: number): string =>
    width > 0 ? withCodes(line.filler, " ".repeat(width)) : "";
  const ink = (text: string): string => text && withCodes(line.border, text);
  const placed = (of: CompiledLine, position: number, text: string): string => {
    const [before, , after] = borderSpreads(of.borderWidths, frameWidths)[position];
    return blank(before) + text + blank(after);
  };
  const borderAt = (index: number): string => {
    const position = index === 0 ? 0 : index === widths.length ? 2 : 1;
    const [hasLeft, hasRight] = [isOpen[index - 1] === false, isOpen[index] === false];
    if (!hasLeft && !hasRight) return placed(upright, position, ink(upright.borders[position]));
    if (position !== 1) return placed(line, position, ink(line.borders[position]));
    if (!above[index] && !below[index]) return ink(line.dash.repeat(frameWidths[1]));
    const [before, stroke, after] = partsOf(line.borders[1], line.dash, 1);
    const gone = !hasLeft ? "left" : !hasRight ? "right" : !above[index] ? "up" : "down";
    const isWhole = gone === "down" && below[index];
    const junction = isWhole ? stroke : withoutArm(stroke, gone);
    const text = ink((hasLeft ? before : "") + junction + (hasRight ? after : ""));
    const spare = (part: string, isDrawn: boolean): string =>
      isDrawn ? "" : blank(extentOf(part).width);
    return placed(line, 1, spare(before, hasLeft) + text + spare(after, hasRight));
  };
  const stretches = widths.map((width, index) =>
    borderAt(index) +
    (isOpen[index] ? blank(width) : withCodes(line.nonKey, line.dash.repeat(width)))
  );
  return `${indent}${stretches.join("")}${borderAt(widths.length)}\n`;
}
