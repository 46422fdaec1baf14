import * as fc from "fast-check";

export { fc };

// SEED and RUNS widen the search by hand; the test run itself is always the same.
const seed = Number(Deno.env.get("SEED") ?? 20_240_309);
const scale = Number(Deno.env.get("RUNS") ?? 1);

export function forAll(arbitraries, check, runs = 200) {
  const property = fc.asyncProperty(
    ...arbitraries,
    async (...values) => void await check(...values),
  );
  return fc.assert(property, { seed, numRuns: runs * scale });
}

export const oneOf = (values) => fc.constantFrom(...values);

export function textFrom(pieces, maxLength = 10) {
  return fc.array(oneOf(pieces), { maxLength }).map((parts) => parts.join(""));
}

// deno-fmt-ignore
export const GRAPHEMES = [
  "a", "Z", "7", "-", "é", "e\u0301", "東", "한", "\u1112\u1161\u11ab", "ｶﾞ", "กำ", "कि", "क्ष", "ש",
  "✅", "❤️", "⚠️", "👍🏽", "🇳🇴", "1️⃣", "👨‍👩‍👧‍👦", "🏳️‍🌈", "🫪",
];

// deno-fmt-ignore
export const ESCAPES = [
  "\x1b[31m", "\x1b[1;44m", "\x1b[38;5;208m", "\x1b[48;2;0;0;90m", "\x1b[4m", "\x1b[7m", "\x1b[0m",
  "\x1b[m", "\x1b[39m", "\x1b[49m", "\x1b[22m", "\x1b]8;;https://example.com\x07", "\x1b]8;;\x1b\\",
];

// deno-fmt-ignore
export const CONTROLS = [
  "\n", "\r\n", "\r", "\t", "\0", "\x07", "\b", "\x7f", "\x1b", "\x1b[2J", "\x1b[5A", "\x1b]0;t\x07",
  "\x9b31m", "\u202e", "\u2067", "\u2028", "\ud83d", "\u200b", "\u200d", "\ufe0f", "\u0301",
];

export const hostileText = textFrom([...GRAPHEMES, ...ESCAPES, ...CONTROLS, " ", " ", "word"]);

/** Cuts a string or bytes at the given places, each taken modulo the length. */
export function cutAt(whole, places) {
  const cuts = places.map((place) => place % (whole.length + 1)).sort((a, b) => a - b);
  return [0, ...cuts].map((start, index) => whole.slice(start, cuts[index]));
}

export const cutPlaces = fc.array(fc.nat(5000), { maxLength: 12 });
