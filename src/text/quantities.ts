const MAX_LENGTH = 64;
const TERM = /[-+−$¢-¥₠-₿]{0,2}\d[\d.,]* ?(?:[\p{L}°][\p{L}°²³/·]{0,6}|%)/gu;
const QUANTITY = new RegExp(String.raw`^(?:${TERM.source}(?:,? | \+ |$))+(?:ago)?$`, "u");

/** A quick test that most text fails, and that every quantity passes. */
function mayBeQuantity(text: string): boolean {
  const first = text.charCodeAt(0);
  return text.length <= MAX_LENGTH && first > 0x20 && (first <= 0x39 || first >= 0xa2);
}

/**
 * For a text that is only numbers and their units, such as `1.5 GB` or `2 h 5 min`, gives the same
 * with no place to break before a unit. A term longer than `limit` keeps its space.
 */
export function withUnitsJoined(text: string, limit = Infinity): string {
  if (!mayBeQuantity(text) || !QUANTITY.test(text)) return text;
  return text.replace(TERM, (term) => term.length <= limit ? term.replace(" ", "\u00a0") : term);
}
