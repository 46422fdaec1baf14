// Tells the values of a tally's field apart by their kind, so that a stray one changes no figure.
//
// In one column, a single `timeout` or `10.0.0.1` would make text of the times, in which `900ms` is
// more than `2s`. Here each way to read the field has a reading of its own, which sees only the
// values that it covers. Which way holds is decided when a figure is asked for.
import { ColumnReading } from "../columns/reading.ts";
import { detached } from "../text/detached.ts";
import type { ValueRules } from "../values/kind.ts";
import { KIND_NAMES } from "../values/kinds.ts";
import { plainNumber } from "../values/number/number_value.ts";
import { NumberLiteral, POINT } from "../values/number/numerals.ts";
import type { KindName, Parsed } from "../values/parsed.ts";

/** Values with a unit are strays if there are this many bare numbers for each, as `5ms` may be. */
const NUMBERS_PER_STRAY_UNIT = 10;

/** `true` and `false` are a `truth` as 1 and 0, and a `truth word` as they are. */
export type Category = Exclude<Parsed["kind"], "missing" | "blank"> | "truth" | "truth word";

/** One way to read a field. */
export interface Way {
  readonly reading: ColumnReading;
  /** The values that count. All others are passed over. */
  readonly categories: readonly Category[];
}

/** The values of one category that a field has had. */
export interface CategoryRecord {
  readonly category: Category;
  /** The readings that note them. The first is the one that their keepers follow. */
  readonly readings: readonly ColumnReading[];
  count: number;
  example: string;
}

export class FieldKinds {
  readonly words: Way;
  /** How many of the numbers were JavaScript's own, and how many of those were `bigint`s. */
  nativeCount = 0;
  bigintCount = 0;
  readonly #given: Way | undefined;
  readonly #numbers: Way;
  readonly #quantities: Way;
  readonly #dates: Way;
  /** `1.9` and `10.11.12` may be versions too, though they parse as a number and a date. */
  readonly #versionsAndTheLike: Way;
  readonly #versions: Way;
  readonly #records = new Map<Category, CategoryRecord>();

  constructor(name: string, rules: ValueRules, kind: KindName | undefined) {
    const way = (categories: readonly Category[], kind?: KindName): Way => (
      { reading: new ColumnReading(name, rules, { kind }), categories }
    );
    this.#given = kind && way(KIND_NAMES, kind);
    this.#numbers = way(["number", "truth"]);
    this.#quantities = way(["number", "truth", "quantity"]);
    this.#dates = way(["date"]);
    this.#versions = way(["version"], "version");
    this.#versionsAndTheLike = way(["number", "date", "version"]);
    this.words = way(["text", "truth word"]);
  }

  get isKindGiven(): boolean {
    return this.#given !== undefined;
  }

  /** The categories in the order in which they first came. */
  get records(): CategoryRecord[] {
    return [...this.#records.values()].filter(({ count }) => count > 0);
  }

  /** Whether most amounts were JavaScript's own numbers, so that the figures must be too. */
  get isNative(): boolean {
    return this.nativeCount > 0 && 2 * this.nativeCount >= this.#countOf(this.#quantities);
  }

  /** Whether there are more words than values of all other kinds. */
  get isMostlyWords(): boolean {
    const others = ["number", "truth", "quantity", "date", "version"] as const;
    return !this.#given &&
      this.#countOf({ categories: ["text"] }) > this.#countOf({ categories: others });
  }

  /** Whether most values are words, with `true` and `false` among those. */
  get isText(): boolean {
    const others = ["number", "quantity", "date", "version"] as const;
    return !this.#given && this.#countOf(this.words) > this.#countOf({ categories: others });
  }

  /** The kind of most values. */
  get name(): KindName {
    return (this.isText ? undefined : this.main.reading.kind) ?? "text";
  }

  /** The way to read the values that add up. */
  get amounts(): Way {
    if (this.#given) return this.#given;
    const unitCount = this.#countOf({ categories: ["quantity"] });
    const bareCount = this.#countOf(this.#numbers);
    const { kind, unlikeUnitExample } = this.#quantities.reading;
    // Suffixes that are no units, as in the ids `12ab` and `7f`, make no quantities at all.
    const areStrays = kind === "quantity"
      ? unlikeUnitExample !== undefined && bareCount >= unitCount * NUMBERS_PER_STRAY_UNIT
      : bareCount >= unitCount;
    return unitCount === 0 || areStrays || this.isNative ? this.#numbers : this.#quantities;
  }

  /** The way that covers the most values, apart from words. */
  get main(): Way {
    if (this.#given) return this.#given;
    const areVersions = !this.isNative && this.#versionsAndTheLike.reading.kind === "version";
    return [this.amounts, this.#dates, areVersions ? this.#versionsAndTheLike : this.#versions]
      .reduce((best, way) => this.#countOf(way) > this.#countOf(best) ? way : best);
  }

  parse(value: unknown): Parsed {
    const { reading } = this.#given ?? this.#quantities;
    if (this.#given) return reading.note(reading.parseAgain(value));
    // Once the point is known to be the decimal mark, `123.456` needs no second reading.
    const plain = typeof value === "string"
      ? plainNumber(value, false, reading.settledMark)
      : value instanceof NumberLiteral && plainNumber(value.text, false, POINT);
    return plain || reading.parseAgain(value);
  }

  /** Counts a value under its category, and lets the readings that cover it see it. */
  note(record: CategoryRecord, parsed: Parsed): void {
    if (record.count++ === 0) record.example = detached(parsed.text);
    if (this.#given) return;
    const { readings } = record;
    for (let at = 0; at < readings.length; at++) readings[at].note(parsed);
  }

  recordOf(category: Category): CategoryRecord {
    const ways = this.#given ? [this.#given] : [
      this.#numbers,
      this.#quantities,
      this.#dates,
      this.#versions,
      this.#versionsAndTheLike,
      this.words,
    ];
    // No way covers a placeholder. It goes with the words, among which it may be one.
    const covering = ways.filter(({ categories }) => categories.includes(category));
    const readings = (covering.length > 0 ? covering : ways.slice(-1)).map((way) => way.reading);
    const record = this.#records.get(category) ?? { category, readings, count: 0, example: "" };
    this.#records.set(category, record);
    return record;
  }

  #countOf({ categories }: Pick<Way, "categories">): number {
    return categories.reduce((sum, category) => sum + (this.#records.get(category)?.count ?? 0), 0);
  }
}
