import type { Column } from "./columns.ts";
import { type Caveat, Convention, type Interpreter } from "./convention.ts";
import { isNonFinite, NumberLiteral, POINT, type Reading } from "./numerals.ts";
import { compareRanks, Kind, type Rank } from "./ranks.ts";
import { Sum } from "./sum.ts";
import { restored, snapshotOf } from "../values/snapshot.ts";
import { isMissing } from "../values/objects.ts";

/** A footer that is computed from the rows shown. */
export type Aggregate = "sum" | "mean" | "min" | "max" | "count";

/** Follows the values of one column to give its footer. */
export interface Footer {
  add(value: unknown, row: unknown): void;
  /** What to show, as things stand. */
  result(): unknown;
  caveats(): readonly Caveat[];
}

export function isAggregate(footer: string | undefined): footer is Aggregate {
  return ["sum", "mean", "min", "max", "count"].includes(footer!);
}

export function createFooter(column: Column, interpreter: Interpreter): Footer | undefined {
  const { footer } = column;
  if (footer === undefined) return undefined;
  if (footer === "sum" || footer === "mean") return sumFooter(footer, column, interpreter);
  if (footer === "min" || footer === "max") return extremeFooter(footer, column, interpreter);
  let count = 0;
  return {
    add: (value) => void (count += isMissing(value) ? 0 : 1),
    result: () => footer === "count" ? count : footer,
    caveats: () => [],
  };
}

function sumFooter(kind: "sum" | "mean", { format }: Column, interpreter: Interpreter): Footer {
  const sum = new Sum(interpreter.decimalMark);
  const convention = new Convention();
  let sample: unknown;
  return {
    add(value) {
      if (isMissing(value)) return;
      sample = value;
      sum.add(value);
      const rank = interpreter.rank(value);
      if (rank.kind === Kind.NUMBER) convention.note(rank, value);
    },
    result() {
      const reading = interpreter.decimalMark ?? convention.reading;
      const digits = sum.digits(kind, reading);
      if (digits === undefined) return undefined;
      // A total belongs to no row, so a `format` that asks for one cannot be used.
      if (format && format.length < 2 && sample !== undefined) {
        const value = withTypeOf(sample, digits);
        if (value !== undefined) return format(value, undefined);
      }
      const text = sum.dress(digits, reading);
      return reading === POINT && text === digits ? new NumberLiteral(text) : text;
    },
    caveats() {
      const differs = convention.isInDoubt && sum.digits(kind, 0) !== sum.digits(kind, 1);
      return differs ? [convention.caveat, ...sum.caveats] : sum.caveats;
    },
  };
}

/** The total as the type of value that `format` has been given so far, if it has such a form. */
function withTypeOf(sample: unknown, digits: string): unknown {
  if (typeof sample === "number") return Number(digits);
  if (typeof sample === "string") return digits;
  const isInteger = !digits.includes(".") && !isNonFinite(digits);
  return typeof sample === "bigint" && isInteger ? BigInt(digits) : undefined;
}

function extremeFooter(kind: "min" | "max", { format }: Column, interpreter: Interpreter): Footer {
  const convention = new Convention();
  const best: { rank: Rank; value: unknown; row: unknown }[] = [];
  const beats = (rank: Rank, held: Rank, reading: Reading): boolean => {
    // Stray text in a column of numbers is neither its least nor its greatest value.
    if (rank.kind !== held.kind) return rank.kind < held.kind;
    return compareRanks(rank, held, reading) * (kind === "min" ? -1 : 1) > 0;
  };
  return {
    add(value, row) {
      const rank = interpreter.rank(value);
      if (rank.kind === Kind.MISSING || value === "") return;
      convention.note(rank, value);
      for (const reading of [0, 1] as const) {
        const held = best[reading];
        if (!held || beats(rank, held.rank, reading)) {
          best[reading] = { rank, value: snapshotOf(value), row: format && snapshotOf(row) };
        }
      }
    },
    result() {
      const held = best[convention.reading];
      return held && format
        ? format(restored(held.value), restored(held.row))
        : restored(held?.value);
    },
    caveats: () => convention.isInDoubt && best[0].rank !== best[1].rank ? [convention.caveat] : [],
  };
}
