import { InputColumns, valuesOf } from "../../src/input/common/columns.ts";
import { inTerms } from "../../src/input/common/wording.ts";
import { readBatches } from "../../src/input/read.ts";
import { textOf } from "../../src/values/objects/text_of.ts";
import { equal } from "./assert.ts";
import { utf8 } from "./input.ts";
import { asynchronously } from "./sources.ts";

/**
 * Reads a log, and gives its notices and its records without their missing values. With `only`,
 * just those keys are wanted. A second column of one name is `name#2`.
 */
export async function readLog(input, { only, ...options } = {}) {
  const inputColumns = new InputColumns();
  const isNamed = (key) => only.includes(key);
  if (only) inputColumns.filter = { wants: isNamed, names: isNamed, reachesInto: () => false };
  const chunks = [input].flat().map((chunk) => typeof chunk === "string" ? utf8(chunk) : chunk);
  const [records, notices] = [[], []];
  const batches = readBatches(
    { path: "-", bytes: asynchronously(chunks), isLast: true, isFile: true },
    { hasHeader: true, log: true, ...options },
    {
      inputColumns,
      notify: (notice) => notices.push(inTerms("flags", notice)),
      advise() {},
      fail(error) {
        throw error;
      },
    },
  );
  const { names } = inputColumns;
  const nameAt = (slot) => names.indexOf(names[slot]) < slot ? `${names[slot]}#2` : names[slot];
  for await (const batch of batches) {
    for (const row of batch) {
      const entries = valuesOf(row).flatMap((value, slot) =>
        value ? [[nameAt(slot), textOf(value)]] : []
      );
      records.push(Object.fromEntries(entries));
    }
  }
  return { records, notices };
}

export const recordsOf = async (input, options) => (await readLog(input, options)).records;

/** A time that the log gave without its year or its date is written with `?` in their place. */
function withoutGuess(record, expected) {
  const unknown = /^[?-]+(?<!-)/.exec(expected?.time ?? "")?.[0];
  return unknown ? { ...record, time: unknown + record.time?.slice(unknown.length) } : record;
}

/** A test for each named `[text, ...records]`. */
export function testLogs(cases) {
  for (const [name, [text, ...expected]] of Object.entries(cases)) {
    Deno.test(name, async () => {
      const records = await recordsOf(`${text}\n`);
      equal(records.map((record, at) => withoutGuess(record, expected[at])), expected);
    });
  }
}
