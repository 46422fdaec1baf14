import { Patience } from "../../stream/timing.ts";

/** How much of an input's start is at hand, for deciding how to read it. */
export type Sufficiency = "too little" | "usable" | "plenty";

// A live source may never give plenty, so a usable start waits only this long for more.
const SILENCE_MS = 200;
const MAX_WAIT_MS = 1000;

export interface Peek<T> {
  readonly start: readonly T[];
  /** Whether the start is the whole input. */
  readonly isWhole: boolean;
  /** All chunks, the start included. */
  readonly chunks: AsyncGenerator<T>;
}

/** Reads the start of an input without using it up. */
export async function peek<T>(
  source: AsyncGenerator<T>,
  judge: (start: readonly T[]) => Sufficiency,
): Promise<Peek<T>> {
  const start: T[] = [];
  let pending: Promise<IteratorResult<T>> | undefined;
  let deadline: number | undefined;
  let isWhole = false;
  for (let verdict: Sufficiency = "too little"; verdict !== "plenty"; verdict = judge(start)) {
    pending = source.next();
    if (verdict === "usable") {
      deadline ??= performance.now() + MAX_WAIT_MS;
      const waitMs = Math.min(SILENCE_MS, deadline - performance.now());
      if (!await new Patience().outlasts(pending, waitMs)) break;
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
