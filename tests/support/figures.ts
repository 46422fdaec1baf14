// Tables under the command's rules for reading values, without the command.
import { inputRules } from "../../src/cli/value_rules.ts";
import { resolveSettings } from "../../src/options/settings.ts";
import { drawToString } from "../../src/stream/draw_to_string.ts";
import { firstColumn, PLAIN } from "./tables.ts";

/** Draws rows under the command's rules, and gives the text and the notices. */
export function drawnAsInput(rows, options, given = {}) {
  const notices = [];
  const rules = { ...inputRules(given, (notice) => notices.push(notice)), alignsRight: undefined };
  const settings = resolveSettings({ ...PLAIN, ...options }, { color: false }, { rules });
  return { text: drawToString(rows, settings), notices };
}

export function inputColumn(values, options, given) {
  const { text, notices } = drawnAsInput(values.map((a) => ({ a })), options, given);
  return { cells: firstColumn(text), notices };
}

export const sortedInput = (values, given) => inputColumn(values, { sort: "a" }, given);
export const footedInput = (values, footer, rest) =>
  inputColumn(values, { columns: { a: { footer, ...rest } } });

export const twoDigits = (number) => String(number).padStart(2, "0");
