import { hasControls, showControlsButLayout } from "./controls.ts";
import { scanEscapes } from "./escapes.ts";
import { MAX_BUILT_LENGTH, rewrite, TextBuilder } from "./text_builder.ts";
import { type Extent, extentOf, isPrintableAscii, simpleExtentOf } from "./width.ts";

const TAB_WIDTH = 4;
const TAB_RUNS = /\t{1,1024}|[^\t]+/g;
/** The most escapes in one text. Each takes some 60 bytes while its text is held. */
const MAX_ESCAPES = 2_000_000;

/** A colour code or a link, and the index in the plain text before which it stands. */
export interface PlacedEscape {
  readonly index: number;
  readonly escape: string;
}

/** Text that is safe to print, measured, with its escapes held apart. */
export interface RichText extends Extent {
  /** The text without its escapes. It holds no control but the line feed. */
  readonly plain: string;
  readonly escapes: readonly PlacedEscape[];
  /** Codes that apply to all of the text, beneath its own. */
  readonly tint: string;
  /** Whether it is one line without codes, so that `plain` is all there is to print. */
  readonly isSimple: boolean;
}

/** Printable ASCII stays a bare string, which needs no measuring. */
export type Text = string | RichText;

/** Gives the escape to print for one found in the text, or `""` to drop it. */
export type EscapeFilter = (escape: string) => string;

const NO_ESCAPES: readonly PlacedEscape[] = [];

/** Makes any string safe to print. Without a filter, escapes are shown like other controls. */
export function toText(raw: string, filter: EscapeFilter | undefined): Text {
  if (isPrintableAscii(raw)) return raw;
  const extent = simpleExtentOf(raw);
  if (extent) return simpleText(raw, extent);
  const source = raw.toWellFormed();
  if (!hasControls(source)) return simpleText(source, extentOf(source));

  const builder = new TextBuilder(Math.max(MAX_BUILT_LENGTH, source.length));
  const escapes: PlacedEscape[] = [];
  const expandTabs = source.includes("\t") ? tabExpander() : (text: string): string => text;
  const addText = (part: string): void => void builder.add(expandTabs(showControlsButLayout(part)));
  if (!filter) addText(source);
  else {
    scanEscapes(source, addText, (found) => {
      const escape = filter(found);
      if (!escape || escapes.push({ index: builder.length, escape }) <= MAX_ESCAPES) return;
      throw new RangeError(
        'the value has over the limit of 2,000,000 colour codes and links; set ansi to "strip"',
      );
    });
  }
  const plain = builder.toString();
  return richText(plain, escapes, "", escapes.length === 0 && !plain.includes("\n"));
}

export function simpleText(plain: string, extent: Extent): RichText {
  return richText(plain, NO_ESCAPES, "", true, extent);
}

/** Colours all of a text. A tint that the text already has takes precedence over the new one. */
export function withTint(text: Text, tint: string): Text {
  if (!tint) return text;
  if (typeof text === "string") return richText(text, NO_ESCAPES, tint, false);
  return { ...text, tint: tint + text.tint, isSimple: false };
}

/** Puts plain, printable text before and after a text. The text's tint covers the additions too. */
export function surrounded(text: Text, before: string, after: string): Text {
  const { escapes = NO_ESCAPES, tint = "", isSimple = true } = typeof text === "string" ? {} : text;
  const moved = escapes.map(({ index, escape }) => ({ index: index + before.length, escape }));
  return richText(before + plainOf(text) + after, moved, tint, isSimple);
}

/** Whether two texts have the same characters, colour codes and links. A tint does not count. */
export function isSameText(a: Text, b: Text): boolean {
  const escapesOf = (text: Text): string =>
    JSON.stringify(typeof text === "string" ? [] : text.escapes);
  return a === b || (plainOf(a) === plainOf(b) && escapesOf(a) === escapesOf(b));
}

export function plainOf(text: Text): string {
  return typeof text === "string" ? text : text.plain;
}

export function widthOf(text: Text): number {
  return typeof text === "string" ? text.length : text.width;
}

function richText(
  plain: string,
  escapes: readonly PlacedEscape[],
  tint: string,
  isSimple: boolean,
  { width, graphemeWidth } = extentOf(plain),
): RichText {
  return { plain, escapes, tint, isSimple, width, graphemeWidth };
}

/** Replaces tabs in successive parts of one text, keeping count of the column. */
function tabExpander(): (part: string) => string {
  let column = 0;
  return (part) =>
    rewrite(part, TAB_RUNS, (run) => {
      if (run[0] === "\t") run = " ".repeat(run.length * TAB_WIDTH - column % TAB_WIDTH);
      const lineStart = run.lastIndexOf("\n") + 1;
      const line = run.slice(lineStart);
      if (lineStart > 0) column = 0;
      column += isPrintableAscii(line) ? line.length : extentOf(line).width;
      return run;
    });
}

export function tintOf(text: Text): string {
  return typeof text === "string" ? "" : text.tint;
}
