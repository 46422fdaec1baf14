import { looksLikeData } from "../fields.ts";
import {
  type Description,
  type FormatOptions,
  isComment,
  type Parser,
  type ParserContext,
} from "../format.ts";
import { MAX_COLUMNS } from "../limits.ts";
import { LineSplitter } from "../lines.ts";
import { RecordRows } from "../record_rows.ts";
import { fieldsAt, layoutOf, layoutUnder, type LinedUp, splitAtSpaces } from "./layout.ts";
import { wordsOf } from "./words.ts";

const MAX_PREAMBLE_LINES = 12;
/** Tools print no longer lines, and finding columns in them would take long. */
const MAX_LINE_LENGTH = 4096;
const UNDERLINE = /^[ +]*[-=─][-=─+ ]*$/;
/** As `vmstat` prints above its header: `---swap-- -----io----`. */
const GROUP_TITLES = /--[a-z]+-+ +-+[a-z]+--/i;

interface Table {
  readonly preamble: readonly string[];
  readonly layout: LinedUp | undefined;
  readonly hasHeader: boolean;
}

/** Fields that runs of spaces part, as in `df`, `ps` and `kubectl get`. */
export function describeColumns(
  lines: readonly string[],
  maxPreamble: number,
  isWhole: boolean,
  options: FormatOptions,
): Description | undefined {
  const isAsked = options.format === "columns";
  const mayHavePreamble = options.skip === undefined;
  let table: Table | undefined;
  for (
    let top = 0;
    !table && top <= Math.min(maxPreamble, mayHavePreamble ? MAX_PREAMBLE_LINES : 0);
    top++
  ) {
    table = tableAt(lines, top, isWhole, options);
  }
  if (!table && !isAsked) return undefined;
  const found = table ?? { preamble: [], layout: undefined, hasHeader: options.hasHeader };
  const notices = options.hasHeader && !found.hasHeader
    ? [
      "the first row looks like data, so the columns are numbered as with --no-header; --skip N says where a header is",
    ]
    : [];
  return {
    format: "columns",
    notices,
    createParser: (context) => parserOf(found, options, context),
  };
}

function tableAt(
  all: readonly string[],
  top: number,
  isWhole: boolean,
  options: FormatOptions,
): Table | undefined {
  const [first, ...rest] = all.slice(top);
  const isUnderlined = options.hasHeader && UNDERLINE.test(rest[0] ?? "");
  const body = rest.slice(Number(isUnderlined));
  // Below a long preamble, a table must be most of what there is.
  if (first === undefined || body.length < (top > 5 ? top : Math.min(top, 2))) return undefined;
  if ([first, ...body].some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  if (first.includes("\t") || UNDERLINE.test(first) || GROUP_TITLES.test(first)) return undefined;
  // Labels with a value each line up too, and have no header.
  if (body.length > 0 && [first, ...body.slice(0, 4)].every(isLabelled)) return undefined;
  const [header, ...rows] = [first, ...body].map(wordsOf);
  const hasDashes = isUnderlined && wordsOf(rest[0]).length > 1;
  let layout = layoutUnder(hasDashes ? wordsOf(rest[0]) : header, rows, hasDashes);
  const isData = options.skip === undefined && !isUnderlined && rows.length > 0 &&
    looksLikeData(fieldsAt(first, layout), body.map((line) => fieldsAt(line, layout)));
  const hasHeader = options.hasHeader && !isData;
  if (!hasHeader) layout = layoutOf([header, ...rows]);

  const { places, fit } = layout;
  const padded = [first, ...body].filter((line) => /\S {2,}\S|^ +\S+ +\S/.test(line));
  const isPadded = hasDashes || padded.length >= (1 + body.length) / (places.length > 3 ? 10 : 3) ||
    (!hasHeader && places.length > 5 && rows.length > 1);
  const leastColumns = rows.length > 0 ? 2 + Number(isData && top > 0) : isWhole ? 3 : Infinity;
  const leastFit = isData && top > 0 ? 1 : places.length > 4 ? 0.5 : 0.8;
  // A title of two words lines up with anything.
  const isAsWide =
    places.length >= 0.6 * Math.min(...body.map((line) => line.trim().split(/ {2,}/).length));
  const isTable = isPadded && places.length >= leastColumns && fit >= leastFit &&
    (isAsWide || body.length === 0);
  const preamble = all.slice(0, top);
  if (isTable) return { preamble, layout, hasHeader };
  // Rows may line up under a header that does not, if it has a word for each column.
  const isCounted = hasHeader && isPadded && header.length > 2 &&
    rows.length > (header.length > 5 ? 0 : 1) &&
    rows.every(({ length }) => length === header.length) &&
    layoutOf(rows).places.length === header.length;
  return isCounted ? { preamble, layout: undefined, hasHeader } : undefined;
}

function isLabelled(line: string): boolean {
  return /^ *[^\s:]+( [^\s:]+){0,3} *: /.test(line);
}

function parserOf(
  { preamble, layout, hasHeader }: Table,
  options: FormatOptions,
  context: ParserContext,
): Parser {
  const rows = new RecordRows({ ...options, hasHeader }, preamble, context);
  let place = -preamble.length;
  let hasDoubted = options.format === "columns";
  const fieldsOf = (line: string, number: number): string[] => {
    const doubt = (): void => {
      if (hasDoubted) return;
      hasDoubted = true;
      context.notify(
        `line ${number} does not line up with the header, so it is split at its spaces; --from csv keeps lines whole`,
      );
    };
    if (layout && line.length <= MAX_LINE_LENGTH) {
      const isHeader = place === 1 && hasHeader;
      return isHeader
        ? fieldsAt(line, { ...layout, isDense: false })
        : fieldsAt(line, layout, doubt);
    }
    const count = layout?.places.length ?? (hasHeader ? rows.fieldCount : undefined);
    return splitAtSpaces(line, count ?? MAX_COLUMNS + 1);
  };
  const lines = new LineSplitter(context.firstLine, (line, number) => {
    if (line.trim() === "" || isComment(line, options) || place++ < 0) return;
    if (place === 2 && hasHeader && UNDERLINE.test(line)) return;
    rows.add(fieldsOf(line, number), number);
  });
  return {
    push: (text) => lines.push(text),
    end() {
      lines.end();
      rows.end();
    },
  };
}
