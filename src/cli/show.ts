import { stdoutSurroundings } from "../environment.ts";
import type { Headroom } from "../layout/measure.ts";
import { resolveSettings, type Settings } from "../settings.ts";
import { Pump } from "../stream/pump.ts";
import type { Feed } from "../stream/readers.ts";
import { WriteOutlet } from "../stream/write_outlet.ts";
import { messageOf } from "../validate/messages.ts";
import { HeapGuard } from "./heap.ts";
import { Catalog, type InputRow, type ParserContext } from "./input/catalog.ts";
import { bytesOf, isRegularFile, type Source } from "./input/files.ts";
import { located, readRows } from "./input/read.ts";
import { InputReader } from "./input_reader.ts";
import { InputSchema } from "./input_schema.ts";
import { inputInterpreter } from "./interpreter.ts";
import { Output } from "./output.ts";
import type { Request } from "./request.ts";
import type { Stderr } from "./stderr.ts";

/** One run of the command: the inputs, as one table, to standard output. */
export class Show {
  readonly #sources: readonly Source[];
  readonly #request: Request;
  readonly #stderr: Stderr;
  readonly #settings: Settings;
  readonly #catalog = new Catalog();
  readonly #schema: InputSchema;
  readonly #areFiles: boolean;
  readonly #readsTwice: boolean;
  readonly #abort: (error: unknown) => never;
  readonly #output: Output;
  readonly #heap: HeapGuard;
  #bytesRead = 0;

  /** `abort` ends the command with an error, without drawing the rows that are held. */
  constructor(
    paths: readonly string[],
    request: Request,
    stderr: Stderr,
    abort: (error: unknown) => never,
  ) {
    this.#request = request;
    this.#stderr = stderr;
    this.#abort = abort;
    this.#settings = {
      ...resolveSettings(request.options, stdoutSurroundings()),
      interpreter: inputInterpreter(request, stderr.say),
    };
    this.#schema = new InputSchema(request, this.#catalog, this.#settings.header || {}, stderr.say);
    // All paths are looked at first, so that a mistyped one is reported before any work is done.
    this.#sources = paths.map(sourceAt);
    this.#areFiles = this.#sources.every(({ isFile }) => isFile);
    this.#readsTwice = this.#areFiles && !request.limitsLookahead;
    const { color, count, lookahead } = this.#settings;
    this.#output = new Output(color !== false, () => stderr.endProgress());
    const lookaheadRows = this.#readsTwice ? 0 : lookahead.rows;
    this.#heap = new HeapGuard({ isSorting: request.sort.length > 0, count, lookaheadRows });
  }

  async run(): Promise<void> {
    const feed: Feed = this.#readsTwice
      ? { kind: "twice", skims: true, open: (headroom) => this.#open(headroom) }
      : { kind: "once", reader: this.#open(), isHoldingTooMuch: () => this.#heap.isFull };
    if (this.#settings.count === 0) {
      // The table will ask for no row, but its headings come from the input.
      const { value } = await (feed.kind === "twice" ? this.#open() : feed.reader).next();
      if (value) this.#schema.learn(value);
    }
    const outlet = new WriteOutlet(this.#output.write);
    const pump = new Pump(feed, this.#settings, this.#schema, outlet);
    await pump.run().finally(() =>
      outlet.end().catch((error) => {
        throw new Error(`Cannot write the table: ${messageOf(error)}`);
      })
    );
    if (!outlet.hasClosed) this.#schema.checkNames();
  }

  #open(headroom?: () => readonly Headroom[] | undefined): InputReader {
    return new InputReader(this.#batches(() => this.#schema.bySlot(headroom?.())), this.#areFiles, {
      onProgress: (rowCount) => {
        this.#schema.review();
        if (this.#output.hasStarted) return;
        this.#stderr.showProgress(`Reading… ${(this.#bytesRead / 1e6).toFixed(1)} MB`);
        const refusal = this.#heap.check(rowCount);
        if (refusal) this.#abort(refusal);
      },
      onEnd: (rowCount) => {
        if (this.#request.sort.length > 0) {
          this.#stderr.showProgress(`Sorting ${rowCount} rows…`, true);
        }
      },
    });
  }

  async *#batches(headroom: ParserContext["headroom"]): AsyncGenerator<InputRow[]> {
    const shared = { catalog: this.#catalog, notify: this.#stderr.say, headroom };
    for (const [index, source] of this.#sources.entries()) {
      const input = {
        ...source,
        bytes: bytesOf(source, (count) => this.#bytesRead += count),
        isLast: index === this.#sources.length - 1,
      };
      yield* readRows(input, this.#request.input, shared);
    }
  }
}

function sourceAt(path: string): Source {
  try {
    return { path, isFile: isRegularFile(path) };
  } catch (error) {
    throw located(error, path);
  }
}
