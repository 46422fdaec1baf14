import type { Schema } from "../data/columns.ts";
import type { Settings } from "../settings.ts";
import { type Failure, Table } from "../table.ts";
import type { Outlet } from "./outlet.ts";
import type { Feed, RowReader, Step } from "./readers.ts";
import { Patience } from "./timing.ts";

// A source that trickles is never silent, so reading ahead also ends after this long in all.
const LOOKAHEAD_IDLE_PERIODS = 8;
const MIN_LOOKAHEAD_MS = 2000;
/** How long a source that was told to stop may take to do so. It may never answer. */
const CLEAN_UP_MS = 500;
const NO_MORE_ROWS = "The table takes no more rows: its count is met, or it has ended";

/** Moves rows from a source through a table to an outlet, as fast as the outlet takes lines. */
export class Pump {
  readonly #feed: Feed;
  readonly #table: Table;
  readonly #outlet: Outlet;
  readonly #lookahead: Settings["lookahead"];
  readonly #patience = new Patience();
  /** The reader that has not yet ended or been cancelled. */
  #reader: RowReader | undefined;
  #isWaitingForSource = false;
  #cleanUp: Promise<unknown> | undefined;
  #isStopped = false;
  #lookaheadDeadline: number | undefined;

  /** Resolves once the outlet's reader has left and the source has been told. */
  readonly stopped: Promise<void>;

  constructor(feed: Feed, settings: Settings, schema: Schema, outlet: Outlet) {
    this.#feed = feed;
    this.#table = new Table(settings, schema, outlet);
    this.#outlet = outlet;
    this.#lookahead = settings.lookahead;
    if (feed.kind !== "twice") this.#reader = feed.reader;
    this.stopped = outlet.closed.then((reason) => {
      this.#isStopped = true;
      this.#patience.giveUp();
      this.#cancelSource(reason ?? new DOMException(NO_MORE_ROWS, "AbortError"));
      return this.#cleanedUp();
    });
  }

  /** Writes the whole table. If the source fails, it closes the table first and then rejects. */
  run(): Promise<void> {
    return Promise.race([this.#run(), this.stopped]);
  }

  async #run(): Promise<void> {
    let failure: Failure | undefined;
    try {
      await this.#readAll();
    } catch (error) {
      failure = { error };
    }
    await this.#draw(this.#table.finish(failure)).finally(() => this.#cleanedUp());
  }

  async #readAll(): Promise<void> {
    const feed = this.#feed;
    const table = this.#table;
    const add = (row: unknown): Iterator<void> | void => table.add(row);
    if (feed.kind !== "twice") return await this.#read(add);

    this.#reader = await feed.open(table.headroom);
    if (table.needsAllRows) return await this.#read(add);
    let failure: Failure | undefined;
    let measured = 0;
    await this.#read((row) => {
      table.preview(row);
      measured++;
    }).catch((error) => failure = { error });
    if (this.#isStopped) return;
    if (failure && measured === 0) throw failure.error;

    // After a failure, the rows that came before it are still drawn.
    try {
      await this.#cleanedUp();
      table.rewind(!failure);
      this.#reader = await feed.open();
      await this.#read(add, failure && !feed.skims ? measured : Infinity);
    } catch (error) {
      failure ??= { error };
    }
    if (failure) throw failure.error;
  }

  async #read(take: (row: unknown) => Iterator<void> | void, limit = Infinity): Promise<void> {
    const table = this.#table;
    const reader = this.#reader!;
    try {
      for (let count = 0; count < limit && table.wantsRows && !this.#isStopped; count++) {
        let step = reader.next();
        if (step instanceof Promise) {
          this.#isWaitingForSource = true;
          if (!reader.isPrompt) {
            if (this.#mindsSilence()) await this.#watch(step);
            this.#outlet.expectWait?.();
          }
          step = await step;
          this.#isWaitingForSource = false;
        }
        if (step.done) {
          this.#reader = undefined;
          return reader.release?.();
        }
        if (this.#isStopped) return;
        const rest = take(step.value);
        if (rest) await this.#draw(rest);
        else if (this.#hasReadEnough()) await this.#draw(table.release());
        else if (this.#outlet.isFull) await this.#outlet.drain();
      }
    } finally {
      this.#cancelSource(new DOMException(NO_MORE_ROWS, "AbortError"));
    }
  }

  #isReadingAhead(): boolean {
    return this.#feed.kind === "once" && this.#table.heldCount > 0;
  }

  #hasReadEnough(): boolean {
    const feed = this.#feed;
    const { heldCount } = this.#table;
    if (heldCount === 0 || feed.kind !== "once") return false;
    return heldCount >= this.#lookahead.rows || feed.isHoldingTooMuch?.() === true;
  }

  #mindsSilence(): boolean {
    return this.#isReadingAhead() || this.#outlet.idle !== undefined;
  }

  /** If the source stays silent, shows what there is. */
  async #watch(step: Promise<Step>): Promise<void> {
    const { idleMs, rows } = this.#lookahead;
    let leftMs = Infinity;
    if (this.#isReadingAhead() && rows < Infinity) {
      const now = performance.now();
      this.#lookaheadDeadline ??= now + Math.max(MIN_LOOKAHEAD_MS, LOOKAHEAD_IDLE_PERIODS * idleMs);
      leftMs = this.#lookaheadDeadline - now;
    }
    const isInTime = await this.#patience.settlesWithin(step, Math.min(idleMs, leftMs));
    if ((isInTime && leftMs > 0) || this.#isStopped) return;
    if (this.#isReadingAhead()) await this.#draw(this.#table.release());
    this.#outlet.idle?.();
  }

  async #draw(batches: Iterator<void>): Promise<void> {
    while (!this.#isStopped) {
      const { done } = batches.next();
      if (this.#outlet.isFull) await this.#outlet.drain();
      if (done) return;
    }
  }

  #cancelSource(reason: unknown): void {
    const reader = this.#reader;
    if (!reader) return;
    this.#reader = undefined;
    // The rows are no longer wanted, so neither is an error from letting go of them.
    const cancelled = new Promise((resolve) => resolve(reader.cancel(reason))).catch(() => {});
    // A generator that is waiting gets to its clean-up only when it wakes, which may be never.
    if (!this.#isWaitingForSource) this.#cleanUp = cancelled;
  }

  async #cleanedUp(): Promise<void> {
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    if (cleanUp) await new Patience().settlesWithin(cleanUp, CLEAN_UP_MS);
  }
}
