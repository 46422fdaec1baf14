const WORD_START = String.raw`(?<![\w.+-])`;
const HEX = String.raw`[\da-f]`;

/** What differs between two messages of one kind. A test finds that each sample becomes one `*`. */
export const VARIABLE_PARTS: readonly (readonly [sample: string, pattern: string])[] = [
  ["https://example.org/a?b=c", String.raw`${WORD_START}[a-z][a-z+]{1,15}://[^\s"'<>,)\]]+`],
  ["ann@example.org", String.raw`${WORD_START}[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)+`],
  [
    "db-2.example.org:5432",
    String
      .raw`${WORD_START}(?:[a-z\d-]{1,63}\.){1,8}(?:com|org|net|edu|gov|io|dev|local|internal)` +
    String.raw`(?:\.[a-z]{2})?(?::\d+)?(?![\w-]|\.\w)`,
  ],
  ["fe80::a:1b", String.raw`(?<![\w:])(?=[a-f:]{0,39}\d)(?:${HEX}{0,4}:){2,7}${HEX}{1,4}(?![\w.])`],
  ["f81d4fae-adec-11d0-a765-00a0c91e6bf6", `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`],
  ["2024-03-09T10:15:32Z", String.raw`\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[-+][\d:]+)?`],
  ["0x7ffe", `0x${HEX}+`],
  ["e4bc602", String.raw`(?<![a-z\d])(?=[a-f]*\d)${HEX}{6,}(?![a-z\d])`],
  ["V1StGXR8Z5jdHi6B", String.raw`(?<![a-z\d])(?=[a-z\d]{10})[a-z]*\d+[a-z]+\d[a-z\d]*`],
  ["-1,024.5", String.raw`(?:(?<![a-z\d])-)?\d+(?:[-.,:]\d+)*`],
];

const VARIABLE_PART = new RegExp(VARIABLE_PARTS.map(([, pattern]) => pattern).join("|"), "gi");

/** Gives the first line of a message, with `*` for each number, address and id. */
export function templateOf(message: string): string {
  const end = message.indexOf("\n");
  return (end < 0 ? message : message.slice(0, end)).replace(VARIABLE_PART, "*");
}
