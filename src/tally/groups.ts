// Gathers the bins of a tally into the groups that become its rows.
import { counted } from "../text/messages.ts";
import { OVERFLOW } from "./bins.ts";
import type { Counter } from "./counter.ts";
import type { Gap } from "./time/calendar.ts";

export interface Group {
  /** Its period, if there are periods, and then its value under each key. */
  readonly keys: readonly unknown[];
  readonly bins: number[];
}

export interface Groups {
  readonly groups: Group[];
  /** The bins of the rows that came when there was no room for more groups. */
  readonly overflow: number[];
  readonly gaps: readonly Gap[];
}

/** Groups come in the order of their periods, and else in order of first appearance. */
export function groupsOf({ bins, keys, periods, pivot, plan }: Counter): Groups {
  const dimensions = periods ? [periods, ...keys] : keys;
  const found: (Group & { start: number })[] = [];
  const overflow: number[] = [];
  // Only a pivot or a doubtful date can give one group several bins.
  const byIdentity = periods || pivot ? new Map<string, Group>() : undefined;
  for (let bin = 0; bin < bins.counts.length; bin++) {
    if (dimensions.some((dimension) => bins.numberIn(dimension, bin) === OVERFLOW)) {
      overflow.push(bin);
      continue;
    }
    const start = periods ? periods.startAt(bins.numberIn(periods, bin)) : NaN;
    const numbers = keys.map((key) => bins.numberIn(key, bin));
    const identity = byIdentity ? `${start} ${numbers}` : "";
    const known = byIdentity?.get(identity);
    if (known) known.bins.push(bin);
    else {
      const group = { start, keys: keys.map((key, at) => key.valueAt(numbers[at])), bins: [bin] };
      byIdentity?.set(identity, group);
      found.push(group);
    }
  }
  if (!periods) return { groups: found, overflow, gaps: [] };

  const byStart = new Map<number, Group[]>();
  for (const group of found) {
    const known = byStart.get(group.start);
    if (known) known.push(group);
    else byStart.set(group.start, [group]);
  }
  const ownStarts = [...byStart.keys()].filter((start) => !Number.isNaN(start));
  const { starts, gaps } = keys.length === 0 && !plan.top
    ? periods.calendar.filled(ownStarts)
    : { starts: ownStarts.sort((a, b) => a - b), gaps: [] };
  const groups = [...starts, ...byStart.has(NaN) ? [NaN] : []].flatMap((start) => {
    const label = Number.isNaN(start) ? null : periods.calendar.labelOf(start);
    return (byStart.get(start) ?? [{ keys: [], bins: [] }])
      .map((group) => ({ keys: [label, ...group.keys], bins: group.bins }));
  });
  return { groups, overflow, gaps };
}

/** Names some groups or values that were joined. Those of an overflow were never counted. */
export function othersLabel(count: number, hasOverflow: boolean): string {
  return hasOverflow ? "(others)" : `(${counted(count, "other")})`;
}

/** Stands for the value of the rows that lack a key. */
export const NO_KEY = "(none)";

/** Whether a text is `NO_KEY` or comes from `othersLabel`, and so is no value of the rows. */
export function isOwnLabel(text: string): boolean {
  return text === NO_KEY || /^\((\d+ )?others?\)$/.test(text);
}
