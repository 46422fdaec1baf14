import type { Caveat, Parsed } from "../values/kind.ts";
import type { ColumnReading } from "./reading.ts";

/** Counts the values that are not of the kind that their column was given. */
export class Misfits {
  readonly #values: ColumnReading;
  #count = 0;
  #example = "";

  constructor(values: ColumnReading) {
    this.#values = values;
  }

  /** Says whether the value is one. */
  note({ kind, text }: Parsed): boolean {
    if (kind !== "misfit") return false;
    if (this.#count++ === 0) this.#example = text;
    return true;
  }

  caveats(): Caveat[] {
    const kind = this.#values.givenKind;
    return kind && this.#count > 0
      ? [{ about: "misfits", kind, count: this.#count, example: this.#example }]
      : [];
  }
}
