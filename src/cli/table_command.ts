import { InputColumns } from "../input/common/columns.ts";
import { UsageError } from "../input/common/errors.ts";
import { inputAt, type InputFile, isStdinTheOutput, type Passes } from "../input/bytes/files.ts";
import { located, STANDARD_INPUT } from "../input/common/input_name.ts";
import { type Batch, readBatches } from "../input/read.ts";
import { resolveSettings } from "../options/settings.ts";
import { canRedraw, stdoutSurroundings } from "../stream/environment.ts";
import type { Settings } from "../stream/prepare.ts";
import { Pump } from "../stream/pump.ts";
import type { RowSource } from "../stream/readers.ts";
import { WriteSink } from "../stream/write_sink.ts";
import { messageOf } from "../text/messages.ts";
import { isAggregate } from "../totals/footers.ts";
import type { FlagValues } from "./flag_values.ts";
import { HoldingLimit } from "./holding_limit.ts";
import { InputReader } from "./input_reader.ts";
import { InputSchema } from "./input_schema.ts";
import { peekAdvice } from "./peek.ts";
import type { Request } from "./request.ts";
import type { Stderr } from "./stderr.ts";
import { Stdout } from "./stdout.ts";
import { asUsage } from "./usage.ts";
import { inputRules } from "./value_rules.ts";
import type { RowChooser } from "./where/chosen_rows.ts";
import type { StageContext } from "./stage_context.ts";
import { holdingWideningRows } from "./widening_rows.ts";

/**
 * At most this many files stay open between the two passes, since a process may open only so many.
 */
const MAX_OPEN_FILES = 100;

/** Runs the command once: it reads the inputs and writes their table to standard output. */
export class TableCommand {
  readonly #sources: readonly InputFile[];
  readonly #request: Request;
  readonly #stderr: Stderr;
  readonly #settings: Settings;
  readonly #inputColumns = new InputColumns();
  /** The schema of the table that is being drawn. An input may hold more than one table. */
  #schema: InputSchema;
  #reader: InputReader | undefined;
  #chooser: RowChooser | undefined;
  readonly #areFiles: boolean;
  readonly #readsTwice: boolean;
  readonly #abort: (error: unknown) => never;
  readonly #stdout: Stdout;
  readonly #holdingLimit: HoldingLimit;
  #bytesRead = 0;
  #hasReadAll = false;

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
    const rules = inputRules(request, stderr.say);
    this.#settings = asUsage(() =>
      resolveSettings(
        { ...request.options, onNotice: stderr.say },
        stdoutSurroundings(canRedraw()),
        {
          rules,
          labelsFooter: request.labelsFooter,
          asksForAggregates: request.columnRequests.some(({ settings }) =>
            isAggregate(settings.footer)
          ),
          overview: request.peek?.overview,
          firstTextWidth: request.peek?.firstTextWidth,
        },
      )
    );
    this.#schema = this.#schemaFor(request, this.#inputColumns);
    const mayReadTwice = !request.limitsLookahead && !request.tally;
    // A sort holds the rows that it shows, and so needs no second pass.
    const mayRepeat = mayReadTwice && request.sort.length === 0;
    // All paths are looked at first, so that a mistyped one is reported before any work is done.
    this.#sources = paths.map((path, index) =>
      sourceAt(path, { mayRepeat, staysOpen: index < MAX_OPEN_FILES })
    );
    this.#areFiles = this.#sources.every(({ isFile }) => isFile);
    this.#readsTwice = this.#areFiles && mayReadTwice;
    const { color, count, ends, lookahead } = this.#settings;
    this.#stdout = new Stdout(color !== false, () => {
      stderr.endProgress();
      // Only stdin can feed on the output: a named file is read up to the size it had at the start.
      if (!this.#hasReadAll && paths.includes(STANDARD_INPUT) && isStdinTheOutput()) {
        abort(
          new UsageError(
            "stdin: is also the output, and would be read without end; write to another file",
          ),
        );
      }
    });
    const lookaheadRows = this.#readsTwice ? 0 : lookahead.rows;
    this.#holdingLimit = new HoldingLimit({
      isSorting: request.sort.length > 0,
      isGathering: ends !== undefined || request.groupBy.some(({ isAdjacent }) => !isAdjacent),
      count: ends ? ends.first + ends.last : count,
      countFlag: ends ? "--ends" : "--count",
      lookaheadRows,
    });
  }

  async run(): Promise<void> {
    if (this.#request.tally) return await this.#runTally(this.#request.tally);
    await this.#startChoosing(this.#inputColumns);
    const { liveKey } = this.#schema;
    if (liveKey) {
      const { runLive } = await import("./live_command.ts");
      const hasFailed = (row: unknown): boolean => this.#chooser?.hasFailed(row) === true;
      return await runLive(
        this.#open(),
        liveKey,
        this.#liveSettings,
        this.#schema,
        this.#stderr,
        hasFailed,
      );
    }
    const settings = await this.#keepingGrid();
    const source: RowSource = this.#readsTwice
      ? { kind: "twice", isRepeatable: true, open: () => this.#open() }
      : this.#readOnce(this.#open());
    if (this.#settings.count === 0) {
      // The table will ask for no row, but its headings come from the input.
      const { value } = await (source.kind === "twice" ? this.#open() : source.reader).next();
      if (value) this.#schema.learn(value);
    }
    await this.#write(source, settings);
  }

  async #runTally(flags: FlagValues): Promise<void> {
    const { TallyRun } = await import("./tally/run.ts");
    const tally = await TallyRun.start(flags, this.#stageContext);
    await this.#startChoosing(tally.inputColumns);
    const batches = this.#chosenBatches(tally.inputColumns);
    if (tally.isLive) {
      return await tally.runLive(batches, tally.settingsFrom(this.#liveSettings), this.#stderr);
    }
    const settings = tally.settingsFrom(this.#settings);
    const { schema, reader } = await tally.readAll(batches, settings, () => this.#showProgress());
    this.#schema = schema;
    this.#hasReadAll = true;
    await this.#write({ kind: "once", reader }, settings);
  }

  async #startChoosing(inputColumns: InputColumns): Promise<void> {
    if (this.#request.conditions.length === 0) return;
    const { RowChooser } = await import("./where/chosen_rows.ts");
    this.#chooser = new RowChooser(inputColumns, this.#stageContext);
  }

  get #stageContext(): StageContext {
    const { header, rules } = this.#settings;
    const notify = this.#stderr.say;
    return {
      request: this.#request,
      header: header || {},
      rules,
      notify,
      mayBeEndless: !this.#areFiles,
    };
  }

  async #write(source: RowSource, settings: Settings): Promise<void> {
    const sink = new WriteSink(this.#stdout.write, true);
    await this.#drawTables(source, settings, sink).finally(() =>
      sink.end().catch((error) => {
        throw new Error(`Cannot write the table: ${messageOf(error)}`);
      })
    );
    const { groupBy, options } = this.#request;
    const mayPeek = groupBy.length === 0 && options.count === undefined;
    const advice = mayPeek && peekAdvice(this.#stdout.lineCount);
    if (advice) this.#stderr.say(advice);
    // Advice such as `--unwrap` is held back if flags name columns, since those show that the user
    // wants the rows as they are.
    if (!this.#schema.hasNames) this.#stderr.giveAdvice();
  }

  async #drawTables(source: RowSource, first: Settings, sink: WriteSink): Promise<void> {
    await new Pump(source, first, this.#schema, sink).run();
    if (!sink.hasClosed) this.#schema.checkNames();
    const reader = this.#reader;
    while (reader?.nextColumns && !sink.hasClosed) {
      this.#schema = this.#laterSchemaFor(reader.nextColumns);
      reader.nextColumns = undefined;
      sink.startNextTable();
      sink.write("\n");
      const laterSettings = { ...this.#settings, caption: undefined };
      await new Pump(this.#readOnce(reader), laterSettings, this.#schema, sink).run();
    }
  }

  /** Gives the settings in which a pipe keeps its grid on a terminal, unless a flag says otherwise. */
  async #keepingGrid(): Promise<Settings> {
    const settings = this.#settings;
    const isPipeOnScreen = canRedraw() && !this.#areFiles &&
      settings.output.room.lineRoom < Infinity;
    if (!isPipeOnScreen || this.#request.namesLayout) return settings;
    const { drawsAsRowsCome, keepingDrawnGrid, LateKeys } = await import("./late_keys.ts");
    if (drawsAsRowsCome(this.#request)) this.#schema.lateKeys = new LateKeys(settings);
    return { ...settings, output: keepingDrawnGrid(settings.output) };
  }

  /** A live table keeps its grid, unless a flag says how to lay it out. */
  get #liveSettings(): Settings {
    const { output } = this.#settings;
    if (this.#request.namesLayout || !canRedraw()) return this.#settings;
    return { ...this.#settings, output: output.with({ keepsGrid: true }) };
  }

  #readOnce(reader: InputReader): RowSource {
    return { kind: "once", reader, isHoldingTooMuch: () => this.#holdingLimit.isFull };
  }

  #schemaFor(request: Request, inputColumns: InputColumns): InputSchema {
    const { header, rules } = this.#settings;
    const schema = new InputSchema(request, inputColumns, header || {}, rules, this.#stderr.say);
    const { store } = schema;
    store.checkRoom = (count, of) => this.#holdingLimit.checkRoom(count, of, store.lines.size);
    return schema;
  }

  /**
   * The schema for a later table in the input. If it lacks a column that the flags name, they were
   * meant for the first table, and it is shown without them.
   */
  #laterSchemaFor(inputColumns: InputColumns): InputSchema {
    const request = { ...this.#request, options: { ...this.#request.options, title: undefined } };
    const schema = this.#schemaFor(request, inputColumns);
    if (schema.matchesAllNames) return schema;
    this.#stderr.say(
      "A later table lacks columns that the flags name, and is shown as it is; --skip N starts there",
    );
    const unnamed = {
      columns: [],
      excluded: [],
      sort: [],
      groupBy: [],
      columnRequests: [],
      showsRest: false,
    };
    return this.#schemaFor({ ...request, ...unnamed }, inputColumns);
  }

  #open(): InputReader {
    const read = holdingWideningRows(this.#chosenBatches(this.#inputColumns), this.#inputColumns);
    const batches = this.#schema.lateKeys?.watch(read) ?? read;
    return this.#reader = new InputReader(batches, this.#areFiles, {
      onProgress: (rowCount) => {
        this.#schema.checkProgress();
        if (this.#stdout.hasStarted || this.#schema.liveKey) return;
        this.#showProgress();
        const refusal = this.#holdingLimit.check(rowCount, this.#schema.store.lines.size);
        if (refusal) this.#abort(refusal);
      },
      columnCount: () => this.#schema.columns.length,
      onEnd: (rowCount) => {
        this.#hasReadAll = true;
        if (this.#request.sort.length > 0) {
          this.#stderr.showProgress(`Sorting ${rowCount} rows…`, true);
        }
      },
    });
  }

  #showProgress(): void {
    this.#stderr.showProgress(`Reading… ${(this.#bytesRead / 1e6).toFixed(1)} MB`);
  }

  #chosenBatches(inputColumns: InputColumns): AsyncGenerator<Batch> {
    const batches = this.#batches(inputColumns);
    return this.#chooser?.chosenFrom(batches) ?? batches;
  }

  async *#batches(inputColumns: InputColumns): AsyncGenerator<Batch> {
    const stderr = this.#stderr;
    const isOnly = this.#sources.length === 1;
    const advise = (advice: string | undefined): unknown =>
      stderr.advice = isOnly ? advice : undefined;
    const shared = {
      inputColumns,
      notify: stderr.say,
      advise,
      fail: stderr.fail,
    };
    for (const [index, source] of this.#sources.entries()) {
      const { path, isFile } = source;
      const isLast = index === this.#sources.length - 1;
      yield* readBatches(
        { path, isFile, isLast, isOneOfSeveral: !isOnly, bytes: this.#counted(source) },
        this.#request.input,
        shared,
      );
    }
  }

  async *#counted(source: InputFile): AsyncGenerator<Uint8Array> {
    for await (const chunk of source.bytes()) {
      this.#bytesRead += chunk.length;
      yield chunk;
    }
  }
}

function sourceAt(path: string, passes: Passes): InputFile {
  try {
    return inputAt(path, passes);
  } catch (error) {
    throw located(error, path);
  }
}
