// `readRows`: the command's readers, with plain objects for rows and a stream for a shell.
import { quote } from "../../text/messages.ts";
import { InputColumns } from "../common/columns.ts";
import { InputError, UsageError } from "../common/errors.ts";
import { inputNameOf } from "../common/input_name.ts";
import { meaningOf } from "../log/names.ts";
import { readBatches } from "../read.ts";
import { type ByteSource, byteSourceOf } from "./byte_source.ts";
import { type ReadSettings, readSettingsOf } from "./read_settings.ts";
import { RowObjects } from "./row_objects.ts";

/** Messages call an input so if it has no name. */
const UNNAMED = "input";

export function objectStream(given: unknown, options: unknown): ReadableStream<unknown> {
  const settings = readSettingsOf(options, typeof given === "string");
  const source = byteSourceOf(given);
  let isCancelled = false;
  // To the readers a source that was cancelled has ended, perhaps within a record.
  const notify = (message: string): void => isCancelled ? undefined : settings.notify(message);
  const batches = objectBatches(source, { ...settings, notify });
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await batches.next();
      if (isCancelled) return;
      if (done) return controller.close();
      for (const row of value) controller.enqueue(row);
    },
    async cancel(reason) {
      isCancelled = true;
      // The readers may be waiting for the source, and can end only after it has.
      await source.cancel(reason);
      batches.return(undefined).catch(() => {});
    },
  }, { highWaterMark: 0 });
}

/** Gives the rows of the first table in batches, none of which is empty. */
async function* objectBatches(
  source: ByteSource,
  { input, name, notify }: ReadSettings,
): AsyncGenerator<unknown[]> {
  const path = name ?? source.name ?? UNNAMED;
  const say = (message: string): void => notify(`${inputNameOf(path)}: ${message}`);
  const inputColumns = columnsForObjects();
  const objects = new RowObjects(inputColumns);
  let advice: string | undefined;
  let titleCount = 0;
  const batches = readBatches({ ...source, path, isLast: true }, input, {
    inputColumns,
    terms: "options",
    notify,
    advise: (message) => advice = message,
    fail: ({ message }) => notify(message),
  });
  try {
    for await (const batch of batches) {
      if (batch instanceof InputColumns) {
        say("a later table follows, and is left out; the option skip can start there");
        break;
      }
      for (const title of [...inputColumns.titles].slice(titleCount)) {
        say(`the text above the table is left out: ${quote(title)}`);
        titleCount++;
      }
      if (batch.length > 0) yield batch.map((row) => objects.objectOf(row));
    }
    const [caption] = inputColumns.captions.values();
    if (caption) say(`the text below the table is left out: ${quote(caption)}`);
    if (advice) notify(advice);
  } catch (error) {
    throw asPublicError(error);
  } finally {
    await source.cancel();
  }
}

function columnsForObjects(): InputColumns {
  const columns = new InputColumns();
  columns.keepsJson = true;
  // A log gives these fields only when they are named, and a script names them after the fact.
  const names = (name: string): boolean => name === "template" || meaningOf(name) !== undefined;
  columns.filter = { ...columns.filter, names };
  return columns;
}

/** The readers' own classes stand for the command's exit status, and mean nothing to a script. */
function asPublicError(error: unknown): unknown {
  if (error instanceof UsageError) return new RangeError(error.message);
  return error instanceof InputError ? new Error(error.message) : error;
}
