import { isNumberValue } from "../number/number_value.ts";
import type { Parsed } from "../parsed.ts";
import { quantityOf, type QuantityValue } from "./quantity_value.ts";
import { dimensionOf, isKnownUnit } from "./units.ts";

/** Only this many units are told apart, since a column of codes can have a new one in each row. */
const MAX_UNITS = 64;

/** The values that have one currency and one spelling of a unit, and what is kept about them. */
export interface UnitEntry<Item> {
  readonly sample: QuantityValue;
  readonly currency: string;
  /** Entries convert into one another only if this is the same. It is empty for a bare number. */
  readonly dimension: string;
  readonly item: Item;
}

/**
 * Keeps an item for each unit among some values, and tells which of those units are alike:
 *
 *     values   $5   1 kB   €3   2 MB   $1.50
 *     groups   [$]  [kB, MB]  [€]
 */
export class ByUnit<Item = undefined> {
  readonly #entries = new Map<string, UnitEntry<Item>>();
  readonly #create: () => Item;
  readonly #isKindGiven: boolean;
  /** The entry for plain numbers, which most values belong to. */
  #plain: UnitEntry<Item> | undefined;
  #groups: UnitEntry<Item>[][] | undefined;

  /** If the user gave the column the kind `quantity`, a bare number takes the others' unit. */
  constructor(create: () => Item, isKindGiven = false) {
    this.#create = create;
    this.#isKindGiven = isKindGiven;
  }

  get entries(): UnitEntry<Item>[] {
    return [...this.#entries.values()];
  }

  /** The entries, in groups whose units convert into one another, in order of first appearance. */
  get groups(): readonly (readonly UnitEntry<Item>[])[] {
    return this.#groups ??= this.#findGroups();
  }

  /**
   * A value whose unit does not convert to the first one's, as `900 g` after `5 kg`. An unknown
   * suffix is a unit only if it looks like one: `5 apples` and `3 pears` do, `1st` and `2nd` not.
   */
  get unlikeExample(): string | undefined {
    if (this.groups.length < 2) return undefined;
    const firsts = this.groups.map(([first]) => first);
    const namedCount = firsts.filter(({ dimension }) => dimension).length;
    const isUnit = (
      { currency, sample: { spelling, spacing, isUnitFirst } }: UnitEntry<Item>,
    ): boolean =>
      currency !== "" || isKnownUnit(spelling) || isUnitFirst ||
      (namedCount > 1 && spacing !== "" && /^(\p{Ll}|[A-Z]{3}$)/u.test(spelling));
    const areUnits = namedCount === 0 || firsts.some((entry) => entry.dimension && isUnit(entry)) ||
      this.otherCurrencyExample !== undefined;
    return areUnits ? firsts[1].sample.text : undefined;
  }

  /**
   * A value whose currency differs from the first currency. A percent sign does not count as one.
   */
  get otherCurrencyExample(): string | undefined {
    const priced = this.entries.filter(({ currency }) => currency && currency !== "%");
    return priced.find(({ currency }) => currency !== priced[0].currency)?.sample.text;
  }

  /** Whether the units are single capitals and some are unknown, as in the seats `3B` and `14C`. */
  get areCodes(): boolean {
    const suffixes = this.entries.map(({ sample }) => sample.spacing + sample.spelling);
    return suffixes.every((suffix) => /^[A-Z]?$/.test(suffix)) &&
      suffixes.some((suffix) => suffix !== "" && !isKnownUnit(suffix));
  }

  /** Whether all the values but zeros are percentages. */
  get arePercentages(): boolean {
    return this.groups.length === 1 && this.groups[0].some(({ currency }) => currency === "%");
  }

  /** A bare number that was taken for a percentage but could be a fraction: `0.5` among `45%`. */
  get fractionExample(): string | undefined {
    const bare = this.arePercentages ? this.#entries.get("")?.sample : undefined;
    return bare && Math.abs(bare.number.value) <= 1 ? bare.text : undefined;
  }

  /** Gives the item for a value's unit, or nothing if the value is no finite number or quantity. */
  note(value: Parsed): Item | undefined {
    const isPlain = isNumberValue(value) && !value.numeral && value.units !== 0;
    if (isPlain && this.#plain) return this.#plain.item;
    const sample = quantityOf(value);
    if (!sample) return undefined;
    const { numeral } = sample.number;
    const currency = numeral ? (numeral.prefix + numeral.suffix).trim() : "";
    const key = currency + sample.spelling || (sample.number.value === 0 ? "0" : "");
    let entry = this.#entries.get(key);
    if (!entry) {
      if (this.#entries.size >= MAX_UNITS) return undefined;
      entry = { sample, currency, dimension: dimensionOf(sample.spelling), item: this.#create() };
      this.#entries.set(key, entry);
      this.#groups = undefined;
    }
    if (isPlain) this.#plain = entry;
    return entry.item;
  }

  #findGroups(): UnitEntry<Item>[][] {
    if (this.#entries.size === 1) return [this.entries];
    const zeros = this.#entries.get("0");
    const entries = this.entries.filter((entry) => entry !== zeros);
    const only = (names: string[]): string => {
      const distinct = new Set(names.filter(Boolean));
      return distinct.size === 1 ? [...distinct][0] : "";
    };
    const onlyCurrency = only(entries.map(({ currency }) => currency));
    // A spreadsheet often gives the currency only in the first row, so `$5` and `3` make `$8`, and
    // `$5M` and `3M` make `$8M`.
    const currencyOf = ({ currency, sample: { spelling } }: UnitEntry<Item>): string =>
      currency || (/^[kKMGBT]?$/.test(spelling) ? onlyCurrency : "");
    const groups = new Map<string, UnitEntry<Item>[]>();
    for (const entry of entries) {
      const currency = currencyOf(entry);
      const others = entries.filter((each) => currencyOf(each) === currency);
      const usual = only(others.map(({ dimension }) => dimension));
      // A bare number among sizes is in bytes, as `ls -lh` writes `512` beside `4.0K`.
      const dimension = entry.dimension ||
        (this.#isKindGiven || usual.startsWith("size") ? usual : "");
      const key = `${currency} ${dimension}`;
      groups.set(key, [...groups.get(key) ?? [], entry]);
    }
    // A bare zero is the same in any unit, so it joins the first group.
    const [first = [], ...rest] = groups.values();
    return zeros ? [[...first, zeros], ...rest] : [...groups.values()];
  }
}
