import { readAhead } from "./read_ahead.ts";

/** The line that opens a fence, below up to four lines that are blank or end in a colon. */
const OPENING = /^((?:[ \t]*\n|[^\n"`]{0,200}:[ \t]*\n){0,4})[ \t]*(`{3,})[\w -]*\n/;
/** Matches the start of an input that is still too short to show whether it opens a fence. */
const MAY_OPEN =
  /^(?:[ \t]*\n|[^\n"`]{0,200}:[ \t]*\n){0,4}(?:[ \t]*`[`\w -]*|[^\n"`,;\t{[]{0,200})$/;

/**
 * Takes off a Markdown code fence, such as stands around data that was copied from a chat or a
 * page. The lines up to the opening fence become empty lines, so that errors give the right line
 * numbers.
 */
export async function* withoutFence(
  chunks: AsyncGenerator<string>,
  notify: (message: string) => void,
): AsyncGenerator<string> {
  let start = "";
  const { chunks: all } = await readAhead(
    chunks,
    (chunk) => MAY_OPEN.test(start += chunk) ? Infinity : 0,
  );
  const [opening, above, fence] = OPENING.exec(start) ?? [];
  if (!opening) return yield* all;

  const closing = new RegExp(`^[ \\t]*${fence}+[ \\t]*\\n`, "m");
  const leaveOut = (text: string): void => {
    if (text.trim() !== "") notify("the text outside the Markdown code fence is left out");
  };
  leaveOut(above);
  yield opening.replace(/[^\n]/g, "");
  let skipped = 0;
  let rest = "";
  let isLineStart = true;
  let isClosed = false;
  for await (const chunk of all) {
    const skip = Math.min(chunk.length, opening.length - skipped);
    skipped += skip;
    const text: string = rest + chunk.slice(skip);
    if (isClosed) {
      leaveOut(text);
      continue;
    }
    const from: number = isLineStart ? 0 : text.indexOf("\n") + 1 || text.length;
    const found = closing.exec(text.slice(from));
    const lastLine = text.lastIndexOf("\n") + 1;
    isLineStart = (isLineStart || lastLine > 0) && /^[ \t`]*$/.test(text.slice(lastLine));
    isClosed = found !== null;
    rest = isLineStart && !found ? text.slice(lastLine) : "";
    yield text.slice(0, found ? from + found.index : text.length - rest.length);
    if (found) leaveOut(text.slice(from + found.index + found[0].length));
  }
  if (!closing.test(rest + "\n")) yield rest;
}
