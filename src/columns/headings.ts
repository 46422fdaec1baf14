/** Replaces every match in a heading: `[" Of ", " of "]` or `[/\bId\b/, "ID"]`. */
export type HeaderFix = readonly [pattern: string | RegExp, replacement: string];

/** The marks on the heading of a sorted column. */
export interface SortSymbols {
  /**
   * For ascending order.
   *
   * @default {"↑"}
   */
  readonly asc?: string;
  /**
   * For descending order.
   *
   * @default {"↓"}
   */
  readonly desc?: string;
  /**
   * On which side of the heading the mark stands.
   *
   * @default {"trailing"}
   */
  readonly position?: "trailing" | "leading" | "both";
}

export const SYMBOL_POSITIONS = ["trailing", "leading", "both"] as const;

/** How headings are made from keys. */
export interface HeaderOptions {
  /**
   * Turn `date_of_birth` and `dateOfBirth` into `Date Of Birth`.
   *
   * @default {true}
   */
  readonly titleCase?: boolean;
  /** Applied in order, after title case. */
  readonly fixes?: readonly HeaderFix[];
  /** The marks on sorted columns. */
  readonly sortSymbols?: SortSymbols;
  /** Draw the headings again after every so many rows. */
  readonly repeat?: number;
  /**
   * Where a heading stands in its cell.
   *
   * @default {like the column's values}
   */
  readonly align?: "left" | "center" | "right";
}

export interface HeadingRules extends HeaderOptions {
  /** Takes the place of `toTitleCase`. */
  readonly caseOf?: (key: string) => string;
}

/** The direction of a sort. */
export type SortOrder = "asc" | "desc";

export function isHeaderFix(fix: unknown): fix is HeaderFix {
  const [pattern, replacement] = Array.isArray(fix) ? fix : [];
  return (typeof pattern === "string" || pattern instanceof RegExp) &&
    typeof replacement === "string";
}

export function headingOf(key: string, options: HeadingRules): string {
  const { titleCase, caseOf = toTitleCase } = options;
  return withFixes(titleCase === false ? key : caseOf(key), options);
}

export function withFixes(heading: string, { fixes }: HeaderOptions): string {
  return fixes?.reduce(applyFix, heading) ?? heading;
}

export function withSortSymbol(heading: string, order: SortOrder, options: HeaderOptions): string {
  const { asc = "↑", desc = "↓", position = "trailing" } = options.sortSymbols ?? {};
  const symbol = order === "asc" ? asc : desc;
  return (position === "trailing" ? "" : symbol) + heading + (position === "leading" ? "" : symbol);
}

export function toTitleCase(key: string): string {
  if (/^[a-z]+$/.test(key)) return key[0].toUpperCase() + key.slice(1);
  // Keys such as pH, kWh and iOS stay as they are.
  if (/^\p{Ll}\p{Lu}(?:[\p{Lu}\d]*|\p{L})$/u.test(key)) return key;
  return splitHumps(key).split(/[_ ]+/).filter((word) => word !== "").map(raiseFirst).join(" ");
}

function splitHumps(key: string): string {
  if (key === key.toLowerCase() || !/^\p{Ll}[\p{L}\p{M}\d]*$/u.test(key)) return key;
  return key.replace(/(?<!\p{Lu}\p{M}?)(?=\p{Lu})|(?=\p{Lu}\p{Ll}{2})/gu, " ");
}

function raiseFirst(word: string): string {
  const [first] = word;
  // A ligature or `ß` becomes two letters in upper case, of which only the first should stay so.
  const [capital, ...rest] = first.toUpperCase();
  return capital + rest.join("").toLowerCase() + word.slice(first.length);
}

function applyFix(heading: string, [pattern, replacement]: HeaderFix): string {
  if (typeof pattern === "string") return heading.replaceAll(pattern, () => replacement);
  return heading.replace(
    new RegExp(pattern, pattern.flags.replace(/[gy]/g, "") + "g"),
    replacement,
  );
}
