// The order of calls, from a source's first row to a table's last line:
//
//     Pass.add … ─▶ Pass.next ─▶ Pass.add … ─▶ Pass.finish
//                   (as long as the current pass has a `next`)
//
// A `Renderer` can only measure. Its `start` gives the `Drawer`, so nothing is drawn before that.

/** Work that pauses now and then, so that the lines so far can be passed on. */
export type Steps = Generator<void>;

/** What a failed source or callback threw, boxed because that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** Keeps the first failure, so that the table can be closed before it is thrown. */
export class Outcome {
  constructor(public failure?: Failure) {}

  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.failure ??= { error };
    }
  }
}

/** What is known when a pass has had its last row. */
export interface PassEnding {
  /** Whether the rows were all that the table will have. */
  readonly hasAllRows: boolean;
  /** How the rows of the next pass compare with those of this one. */
  readonly nextRows: "same" | "reordered" | "any";
}

/** Rows that have been taken and not yet drawn. */
export interface Backlog {
  /** How many rows wait for drawing to start. */
  readonly lookAheadCount: number;
  /**
   * Whether rows are held back until more arrive to fill a block of bands or a transposed block.
   */
  readonly awaitsBlock: boolean;
  startDrawing(): Steps;
  drawBlock(): Steps;
}

/** One trip through the rows of a source. */
export interface Pass {
  /** A pass has a backlog if it can draw before the source has ended. */
  readonly backlog?: Backlog;
  /**
   * Takes a row. If drawing it has to pause for the sink, the caller must run the steps returned.
   */
  add(row: unknown, number: number): Steps | void;
  /** Gives the next pass, to which all rows must be added again. Only a measuring pass has this. */
  next?(ending: PassEnding): Pass;
  /** Draws whatever is left, and closes the table. */
  finish(outcome: Outcome): Steps;
}
