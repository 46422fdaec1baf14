// `--where`: the stage that passes on only the rows that meet every condition.
import { InputColumns, type InputRow } from "../../input/common/columns.ts";
import { UsageError } from "../../input/common/errors.ts";
import type { Batch } from "../../input/read.ts";
import { quote } from "../../text/messages.ts";
import { shellWord } from "../../text/shell_word.ts";
import { AwaitedNames, filterWith, PATIENCE_MS } from "../awaited_names.ts";
import type { StageContext } from "../stage_context.ts";
import { RowCheck } from "./row_check.ts";

// `--rate` takes it from here, so that the conditions are one module of the built package.
export { RowCheck };

const TALLY_KEY = /^(count|share|total)$|_(sum|mean|min|max|median|distinct|share|p[\d.]+)$/i;

export class RowChooser {
  readonly #inputColumns: InputColumns;
  readonly #context: StageContext;
  /** For `--live`, the rows that failed a condition and were passed on all the same. */
  readonly #failed: WeakSet<InputRow> | undefined;

  /** Throws a `UsageError` for a bad condition, before any input is awaited. */
  constructor(inputColumns: InputColumns, context: StageContext) {
    this.#inputColumns = inputColumns;
    this.#context = context;
    this.#failed = context.request.liveKey === undefined ? undefined : new WeakSet();
    const names = this.#checksFor(inputColumns).map(({ name }) => name);
    inputColumns.filter = filterWith(names, inputColumns.filter);
  }

  /** Whether a row of a live table fails, so that the row with its key must go. */
  hasFailed(row: unknown): boolean {
    return this.#failed?.has(row as InputRow) === true;
  }

  /** Each pass starts afresh, so that a file that is read twice gives the same rows twice. */
  async *chosenFrom(batches: AsyncGenerator<Batch>): AsyncGenerator<Batch> {
    const { notify, mayBeEndless, request } = this.#context;
    let checks = this.#checksFor(this.#inputColumns);
    const all = [...checks];
    const names = checks.map(({ name }) => name);
    const awaited = new AwaitedNames(names, this.#inputColumns, mayBeEndless ? notify : undefined);
    const sayFailures = (start: string): void =>
      all.forEach(({ failureNotice }) => failureNotice && notify(start + failureNotice));
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [readCount, chosenCount] = [0, 0];
    try {
      for await (const batch of batches) {
        if (batch instanceof InputColumns) {
          awaited.checkEnd();
          yield batch;
          all.push(...checks = this.#laterChecksFor(batch));
          continue;
        }
        awaited.checkProgress();
        const results = checks.map((check) => check.resultsFor(batch));
        const chosen = batch.filter((row, at) => {
          const meetsAll = results.every((each) => each[at]);
          if (!meetsAll) this.#failed?.add(row);
          return meetsAll;
        });
        readCount += batch.length;
        chosenCount += chosen.length;
        if (mayBeEndless && !timer && all.some(({ failureNotice }) => failureNotice)) {
          timer = setTimeout(sayFailures, PATIENCE_MS, "So far: ");
        }
        yield this.#failed ? batch : chosen;
      }
      awaited.checkEnd();
      if (chosenCount === 0 && readCount > 0) {
        const flags = request.conditions.map((text) => `--where ${shellWord(text)}`).join(" ");
        const read = `${readCount === 1 ? "1 was" : `${readCount} were`} read`;
        const blank = checks.find(({ hasSeenValue }) => !hasSeenValue)?.name.typed;
        const reason = blank === undefined ? "" : `, and none has a value for ${quote(blank)}`;
        notify(`No row meets ${flags}; ${read}${reason}`);
      }
    } catch (error) {
      const isOfTally = request.tally &&
        names.some(({ slot, typed }) => slot < 0 && TALLY_KEY.test(typed));
      if (!(isOfTally && error instanceof UsageError)) throw error;
      throw new UsageError(
        `${error.message}; --where comes before the tally, and --top N after it`,
      );
    } finally {
      awaited.stop();
      clearTimeout(timer);
      sayFailures("");
    }
  }

  #checksFor(inputColumns: InputColumns): RowCheck[] {
    return this.#context.request.conditions
      .map((text) => new RowCheck("where", text, inputColumns, this.#context));
  }

  /** A later table that lacks a column of the conditions is shown as it is, as under other flags. */
  #laterChecksFor(inputColumns: InputColumns): RowCheck[] {
    const checks = this.#checksFor(inputColumns);
    if (checks.every(({ name }) => name.slot >= 0)) return checks;
    this.#context.notify("A later table lacks columns that --where names, and keeps all its rows");
    return [];
  }
}
