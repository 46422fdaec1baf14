// Takes bytes in small chunks from whatever a script has them in.
import { invalid } from "../../text/messages.ts";

/** The rows of a chunk are made and held together, so no chunk is larger than this. */
const CHUNK_LENGTH = 65_536;
const SOURCES = "a stream of bytes, a Response, a Blob, bytes, or a string of text";

export interface ByteSource {
  readonly bytes: AsyncGenerator<Uint8Array>;
  /** Whether all bytes are at hand, so that the source never falls silent. */
  readonly isFile: boolean;
  /** The name that the source has of its own, as a `File` does. */
  readonly name?: string;
  /** Stops the source, even while a read from it is pending. */
  cancel(reason?: unknown): unknown;
}

/** Throws a `TypeError` for what is no source. A stream is locked, but not yet read. */
export function byteSourceOf(source: unknown): ByteSource {
  if (typeof source === "string") return atHand(source);
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return atHand(source);
  if (source instanceof Blob) {
    const { name } = source as Partial<File>;
    return { ...streamed(source.stream()), isFile: true, name };
  }
  if (source instanceof ReadableStream) return streamed(source);
  if (source instanceof Response) return bodyOf(source);
  if (isAsyncIterable(source)) {
    const iterator = source[Symbol.asyncIterator]();
    // An iterator cannot end while a step is pending, so its end is not waited for.
    const cancel = (): void => void Promise.resolve(iterator.return?.()).catch(() => {});
    return { bytes: chunksFrom(() => iterator.next()), isFile: false, cancel };
  }
  const advice = source instanceof Promise ? "; await it first" : "";
  throw new TypeError(invalid("source", source, SOURCES) + advice);
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

function atHand(whole: string | ArrayBuffer | ArrayBufferView): ByteSource {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield* typeof whole === "string" ? encoded(whole) : slicesOf(whole);
  }
  return { bytes: bytes(), isFile: true, cancel() {} };
}

function bodyOf(response: Response): ByteSource {
  // The page that explains an error would pass for a table of one column.
  if (!response.ok) {
    throw new RangeError(
      `Cannot read rows from a response with the status ${response.status}; ` +
        "to read them anyway, give its body",
    );
  }
  if (response.bodyUsed) {
    throw new TypeError(
      "Cannot read rows from a response that was read before; give a clone of it",
    );
  }
  return response.body ? streamed(response.body) : atHand("");
}

function streamed(stream: ReadableStream<unknown>): ByteSource {
  if (stream.locked) {
    throw new TypeError(
      "Cannot read rows from a stream that has another reader; split it with tee",
    );
  }
  const reader = stream.getReader();
  return {
    bytes: chunksFrom(() => reader.read()),
    isFile: false,
    // A stream that has failed rejects this with its error, which the rows have already given.
    cancel: (reason) => reader.cancel(reason).catch(() => {}),
  };
}

async function* chunksFrom(
  next: () => Promise<{ readonly done?: boolean; readonly value?: unknown }>,
): AsyncGenerator<Uint8Array> {
  for (let step = await next(); !step.done; step = await next()) {
    const { value } = step;
    if (!ArrayBuffer.isView(value)) {
      const advice = typeof value === "string" ? "; pipe text through a TextEncoderStream" : "";
      throw new TypeError(invalid("chunk of the source", value, "bytes") + advice);
    }
    yield* slicesOf(value);
  }
}

function* slicesOf(given: ArrayBuffer | ArrayBufferView): Generator<Uint8Array> {
  const bytes = ArrayBuffer.isView(given)
    ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
    : new Uint8Array(given);
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
    yield bytes.subarray(at, at + CHUNK_LENGTH);
  }
}

function* encoded(text: string): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  for (let start = 0, end; start < text.length; start = end) {
    end = start + CHUNK_LENGTH;
    const endsInHalfPair = (text.charCodeAt(end - 1) & 0xfc00) === 0xd800;
    if (endsInHalfPair) end++;
    yield encoder.encode(text.slice(start, end));
  }
}
