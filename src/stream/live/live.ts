import type { Schema } from "../../columns/schema.ts";
import type { Failure } from "../../table/pass.ts";
import type { TableSettings } from "../../table/table.ts";
import { isStdoutTerminal, onExit } from "../environment.ts";
import type { RowReader, RowSource } from "../readers.ts";
import { isClosedPipe, writeStdoutNow } from "../stdout.ts";
import { closedSignal } from "../stream_sink.ts";
import { MAX_DELAY_MS } from "../time_limit.ts";
import { type Display, logDisplay, terminalDisplay } from "./displays.ts";
import { type Drawing, Frames } from "./frames.ts";
import type { LiveRows } from "./rows.ts";

/** A frame that is slow to draw or to write is followed by a pause this many times as long. */
const REST_PER_FRAME = 3;
/** The size is asked for this often, since a signal's listener would be the program's to add. */
const POLL_MS = 100;

/** There is one screen. */
let isRunning = false;

/** Shows rows while a source changes them. Frames are skipped, never queued. */
export class Live {
  readonly #rows: LiveRows;
  readonly #display: Display;
  readonly #refreshMs: number;
  readonly #stopped = closedSignal();
  #failure: Failure | undefined;
  #hasEnded = false;
  #hasUpdates = false;
  #isChanged = false;
  #dueAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing: unknown;

  constructor(rows: LiveRows, settings: TableSettings, schemaOf: () => Schema, refreshMs?: number) {
    if (settings.output.margins.top < 0) {
      throw new RangeError("Cannot combine a live table with a negative margins.top");
    }
    this.#rows = rows;
    this.#display = (isStdoutTerminal() ? terminalDisplay : logDisplay)(
      new Frames(settings, schemaOf),
      (text) => this.#write({ text }),
    );
    this.#refreshMs = refreshMs ?? this.#display.refreshMs;
  }

  /** Leaves the whole table when the source ends or fails, or when the program exits. */
  async run(source: RowSource): Promise<void> {
    if (isRunning) {
      if (source.kind !== "twice") source.reader.release?.();
      throw new Error("Cannot start a live table while another one runs; await that one first");
    }
    isRunning = true;
    const forgetExit = onExit(() => this.#end());
    if (!this.#display.isEager) this.#dueAt = performance.now() + this.#refreshMs;
    try {
      const reader = source.kind === "twice" ? await source.open() : source.reader;
      await Promise.race([this.#read(reader), this.#stopped.promise]);
      if (this.#failure) Promise.resolve(reader.cancel(this.#failure.error)).catch(() => {});
    } catch (error) {
      this.#fail(error);
    } finally {
      forgetExit();
      this.#end();
      isRunning = false;
    }
    await this.#writing;
    if (this.#failure && !isClosedPipe(this.#failure.error)) throw this.#failure.error;
  }

  /** Runs a step that writes to the terminal. What it writes stays above the table. */
  aside(step: () => void): void {
    if (!this.#hasEnded) this.#write({ text: this.#display.erase() });
    step();
    this.#isChanged = this.#hasUpdates;
  }

  async #read(reader: RowReader): Promise<void> {
    while (!this.#failure) {
      let step = reader.next();
      if (step instanceof Promise) step = await step;
      if (step.done) return reader.release?.();
      if (this.#hasEnded) return;
      try {
        this.#rows.update(step.value);
      } catch (error) {
        return this.#fail(error);
      }
      this.#hasUpdates = true;
      // A source that never waits gives no timer a turn, so each update looks at the clock.
      if (!this.#isChanged || performance.now() >= this.#dueAt) this.#tick(true);
    }
  }

  #tick(isChanged = this.#isChanged || this.#display.isStale()): void {
    const start = performance.now();
    this.#isChanged = isChanged;
    if (isChanged && start >= this.#dueAt) {
      this.#show("frame");
      this.#isChanged = false;
      const end = performance.now();
      this.#dueAt = end + Math.max(this.#refreshMs, REST_PER_FRAME * (end - start));
    }
    clearTimeout(this.#timer);
    const delay = this.#isChanged ? this.#dueAt - start : POLL_MS;
    this.#timer = setTimeout(() => this.#tick(), Math.min(delay, MAX_DELAY_MS));
  }

  #end(): void {
    if (this.#hasEnded) return;
    clearTimeout(this.#timer);
    if (this.#hasUpdates || !this.#failure) this.#show("last");
    this.#hasEnded = true;
  }

  #show(which: "frame" | "last"): void {
    try {
      this.#write(this.#display[which](this.#rows.current()));
    } catch (error) {
      this.#fail(error);
    }
  }

  #write({ text, failure }: Drawing): void {
    if (failure) this.#fail(failure.error);
    if (!text) return;
    // Node tells of a failed write only later.
    this.#writing = writeStdoutNow(new TextEncoder().encode(text))?.catch((error) =>
      this.#fail(error)
    );
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#stopped.resolve(error);
  }
}
