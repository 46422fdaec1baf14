import { showControls } from "../../text/controls.ts";
import { InputError, UsageError } from "../errors.ts";
import type { InputRow, ParserContext } from "./columns.ts";
import { decode } from "./encoding.ts";
import { STANDARD_INPUT } from "./files.ts";
import { type FormatOptions, judgeSample, parserFor } from "./format.ts";
import { withLineFeeds, withoutFirstLines } from "./lines.ts";
import { peek } from "./peek.ts";

/** With the look-ahead's own 250 ms, a row from a silent pipe still shows well within a second. */
const SILENCE_MS = 200;

export interface InputOptions extends FormatOptions {
  readonly encoding?: string;
}

export interface Input {
  readonly path: string;
  readonly bytes: AsyncGenerator<Uint8Array>;
  readonly isLast: boolean;
  /** Whether it is a regular file, which never falls silent. */
  readonly isFile?: boolean;
}

/** The rows of one input, a batch for each chunk. The rows before a fault come before its error. */
export async function* readRows(
  input: Input,
  options: InputOptions,
  shared: Pick<ParserContext, "inputColumns" | "notify">,
): AsyncGenerator<InputRow[]> {
  const notify = (message: string): void => shared.notify(`${nameOf(input.path)}: ${message}`);
  const { skip = 0, encoding } = options;
  const rows: InputRow[] = [];
  try {
    const text = withoutFirstLines(withLineFeeds(decode(input, encoding, notify)), skip);
    const { start, isWhole, chunks } = await peek(
      text,
      (start) => judgeSample(start, options),
      input.isFile ? Infinity : SILENCE_MS,
    );
    const parser = await parserFor({ ...input, start: start.join(""), isWhole }, options, {
      ...shared,
      firstLine: skip + 1,
      emit: (row) => void rows.push(row),
      notify,
    });
    for await (const chunk of chunks) {
      parser.push(chunk);
      yield rows.splice(0);
    }
    parser.end();
  } catch (error) {
    yield rows;
    throw located(error, input.path);
  }
  yield rows;
}

/** Puts the file, and the line if there is one, before the message of an error in an input. */
export function located(error: unknown, path: string): unknown {
  if (error instanceof UsageError) return new UsageError(`${nameOf(path)}: ${error.message}`);
  if (!(error instanceof InputError)) return error;
  return new InputError(`${nameOf(path)}${error.line ? `:${error.line}` : ""}: ${error.message}`);
}

function nameOf(path: string): string {
  return path === STANDARD_INPUT ? "stdin" : showControls(path);
}
