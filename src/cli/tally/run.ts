// Runs the command when a tally stands between the input and the table.
import { InputColumns } from "../../input/common/columns.ts";
import { InputError } from "../../input/common/errors.ts";
import type { Batch } from "../../input/read.ts";
import { canRedraw } from "../../stream/environment.ts";
import type { Settings } from "../../stream/prepare.ts";
import type { RowReader } from "../../stream/readers.ts";
import { writeStdoutNow } from "../../stream/stdout.ts";
import { drawAll } from "../../table/table.ts";
import { isOwnLabel } from "../../tally/groups.ts";
import { AwaitedNames } from "../awaited_names.ts";
import type { FlagValues } from "../flag_values.ts";
import type { InputSchema } from "../input_schema.ts";
import { onInterrupt, yieldToInterrupt } from "../interrupt.ts";
import { startLive } from "../live_command.ts";
import type { Stderr } from "../stderr.ts";
import { asUsage } from "../usage.ts";
import type { StageContext } from "../stage_context.ts";
import type { RowCheck } from "../where/row_check.ts";
import { InputDescription } from "./input_description.ts";
import { InputTally } from "./input_tally.ts";
import { tallyRequestOf } from "./request.ts";
import { SummedSchema } from "./schema.ts";
import type { SummedTable, SummingStage } from "./stage.ts";

export class TallyRun {
  readonly inputColumns: InputColumns;
  readonly #context: StageContext;
  readonly #stage: SummingStage;
  readonly #awaited: AwaitedNames;
  #table: SummedTable | undefined;

  /** Throws a `UsageError` for flags that do not fit. */
  static async start(flags: FlagValues, context: StageContext): Promise<TallyRun> {
    const request = asUsage(() => tallyRequestOf(flags));
    const inputColumns = new InputColumns();
    inputColumns.filter = { ...inputColumns.filter, isForTally: true };
    const rates: RowCheck[] = [];
    for (const text of request.rates) {
      const { RowCheck } = await import("../where/chosen_rows.ts");
      rates.push(new RowCheck("rate", text, inputColumns, context));
    }
    const stage = request.describes
      ? new InputDescription(inputColumns, context)
      : new InputTally(request, rates, inputColumns, context);
    return new TallyRun(stage, inputColumns, context);
  }

  private constructor(stage: SummingStage, inputColumns: InputColumns, context: StageContext) {
    const { notify, mayBeEndless, rules } = context;
    this.inputColumns = inputColumns;
    this.#stage = stage;
    this.#awaited = new AwaitedNames(
      this.#stage.names,
      inputColumns,
      mayBeEndless ? notify : undefined,
    );
    // The tally's own labels must not make text of a column of numbers or dates.
    const isPlaceholder = (text: string): boolean =>
      isOwnLabel(text) || rules.isPlaceholder?.(text) === true;
    this.#context = { ...context, rules: { ...rules, isPlaceholder } };
  }

  /** On a terminal, the tally of a pipe is drawn anew as the rows come. */
  get isLive(): boolean {
    return this.#context.mayBeEndless && canRedraw();
  }

  settingsFrom(settings: Settings): Settings {
    return { ...settings, rules: this.#context.rules };
  }

  async runLive(batches: AsyncGenerator<Batch>, settings: Settings, stderr: Stderr): Promise<void> {
    let schema = this.#schema();
    const rows = { current: () => (schema = this.#schema()).rows, update() {} };
    const steps = this.#read(batches);
    const reader = { next: () => steps.next(), cancel: () => steps.return(undefined) };
    await startLive(rows, settings, () => schema, stderr, () => this.#warnSoFar())
      .run({ kind: "once", reader }).finally(() => this.#table?.warn());
  }

  /**
   * Sums up the whole input, and gives the table. A pipe may end only at Ctrl-C, and the table is
   * then written at once.
   */
  async readAll(
    batches: AsyncGenerator<Batch>,
    settings: Settings,
    onProgress: () => void,
  ): Promise<{ schema: InputSchema; reader: RowReader }> {
    const { mayBeEndless } = this.#context;
    let isReading = true;
    if (mayBeEndless) onInterrupt(() => isReading && this.#writeSoFar(settings));
    let fault: InputError | undefined;
    try {
      for await (const _ of this.#read(batches)) onProgress();
    } catch (error) {
      // As in any table, what came before a bad line is still shown.
      if (!(error instanceof InputError)) throw error;
      fault = error;
    }
    if (mayBeEndless) await yieldToInterrupt();
    isReading = false;
    const schema = this.#schema();
    schema.checkProgress();
    this.#table?.warn();
    const rows = schema.rows.values();
    const next = (): IteratorResult<unknown> => {
      const step = rows.next();
      if (step.done && fault) throw fault;
      return step;
    };
    return { schema, reader: { next, cancel() {}, neverStalls: true } };
  }

  /** Adds up the input, and pauses after each batch that had rows. */
  async *#read(batches: AsyncGenerator<Batch>): AsyncGenerator<void> {
    const stage = this.#stage;
    let areNamesChecked = false;
    try {
      for await (const batch of batches) {
        if (batch instanceof InputColumns) {
          this.#context.notify("A later table is no part of the tally; --skip N starts there");
          break;
        }
        this.#awaited.checkProgress();
        stage.add(batch);
        // A mistyped `--sort` is refused now, and not after the whole input.
        if (!areNamesChecked && stage.hasFixedKeys && stage.names.every(({ slot }) => slot >= 0)) {
          areNamesChecked = !this.inputColumns.isEmpty;
          if (areNamesChecked) this.#schema().checkProgress();
        }
        if (batch.length > 0) yield;
      }
      this.#awaited.checkEnd();
      stage.end?.();
    } finally {
      this.#awaited.stop();
    }
  }

  #schema(): SummedSchema {
    return new SummedSchema(this.#table = this.#stage.table(), this.inputColumns, this.#context);
  }

  #writeSoFar(settings: Settings): void {
    const schema = this.#schema();
    let text = "";
    for (const _ of drawAll(schema.rows, settings, schema, { write: (line) => text += line }));
    writeStdoutNow(new TextEncoder().encode(text));
    this.#warnSoFar();
  }

  #warnSoFar(): void {
    this.#awaited.reportSoFar();
    this.#table?.warn();
  }
}
