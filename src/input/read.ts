import { textOf } from "../values/objects/text_of.ts";
import { InputColumns, type InputRow, valuesOf } from "./common/columns.ts";
import { describeInput } from "./detection/detect.ts";
import { decode } from "./bytes/encoding.ts";
import { InputError, SplitCharacterError } from "./common/errors.ts";
import { withoutFence } from "./bytes/fence.ts";
import { inputNameOf, located } from "./common/input_name.ts";
import type { ParserContext } from "./common/format.ts";
import type { Reading } from "./log/format.ts";
import type { LogOptions } from "./log/options.ts";
import { hintAtLog } from "./log/signs.ts";
import type { Decoded } from "./bytes/lenient_utf8.ts";
import { JsonLiteral } from "./common/json_literal.ts";
import { LastRows } from "./common/last_rows.ts";
import { TotalsWatch } from "./common/total_rows.ts";
import { ENCODING, inTerms, phrase, type Terms, type Wording } from "./common/wording.ts";
import { withLineFeeds, withoutFirstLines } from "./bytes/lines.ts";
import { readAhead } from "./bytes/read_ahead.ts";
import { withoutRedraws } from "./bytes/redraws.ts";
import { Sampler } from "./detection/sampler.ts";

export interface InputOptions extends LogOptions {
  readonly encoding?: string;
  /** The values that stand for a missing one. */
  readonly nulls?: ReadonlySet<string>;
}

export interface Input {
  readonly path: string;
  readonly bytes: AsyncGenerator<Uint8Array>;
  readonly isLast: boolean;
  readonly isOneOfSeveral?: boolean;
  /** Whether it is a regular file, which never falls silent. */
  readonly isFile?: boolean;
}

/** What all inputs of a run share. */
export interface InputReports {
  readonly inputColumns: InputColumns;
  /** The terms of all messages, which by default are the command's flags. */
  readonly terms?: Terms;
  notify(message: string): void;
  /** Sets, or withdraws, advice that is to be given after the last row. */
  advise(message: string | undefined): void;
  /** Is told of a fault after which reading goes on. */
  fail(error: Error): void;
}

/** A shorter file is parsed in less time than V8 takes to compile a scanner. */
const MIN_SCANNED_LENGTH = 8192;

/** A log may have countless broken lines, so only this many are named. */
const MAX_NAMED_FAULTS = 10;

/** Either some rows, or the columns of a new table, to which the rows of later batches belong. */
export type Batch = InputRow[] | InputColumns;

/**
 * Reads the rows of one input, a batch for each chunk. If the input has a fault, the rows before it
 * are given first, and then the error is thrown.
 */
export async function* readBatches(
  input: Input,
  options: InputOptions,
  shared: InputReports,
): AsyncGenerator<Batch> {
  const { path, isFile } = input;
  const { skip = 0, encoding, nulls } = options;
  const { terms = "flags" } = shared;
  const withInputName = (wording: Wording = ""): string | undefined => {
    const text = inTerms(terms, wording);
    return text ? `${inputNameOf(path)}: ${text}` : undefined;
  };
  const notify = withoutRepeats((wording) => {
    const message = withInputName(wording);
    if (message) shared.notify(message);
  });
  const lastRows = new LastRows(options.skipLast ?? 0);
  let rows: InputRow[] = [];
  let faultCount = 0;
  const ended: Batch[] = [];
  let totals: TotalsWatch | undefined;
  const takeRows = (): InputRow[] => {
    const passed = lastRows.pass(rows);
    totals?.watch(passed);
    rows = [];
    return passed;
  };
  const takeBatches = (): Batch[] => [...ended.splice(0), takeRows()];
  let isUtf8 = true;
  try {
    let last: Decoded | undefined;
    const decoded = decode(
      input,
      encoding,
      notify,
      (valid) => isUtf8 = (last = valid) !== undefined && isUtf8,
    );
    // The CSV scanner skips the CR of a CRLF, so the original bytes still serve for the new text.
    const keepBytes = (before: string, text: string): void => {
      if (last?.text === before) last = { text, utf8: last.utf8 };
    };
    const text = withoutFence(
      withoutFirstLines(
        withLineFeeds(options.isLive ? withoutRedraws(decoded) : decoded, keepBytes),
        skip,
      ),
      notify,
    );
    const context: ParserContext = {
      inputColumns: shared.inputColumns,
      firstLine: skip + 1,
      isLast: input.isLast,
      emit(row, line) {
        totals?.noteLine(line);
        rows.push(nulls ? withNulls(row, nulls) : row);
      },
      nextTable() {
        // Where more inputs follow, their tables all join the first, with columns matched by name.
        if (!input.isLast || options.isLive) return this;
        const inputColumns = new InputColumns();
        ended.push(takeRows(), inputColumns);
        lastRows.endTable();
        totals?.endTable();
        return { ...this, inputColumns };
      },
      notify,
      reportFault(error) {
        if (++faultCount > MAX_NAMED_FAULTS) {
          return notify("more lines are broken, and are shown as text");
        }
        const { problem, line } = isUtf8 ? error : blamingEncoding(error);
        const fault = new InputError(phrase(problem, "; it is shown as text"), line);
        shared.fail(located(fault, path, terms) as Error);
      },
      advise: (wording) => shared.advise(withInputName(wording)),
    };
    const detected = async (): Promise<Reading> => {
      const { start, isWhole, chunks } = await readAhead(text, new Sampler(options).judge, isFile);
      const sample = start.join("");
      const description = await describeInput({ path, text: sample, isWhole }, options);
      description.notices.forEach(notify);
      await hintAtLog(sample, description, options, context);
      // A log has no totals, whatever its messages say.
      if (options.mindsTotals && !description.isLog) totals = new TotalsWatch(options, notify);
      const parser = description.isWeak && !isWhole
        ? await (await import("./detection/late_log.ts")).watchingForLog(
          description,
          options,
          context,
        )
        : await description.createParser(
          description.isLog
            ? (await import("./detection/sparse_log.ts")).watchingForSparseKeys(context)
            : context,
        );
      return { parser, chunks };
    };
    const { parser, chunks } = options.log || options.patterns
      ? (await import("./log/format.ts")).logReading(text, input, options, context)
      : await detected();
    let readLength = 0;
    for await (const chunk of chunks) {
      lastRows.checkRoom();
      readLength += chunk.length;
      const isShort = isFile && readLength < MIN_SCANNED_LENGTH;
      // Text that comes without its bytes is not scanned, and a scanner forgets the types of JSON.
      const isScanned = chunk === last?.text && !shared.inputColumns.keepsJson && !isShort;
      parser.push(chunk, isScanned ? last?.utf8 : undefined);
      yield* takeBatches();
    }
    parser.end();
    yield* takeBatches();
    totals?.endTable();
  } catch (error) {
    yield* takeBatches();
    throw located(isUtf8 ? error : blamingEncoding(error), path, terms);
  }
}

/**
 * Passes on only the first of the notices that differ just in their numbers. An endless input could
 * otherwise give the same notice for line after line.
 */
function withoutRepeats(notify: (message: Wording) => void): (message: Wording) => void {
  const said = new Set<string>();
  return (message) => {
    const gist = inTerms("flags", message).replace(/\d+/g, "");
    if (!said.has(gist)) notify(message);
    said.add(gist);
  };
}

function withNulls(row: InputRow, nulls: ReadonlySet<string>): InputRow {
  return valuesOf(row).map((value) => {
    if (!value || !nulls.has(textOf(value).trim())) return value;
    return value instanceof JsonLiteral ? value.holding("", false) : null;
  });
}

function blamingEncoding<Fault>(error: Fault): Fault | InputError {
  if (!(error instanceof SplitCharacterError)) return error;
  const message = phrase(
    "invalid JSON, most likely because it is not UTF-8; name its ",
    ENCODING,
    ", such as shift_jis",
  );
  return new InputError(message, error.line);
}
