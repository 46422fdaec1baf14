// deno-lint-ignore-file no-control-regex

/** The escape codes that move the cursor, and that erase the screen or a line. */
const REDRAW = /\x1b\[[\d;]*[HJK]/g;
/** The start of an escape code that the end of a chunk has cut off. */
const CUT_ESCAPE = /\x1b(\[[\d;]{0,16})?$/;

/**
 * Drops the codes with which a tool such as `docker stats` redraws, even when it writes to a pipe.
 */
export async function* withoutRedraws(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of chunks) {
    const text = held + chunk;
    held = CUT_ESCAPE.exec(text.slice(-20))?.[0] ?? "";
    yield text.slice(0, text.length - held.length).replace(REDRAW, "");
  }
  yield held;
}
