import { TimeLimit } from "../../stream/waiting.ts";

/**
 * A source that trickles would never time out, so the whole wait is limited to this many times the
 * silence that `judge` allows.
 */
const MAX_SILENCES = 3;

export interface ReadAhead<T> {
  readonly start: readonly T[];
  /** Whether the start is the whole input. */
  readonly isWhole: boolean;
  /** All chunks, the start included. */
  readonly chunks: AsyncGenerator<T>;
}

/**
 * Reads the start of an input without using it up. If a read fails, the error is thrown by
 * `chunks`, after it has given the chunks that came before.
 *
 * `judge` gets each chunk, and says how many milliseconds to wait for the next: 0 if it has seen
 * enough, and `Infinity` if it cannot do without more. Reads from a regular file have no time
 * limit.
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
