// The parts for `rowRules` and `paint`, the options whose callbacks are given a whole row.
import { ownRowOf } from "../../columns/rows.ts";
import { codesOf } from "../../styles/attributes.ts";
import { messageOf } from "../../text/messages.ts";
import { isMissing } from "../../values/objects/objects.ts";
import type { PartContext, RowPart } from "./part.ts";

export function chosenRulesPart({ settings, schema: { store } }: PartContext): RowPart | undefined {
  const { rowRules } = settings;
  if (typeof rowRules !== "function") return undefined;
  let previous: { packed: unknown } | undefined;
  return {
    decorate(look, { row, number }) {
      const own = ownRowOf(row);
      const call = (): unknown => previous && rowRules(own, store.unpack(previous.packed));
      if (runCallback("rowRules", number, call)) look.hasRuleAbove = true;
      previous = { packed: store.pack(own) };
    },
  };
}

export function paintPart({ settings: { paint, color } }: PartContext): RowPart | undefined {
  return paint && {
    decorate(look, { row, number }) {
      look.paint = runCallback("paint", number, () => {
        const attribute = paint(ownRowOf(row));
        if (isMissing(attribute) || attribute === false) return undefined;
        return codesOf(attribute, color, "paint result") || undefined;
      });
    },
  };
}

function runCallback<T>(option: string, number: number, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new Error(`Failed in row ${number}, ${option}: ${messageOf(cause)}`, { cause });
  }
}
