import type { PartContext, RowPart } from "./part.ts";

/**
 * Notes each row's place in the source, by which a live table finds it after sorting or grouping.
 */
export function sourceNumbersPart({ settings }: PartContext): RowPart | undefined {
  if (!settings.keepsSourceNumbers) return undefined;
  return { decorate: (look, { number }) => void (look.sourceNumber = number) };
}
