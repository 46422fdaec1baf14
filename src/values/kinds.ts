import type { Kind } from "./kind.ts";
import { DATE } from "./kinds/date.ts";
import { NUMBER } from "./kinds/number.ts";
import { QUANTITY } from "./kinds/quantity.ts";
import { NATURAL_TEXT } from "./kinds/text.ts";
import { VERSION } from "./kinds/version.ts";
import type { KindName } from "./parsed.ts";

/** A value, or a column, is of the first kind that fits. Text takes whatever is left. */
export const KINDS: readonly Kind[] = [NUMBER, DATE, QUANTITY, VERSION, NATURAL_TEXT];

export const KIND_NAMES: readonly KindName[] = KINDS.map(({ name }) => name);

/** Whether the values of a kind line up on their numbers. */
export function isNumericKind(name: KindName): boolean {
  return KINDS.some((kind) => kind.name === name && kind.isNumeric);
}
