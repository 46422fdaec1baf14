import { showControls } from "../../text/controls.ts";
import { InputError, UsageError } from "./errors.ts";
import { inTerms, type Terms } from "./wording.ts";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

export function inputNameOf(path: string): string {
  return path === STANDARD_INPUT ? "stdin" : showControls(path);
}

/** Puts the file, and the line if there is one, before the message of an error in an input. */
export function located(error: unknown, path: string, terms: Terms = "flags"): unknown {
  const name = inputNameOf(path);
  if (error instanceof UsageError) {
    return new UsageError(`${name}: ${inTerms(terms, error.wording)}`);
  }
  if (!(error instanceof InputError)) return error;
  const place = error.line ? `${name}:${error.line}` : name;
  return new InputError(`${place}: ${inTerms(terms, error.wording)}`);
}
