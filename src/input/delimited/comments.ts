import {
  filledCount,
  hasNameAboveValues,
  isNumberOrDate,
  looksLikeData,
} from "../common/fields.ts";
import type { Dialect } from "./dialect.ts";
import { isSpaced, usualFieldCount } from "./header.ts";
import { type DelimitedSyntax, DelimitedTokenizer } from "./tokenizer.ts";

/**
 * How many lines of a block that starts with `#` are comments, given how the lines below it read.
 * The last of them may instead be the header, as in `#id,name`, or rows such as `#ff0000,red`.
 */
export function commentCount(block: readonly string[], below: Dialect): number {
  const { syntax, table, titles, fieldCount } = below;
  const [first, ...rows] = table.map(({ fields }) => fields);
  const hasOwnHeader = titles.length === 0 && !first.some(isNumberOrDate) &&
    hasNameAboveValues(first, rows);
  const width = usualFieldCount(
    table.map(({ fields }) => ({ fields: fields.slice(0, filledCount(fields)) })),
  );
  const isRecord = (line: string, isLast: boolean): boolean => {
    const fields = fieldsOfLine(line, syntax);
    const isSetOff = /^#+(\s|$)/.test(fields[0]) && fields[0] !== "#";
    if (fieldCount === 1) {
      return line !== "#" && (!isSetOff || (isLast && isNumberOrDate(first[0])));
    }
    const isAsWide = fields.length === fieldCount || filledCount(fields) === width;
    // A `#` line must fill two fields to be a record. If lines of prose stand between it and the
    // table, it must fill three, since `# Oslo, May` is then more likely a comment with a comma.
    if (!isAsWide || filledCount(fields) < (titles.length > 0 ? 3 : 2)) return false;
    if (!isSetOff) return true;
    const isProse = /: |\S+ \S+ \S+ \S/.test(fields[0].slice(1)) ||
      (isSpaced({ fields }) && !syntax.isSpaced);
    return isLast && !hasOwnHeader && (!isProse || looksLikeData(first, rows));
  };
  let count = block.length;
  while (count > 0 && isRecord(block[count - 1], count === block.length)) count--;
  return count;
}

function fieldsOfLine(line: string, syntax: DelimitedSyntax): string[] {
  let found = line.split(syntax.delimiter || "\n");
  new DelimitedTokenizer({ ...syntax, isSpaced: false }, (fields) => found = fields).push(
    line + "\n",
  );
  return found;
}
