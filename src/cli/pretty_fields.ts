// `--pretty` for the command's values, which are text even where they stand for a number or a list.
import type { ColumnSettings } from "../columns/column.ts";
import type { InputColumns } from "../input/common/columns.ts";
import { prettyColumn, prettyValue } from "../options/pretty.ts";
import { NumberLiteral } from "../values/number/numerals.ts";

const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)\.\d+(?:e-\d+)?$/i;
const JSON_SCALAR = /"(?:[^"\\]|\\.)*"|[^\s,"]+/g;

/** Fills in the pretty defaults of a column. */
export function prettyField(
  settings: ColumnSettings,
  { declaredCount }: InputColumns,
): ColumnSettings {
  // Without a header the input is JSON or a log, in which text that holds digits is meant as text.
  const marksText = declaredCount === 0;
  const { kind, numberWriter, valueWriter } = settings;
  if (valueWriter || kind === "text") return prettyColumn(settings);
  const roundsNumbers = !numberWriter && kind !== "version";
  return prettyColumn({
    ...settings,
    valueWriter(value) {
      if (typeof value !== "string") return roundsNumbers ? prettyValue(value) : undefined;
      if (roundsNumbers && !marksText && PLAIN_DECIMAL.test(value)) {
        return prettyValue(new NumberLiteral(value));
      }
      return prettyValue(listIn(value) ?? value);
    },
  });
}

/** Reads a flat list that is written as JSON. Its numbers keep all their digits. */
function listIn(text: string): unknown[] | undefined {
  if (text[0] !== "[") return undefined;
  try {
    const list: unknown[] = JSON.parse(text);
    if (list.some((item) => typeof item === "object")) return undefined;
    const written = text.trim().slice(1, -1).match(JSON_SCALAR) ?? [];
    return list.map((item, at) => typeof item === "number" ? new NumberLiteral(written[at]) : item);
  } catch {
    return undefined;
  }
}
