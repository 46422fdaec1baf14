import type { Sink } from "../output/sink.ts";

/** A sink that can push back, and whose reader can leave. */
export interface StreamSink extends Sink {
  /** Whether to wait for `drain` before making more lines. */
  readonly isFull: boolean;
  /** Resolves, with the reason, if the reader leaves. */
  readonly closed: Promise<unknown>;
  /** Passes on what it holds, and resolves when more is wanted or the reader has left. */
  drain(): Promise<void>;
  /** Is called before each wait for the source, however short that turns out. */
  expectWait?(): void;
  /** Is called when the source has been silent for `lookahead.idleMs`. */
  idle?(): void;
}
