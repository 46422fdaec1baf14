// `--names` says how many fields a line has, so that nothing is left to guess.
import { quote } from "../../text/messages.ts";
import { boxFormat } from "../box/format.ts";
import { type Description, type FormatOptions, isComment, type Sample } from "../common/format.ts";
import { LineSplitter } from "../common/line_splitter.ts";
import { RecordRows } from "../common/record_rows.ts";
import { firstLines, MAJORITY, shareOf, withoutBlankLines } from "../common/sample.ts";
import { option, phrase } from "../common/wording.ts";
import { DELIMITERS, type Dialect, dialectOf } from "../delimited/dialect.ts";
import { delimitedFormat } from "../delimited/format.ts";
import { isListOfMessages } from "../delimited/punctuation.ts";
import { quotedLinesIn } from "../delimited/quote_marks.ts";
import { jsonFormat } from "../json/format.ts";
import { looksLikeJson } from "../json/signs.ts";
import { linedUpFormat } from "../lined_up/format.ts";
import { splitAtSpaces } from "../lined_up/layout.ts";
import { accountOf } from "./score.ts";

/** Describes an input whose columns `--names` has named, where no other flag names its format. */
export async function describeByNames(
  sample: Sample,
  options: FormatOptions,
  { length: count }: readonly string[],
): Promise<Description> {
  const json = looksLikeJson(sample.text) && await jsonFormat.describe(sample, options);
  if (json) return json;
  const hasFrame = /^\s*(\+-|[┌╭╔┏])/.test(sample.text);
  const box = hasFrame && await boxFormat.describe(sample, options);
  if (box) return box;

  const start = firstLines(sample.lines, 0);
  const lines = withoutBlankLines(start);
  const dialects = DELIMITERS.map((delimiter) =>
    dialectOf(start.join("\n") + "\n", { delimiter }, "none")
  );
  const fitting = dialects.find((dialect) =>
    count > 1 && !isListOfMessages(dialect, lines) &&
    shareOf(dialect.table, ({ fields }) => fields.length === count) > MAJORITY
  );
  if (fitting) {
    const { delimiter } = fitting.syntax;
    return (await delimitedFormat.describe(sample, { ...options, delimiter }))!;
  }
  const mismatch = mismatchIn(dialects, count);
  // Blanks must not cut through the quotes around fields.
  const hasQuotedFields = count > 1 &&
    dialects.some((dialect) => dialect.fieldCount > 1 && quotedLinesIn(start, dialect, false).size);
  if (sample.named || hasQuotedFields) {
    const description = (await delimitedFormat.describe(sample, options))!;
    return {
      ...description,
      notices: mismatch ? [phrase(`${mismatch}; check `, option("names"))] : [],
    };
  }
  const linedUp = await describeIfLinedUp(sample, options, count);
  if (linedUp) return linedUp;
  const hasBlanks = lines.some((line) => /\S\s+\S/.test(line));
  const notice = mismatch
    ? phrase(`${mismatch}, so blanks do; `, option("delimiter"), " settles it")
    : !hasBlanks && lines.length > 0 &&
      phrase("no blanks part the lines; ", option("delimiter"), " says what does");
  return {
    format: "columns",
    notices: notice && count > 1 ? [notice] : [],
    createParser: splittingAtBlanks(count, options),
  };
}

/**
 * Wide gaps serve as a delimiter if they line up as one column for each name, and single blanks
 * would cut a value in two:
 *
 *     Ann Lee    30
 *     Bob         4
 */
async function describeIfLinedUp(
  sample: Sample,
  options: FormatOptions,
  count: number,
): Promise<Description | undefined> {
  const start = firstLines(sample.lines, 0);
  const lines = withoutBlankLines(start);
  const split = lines.map((line) => line.trim().split(/ {2,}/));
  const hasInnerBlank = split.some((fields) => fields.slice(0, -1).join("").includes(" "));
  if (!hasInnerBlank || shareOf(split, ({ length }) => length === count) <= MAJORITY) return;
  const description = await linedUpFormat.describe(sample, options);
  const account = description ? await accountOf(description, start) : [];
  const rows = account.filter((entry) => entry.role === "row" && entry.fields.length === count);
  return rows.length === lines.length ? description : undefined;
}

/** Tells of a delimiter that parts every line, though not into as many fields as there are names. */
function mismatchIn(dialects: readonly Dialect[], count: number): string | undefined {
  const parting = dialects.find(({ table }) =>
    table.length > 0 && table.every(({ fields }) => fields.length > 1)
  );
  if (!parting) return undefined;
  const odd = parting.table.find(({ fields }) => fields.length !== count);
  return odd &&
    `${quote(parting.syntax.delimiter)} parts lines into ${odd.fields.length} fields, not ${count}`;
}

function splittingAtBlanks(count: number, options: FormatOptions): Description["createParser"] {
  return (context) => {
    const rows = new RecordRows(options, "data", [], context);
    return new LineSplitter(context.firstLine, (line, number) => {
      if (!isComment(line, options)) rows.add(splitAtSpaces(line, count), number);
    });
  };
}
