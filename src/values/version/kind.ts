import type { Caveat } from "../caveat.ts";
import type { Kind, KindTracker, ValueCounter } from "../kind.ts";
import { NATURAL_ORDER } from "../text/natural_order.ts";
import { isNumberValue, type NumberValue, POWERS_OF_TEN } from "../number/number_value.ts";
import type { Order } from "../order.ts";
import type { Parsed } from "../parsed.ts";

const SPELLING = /^[vV]?(\d+(?:\.\d+)*)(?:-([\dA-Za-z.-]+))?(?:\+[\dA-Za-z.-]+)?$/;
const MAX_VERSION_LENGTH = 256;
/** Three parts of a version fit one double if each is below this. */
const PART_LIMIT = 100_000;
/**
 * A version makes versions of up to this many values, itself included: `1.2.3` does of `1.9` and
 * `1.10`. Among more numbers than that it is a stray.
 */
const VALUES_PER_VERSION = 10;
/** What may be an address, as `10.0.0.1` among times in a log, must outnumber the numbers. */
const VALUES_PER_ADDRESS = 2;
const ADDRESS = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:\.(?!$)|$)){4}$/;

interface VersionValue extends Parsed {
  /** The parts have no leading zeros, so that the longer of two is the greater. */
  readonly parts: readonly string[];
  /** The parts after a dash, as in `1.0.0-rc.1`, which comes before `1.0.0`. */
  readonly prerelease: readonly string[] | undefined;
}

/**
 * Dotted whole numbers, with the `v`, pre-release and build of semantic versions if they have them.
 */
export const VERSION: Kind = {
  name: "version",
  parse: (text) => parseVersion(text),
  track: ({ changed }, values) => new VersionTracker(changed, values),
};

function parseVersion(text: string): VersionValue | undefined {
  const match = text.length <= MAX_VERSION_LENGTH ? SPELLING.exec(text) : null;
  // 2024-01-31 and 555-1234 are no pre-releases.
  if (!match || (match[2] !== undefined && !match[1].includes("."))) return undefined;
  const parts = match[1].split(".").map((part) =>
    part[0] === "0" ? part.replace(/^0+(?=\d)/, "") : part
  );
  return { kind: "version", text, parts, prerelease: match[2]?.split(".") };
}

/** Whether a value is an unsigned decimal such as `1.10`, which needs no parsing as a version. */
function isPlainDecimal(value: Parsed): value is NumberValue {
  return isNumberValue(value) && !value.numeral && value.text[0] > "/" && value.text[0] < ":";
}

function versionOf(value: Parsed): VersionValue | undefined {
  return value.kind === "version" ? value as VersionValue : parseVersion(value.text);
}

class VersionTracker implements KindTracker {
  readonly #changed: () => void;
  readonly #values: ValueCounter;
  /** The first value with two dots. */
  #example = "";
  /** The count of the column's values from which its versions are taken for strays. */
  #strayFrom = 0;
  /**
   * The first value such as `3.10`, whose fraction ends in a zero. Beside `3.9` it suggests
   * versions, since decimals that are padded with zeros would all have the same places.
   */
  #withZero: string | undefined;
  #fewestPlaces = Infinity;
  #zeroPlaces = 0;

  constructor(changed: () => void, values: ValueCounter) {
    this.#changed = changed;
    this.#values = values;
  }

  get isEvident(): boolean {
    return this.#example !== "" && this.#values.count() < this.#strayFrom;
  }

  stillFitsWith(value: Parsed): boolean {
    if (isPlainDecimal(value)) return this.#stillFitsWithDecimal(value);
    const dots = (versionOf(value)?.parts.length ?? 0) - 1;
    if (dots < 0) return false;
    if (dots < 2 && value.kind !== "version") return true;
    const wasEvident = this.isEvident;
    if (dots > 1) this.#example ||= value.text;
    const isAddress = dots === 3 && ADDRESS.test(value.text);
    this.#values.changesAt(this.#strayFrom += isAddress ? VALUES_PER_ADDRESS : VALUES_PER_VERSION);
    if (this.isEvident !== wasEvident) this.#changed();
    return true;
  }

  /** Without a value such as `1.10`, decimals beside a single version may well be numbers. */
  caveats(): Caveat[] {
    const isDoubtful = this.#strayFrom === VALUES_PER_VERSION && this.#values.count() > 2 &&
      this.#fewestPlaces < Infinity && this.#withZero === undefined;
    return isDoubtful ? [{ about: "one version", example: this.#example }] : [];
  }

  orders(): Order[] {
    return [{ rank: () => 0, estimate, compare }];
  }

  doubt(): Caveat | undefined {
    if (this.isEvident && this.#fewestPlaces < Infinity) {
      return { about: "kind", other: "version", example: this.#example };
    }
    if (this.#withZero === undefined || this.#fewestPlaces >= this.#zeroPlaces) return undefined;
    return { about: "kind", other: "version", example: this.#withZero };
  }

  #stillFitsWithDecimal({ text, scale }: NumberValue): true {
    if (scale === 0) return true;
    if (scale < this.#fewestPlaces) {
      this.#fewestPlaces = scale;
      this.#changed();
    }
    if (
      this.#withZero === undefined && scale > 1 && text.endsWith("0") && text.at(-scale) !== "0"
    ) {
      [this.#withZero, this.#zeroPlaces] = [text, scale];
      this.#changed();
    }
    return true;
  }
}

function estimate(value: Parsed): number {
  if (isPlainDecimal(value)) {
    return packedParts(Math.floor(value.value), Math.max(0, minorOf(value)), 0);
  }
  const [major, minor = 0, patch = 0] = versionOf(value)!.parts.map(Number);
  return packedParts(major, minor, patch);
}

/**
 * Gives the second part of a version. It is -1 for a whole number, since `1` comes before `1.0`.
 */
function minorOf({ value, units, scale }: NumberValue): number {
  return scale === 0 ? -1 : units - Math.floor(value) * POWERS_OF_TEN[scale];
}

function packedParts(major: number, minor: number, patch: number): number {
  if (major >= PART_LIMIT / 2 || minor >= PART_LIMIT || patch >= PART_LIMIT) return NaN;
  return (major * PART_LIMIT + minor) * PART_LIMIT + patch;
}

function compare(a: Parsed, b: Parsed): number {
  if (a.text === b.text) return 0;
  if (isPlainDecimal(a) && isPlainDecimal(b)) {
    return Math.floor(a.value) - Math.floor(b.value) || minorOf(a) - minorOf(b);
  }
  const [x, y] = [versionOf(a)!, versionOf(b)!];
  return compareLists(x.parts, y.parts) ||
    (x.prerelease && y.prerelease
      ? compareLists(x.prerelease, y.prerelease)
      : Number(!x.prerelease) - Number(!y.prerelease));
}

function compareLists(a: readonly string[], b: readonly string[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const [x, y] = [a[index], b[index]];
    if (x === y) continue;
    const [isNumberX, isNumberY] = [/^\d+$/.test(x), /^\d+$/.test(y)];
    if (isNumberX && isNumberY) return x.length - y.length || (x < y ? -1 : 1);
    // As in semantic versions, a number comes before a word. Words go in natural order, so that
    // `rc2` comes before `rc10`.
    return Number(isNumberY) - Number(isNumberX) ||
      NATURAL_ORDER.compare({ kind: "text", text: x }, { kind: "text", text: y });
  }
  return a.length - b.length;
}
