// The order of `Intl.Collator`. The collator is slow, so most Latin text is ordered by numeric
// estimates that agree with it.
import { ZERO_CODE } from "../../text/ascii.ts";
import type { Order } from "../order.ts";

/** ASCII's space and punctuation in the collator's order. Numbers follow them, and then letters. */
const ORDERED_SIGNS = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";
const NUMBER_WEIGHT = ORDERED_SIGNS.length + 1;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
/** Below this code point, no character combines with its neighbour and all digits are ASCII. */
const LATIN_END = 0x250;

/** An estimate is this many weights, as digits in `BASE`, which a double holds exactly. */
const PLACES = 8;
const BASE = 64;

let collator: Intl.Collator | undefined;
let baseCollator: Intl.Collator | undefined;
const weights = new Float32Array(LATIN_END);

/** Orders text so that `v2` comes before `v10`. Case and accents decide only between equals. */
export const NATURAL_ORDER: Order = {
  rank: () => 0,
  estimate: ({ text }) => estimateOf(text, 0),
  tieBreaker: ({ text }, depth) => estimateOf(text, depth),
  compare({ text: a }, { text: b }) {
    if (a === b) return 0;
    // The locale is named so that the order is the same on every machine.
    return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b);
  },
};

/**
 * Packs eight of a text's weights into one number, or gives `NaN` if one of them is not known. A
 * run of digits becomes a marker (`#`), its length and then its digits, so `9` sorts before `10`:
 *
 *     O  s  l  o  ␣  #  4  1 │ 2  3  4  0  0  0  0  0      for "Oslo 1234"
 *     └────── depth 0 ───────┴────── depth 1 ───────┘
 */
function estimateOf(text: string, depth: number): number {
  let estimate = 0;
  let index = 0;
  let digitsEnd = 0;
  let digitCount = -1;
  for (let place = -depth * PLACES; place < PLACES; place++) {
    let weight = 0;
    if (digitCount >= 0) {
      weight = digitCount < BASE ? digitCount : NaN;
      digitCount = -1;
    } else if (index < digitsEnd) weight = text.charCodeAt(index++) - ZERO_CODE;
    else if (index < text.length && (weight = weightAt(text, index)) !== NUMBER_WEIGHT) index++;
    else if (index < text.length) {
      while (text.charCodeAt(index) === ZERO_CODE) index++;
      for (
        digitsEnd = index;
        digitsEnd < text.length && weightAt(text, digitsEnd) === NUMBER_WEIGHT;
      ) {
        digitsEnd++;
      }
      // The collator would take a following digit of another script as part of the number, so the
      // length is made too large, which turns the estimate into `NaN`.
      digitCount = text.charCodeAt(digitsEnd) >= LATIN_END ? BASE : digitsEnd - index;
    }
    if (place >= 0) estimate = estimate * BASE + weight;
  }
  return estimate;
}

/** A character's place in the order, or `NaN` unless it is a sign, a digit or a form of a to z. */
function weightAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= LATIN_END) return NaN;
  return weights[code] === 0 ? weights[code] = findWeight(text[index]) : weights[code];
}

function findWeight(character: string): number {
  if (ORDERED_SIGNS.includes(character)) return 1 + ORDERED_SIGNS.indexOf(character);
  if (/\d/.test(character)) return NUMBER_WEIGHT;
  const isFormOf = (letter: string): boolean =>
    character < "\x80"
      ? character.toLowerCase() === letter
      : (baseCollator ??= new Intl.Collator("en", { sensitivity: "base" })).compare(
        character,
        letter,
      ) === 0;
  const place = LETTERS.findIndex(isFormOf);
  return place < 0 ? NaN : NUMBER_WEIGHT + 1 + place;
}
