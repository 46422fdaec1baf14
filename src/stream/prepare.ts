import type { Field } from "../columns/column.ts";
import { KeySchema, type KeySchemaSettings } from "../columns/key_schema.ts";
import type { Key } from "../columns/rows.ts";
import { HEADING_ROW, type Schema } from "../columns/schema.ts";
import type { Sink } from "../output/sink.ts";
import { drawAll } from "../table/table.ts";
import { quote } from "../text/messages.ts";
import { HeapGuard } from "./heap.ts";
import { Live, type LiveSettings } from "./live/live.ts";
import type { DrawerSettings } from "./live/live_drawer.ts";
import { type CountedRows, type KeyedRows, rowsByKey, rowsBySnapshot } from "./live/rows.ts";
import type { RecentChanges } from "./live/recent_changes.ts";
import { Pump, type PumpSettings } from "./pump.ts";
import { rowSourceOf } from "./readers.ts";
import type { StreamSink } from "./stream_sink.ts";

/**
 * A live table with more rows than this is read twice for each drawing, to avoid holding its cells.
 */
const MAX_ROWS_AS_CELLS = 50_000;
/** Each row may be a group of its own, whose subtotal takes ten times the memory of a row. */
const MAX_GROUPED_ROWS_AS_CELLS = 5000;
/** What a drawing holds for each row, and in addition for each key that it sorts or groups by. */
const BYTES_PER_ROW = 40;
const BYTES_PER_KEY = 200;
/** Room for the newest rows, which are not yet counted, and for the collector to work in. */
const RESERVE_BYTES = 40 * 2 ** 20;

/** The options, checked and with every default filled in. */
export type Settings = KeySchemaSettings & PumpSettings & DrawerSettings & {
  /** Takes the place of the usual schema. */
  readonly schema?: KeySchema;
};

/**
 * Prepares the schema for a user's rows. An array can be read without using it up, so its rows are
 * used at once to check the column names in the options, and a wrong name throws early.
 */
function schemaFor(rows: unknown, settings: Settings): Schema {
  const isArray = Array.isArray(rows);
  const schema = settings.schema ?? new KeySchema(settings, !isArray);
  for (const given of isArray ? rows : []) {
    if (!schema.hasDoubts && !(settings.count === 0 && schema.columns.length === 0)) break;
    let row: unknown;
    try {
      row = schema.adopt(given);
    } catch {
      // The same error is thrown again while drawing, with its row number and after the earlier
      // rows.
      break;
    }
    if (row === HEADING_ROW) continue;
    if (settings.count === 0 && schema.columns.length === 0) schema.learn(row);
  }
  schema.checkKeys(true);
  schema.restart();
  return schema;
}

/** Prepares the drawing of rows that are all at hand. Throws now for a name that is wrong. */
export function drawingOf(
  rows: Iterable<unknown>,
  settings: Settings,
): (sink: Sink) => Iterable<void> {
  const schema = schemaFor(rows, settings);
  return (sink) => drawAll(rows, settings, schema, sink);
}

/** A pump for a user's rows. Throws now for whatever can be told without reading them. */
export function pumpFor(rows: unknown, settings: Settings, sink: StreamSink): Pump {
  const schema = schemaFor(rows, settings);
  return new Pump(rowSourceOf(rows), settings, schema, sink);
}

/** A live table of a user's rows, each of which replaces the one with its key. */
export function liveByKey(
  key: Key,
  settings: Settings & LiveSettings,
  changes?: RecentChanges,
): { live: Live; rows: KeyedRows; field: Field } {
  const schema = new KeySchema(settings, true);
  const field = schema.fieldNamed(key);
  schema.store.checkRoom = (count) => checkRoomForKeys(count, settings);
  const rows = rowsByKey(
    field,
    schema,
    (number) => settings.notify?.(`Row ${number} has no key ${quote(key)}; such rows are all kept`),
    changes,
  );
  return { live: liveOf(rows, settings), rows, field };
}

/** A live table whose rows are all replaced at once. */
export function liveBySnapshot(settings: Settings & LiveSettings): Live {
  return liveOf(rowsBySnapshot(new KeySchema(settings, true).store), settings);
}

function liveOf(rows: CountedRows, settings: Settings & LiveSettings): Live {
  return new Live(rows, settings, () => {
    const schema = new KeySchema({ ...settings, notify: undefined }, false);
    const isGrouped = settings.groupBy.length > 0;
    schema.store.allowsRereading =
      rows.count > (isGrouped ? MAX_GROUPED_ROWS_AS_CELLS : MAX_ROWS_AS_CELLS);
    return schema;
  });
}

/** Throws unless the heap has room to draw a live table of so many keys. */
function checkRoomForKeys(count: number, { sort, groupBy }: Settings): void {
  const drawingBytes = count * (BYTES_PER_ROW + (sort.length + groupBy.length) * BYTES_PER_KEY);
  if (!new HeapGuard(1).isFullAt(count, drawingBytes + RESERVE_BYTES)) return;
  throw new RangeError(
    `Too many keys to hold in memory after ${count}: delete the rows that are done, ` +
      "or give a key with fewer values",
  );
}
