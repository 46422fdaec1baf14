/**
 * How many changes are remembered. No screen has more rows than this, so older ones do not matter.
 */
const MAX_CHANGES = 1000;

/**
 * Tracks which rows of a live table changed last, so that those can be kept on screen. Changes in
 * one turn, with no `await` between them, count as equally recent. A table that is filled or
 * updated all at once thus still shows its first rows.
 */
export class RecentChanges {
  /** For each row's key, a number that is higher the later it changed. The oldest come first. */
  readonly #times = new Map<unknown, number>();
  #turn = 0;
  #countInTurn = 0;

  note(identity: unknown, isNew: boolean): void {
    if (this.#countInTurn++ === 0) {
      this.#turn++;
      queueMicrotask(() => this.#countInTurn = 0);
    }
    if (isNew && this.#countInTurn > MAX_CHANGES) return;
    this.#times.delete(identity);
    // Within a turn, an updated row ranks above one that was only added, so it gets half a turn
    // more.
    this.#times.set(identity, this.#turn + (isNew ? 0 : 0.5));
    if (this.#times.size > MAX_CHANGES) this.#times.delete(this.#times.keys().next().value);
  }

  /**
   * Maps row numbers, counted from 1, to their times of change, given the keys of all rows in
   * order.
   */
  timesOf(identities: Iterable<unknown>): Map<number, number> {
    const times = new Map<number, number>();
    let number = 0;
    for (const identity of identities) {
      const time = this.#times.get(identity);
      number++;
      if (time !== undefined) times.set(number, time);
    }
    return times;
  }
}
