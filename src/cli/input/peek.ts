import { TimeLimit } from "../../stream/time_limit.ts";

/** How much of an input's start is at hand, for deciding how to read it. */
export type Sufficiency = "too little" | "usable" | "plenty";

/** A source that trickles is never silent, so the wait also ends after this many silences. */
const MAX_SILENCES = 3;

export interface Peek<T> {
  readonly start: readonly T[];
  /** Whether the start is the whole input. */
  readonly isWhole: boolean;
  /** All chunks, the start included. */
  readonly chunks: AsyncGenerator<T>;
}

/**
 * Reads the start of an input without using it up. A live source may never give plenty, so a
 * usable start waits only `silenceMs` for more.
 */
export async function peek<T>(
  source: AsyncGenerator<T>,
  judge: (start: readonly T[]) => Sufficiency,
  silenceMs: number,
): Promise<Peek<T>> {
  const start: T[] = [];
  let pending: Promise<IteratorResult<T>> | undefined;
  let deadline: number | undefined;
  let isWhole = false;
  for (let verdict: Sufficiency = "too little"; verdict !== "plenty"; verdict = judge(start)) {
    pending = source.next();
    if (verdict === "usable" && silenceMs < Infinity) {
      deadline ??= performance.now() + MAX_SILENCES * silenceMs;
      const waitMs = Math.min(silenceMs, deadline - performance.now());
      if (!await new TimeLimit().settlesWithin(pending, waitMs)) break;
    }
    const step = await pending;
    pending = undefined;
    if (step.done) {
      isWhole = true;
      break;
    }
    start.push(step.value);
  }

  async function* replay(): AsyncGenerator<T> {
    try {
      yield* start;
      const step = await pending;
      pending = undefined;
      if (step && !step.done) yield step.value;
      yield* source;
    } finally {
      // While a read is pending, the source cannot end until that read does.
      if (!pending) await source.return(undefined);
    }
  }
  return { start, isWhole, chunks: replay() };
}
