import { TimeLimit } from "../../stream/waiting.ts";

/** A source that trickles is never silent, so the wait also ends after this many silences. */
const MAX_SILENCES = 3;

export interface ReadAhead<T> {
  readonly start: readonly T[];
  /** Whether the start is the whole input. */
  readonly isWhole: boolean;
  /** All chunks, the start included. */
  readonly chunks: AsyncGenerator<T>;
}

/**
 * Reads the start of an input without using it up. An error comes only after the start.
 *
 * `judge` gets each chunk, and says how long a silence to wait out for more: 0 if it has plenty,
 * and `Infinity` if it has too little. A file is never silent.
 */
export async function readAhead<T>(
  source: AsyncGenerator<T>,
  judge: (chunk: T) => number,
  isFile = false,
): Promise<ReadAhead<T>> {
  const start: T[] = [];
  let pending: Promise<IteratorResult<T>> | undefined;
  let usableSince: number | undefined;
  let isWhole = false;
  for (let silenceMs = Infinity; silenceMs > 0; silenceMs = judge(start.at(-1)!)) {
    pending = source.next();
    if (silenceMs < Infinity && !isFile) {
      usableSince ??= performance.now();
      const waitMs = Math.min(
        silenceMs,
        usableSince + MAX_SILENCES * silenceMs - performance.now(),
      );
      if (!await new TimeLimit().settlesWithin(pending, waitMs)) break;
    }
    const step = await pending.catch(() => undefined);
    if (!step) break;
    pending = undefined;
    isWhole = step.done === true;
    if (step.done) break;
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
