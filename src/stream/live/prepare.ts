import type { Field } from "../../columns/column.ts";
import { KeySchema } from "../../columns/key_schema.ts";
import type { Key } from "../../columns/rows.ts";
import { quote } from "../../text/messages.ts";
import type { Settings } from "../prepare.ts";
import { Live, type LiveSettings } from "./live.ts";
import { type KeyedRows, type LiveRows, rowsByKey, rowsBySnapshot } from "./rows.ts";

/** A live table of a user's rows, each of which replaces the one with its key. */
export function liveByKey(
  key: Key,
  settings: Settings & LiveSettings,
): { live: Live; rows: KeyedRows; field: Field } {
  const schema = new KeySchema(settings, true);
  const field = schema.fieldNamed(key);
  const rows = rowsByKey(
    field,
    schema,
    (number) => settings.notify?.(`Row ${number} has no key ${quote(key)}; such rows are all kept`),
  );
  return { live: liveOf(rows, settings), rows, field };
}

/** A live table whose rows are all replaced at once. */
export function liveBySnapshot(settings: Settings & LiveSettings): Live {
  return liveOf(rowsBySnapshot(new KeySchema(settings, true).store), settings);
}

function liveOf(rows: LiveRows, settings: Settings & LiveSettings): Live {
  return new Live(rows, settings, () => new KeySchema({ ...settings, notify: undefined }, false));
}
