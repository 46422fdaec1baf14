// How the borders of any style are taken apart and put together again.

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
