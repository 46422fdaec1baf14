/** Makes every line end `\n`, whatever mix of LF, CRLF and CR the text has. */
export async function* withLineFeeds(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let isAfterReturn = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const text: string = isAfterReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk;
    isAfterReturn = text.endsWith("\r");
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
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
