import { Evidence } from "../values/evidence.ts";
import type { NumberWriter } from "../values/formats.ts";
import type { Caveat } from "../values/kind.ts";
import { isNumberValue, type NumberValue, parseNumber } from "../values/number_value.ts";
import type { Way } from "../values/numerals.ts";
import type { ColumnReading } from "./reading.ts";

/** Writes the numbers of one column in a named or an `Intl` format. */
export class NumberFormat {
  readonly writeDigits: NumberWriter;
  readonly #values: ColumnReading;
  readonly #evidence = new Evidence(() => {});
  /** The way under which the first value that has two was written. */
  #used: Way | undefined;

  constructor(writeDigits: NumberWriter, values: ColumnReading) {
    this.writeDigits = writeDigits;
    this.#values = values;
  }

  /** Nothing for a value that is no finite number, which is then shown as it is. */
  write(value: unknown): string | undefined {
    const parsed = this.#values.read(value);
    const number = isNumberValue(parsed) ? parsed : parseNumber(parsed.text, value, undefined);
    if (!number?.numeral) {
      return number && Number.isFinite(number.value) ? this.#writePlain(number) : undefined;
    }
    this.#evidence.note(number);
    const { assumed } = this.#evidence;
    if (number.value !== number.otherValue) this.#used ??= assumed;
    return this.writeDigits(number.numeral.values[assumed], number.numeral.suffix.includes("%"));
  }

  /** The rows are about to be written again, with what has been learnt. */
  restart(): void {
    this.#used = undefined;
  }

  caveats(): Caveat[] {
    const { assumed, possible, doubtful = "" } = this.#evidence;
    if (this.#used === undefined || (this.#used === assumed && possible.length === 1)) return [];
    return [{ about: "decimal mark", example: doubtful, assumed: this.#used }];
  }

  #writePlain(number: NumberValue): string {
    this.#evidence.note(number);
    return this.writeDigits(number.text);
  }
}
