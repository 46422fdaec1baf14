import { OPTION_REMEDIES, warningsTo } from "../../src/columns/notices.ts";
import { Tally } from "../../src/tally.ts";
import { Counter } from "../../src/tally/counter.ts";
import { tallySettingsOf } from "../../src/tally/options.ts";
import { TallyRoom } from "../../src/tally/room.ts";
import { TallyResult } from "../../src/tally/result.ts";

export function tallied(options, rows) {
  const notices = [];
  const tally = Tally.of(rows, { ...options, onNotice: (notice) => notices.push(notice) });
  return { rows: tally.rows(), notices, tally };
}

/** The figures of some values, in the order in which they are named. */
export function figuresOf(values, ...figures) {
  const [row] = tallied({ values: { a: figures } }, values.map((a) => ({ a }))).rows;
  return figures.map((figure) => row[`a_${figure}`]);
}

/** Tallies rows as if the heap had only so many bytes, and gives the values of each row. */
export function talliedIn(heapBytes, options, rows) {
  const notices = [];
  const notify = (notice) => notices.push(notice);
  const rules = { roundsTotals: true, warn: warningsTo(notify, OPTION_REMEDIES) };
  const counter = new Counter(
    { ...tallySettingsOf(options).plan, rules },
    new TallyRoom(heapBytes),
  );
  for (const row of rows) counter.add(row);
  const result = new TallyResult(counter);
  const found = { keys: result.keys, rows: result.rows(), total: result.total(), notices };
  result.warn(notify);
  return found;
}

export function* times(count, make) {
  for (let n = 0; n < count; n++) yield make(n);
}
