import type { Schema } from "../../columns/schema.ts";
import type { Failure } from "../../table/pass.ts";
import { onExit, onUnhandledError } from "../endings.ts";
import { canShowLive } from "../environment.ts";
import type { RowReader, RowSource } from "../readers.ts";
import { isClosedPipe, type MakeRoom, shareStdout, writeStdoutDirectly } from "../stdout.ts";
import { arePassingCallsOnTime, callInPassing, callLater, closedSignal } from "../waiting.ts";
import { patchConsole, type PatchedConsole } from "./console.ts";
import { type Display, logDisplay, terminalDisplay } from "./displays.ts";
import { type DrawerSettings, type Drawing, LiveDrawer } from "./live_drawer.ts";
import type { LiveRows } from "./rows.ts";

/**
 * The pause after a redraw is at least this many times as long as the redraw took, so that a slow
 * one leaves the program time to work.
 */
const REST_PER_REDRAW = 3;
/**
 * How often the terminal's size is polled. Listening for the resize signal is left to the program.
 */
const POLL_MS = 100;

/**
 * How often in quick succession the table is put back at once after other output. Beyond that it is
 * put back only every `RESTORE_MS`, so that a flood of log lines stays cheap.
 */
const MAX_QUICK_RESTORES = 4;
const RESTORE_MS = 50;

/** Only one live table can run at a time, since there is one screen. */
let isRunning = false;

export interface LiveSettings extends DrawerSettings {
  readonly refreshMs?: number;
  readonly patchesConsole?: boolean;
}

/**
 * Shows rows while they change, from `start` until `end`. Changes that come faster than the table
 * is redrawn are shown together in the next drawing, so drawings never queue up.
 */
export class Live {
  readonly rows: LiveRows;
  readonly #display: Display;
  readonly #refreshMs: number;
  readonly #patchesConsole: boolean;
  readonly #stopped = closedSignal();
  readonly #undos: (() => void)[] = [];
  #console: PatchedConsole | undefined;
  #keepsAlive = false;
  #failure: Failure | undefined;
  #hasEnded = false;
  #hasUpdates = false;
  #isChanged = false;
  /** Whether the table was taken away for other output, and has not been put back. */
  #isErased = false;
  #isMakingRoom = false;
  #dueAt = 0;
  /**
   * Limits the rate of restores. Each one moves this time `RESTORE_MS` ahead, and none is made at
   * once while it is `MAX_QUICK_RESTORES` of those ahead of the clock.
   */
  #restoredUntil = 0;
  #cancelWaking: (() => void) | undefined;
  #writing: unknown;

  constructor(rows: LiveRows, settings: LiveSettings, schemaOf: () => Schema) {
    if (settings.output.margins.top < 0) {
      throw new RangeError("Cannot combine a live table with a negative margins.top");
    }
    this.rows = rows;
    this.#display = (canShowLive() ? terminalDisplay : logDisplay)(
      new LiveDrawer(settings, schemaOf, rows.changeTimes),
      (text) => this.#write({ text }),
    );
    this.#refreshMs = settings.refreshMs ?? this.#display.refreshMs;
    this.#patchesConsole = settings.patchesConsole ?? false;
  }

  /** Takes the screen. If the program exits or fails before `end`, the table is still finished. */
  start(): void {
    if (isRunning) {
      throw new Error("Cannot start a live table while another one runs; await that one first");
    }
    isRunning = true;
    const end = (): void => this.end();
    const makeWay = (): void => this.#eraseForNow();
    const leave = (report?: string): void => {
      this.#display.leave();
      if (report && this.#display.isInPlace) console.error("%s", report);
    };
    this.#undos.push(
      () => isRunning = false,
      onExit(end),
      onUnhandledError({ end, makeWay, leave }),
    );
    if (!this.#display.isInPlace) return void (this.#dueAt = performance.now() + this.#refreshMs);
    shareStdout(this.makeRoom);
    this.#undos.push(() => shareStdout(undefined));
    if (!this.#patchesConsole) return;
    this.#console = patchConsole(this.makeRoom);
    this.#undos.push(this.#console.undo);
  }

  /** Says that the rows have changed. */
  changed(): void {
    this.#hasUpdates = true;
    // A synchronous source never lets a timer fire, so each update checks whether a redraw is due.
    if (!this.#isChanged || performance.now() >= this.#dueAt) this.#tick(true);
  }

  /** Writes the final table in full, and releases the screen and the console. */
  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#cancelWaking?.();
    this.#console?.endLine();
    if (this.#hasUpdates || !this.#failure) this.#show("last");
    for (const undo of this.#undos.splice(0)) undo();
  }

  /** What has failed so far. A closed pipe is no failure. */
  get failure(): Failure | undefined {
    return this.#failure && !isClosedPipe(this.#failure.error) ? this.#failure : undefined;
  }

  /** Ends the table. It resolves when all is written, or rejects with what failed. */
  async close(): Promise<void> {
    this.end();
    await this.#writing;
    if (this.failure) throw this.failure.error;
  }

  /** Shows the items of a source, from `start` to `close`. */
  async run(source: RowSource): Promise<void> {
    try {
      this.start();
    } catch (error) {
      if (source.kind !== "twice") source.reader.release?.();
      throw error;
    }
    this.#keepsAlive = true;
    try {
      const reader = source.kind === "twice" ? await source.open() : source.reader;
      await Promise.race([this.#read(reader), this.#stopped.promise]);
      if (this.#failure) Promise.resolve(reader.cancel(this.#failure.error)).catch(() => {});
    } catch (error) {
      this.#fail(error);
    }
    await this.close();
  }

  /** Runs a step that writes to the terminal. What it writes stays above the table. */
  readonly makeRoom: MakeRoom = (step) => {
    if (this.#isMakingRoom) return step();
    this.#isMakingRoom = true;
    try {
      if (this.#hasUpdates && this.#undos.length > 0) this.#write({ text: this.#display.erase() });
      return step();
    } finally {
      this.#isMakingRoom = false;
      if (this.#hasUpdates && !this.#hasEnded) this.#restoreSoon();
    }
  };

  /** Takes the table away for output that is about to come, and puts it back a little later. */
  #eraseForNow(): void {
    this.#write({ text: this.#display.erase() });
    this.#isErased = true;
    this.#wakeIn(RESTORE_MS);
  }

  /** Puts the table back at once, unless lines come in a flood. */
  #restoreSoon(): void {
    const now = performance.now();
    if (this.#restoredUntil < now + MAX_QUICK_RESTORES * RESTORE_MS) {
      this.#restoredUntil = Math.max(now, this.#restoredUntil) + RESTORE_MS;
      this.#restore();
    } else if (!this.#isErased) {
      this.#isErased = true;
      this.#wakeIn(RESTORE_MS);
    }
  }

  #restore(): void {
    this.#isErased = false;
    this.#write({ text: this.#display.restore() });
  }

  async #read(reader: RowReader): Promise<void> {
    while (!this.#failure) {
      let step = reader.next();
      if (step instanceof Promise) step = await step;
      if (step.done) return reader.release?.();
      if (this.#hasEnded) return;
      try {
        this.rows.update(step.value);
      } catch (error) {
        return this.#fail(error);
      }
      this.changed();
    }
  }

  #tick(isChanged = this.#isChanged || this.#display.isStale()): void {
    if (this.#hasEnded) return;
    const start = performance.now();
    this.#isChanged = isChanged;
    if (isChanged && start >= this.#dueAt) {
      // A callback may change the rows while they are drawn, which must not start another redraw.
      this.#dueAt = Infinity;
      this.#isErased = false;
      this.#show("redraw");
      this.#isChanged = false;
      const end = performance.now();
      this.#dueAt = end + Math.max(this.#refreshMs, REST_PER_REDRAW * (end - start));
    }
    if (this.#failure) return this.end();
    this.#wakeIn(this.#isChanged ? Math.min(this.#dueAt - start, POLL_MS) : POLL_MS);
  }

  #wakeIn(ms: number): void {
    const wake = (): void => {
      this.#tick();
      if (this.#isErased && !this.#hasEnded) this.#restore();
    };
    // A real timer is set only while a drawing is owed, so that it is not set again without end.
    const needsTimer = this.#keepsAlive ||
      ((this.#isChanged || this.#isErased) && !arePassingCallsOnTime());
    this.#cancelWaking?.();
    this.#cancelWaking = needsTimer
      ? callLater(wake, ms, this.#keepsAlive)
      : callInPassing(wake, ms);
  }

  #show(which: "redraw" | "last"): void {
    try {
      this.#write(this.#display[which](this.rows.current()));
    } catch (error) {
      this.#fail(error);
    }
  }

  #write({ text, failure }: Drawing): void {
    if (failure) this.#fail(failure.error);
    if (!text) return;
    try {
      // Node tells of a failed write only later.
      this.#writing = writeStdoutDirectly(new TextEncoder().encode(text))
        ?.catch((error) => this.#fail(error));
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#stopped.resolve(error);
  }
}
