import type { Overflow } from "../../text/breaks.ts";
import { linesOf } from "../../text/lines.ts";
import type { Text } from "../../text/text.ts";
import { withCodes } from "./items.ts";

/** Text outside any frame, as whole lines. */
export function* proseLines(
  text: Text,
  { indent, limit, codes, overflow = "wrap", maxLines }: {
    indent: string;
    limit: number;
    codes: string;
    overflow?: Overflow;
    maxLines?: number;
  },
): Generator<string> {
  for (const { body } of linesOf(text, limit, overflow, codes, maxLines)) {
    yield `${indent}${withCodes(codes, body)}\n`;
  }
}
