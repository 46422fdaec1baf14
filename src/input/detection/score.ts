// The scale on which formats of one rank are compared. Each reads the same lines and gives an
// account of them. A line costs nothing if it is a clean row, and more the less sense was made of it:
//
//                           split at ","        lined up
//     NAME   LABELS         text   0.7          header
//     web    a=1,b=2        uneven 0.72         row
import { stripEscapes } from "../../text/escapes.ts";
import { InputColumns } from "../common/columns.ts";
import { InputError } from "../common/errors.ts";
import type { Account, AccountEntry, Description, ParserContext } from "../common/format.ts";
import { isPadded, MAJORITY, shareOf } from "../common/sample.ts";

const COSTS: Readonly<Record<AccountEntry["role"], number>> = {
  header: 0,
  row: 0,
  words: 0.2,
  text: 0.7,
  // A line that was split wrongly is worse than one that was left alone.
  uneven: 0.72,
  forced: 0.8,
};
/** The cost of a row whose fields show that it belongs to another format. */
const MISCUT_COST = 0.5;
/** Padding in a line that was kept whole suggests columns that were missed. */
const PADDED_TEXT_COST = 0.8;
/** Only so much of a field is looked at. */
const MAX_FIELD_LENGTH = 4096;
/** A field with an open bracket, or with half a colour code at its end. */
// deno-lint-ignore no-control-regex
const TORN_FIELD = /\([^()]*$|\x1b\[\d+$/;

/** How well an account explains the lines that it is of, from 0 to 1. */
export function scoreOf(account: Account, lineCount: number): number {
  // If the first line is a header that was cut cleanly, the rows are not searched for signs of a
  // wrong cut, because real values may look like those: `a=1 b=2`, `Jan  1`.
  const [first] = account;
  const isTrusted = first?.role === "header" && !isMiscut(first.fields);
  const cost = account.reduce((sum, entry) => sum + costOf(entry, isTrusted), 0);
  // A header without rows costs more if a field starts with a digit. In the output of `w`, that
  // makes `USER TTY` the header, and not ` 12:06 up 45 min, 0 users` above it.
  const isBareHeader = account.every(({ role }) => role === "header" || role === "text") &&
    account.some((entry) =>
      entry.role === "header" && entry.fields.some((field) => /^\s*\d/.test(field))
    );
  return 1 - (cost + (isBareHeader ? MISCUT_COST : 0)) / Math.max(1, lineCount);
}

/** Runs the real parser, so that the account cannot differ from what would be read. */
export async function accountOf(
  description: Description,
  lines: readonly string[],
): Promise<Account> {
  const account: Account = [];
  const context: ParserContext = {
    account,
    inputColumns: new InputColumns(),
    firstLine: 1,
    isLast: true,
    emit() {},
    nextTable: () => ({ ...context, inputColumns: new InputColumns() }),
    notify() {},
    reportFault() {},
    advise() {},
  };
  const parser = await description.createParser(context);
  try {
    parser.push(lines.join("\n") + "\n");
    parser.end();
  } catch (error) {
    // The lines may end within a record. A real fault is reported when the input is read.
    if (!(error instanceof InputError)) throw error;
  }
  return account;
}

function costOf(entry: AccountEntry, isTrusted: boolean): number {
  const cost = COSTS[entry.role];
  if ("fields" in entry) {
    return !isTrusted && isMiscut(entry.fields) ? Math.max(cost, MISCUT_COST) : cost;
  }
  return entry.role === "text" && isPadded(entry.text) ? PADDED_TEXT_COST : cost;
}

/**
 * Whether the fields show that the line was split by the wrong format. These are the signs:
 *
 *     web   Up   a=1     padding, when cut at the commas of a list of labels
 *     (rw                an open bracket, when `mount` is cut at its commas
 *     Tern,              delimiters, when padded CSV is cut at its spaces
 *     path=/a            pairs, when a log is cut at its spaces
 *     ESC[38             half a colour code, when coloured text is cut at its semicolons
 */
function isMiscut(given: readonly string[]): boolean {
  const fields = given.map((field) => field.slice(0, MAX_FIELD_LENGTH));
  const inner = fields.slice(0, -1);
  return inner.some((field) => isPadded(field) || TORN_FIELD.test(field)) ||
    shareOf(inner, (field) => /^[,;|]|[,;|]$/.test(field)) >= MAJORITY ||
    (stripEscapes(fields.join(" ")).match(/(?<!\S)[a-z][\w.]*=/gi)?.length ?? 0) > 1;
}
