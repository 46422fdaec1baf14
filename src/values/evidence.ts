import type { Convention } from "./number/numerals.ts";

/** A value that may read in two ways, such as `1,234` or `01/02/2024`. */
export interface Ambiguous {
  readonly text: string;
  /** The value under the usual convention, 0. */
  readonly value: number;
  /** The value under the other convention, 1. */
  readonly otherValue: number;
  /** The only way in which it can be read, if there is just one. */
  readonly proves: Convention | undefined;
}

/**
 * Works out which convention a column follows from the values that allow only one: `13/02/2024`
 * proves that the day comes first in `01/02/2024`. If proofs conflict, the first one decides.
 */
export class Evidence {
  /** Whether there is proof of both conventions. */
  isContradicted = false;
  /** The first value that reads in two ways. */
  doubtful: string | undefined;
  #proof: Convention | undefined;
  readonly #given: Convention | undefined;
  readonly #changed: () => void;

  /** A convention that the user has `given` holds whatever the values show. */
  constructor(changed: () => void, given?: Convention) {
    this.#changed = changed;
    this.#given = given;
  }

  get assumed(): Convention {
    return this.#given ?? this.#proof ?? 0;
  }

  /** The convention, once no later value can change it. */
  get settled(): Convention | undefined {
    return this.#given ?? this.#proof;
  }

  /**
   * The assumed convention, followed by the other if that is still possible and would change some
   * value.
   */
  get possible(): Convention[] {
    const isSettled = this.#proof !== undefined && !this.isContradicted;
    if (this.doubtful === undefined || isSettled) return [this.assumed];
    return this.assumed === 0 ? [0, 1] : [1, 0];
  }

  note({ text, value, otherValue, proves }: Ambiguous): void {
    if (value !== otherValue && this.doubtful === undefined) {
      this.doubtful = text;
      this.#changed();
    }
    this.prove(proves);
  }

  prove(convention: Convention | undefined): void {
    if (convention === undefined || convention === this.#proof || this.isContradicted) return;
    if (this.#proof === undefined) this.#proof = convention;
    else this.isContradicted = true;
    this.#changed();
  }
}

export function valueUnder(convention: Convention, { value, otherValue }: Ambiguous): number {
  return convention === 0 ? value : otherValue;
}
