import type { Way } from "./number/numerals.ts";

/** A value that may read in two ways, such as `1,234` or `01/02/2024`. */
export interface TwoWays {
  readonly text: string;
  /** The value under the usual reading (way 0). `otherValue` is that under the other (way 1). */
  readonly value: number;
  readonly otherValue: number;
  /** The only way in which it can be read, if there is just one. */
  readonly proves: Way | undefined;
}

/**
 * Works out which way a column is read from the values that allow only one: `13/02/2024` proves
 * that the day comes first in `01/02/2024`. If proofs conflict, the first one decides.
 */
export class Evidence {
  /** Whether there is proof of both ways. */
  isContradicted = false;
  /** The first value that reads in two ways. */
  doubtful: string | undefined;
  #proof: Way | undefined;
  readonly #given: Way | undefined;
  readonly #changed: () => void;

  /** A way that the user has `given` holds whatever the values show. */
  constructor(changed: () => void, given?: Way) {
    this.#changed = changed;
    this.#given = given;
  }

  get assumed(): Way {
    return this.#given ?? this.#proof ?? 0;
  }

  /**
   * The assumed way, followed by the other if that is still possible and would change some value.
   */
  get possible(): Way[] {
    const isSettled = this.#proof !== undefined && !this.isContradicted;
    if (this.doubtful === undefined || isSettled) return [this.assumed];
    return this.assumed === 0 ? [0, 1] : [1, 0];
  }

  note({ text, value, otherValue, proves }: TwoWays): void {
    if (value !== otherValue && this.doubtful === undefined) {
      this.doubtful = text;
      this.#changed();
    }
    this.prove(proves);
  }

  prove(way: Way | undefined): void {
    if (way === undefined || way === this.#proof || this.isContradicted) return;
    if (this.#proof === undefined) this.#proof = way;
    else this.isContradicted = true;
    this.#changed();
  }
}

export function valueUnder(way: Way, { value, otherValue }: TwoWays): number {
  return way === 0 ? value : otherValue;
}
