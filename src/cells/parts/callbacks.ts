// The parts for the options that ask the user about a whole row.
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
      const ask = (): unknown => previous && rowRules(own, store.unpack(previous.packed));
      if (asked("rowRules", number, ask)) look.hasRuleAbove = true;
      previous = { packed: store.pack(own) };
    },
  };
}

export function paintPart({ settings: { paint, color } }: PartContext): RowPart | undefined {
  return paint && {
    decorate(look, { row, number }) {
      look.paint = asked("paint", number, () => {
        const attribute = paint(ownRowOf(row));
        if (isMissing(attribute) || attribute === false) return undefined;
        return codesOf(attribute, color, "paint result") || undefined;
      });
    },
  };
}

function asked<T>(option: string, number: number, ask: () => T): T {
  try {
    return ask();
  } catch (cause) {
    throw new Error(`Failed in row ${number}, ${option}: ${messageOf(cause)}`, { cause });
  }
}
