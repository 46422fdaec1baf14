import type { Kind } from "./kind.ts";
import { DATE } from "./date/kind.ts";
import { NUMBER } from "./number/kind.ts";
import { QUANTITY } from "./quantity/kind.ts";
import { NATURAL_TEXT } from "./text/kind.ts";
import { VERSION } from "./version/kind.ts";
import type { KindName } from "./parsed.ts";

/** A value, or a column, is of the first kind that fits. Text takes whatever is left. */
export const KINDS: readonly Kind[] = [NUMBER, DATE, QUANTITY, VERSION, NATURAL_TEXT];

export const KIND_NAMES: readonly KindName[] = KINDS.map(({ name }) => name);

/** Whether the values of a kind line up on their numbers. */
export function isNumericKind(name: KindName): boolean {
  return KINDS.some((kind) => kind.name === name && kind.isNumeric);
}
