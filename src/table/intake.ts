import type { Steps } from "./renderer.ts";

/** One way to get rows measured before they are drawn. */
export interface Intake {
  /** Gives the rest of the work, if the sink needs a pause. */
  add(row: unknown, number: number): Steps | void;
  /** The source has ended: draws whatever is left. */
  finish(): Steps;
}
