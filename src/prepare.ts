import type { Schema } from "./data/columns.ts";
import { KeySchema } from "./data/key_schema.ts";
import type { Settings } from "./settings.ts";
import type { Outlet } from "./stream/outlet.ts";
import { Pump } from "./stream/pump.ts";
import { feedOf } from "./stream/readers.ts";

/** The schema for a user's rows. An array can be looked into at once, without using it up. */
export function schemaFor(rows: unknown, settings: Settings): Schema {
  const schema = new KeySchema(settings);
  if (!Array.isArray(rows) || rows.length === 0) return schema;
  if (settings.count === 0) schema.learn(rows[0]);
  if (settings.sort.length > 0) {
    for (const row of rows) schema.checkSortKeys(row);
    schema.settle();
  }
  return schema;
}

/** A pump for a user's rows. Throws now for whatever can be told without reading them. */
export function pumpFor(rows: unknown, settings: Settings, outlet: Outlet): Pump {
  const schema = schemaFor(rows, settings);
  return new Pump(feedOf(rows), settings, schema, outlet);
}
