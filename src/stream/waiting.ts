/** Longer delays overflow a timer, which then fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Waits for things with a time limit, and leaves no timer behind. */
export class TimeLimit {
  #giveUp: (() => void) | undefined;

  /** Whether the promise settles, either way, within the time. */
  settlesWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (hasSettled: boolean): void => {
        if (timer !== undefined) clearTimeout(timer);
        resolve(hasSettled);
      };
      const timer = ms > MAX_DELAY_MS ? undefined : setTimeout(end, Math.max(0, ms), false);
      this.#giveUp = () => end(false);
      promise.then(() => end(true), () => end(true));
    });
  }

  giveUp(): void {
    this.#giveUp?.();
  }
}

/** A promise and its resolver. Node 20 lacks `Promise.withResolvers`. */
export function closedSignal(): { promise: Promise<unknown>; resolve(reason: unknown): void } {
  let resolve!: (reason: unknown) => void;
  return { promise: new Promise((given) => resolve = given), resolve };
}
