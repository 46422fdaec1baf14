import { CARRIAGE_RETURN, LINE_FEED } from "../../text/ascii.ts";
import { refuseKnownBinary, refuseOtherBinary } from "./binary.ts";
import { decoderFor } from "./code_pages.ts";
import { concat, type Decoded, LenientUtf8 } from "./lenient_utf8.ts";
import { readAhead } from "./read_ahead.ts";
import { ENCODING, option, phrase, type Wording } from "../common/wording.ts";

const SAMPLE_BYTES = 1024;
/** How long to wait for more bytes from a pipe before the encoding is told from those so far. */
const ENCODING_WAIT_MS = 30;
/** The longest byte-order mark is that of UTF-32. */
const LONGEST_MARK_BYTES = 4;
/** Bytes are UTF-16 if they hold more two-byte ASCII characters than this: half of all pairs. */
const MIN_ASCII_PER_BYTE = 1 / 4;
/** Bytes are also UTF-16 if this share of their line feeds are two bytes wide. */
const MIN_WIDE_LINE_END_SHARE = 0.6;
/** Bytes without a line feed are UTF-16 if they hold this many two-byte ASCII characters. */
const MIN_ASCII_IN_ONE_LINE = 4;

const BYTE_ORDER_MARKS = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
] as const;

/**
 * Decodes an input, after unpacking it if it is gzip. A byte-order mark is dropped, and wins over
 * the encoding that `--encoding` named.
 *
 * Under lenient UTF-8, `onUtf8` gets the text of each chunk with its bytes, or nothing if those
 * were not all valid. The CSV scanner uses the bytes, and so need not encode the text again.
 */
export async function* decode(
  { bytes, isFile }: { readonly bytes: AsyncGenerator<Uint8Array>; readonly isFile?: boolean },
  named: string | undefined,
  notify: (message: Wording) => void,
  onUtf8: (decoded: Decoded | undefined) => void,
): AsyncGenerator<string> {
  let { sample, chunks } = await startOf(bytes, isFile);
  if (sample[0] === 0x1f && sample[1] === 0x8b) {
    const { gunzip } = await import("./gzip.ts");
    ({ sample, chunks } = await startOf(gunzip(chunks), isFile));
  }
  const marked = BYTE_ORDER_MARKS.find(([, mark]) =>
    mark.every((byte, index) => sample[index] === byte)
  )?.[0];
  refuseKnownBinary(sample);
  const encoding = marked ?? named ?? unmarkedUtf16(sample);
  if (!encoding) refuseOtherBinary(sample);

  const isLenient = !encoding || (marked === "utf-8" && named !== "utf-8");
  const decoder = isLenient
    ? new LenientUtf8(() =>
      notify(
        phrase(
          "not valid UTF-8, so read as Windows-1252; if letters look wrong, name the ",
          ENCODING,
        ),
      )
    )
    : decoderFor(encoding);
  let isFirst = true;
  const checked = (text: string): string => {
    if (!isLenient && text.includes("\ufffd")) {
      notify(
        phrase(
          `some bytes are not valid ${encoding} and show as \ufffd; check `,
          option("encoding"),
        ),
      );
    }
    if (decoder instanceof LenientUtf8) onUtf8(decoder.lastValid);
    if (!isFirst || text === "") return text;
    isFirst = false;
    return text.replace(/^\ufeff/, "");
  };
  for await (const chunk of chunks) {
    yield checked(decoder.decode(chunk, { stream: true }));
  }
  yield checked(decoder.decode());
}

async function startOf(
  bytes: AsyncGenerator<Uint8Array>,
  isFile: boolean | undefined,
): Promise<{ sample: Uint8Array; chunks: AsyncGenerator<Uint8Array> }> {
  let length = 0;
  const { start, chunks } = await readAhead(bytes, (chunk) => {
    if ((length += chunk.length) >= SAMPLE_BYTES) return 0;
    return length >= LONGEST_MARK_BYTES || chunk.includes(LINE_FEED) ? ENCODING_WAIT_MS : Infinity;
  }, isFile);
  return { sample: concat(start).subarray(0, SAMPLE_BYTES), chunks };
}

/**
 * Recognises UTF-16 without a byte-order mark by the NUL beside each ASCII character: `id` is
 * `69 00 64 00` in little-endian. Text in a script such as Chinese has few of those, so its line
 * ends count as evidence too.
 */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const lineFeeds = sample.filter((byte) => byte === LINE_FEED).length;
  const [little, big] = [0, 1].map((low) => {
    let ascii = 0;
    let lineEnds = 0;
    for (let index = 0; index + 1 < sample.length; index += 2) {
      const byte = sample[index + low];
      if (sample[index + 1 - low] !== 0 || byte > 0x7e) continue;
      if (byte < 0x07) return 0;
      ascii++;
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) lineEnds++;
    }
    const isDense = ascii > sample.length * MIN_ASCII_PER_BYTE;
    const hasWideLineEnds = ascii > lineEnds && lineEnds > 0 &&
      lineEnds >= lineFeeds * MIN_WIDE_LINE_END_SHARE;
    return isDense || hasWideLineEnds || (ascii >= MIN_ASCII_IN_ONE_LINE && lineFeeds === 0)
      ? ascii
      : 0;
  });
  return little + big === 0 ? undefined : little >= big ? "utf-16le" : "utf-16be";
}
