import type { LineRole, RowFrame } from "../output/sink.ts";
import type { StreamSink } from "./stream_sink.ts";

/** Lines, and their size in UTF-8. */
class Lines {
  readonly lines: string[] = [];
  bytes = 0;

  add(lines: Iterable<string>): this {
    for (const line of lines) {
      this.lines.push(line);
      this.bytes += byteLength(line);
    }
    return this;
  }
}

/** Gathers a table into log entries, each of which is a whole table with its header. */
export class LogSink implements StreamSink {
  readonly isFull = false;
  readonly closed = new Promise<never>(() => {});
  readonly #maxBytes: number;
  #entry = new Lines();
  /** What would close the entry's frame, if it ends in an open one. */
  #closing: Lines | undefined;
  /** What has come since the last row: an opening, or rules. */
  #lead = new Lines();
  #isLeadOpening = false;
  /** The row that is still coming in. */
  #row = new Lines();
  #frame: RowFrame | undefined;
  #frameBytes: number | undefined;
  #isRowParted = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  startRow(frame: RowFrame): void {
    this.#placeRow();
    this.#frame = frame;
    this.#frameBytes = undefined;
    this.#isRowParted = false;
  }

  write(line: string, role: LineRole): void {
    if (role === "row" || role === "more") return this.#addToRow(line);
    this.#placeRow();
    if (role === "rule" || role === "top" || role === "header" || role === "separator") {
      if (role !== "rule" && !this.#isLeadOpening) this.#closeFrame();
      this.#isLeadOpening ||= role !== "rule";
      this.#lead.add([line]);
    } else if (role !== "bottom") this.#addOutside(line, role);
    // A section without rows has only an opening, which its bottom rule joins.
    else if (this.#isLeadOpening) this.#lead.add([line]);
    else this.#closeFrame();
  }

  drain(): Promise<void> {
    return Promise.resolve();
  }

  idle(): void {
    this.#placeRow();
    if (this.#closing) this.#log();
  }

  end(): void {
    this.#placeRow();
    this.#placeLead();
    this.#log();
  }

  #addOutside(line: string, role: LineRole): void {
    this.#placeLead();
    if (role === "blank" && this.#entry.lines.length === 0) return;
    if (this.#entry.bytes + byteLength(line) > this.#maxBytes) this.#log();
    this.#entry.add([line]);
  }

  /** Only a row that no entry could hold is parted between its lines. */
  #addToRow(line: string): void {
    this.#row.add([line]);
    if (!this.#isRowParted) {
      if (this.#row.lines.length === 1) return;
      const { opening, closing } = this.#frame!;
      this.#frameBytes ??= new Lines().add(opening()).add(closing).bytes;
      if (this.#row.bytes + this.#frameBytes <= this.#maxBytes) return;
    }
    this.#isRowParted = true;
    for (const each of this.#row.lines) this.#place(new Lines().add([each]));
    this.#row = new Lines();
  }

  #placeRow(): void {
    if (this.#row.lines.length > 0) this.#place(this.#row);
    this.#row = new Lines();
  }

  #place(row: Lines): void {
    const frame = this.#frame!;
    const closing = new Lines().add(frame.closing);
    const lead = (): Lines =>
      this.#closing || this.#isLeadOpening ? this.#lead : new Lines().add(frame.opening());
    if (this.#entry.bytes + lead().bytes + row.bytes + closing.bytes > this.#maxBytes) this.#log();
    if (!this.#closing && !this.#isRowParted && frame.restated) {
      const restated = new Lines().add(frame.restated());
      const bytes = this.#entry.bytes + lead().bytes + restated.bytes + closing.bytes;
      if (bytes <= this.#maxBytes) row = restated;
    }
    this.#entry.add(lead().lines).add(row.lines);
    this.#closing = closing;
    this.#lead = new Lines();
    this.#isLeadOpening = false;
  }

  #placeLead(): void {
    this.#closeFrame();
    if (this.#entry.bytes + this.#lead.bytes > this.#maxBytes) this.#log();
    this.#entry.add(this.#lead.lines);
    this.#lead = new Lines();
    this.#isLeadOpening = false;
  }

  #closeFrame(): void {
    this.#entry.add(this.#closing?.lines ?? []);
    this.#closing = undefined;
  }

  #log(): void {
    this.#closeFrame();
    const text = this.#entry.lines.join("");
    this.#entry = new Lines();
    // A lone argument is no format string, so `%c` and `%s` in the data stay text.
    if (text) console.log(text.endsWith("\n") ? text.slice(0, -1) : text);
  }
}

/** The text is well formed, so each half of a surrogate pair stands for two bytes. */
function byteLength(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2;
  }
  return bytes;
}
