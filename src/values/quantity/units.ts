// The units that convert into one another: those of size and those of time.

/**
 * What the letters of a column's sizes mean. A letter alone, as in `4K`, is a power of 1024 in
 * `df -h` (binary) and of 1000 in Kubernetes (decimal). Among counts such as `900M` and `3T`, the
 * `B` of `1.2B` is not bytes but billions.
 */
export type SizeConvention = "decimal" | "binary" | "billions";

export interface Unit {
  /** Units convert within a family: `time`, or `size` with any rate such as `/s`. */
  readonly family: string;
  /** The size of the unit in bytes, in bits or in nanoseconds, under each convention. */
  readonly factors: Readonly<Record<SizeConvention, bigint>>;
  /** Whether the unit is a letter alone, such as `K`, whose factor depends on the convention. */
  readonly isBareLetter?: boolean;
  /** What a size counts, if its spelling tells. `Mb` is bits, but `mb` is often typed for `MB`. */
  readonly counts?: "bits" | "bytes";
}

export const SECOND = 10n ** 9n;
const DAY = 86_400n * SECOND;

/** The units of time. Totals use the first spelling. A month has 30 days and a year 365. */
const TIMES: readonly (readonly [spellings: string, nanoseconds: bigint])[] = [
  ["y yr yrs year years", 365n * DAY],
  ["mo month months", 30n * DAY],
  ["w wk wks week weeks", 7n * DAY],
  ["d day days", DAY],
  ["h hr hrs hour hours", 3600n * SECOND],
  ["m min mins minute minutes", 60n * SECOND],
  ["s sec secs second seconds", SECOND],
  ["ms msec millisecond milliseconds", 10n ** 6n],
  ["µs μs us usec microsecond microseconds", 1000n],
  ["ns nsec nanosecond nanoseconds", 1n],
];

/** The units in which a long time is written, from days to seconds. */
export const DAYS_TO_SECONDS: readonly (readonly [string, bigint])[] = TIMES.slice(3, 7)
  .map(([spellings, factor]) => [spellings[0], factor]);

const SIZE = /^(?:([kKMGTPE]|[mgtp](?=i?[bB]))(i?))?([bB]|[bB]ytes?|bits?|bps)?(\/\w+)?$/;
/** Common units that are recognised as units, but are never converted into one another. */
const UNCONVERTED_UNIT =
  /^([kcmµ]?m|mi|ft|in|yd|[km]?g|t|lbs?|oz|[mcd]?[lL]|[kMGTm]?(W|Wh|Hz|V|A|J|Pa)|°[CF])$/;

const units = new Map<string, Unit>(TIMES.flatMap(([spellings, factor]) => {
  const unit = { family: "time", factors: { decimal: factor, binary: factor, billions: factor } };
  return spellings.split(" ").map((spelling) => [spelling, unit]);
}));

export function unitOf(spelling: string): Unit | undefined {
  return units.get(spelling) ?? sizeUnitOf(spelling);
}

export function isKnownUnit(spelling: string): boolean {
  return unitOf(spelling) !== undefined || UNCONVERTED_UNIT.test(spelling);
}

let currencyCodes: Set<string> | undefined;

/** Whether it is a code of ISO 4217, as `USD` is and `RFC` is not. */
export function isCurrencyCode(spelling: string): boolean {
  return /^[A-Z]{3}$/.test(spelling) &&
    (currencyCodes ??= new Set(Intl.supportedValuesOf("currency"))).has(spelling);
}

/** The sizes that are spelled like this one but for their letter: `kB`, `MB` and so on for `GB`. */
export function sizesLike(spelling: string): string[] {
  const [, letter] = SIZE.exec(spelling) ?? [];
  if (!letter) return [];
  const rest = spelling.slice(1);
  const letters = /[mgtp]/.test(letter) ? "kmgtp" : /^[Bb]/.test(rest) ? "kMGTPE" : "KMGTPE";
  return [...letters].map((each) => each + rest);
}

/** A key that is equal for units that can be added up: `kB` and `MB`, or `item` and `items`. */
export function dimensionOf(spelling: string): string {
  return unitOf(spelling)?.family ?? singularOf(spelling);
}

function singularOf(spelling: string): string {
  return spelling.replace(/(?<=\p{L}\p{Ll}{2}|^(?:hr|yr|wk|lb))s$/u, "");
}

/**
 * Puts a unit in the singular or the plural to suit an amount: `1 day`, `6 days`. An unknown word
 * changes only to a spelling that was `seen` in the column.
 */
export function spellingFor(digits: string, spelling: string, seen: readonly string[]): string {
  const singular = singularOf(spelling);
  const isWord = /^(year|month|week|day|hour|minute|\w*second|[bB]yte)$/.test(singular);
  if (/^-?1$/.test(digits)) return isWord || seen.includes(singular) ? singular : spelling;
  return isWord || seen.includes(`${singular}s`) ? `${singular}s` : spelling;
}

function sizeUnitOf(spelling: string): Unit | undefined {
  const [, letter, isBinary, base, rate = ""] = SIZE.exec(spelling) ?? [];
  if (!letter && !base) return undefined;
  const power = BigInt(letter ? "KMGTPE".indexOf(letter.toUpperCase()) + 1 : 0);
  const decimal = (isBinary ? 1024n : 1000n) ** power;
  const isBareLetter = !isBinary && !base;
  const isCareless = base === "b" && !rate && !/[kA-Z]/.test(letter ?? "");
  const unit: Unit = {
    family: `size${base === "bps" ? "/s" : ""}${rate}`,
    factors: {
      decimal,
      binary: isBareLetter ? 1024n ** power : decimal,
      billions: spelling === "B" ? 10n ** 9n : decimal,
    },
    isBareLetter,
    counts: !base || isCareless ? undefined : /^(B|by)/.test(base) ? "bytes" : "bits",
  };
  // The unit is cached unless it is a rate, since any word may follow a rate's slash.
  if (!rate) units.set(spelling, unit);
  return unit;
}
