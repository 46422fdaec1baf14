import type { LineRole, RowEnclosure } from "../output/sink.ts";
import type { StreamSink } from "./stream_sink.ts";

/** Lines, and their size in UTF-8. */
class SizedLines {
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
  #entry = new SizedLines();
  /** The lines that would close the table in the current entry. It is undefined if none is open. */
  #closing: SizedLines | undefined;
  /** The lines since the last row, which wait for the next: a section's opening, or rules. */
  #lead = new SizedLines();
  #isLeadOpening = false;
  /** The row that is still coming in. */
  #row = new SizedLines();
  #enclosure: RowEnclosure | undefined;
  #enclosureBytes: number | undefined;
  #isRowParted = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  startRow(enclosure: RowEnclosure): void {
    this.#placeRow();
    this.#enclosure = enclosure;
    this.#enclosureBytes = undefined;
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

  /**
   * Collects a line of the current row. A row is split across entries only if no entry could hold
   * it.
   */
  #addToRow(line: string): void {
    this.#row.add([line]);
    if (!this.#isRowParted) {
      if (this.#row.lines.length === 1) return;
      const { opening, closing } = this.#enclosure!;
      this.#enclosureBytes ??= new SizedLines().add(opening()).add(closing).bytes;
      if (this.#row.bytes + this.#enclosureBytes <= this.#maxBytes) return;
    }
    this.#isRowParted = true;
    for (const each of this.#row.lines) this.#place(new SizedLines().add([each]));
    this.#row = new SizedLines();
  }

  #placeRow(): void {
    if (this.#row.lines.length > 0) this.#place(this.#row);
    this.#row = new SizedLines();
  }

  /**
   * Adds a row to the entry. If it would not fit, the entry is logged and a new table is opened.
   */
  #place(row: SizedLines): void {
    const enclosure = this.#enclosure!;
    const closing = new SizedLines().add(enclosure.closing);
    const lead = (): SizedLines =>
      this.#closing || this.#isLeadOpening ? this.#lead : new SizedLines().add(enclosure.opening());
    if (this.#entry.bytes + lead().bytes + row.bytes + closing.bytes > this.#maxBytes) this.#log();
    if (!this.#closing && !this.#isRowParted && enclosure.restated) {
      const restated = new SizedLines().add(enclosure.restated());
      const bytes = this.#entry.bytes + lead().bytes + restated.bytes + closing.bytes;
      if (bytes <= this.#maxBytes) row = restated;
    }
    this.#entry.add(lead().lines).add(row.lines);
    this.#closing = closing;
    this.#lead = new SizedLines();
    this.#isLeadOpening = false;
  }

  #placeLead(): void {
    this.#closeFrame();
    if (this.#entry.bytes + this.#lead.bytes > this.#maxBytes) this.#log();
    this.#entry.add(this.#lead.lines);
    this.#lead = new SizedLines();
    this.#isLeadOpening = false;
  }

  #closeFrame(): void {
    this.#entry.add(this.#closing?.lines ?? []);
    this.#closing = undefined;
  }

  #log(): void {
    this.#closeFrame();
    const text = this.#entry.lines.join("");
    this.#entry = new SizedLines();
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
