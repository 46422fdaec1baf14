import type { Way } from "./number/numerals.ts";

/** A value that may read in two ways, such as `1,234` or `01/02/2024`. */
export interface TwoWays {
  readonly text: string;
  /** The value under way 0, and under way 1. */
  readonly value: number;
  readonly otherValue: number;
  /** The only way in which it can be read, if there is just one. */
  readonly proves: Way | undefined;
}

/** What the values of one column have shown about which way holds. The first proof decides. */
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

  /** The assumed way, and the other unless the column rules it out or is alike under both. */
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
