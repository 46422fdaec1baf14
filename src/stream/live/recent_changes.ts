/** No screen has more rows, so older changes are forgotten. */
const MAX_CHANGES = 1000;

/**
 * Which rows changed last. Changes between two waits of the program count as equally recent, so a
 * table that is filled or updated all at once still shows its first rows.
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
    // Within a turn, a row that changed has more to tell than one that was only added.
    this.#times.set(identity, this.#turn + (isNew ? 0 : 0.5));
    if (this.#times.size > MAX_CHANGES) this.#times.delete(this.#times.keys().next().value);
  }

  /** The times by the rows' numbers, given the keys of all rows in their order. */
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
