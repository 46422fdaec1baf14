import type { Schema } from "../columns/schema.ts";
import { LookAhead } from "../table/look_ahead.ts";
import type { Failure } from "../table/renderer.ts";
import { Table, type TableSettings } from "../table/table.ts";
import { TwoPasses } from "../table/two_passes.ts";
import type { RowReader, RowSource, Step } from "./readers.ts";
import type { StreamSink } from "./stream_sink.ts";
import { TimeLimit } from "./time_limit.ts";

// A source that trickles is never silent, so reading ahead also ends after this long in all.
const LOOKAHEAD_IDLE_PERIODS = 8;
const MIN_LOOKAHEAD_MS = 2000;
/** How long a source that was told to stop may take to do so. It may never answer. */
const CLEAN_UP_MS = 500;
const NO_MORE_ROWS = "The table takes no more rows: its count is met, or it has ended";

export interface PumpSettings extends TableSettings {
  readonly lookahead: { readonly rows: number; readonly idleMs: number };
}

/** Moves rows from a source through a table to a sink, as fast as the sink takes lines. */
export class Pump {
  readonly #source: RowSource;
  readonly #table: Table;
  /** Present if drawing may start before the source has ended. */
  readonly #readingAhead: LookAhead | undefined;
  readonly #sink: StreamSink;
  readonly #lookahead: PumpSettings["lookahead"];
  readonly #timeLimit = new TimeLimit();
  /** The reader that has not yet ended or been cancelled. */
  #reader: RowReader | undefined;
  #isWaitingForSource = false;
  #cleanUp: (() => Promise<unknown>) | undefined;
  /** How many rows this pass has taken. */
  #rowCount = 0;
  #isStopped = false;
  #lookaheadDeadline: number | undefined;

  /** Resolves once the sink's reader has left and the source has been told. */
  readonly stopped: Promise<void>;

  constructor(source: RowSource, settings: PumpSettings, schema: Schema, sink: StreamSink) {
    this.#source = source;
    this.#table = new Table(
      settings,
      schema,
      sink,
      source.kind === "twice" ? TwoPasses : LookAhead,
    );
    const { intake } = this.#table;
    if (source.kind === "once" && intake instanceof LookAhead) this.#readingAhead = intake;
    this.#sink = sink;
    this.#lookahead = settings.lookahead;
    if (source.kind !== "twice") this.#reader = source.reader;
    this.stopped = sink.closed.then((reason) => {
      this.#isStopped = true;
      this.#timeLimit.giveUp();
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
    const source = this.#source;
    const { intake } = this.#table;
    if (source.kind === "twice") this.#reader = await source.open();
    if (source.kind !== "twice" || !(intake instanceof TwoPasses)) return await this.#read();

    let failure: Failure | undefined;
    await this.#read().catch((error) => failure = { error });
    const measured = this.#rowCount;
    if (this.#isStopped) return;
    if (failure && measured === 0) throw failure.error;

    // After a failure, the rows that came before it are still drawn.
    try {
      await this.#cleanedUp();
      intake.rewind(!failure, source.isRepeatable === true && !failure);
      this.#table.restart();
      this.#reader = await source.open();
      // A repeatable source fails again at the same place, however many rows it gave at first.
      await this.#read(failure && !source.isRepeatable ? measured : Infinity);
    } catch (error) {
      failure ??= { error };
    }
    if (failure) throw failure.error;
  }

  async #read(limit = Infinity): Promise<void> {
    const table = this.#table;
    const reader = this.#reader!;
    try {
      for (
        this.#rowCount = 0;
        this.#rowCount < limit && table.wantsRows && !this.#isStopped;
        this.#rowCount++
      ) {
        let step = reader.next();
        if (step instanceof Promise) {
          this.#isWaitingForSource = true;
          if (!reader.isPrompt) {
            if (this.#mindsSilence()) await this.#watch(step);
            this.#sink.expectWait?.();
          }
          step = await step;
          this.#isWaitingForSource = false;
        }
        if (step.done) {
          this.#reader = undefined;
          return reader.release?.();
        }
        if (this.#isStopped) return;
        const rest = table.add(step.value);
        if (rest) await this.#draw(rest);
        else if (this.#hasReadEnough()) await this.#draw(this.#readingAhead!.release());
        else if (this.#sink.isFull) await this.#sink.drain();
      }
    } finally {
      this.#cancelSource(new DOMException(NO_MORE_ROWS, "AbortError"));
    }
  }

  #isReadingAhead(): boolean {
    return (this.#readingAhead?.heldCount ?? 0) > 0;
  }

  #hasReadEnough(): boolean {
    const source = this.#source;
    const heldCount = this.#readingAhead?.heldCount ?? 0;
    if (heldCount === 0 || source.kind !== "once") return false;
    return heldCount >= this.#lookahead.rows || source.isHoldingTooMuch?.() === true;
  }

  #mindsSilence(): boolean {
    return this.#isReadingAhead() || this.#table.isHolding || this.#sink.idle !== undefined;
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
    const isInTime = await this.#timeLimit.settlesWithin(step, Math.min(idleMs, leftMs));
    if ((isInTime && leftMs > 0) || this.#isStopped) return;
    if (this.#isReadingAhead()) await this.#draw(this.#readingAhead!.release());
    await this.#draw(this.#table.idle());
    this.#sink.idle?.();
  }

  async #draw(batches: Iterator<void>): Promise<void> {
    while (!this.#isStopped) {
      const { done } = batches.next();
      if (this.#sink.isFull) await this.#sink.drain();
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
    if (this.#isWaitingForSource) return;
    // A program's first timer takes Deno 10 ms, so a reader that surely answers gets none.
    this.#cleanUp = () =>
      reader.isPrompt ? cancelled : new TimeLimit().settlesWithin(cancelled, CLEAN_UP_MS);
  }

  async #cleanedUp(): Promise<void> {
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    await cleanUp?.();
  }
}
