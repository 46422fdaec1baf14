/** What files have in place of a number or a date. */
const PLACEHOLDER = /^\s*(|[-–—?.]|#?n\/?a|n\.a\.|null|none|nil|nan|\\N|#[A-Z/0]+[!?])\s*$/i;
const MAX_PLACEHOLDER_LENGTH = 15;

export function isPlaceholder(text: string): boolean {
  return text.length <= MAX_PLACEHOLDER_LENGTH && PLACEHOLDER.test(text);
}
