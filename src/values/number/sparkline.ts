import { isList } from "../objects/objects.ts";
import { textOf } from "../objects/text_of.ts";

const BLOCKS = " ▁▂▃▄▅▆▇█";

/**
 * Draws a list of numbers from zero to its largest, with a cell for each. Any number above zero
 * shows, and all others are blank. The list may be written as JSON. Gives nothing for another value.
 */
export function sparklineOf(value: unknown): string | undefined {
  const list = typeof value === "string" ? parsedJson(value) : value;
  if (!isList(list)) return undefined;
  const texts = Array.from(list, (item) => textOf(item ?? 0));
  if (texts.some((text) => text !== "NaN" && Number.isNaN(Number(text)))) return undefined;
  const sizes = texts.map(Number);
  const largest = sizes.reduce((most, size) => size > most && size < Infinity ? size : most, 0);
  const heightOf = (size: number): number => Math.round(Math.min(1, size / largest) * 8) || 1;
  return sizes.map((size) => BLOCKS[size > 0 ? heightOf(size) : 0]).join("");
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
