import {
  EMOJI,
  EMOJI_BY_DEFAULT,
  FLAG_HALF,
  JOINER,
  lengthOf,
  PICTOGRAPH,
  SKIN_TONE,
  SPANNING,
  SYLLABLE_BLOCK,
  TAKES_SKIN_TONE,
  traitsOf,
  WIDTH,
} from "./code_points.ts";
import { eastAsianWidth } from "./east_asian_width.ts";

const TEXT_SELECTOR = 0xfe0e;
const EMOJI_SELECTOR = 0xfe0f;

/**
 * The width of the grapheme cluster from `start` to `end`.
 *
 * Emoji are told by their structure and not by `\p{RGI_Emoji}`, so those that are newer than the
 * runtime's Unicode tables come out right.
 */
export function clusterWidth(text: string, start: number, end: number): number {
  let at = start;
  let signs = 0;
  for (; at < end && traitsAt(text, at) & SPANNING; at = after(text, at)) signs++;
  const first = at;
  while (at < end && (traitsAt(text, at) & WIDTH) === 0) at = after(text, at);
  if (at === end) return signs;

  const base = text.codePointAt(at)!;
  const traits = traitsOf(base);
  const second = after(text, at) < end ? text.codePointAt(after(text, at))! : 0;
  if (traits & EMOJI_BY_DEFAULT && base <= 0xffff && second === TEXT_SELECTOR) return signs + 1;

  let isEmoji = startsEmoji(traits, second);
  let sum = traits & WIDTH;
  const isBlock = traitsAt(text, first) & SYLLABLE_BLOCK;
  // A Hangul syllable may start with an invisible filler. A skin tone after that is not the base of
  // the cluster, but is drawn beside it as a swatch two cells wide.
  let swatches = isBlock && traits & SKIN_TONE && text.charCodeAt(at - 1) !== JOINER ? 2 : 0;
  let isJoined = false;
  let previous = base;
  for (at = after(text, at); at < end; at = after(text, at)) {
    const codePoint = text.codePointAt(at)!;
    const own = traitsOf(codePoint);
    isJoined ||= codePoint === JOINER;
    if (!isJoined) sum += own & WIDTH;
    if (previous !== JOINER) {
      if (own & SKIN_TONE && !(traitsOf(previous) & TAKES_SKIN_TONE)) swatches += 2;
    } else if (own & PICTOGRAPH && !isEmoji) {
      isEmoji = true;
      swatches = 0;
    }
    previous = codePoint;
  }

  const glyph = isBlock ? eastAsianWidth(text.codePointAt(first)!) : 2;
  const width = isBlock || isEmoji ? glyph + swatches : sum;
  // A spanning sign, such as the Arabic number sign, takes no cell of its own over a wide glyph.
  return width >= 2 && (isEmoji || (traits & WIDTH) === 2) ? width : signs + width;
}

function startsEmoji(traits: number, second: number): boolean {
  if (traits & (EMOJI_BY_DEFAULT | FLAG_HALF)) return true;
  if (traits & EMOJI && second === EMOJI_SELECTOR) return true;
  return (traits & TAKES_SKIN_TONE) !== 0 && (traitsOf(second) & SKIN_TONE) !== 0;
}

function traitsAt(text: string, index: number): number {
  return traitsOf(text.codePointAt(index)!);
}

function after(text: string, index: number): number {
  return index + lengthOf(text.codePointAt(index)!);
}
