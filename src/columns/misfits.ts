import type { Caveat } from "../values/caveat.ts";
import type { Parsed } from "../values/parsed.ts";
import type { ColumnReading } from "./reading.ts";

/** Counts the values that are not of the kind that their column was given. */
export class Misfits {
  readonly #reading: ColumnReading;
  #count = 0;
  #example = "";

  constructor(reading: ColumnReading) {
    this.#reading = reading;
  }

  /** Says whether the value is one. */
  note({ kind, text }: Parsed): boolean {
    if (kind !== "misfit") return false;
    if (this.#count++ === 0) this.#example = text;
    return true;
  }

  caveats(): Caveat[] {
    const kind = this.#reading.settings.kind;
    return kind && this.#count > 0
      ? [{ about: "misfits", kind, count: this.#count, example: this.#example }]
      : [];
  }
}
