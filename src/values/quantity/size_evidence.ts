import type { Caveat, Guess, SizeBase } from "../caveat.ts";
import type { QuantityValue } from "./quantity_value.ts";
import { SECOND, type SizeConvention, type Unit } from "./units.ts";

/** How the units of size in a column convert into one another. */
export interface Conversion {
  readonly convention: SizeConvention;
  /** Whether bits stand beside bytes, so that all sizes are counted in bits. */
  readonly isInBits: boolean;
  /** The caveat to give if this conversion would lead to another result than the assumed one. */
  readonly doubt?: Caveat;
}

/** What the sizes of one column have shown about the meaning of `K`, `B` and `b`. */
export class SizeEvidence {
  readonly #givenBase: SizeBase | undefined;
  readonly #changed: () => void;
  /** The first value that was seen with each way of writing a size, to be cited in a notice. */
  readonly #seen: { [Sort in "bareLetter" | "plainB" | "namedSize" | "bits" | "bytes"]?: string } =
    {};
  #provenConvention: SizeConvention | undefined;

  constructor(givenBase: SizeBase | undefined, changed: () => void) {
    this.#givenBase = givenBase;
    this.#changed = changed;
  }

  /** The conversion that is assumed now, followed by every one that later values could lead to. */
  get conversions(): Conversion[] {
    const { bareLetter, plainB, namedSize, bits, bytes } = this.#seen;
    const convention = this.#convention;
    const isInBits = Boolean(bits && bytes);
    const all: Conversion[] = [{ convention, isInBits }];
    const [ofBase, ofB] = this.guesses();
    if (!this.#provenConvention && !this.#givenBase && bareLetter) {
      all.push({ convention: "binary", isInBits, doubt: ofBase });
    }
    if (!this.#provenConvention && !namedSize && (plainB || convention === "binary")) {
      const isDoubted = bareLetter && plainB && !this.#givenBase;
      all.push({ convention: "billions", isInBits, doubt: isDoubted ? ofB : undefined });
    }
    return bits && !bytes
      ? [...all, ...all.map(({ convention }) => ({ convention, isInBits: true }))]
      : all;
  }

  /** Whether the sizes are spelled like `MB`, which is a power of 1000 whatever `sizeBase` says. */
  get isDecimalByName(): boolean {
    const { bareLetter, namedSize } = this.#seen;
    return !bareLetter && namedSize !== undefined && !namedSize.includes("i");
  }

  guesses(): Guess[] {
    const { bareLetter = "", plainB = "" } = this.#seen;
    const convention = this.#convention;
    return [
      { about: "size base", example: bareLetter, assumed: convention === "binary" ? 1024 : 1000 },
      { about: "B", example: plainB, assumed: convention === "billions" ? "billions" : "bytes" },
    ];
  }

  note({ text, spelling, number }: QuantityValue, { isBareLetter, counts }: Unit): void {
    const seen = this.#seen;
    for (
      const sort of [
        isBareLetter ? "bareLetter" : spelling === "B" ? "plainB" : "namedSize",
        counts,
      ] as const
    ) {
      if (!sort || seen[sort]) continue;
      seen[sort] = text;
      this.#changed();
    }
    if (this.#provenConvention || seen.namedSize) return;
    // `1.5B` and `$5B` must be billions, because bytes are whole and have no currency. `1010M`
    // shows steps of 1024, because with steps of 1000 it would have been written in `G`.
    if (number.numeral?.prefix || (spelling === "B" && !Number.isInteger(number.value))) {
      this.#provenConvention = "billions";
    } else if (isBareLetter && !this.#givenBase && number.value > 1000 && number.value < 1024) {
      this.#provenConvention = "binary";
    } else return;
    this.#changed();
  }

  get #convention(): SizeConvention {
    return this.#provenConvention ?? (this.#givenBase === 1024 ? "binary" : "decimal");
  }
}

/**
 * The size of a value's unit in bytes, bits or nanoseconds. A bare number among times is seconds.
 */
export function factorOf(
  { unit }: Pick<QuantityValue, "unit">,
  { convention, isInBits }: Conversion,
  isTime: boolean,
): bigint {
  const factor = unit?.factors[convention] ?? (isTime ? SECOND : 1n);
  return isInBits && unit?.counts !== "bits" && !isTime ? 8n * factor : factor;
}
