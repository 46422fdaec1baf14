/**
 * Makes every line end `\n`, whatever mix of LF, CRLF and CR the text has. For a chunk that has
 * CRLF and no lone CR, `onCrLf` is called with its text before and after the change.
 */
export async function* withLineFeeds(
  chunks: AsyncIterable<string>,
  onCrLf: (before: string, after: string) => void,
): AsyncGenerator<string> {
  let isAfterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    let text: string = isAfterReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk;
    isAfterReturn = text.endsWith("\r");
    if (text.includes("\r")) {
      const changed = text.replace(/\r\n/g, "\n");
      if (!changed.includes("\r")) onCrLf(text, changed);
      text = changed.replaceAll("\r", "\n");
    }
    yield text;
  }
}

export async function* withoutFirstLines(
  chunks: AsyncIterable<string>,
  count: number,
): AsyncGenerator<string> {
  for await (const chunk of chunks) {
    let start = 0;
    while (count > 0 && (start = chunk.indexOf("\n", start) + 1) > 0) count--;
    if (count === 0) yield chunk.slice(start);
  }
}
