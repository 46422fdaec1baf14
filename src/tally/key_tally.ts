// The library's side of a tally: it finds fields by key, and gives objects.
import { OPTION_REMEDIES, type Remedies, warningsTo } from "../columns/notices.ts";
import { keysOf, viewOf } from "../columns/rows.ts";
import { didYouMean, quote } from "../text/messages.ts";
import { NumberLiteral } from "../values/number/numerals.ts";
import { Counter } from "./counter.ts";
import type { FieldKinds } from "./field_kinds.ts";
import { type TallySettings, tallySettingsOf } from "./options.ts";
import { TallyResult } from "./result.ts";

const MAX_KEYS_LISTED = 12;

/** A tally has no options that settle a doubt, so its values must leave none. */
const REMEDIES: Remedies = {
  ...OPTION_REMEDIES,
  kind: () => "give the values as numbers or Dates",
  sizeBase: () => "give the sizes as numbers",
};

export class KeyTally {
  readonly #settings: TallySettings;
  #counter: Counter;
  /** It is kept from one call to the next, as long as no row is added. */
  #result: TallyResult | undefined;
  /** The keys of the first row, from which a mistyped one can be told. */
  #firstKeys: readonly string[] | undefined;
  readonly #said = new Set<string>();

  constructor(options: unknown) {
    this.#settings = tallySettingsOf(options);
    this.#counter = this.#newCounter();
  }

  add(given: unknown): void {
    let row = given;
    try {
      row = viewOf(given);
      this.#firstKeys ??= keysOf(row).slice(0, MAX_KEYS_LISTED).map(String);
    } catch {
      // A row whose `toJSON` throws is read by its own fields.
    }
    this.#result = undefined;
    this.#counter.add(row);
  }

  keys(): string[] {
    return this.#current.keys;
  }

  rows(): object[] {
    const rows = this.#current.rows().map(this.#objectMaker());
    this.#warn();
    return rows;
  }

  total(): object {
    const total = this.#objectMaker()(this.#current.total());
    this.#warn();
    return total;
  }

  clear(): void {
    for (const field of this.#settings.fields) field.hasValues = false;
    this.#firstKeys = this.#result = undefined;
    this.#said.clear();
    this.#counter = this.#newCounter();
  }

  get #current(): TallyResult {
    return this.#result ??= new TallyResult(this.#counter);
  }

  #objectMaker(): (values: readonly unknown[]) => object {
    const { columns } = this.#current;
    const typers = columns.map((column) =>
      column.role === "figure" && !["distinct", "share"].includes(column.wanted.figure)
        ? typerFor(column.figures.kinds)
        : (value: unknown) => value
    );
    // Unlike an assignment, `fromEntries` takes `__proto__` for a key like any other.
    return (values) =>
      Object.fromEntries(columns.map(({ key }, at) => [key, typers[at](values[at])]));
  }

  #warn(): void {
    const { notify, fields } = this.#settings;
    if (!notify) return;
    const notifyOnce = (message: string): void => {
      if (!this.#said.has(message)) notify(message);
      this.#said.add(message);
    };
    this.#current.warn(notifyOnce);
    // A key that no row has is no error, since the rows of a quiet minute may well lack it.
    const keys = this.#firstKeys;
    for (const { name, hasValues } of fields) {
      if (!keys || hasValues) continue;
      const hint = didYouMean(name, keys) || `; the first has ${keys.map(quote).join(", ")}`;
      notifyOnce(`No row of the tally has ${quote(name)}${keys.length > 0 ? hint : ""}`);
    }
  }

  #newCounter(): Counter {
    const { plan, notify } = this.#settings;
    const rules = { roundsTotals: true, warn: notify && warningsTo(notify, REMEDIES) };
    return new Counter({ ...plan, rules });
  }
}

/**
 * Gives a figure the type that most of its field's values have. A `format` that calls `toFixed`
 * then works on the day when one value comes as text, too.
 */
function typerFor(kinds: FieldKinds): (figure: unknown) => unknown {
  const { isNative, amounts, main, nativeCount, bigintCount } = kinds;
  const isText = !isNative &&
    kinds.records.some(({ category }) => amounts.categories.includes(category));
  const areNumbers = isNative && main === amounts && !kinds.isMostlyWords;
  const areBigints = bigintCount > 0 && 2 * bigintCount >= nativeCount;
  const numberOf = (digits: string): number | bigint => {
    const isBig = areBigints || (bigintCount > 0 && !Number.isSafeInteger(Number(digits)));
    return isBig && /^-?\d+$/.test(digits) ? BigInt(digits) : Number(digits);
  };
  return (figure) => {
    if (figure instanceof NumberLiteral) return isText ? figure.text : numberOf(figure.text);
    if (typeof figure === "number" || typeof figure === "bigint") {
      return isText ? String(figure) : numberOf(String(figure));
    }
    if (typeof figure !== "string" || !areNumbers) return figure;
    return amounts.reading.magnitudeOf(amounts.reading.parseAgain(figure)) ?? null;
  };
}
