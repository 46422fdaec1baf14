import {
  filledCount,
  hasNameAboveValues,
  isBlank,
  isNumberOrDate,
  isYear,
} from "../common/fields.ts";

/** A record from the start of a file. Blank records are left out, and only noted on the next. */
export interface SampleRecord {
  readonly fields: readonly string[];
  readonly isAfterBlank: boolean;
}

/** A title line has at least this many fewer values than the table has columns. */
const MIN_TITLE_SHORTFALL = 2;

/** Whether every delimiter in the record is followed by a space, as in a sentence. */
export function isSpaced({ fields }: Pick<SampleRecord, "fields">): boolean {
  return filledCount(fields) > 1 &&
    fields.slice(1, filledCount(fields)).every((field) => field.startsWith(" "));
}

/**
 * Which record is the header; those above it are title lines.
 *
 * It is the first record unless there is evidence: the lines above are narrower than the table or
 * read like prose, and the record itself follows a blank line or looks like names.
 */
export function headerIndex(records: readonly SampleRecord[]): number {
  const usual = usualFieldCount(records.filter(({ fields }) => fields.length > 1));
  const table = records.filter(({ fields }) => fields.length === usual);
  if (table.length === 0) return 0;
  const width = Math.max(...table.map(({ fields }) => filledCount(fields)));
  const isProse = (record: SampleRecord): boolean => isSpaced(record) && !isSpaced(table.at(-1)!);
  const isTitleLine = (record: SampleRecord): boolean =>
    isProse(record) || filledCount(record.fields) === 1 ||
    record.fields.filter((field) => !isBlank(field)).length <= width - MIN_TITLE_SHORTFALL;
  const isHeaderAt = (index: number): boolean =>
    index > 0 && standsBelowTitle(records, index, isTitleLine);
  // The header may be the first record that is as wide as the table or, since rows may differ in
  // length, the first that is no title line.
  return [
    records.findIndex((record) => filledCount(record.fields) >= width && !isTitleLine(record)),
    records.findIndex((record) => !isTitleLine(record)),
  ].find(isHeaderAt) ?? Math.max(
    0,
    records.findIndex((_, index) => standsBelowPreamble(records, index)),
  );
}

function standsBelowTitle(
  records: readonly SampleRecord[],
  index: number,
  isTitleLine: (record: SampleRecord) => boolean,
): boolean {
  const header = records[index];
  const above = records.slice(0, index);
  const below = records.slice(index + 1).map(({ fields }) => fields);
  // If most lines below have one field, this is one column with a stray delimiter: `Smith, Ann`.
  if (below.filter((fields) => fields.length > 1).length < below.length / 2) return false;

  if (above.every(({ fields }) => fields.length === 1)) {
    const hasNames = header.fields.some((field) => !isBlank(field) && !isNumberOrDate(field));
    const isSingleColumn = isSpaced(header) && !hasNameAboveValues(header.fields, below);
    if (header.isAfterBlank) return hasNames || isYears(header);
    return hasNames && !isSingleColumn && below.length > 0;
  }
  const isSetApart = records.slice(1, index + 1).some(({ isAfterBlank }) => isAfterBlank);
  const areTitleLines = above.every(isTitleLine);
  const isAllNames = !header.fields.some(isNumberOrDate);
  if (isSetApart && areTitleLines) return isAllNames || isYears(header);
  return isAllNames && hasNameAboveValues(header.fields, below) && (isSetApart || areTitleLines);
}

/**
 * Whether a record is the header below a preamble that is nearly as wide as the table, such as a
 * title padded with delimiters, or lines of a key and its value. Width proves little there, so the
 * record must be names, one of which has only numbers or dates below it:
 *
 *     Station,Oslo
 *     Year,2024
 *     day,rain,wind      the header
 *     1,0.5,12
 */
function standsBelowPreamble(records: readonly SampleRecord[], index: number): boolean {
  const { fields: names, isAfterBlank } = records[index];
  const width = filledCount(names);
  if (index === 0 || width < 2 || names.some((name) => isNumberOrDate(name) && !isYear(name))) {
    return false;
  }
  const above = records.slice(0, index).map(({ fields }) => filledCount(fields));
  const below = records.slice(index + 1).map(({ fields }) => fields);
  const hasValuesUnder = (at: number): boolean =>
    !isBlank(names[at]) && !isNumberOrDate(names[at]) && below.some((fields) =>
      isNumberOrDate(fields[at] ?? "")
    ) &&
    below.every((fields) => isNumberOrDate(fields[at] ?? "") || isBlank(fields[at] ?? ""));
  if (!names.some((_, at) => hasValuesUnder(at)) || below.some(({ length }) => length < width)) {
    return false;
  }
  // The lines above must be narrower or set apart. Otherwise this record may be a line of units,
  // such as `kg,m`, below the real header.
  return above.every((count) => count === 1) ||
    (above.every((count) => count < width) && (index > 1 || above[0] === 2)) ||
    (isAfterBlank && index > 1 && above.every((count) => count <= 2) && hasValuesUnder(0));
}

function isYears({ fields }: SampleRecord): boolean {
  return fields.every((field) => !isNumberOrDate(field) || /^(19|20)\d\d$/.test(field));
}

/** The most common number of fields; on a tie the one that comes later, since titles come first. */
export function usualFieldCount(records: readonly Pick<SampleRecord, "fields">[]): number {
  const counts = records.map(({ fields }) => fields.length);
  const times = (count: number): number => counts.filter((other) => other === count).length;
  return counts.toSorted((a, b) => times(a) - times(b)).at(-1) ?? 0;
}
