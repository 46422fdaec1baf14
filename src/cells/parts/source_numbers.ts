import type { PartContext, RowPart } from "./part.ts";

/** Lets a row be known again after a sort and groups have moved it. */
export function sourceNumbersPart({ settings }: PartContext): RowPart | undefined {
  if (!settings.keepsSourceNumbers) return undefined;
  return { decorate: (look, { number }) => void (look.sourceNumber = number) };
}
