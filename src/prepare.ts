import type { Sink } from "./draw/sink.ts";
import { Table } from "./table.ts";
import { HEADING_ROW, type Schema } from "./data/columns.ts";
import { KeySchema } from "./data/key_schema.ts";
import type { Settings } from "./settings.ts";
import type { Outlet } from "./stream/outlet.ts";
import { Pump } from "./stream/pump.ts";
import { feedOf } from "./stream/readers.ts";

/** The schema for a user's rows. An array can be looked into at once, without using it up. */
export function schemaFor(rows: unknown, settings: Settings): Schema {
  const isArray = Array.isArray(rows);
  const schema = new KeySchema(settings, !isArray);
  for (const given of isArray ? rows : []) {
    if (!schema.hasDoubts && !(settings.count === 0 && schema.columns.length === 0)) break;
    let row: unknown;
    try {
      row = schema.adopt(given);
    } catch {
      // It is reported, with its row, once the rows before it have been drawn.
      break;
    }
    if (row === HEADING_ROW) continue;
    if (settings.count === 0 && schema.columns.length === 0) schema.learn(row);
    schema.checkSortKeys(row);
  }
  schema.checkNames();
  schema.restart();
  return schema;
}

/** Prepares the drawing of rows that are all at hand. Throws now for a name that is wrong. */
export function drawingOf(
  rows: Iterable<unknown>,
  settings: Settings,
): (sink: Sink) => Iterable<void> {
  const schema = schemaFor(rows, settings);
  return (sink) => new Table(settings, schema, sink).drawAll(rows);
}

/** A pump for a user's rows. Throws now for whatever can be told without reading them. */
export function pumpFor(rows: unknown, settings: Settings, outlet: Outlet): Pump {
  const schema = schemaFor(rows, settings);
  return new Pump(feedOf(rows), settings, schema, outlet);
}
