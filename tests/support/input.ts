import { InputColumns, valuesOf } from "../../src/input/common/columns.ts";
import { readBatches } from "../../src/input/read.ts";
import { textOf } from "../../src/values/objects/text_of.ts";
import { equal } from "./assert.ts";
import { asynchronously } from "./sources.ts";

export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text, isLittle = true) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittle);
  return new Uint8Array(view.buffer);
}

/** Reads text, bytes or a list of chunks as the command does. `cells` starts with the names. */
export async function read(input, { path = "-", ...options } = {}) {
  const chunks = [input].flat().map((chunk) => typeof chunk === "string" ? utf8(chunk) : chunk);
  const inputColumns = new InputColumns();
  const notices = new Set();
  const tables = [{ inputColumns, rows: [] }];
  let advice;
  let error;
  try {
    const batches = readBatches(
      { path, bytes: asynchronously(chunks), isLast: true },
      { hasHeader: true, ...options, path: options.jsonPath },
      {
        inputColumns,
        notify: (notice) => notices.add(notice),
        advise: (given) => advice = given,
        fail: (fault) => error ??= fault,
      },
    );
    for await (const batch of batches) {
      if (batch instanceof InputColumns) tables.push({ inputColumns: batch, rows: [] });
      else for (const row of batch) tables.at(-1).rows.push(valuesOf(row));
    }
  } catch (thrown) {
    error = thrown;
  }
  const [first, ...later] = tables.map(({ inputColumns: { names, titles, captions }, rows }) => ({
    cells: [names, ...rows.map((row) => names.map((_, slot) => textOf(row[slot] ?? "")))],
    title: [...titles].join("\n"),
    caption: [...captions.values()].join("\n"),
  }));
  return {
    ...first,
    later,
    notices: [...notices, ...advice ? [advice] : []],
    error,
  };
}

/** The cells, as `a|b/1|2`, of an input that is read without a fault or a notice. */
export async function cleanly(input, options) {
  const { cells, notices, error } = await read(input, options);
  if (error || notices.length > 0) throw error ?? new Error(notices.join());
  return cells.map((row) => row.join("|")).join("/");
}

/** A test for each named `[input, cells]`: read whole, and a byte at a time. */
export function testCases(format, cases) {
  for (const [name, [input, cells]] of Object.entries(cases)) {
    Deno.test(`${format}: ${name}`, async () => {
      equal(await cleanly(input), cells);
      equal(await cleanly([...utf8(input)].map((byte) => Uint8Array.of(byte))), cells);
    });
  }
}

export const lines = (...texts) => texts.join("\n") + "\n";

export const flat = ({ cells }) => cells.map((row) => row.join("|")).join("/");
