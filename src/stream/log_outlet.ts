import type { Part } from "../draw/sink.ts";
import type { Outlet } from "./outlet.ts";

/** Lines, and their size in UTF-8. */
class Lines {
  readonly lines: string[] = [];
  bytes = 0;

  add(lines: readonly string[]): this {
    for (const line of lines) {
      this.lines.push(line);
      this.bytes += byteLength(line);
    }
    return this;
  }
}

/** Gathers a table into log entries, each of which is a whole table with its header. */
export class LogOutlet implements Outlet {
  readonly isFull = false;
  readonly closed = new Promise<never>(() => {});
  readonly #maxBytes: number;
  #entry = new Lines();
  /** The top rule, header and separator of the current section, and what closes it. */
  #head = new Lines();
  #closing = new Lines();
  /** Whether the entry ends in an open frame, which then has at least one row. */
  #isFramed = false;
  #sectionHasRows = false;
  #rule = new Lines();
  /** The row that is still coming in. */
  #row = new Lines();
  #isRowParted = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  startSection(closing: readonly string[]): void {
    this.#closeSection();
    this.#head = new Lines();
    this.#closing = new Lines().add(closing);
    this.#sectionHasRows = false;
  }

  write(line: string, part: Part): void {
    if (part !== "more") this.#placeRow();
    if (part === "row" || part === "more") this.#addToRow(line, part);
    else if (part === "rule") this.#rule.add([line]);
    else if (part === "top" || part === "header" || part === "separator") this.#head.add([line]);
    else this.#closeSection(part === "bottom" ? undefined : line, part);
  }

  drain(): Promise<void> {
    return Promise.resolve();
  }

  idle(): void {
    this.#placeRow();
    if (this.#isFramed) this.#log();
  }

  end(): void {
    this.#closeSection();
    this.#log();
  }

  /** Ends the frame, if there is one, and then adds a line that stands outside it. */
  #closeSection(line?: string, part?: Part): void {
    this.#placeRow();
    if (!this.#sectionHasRows && this.#head.lines.length > 0) this.#place(new Lines());
    this.#closeFrame();
    if (line === undefined || (part === "gap" && this.#entry.lines.length === 0)) return;
    if (this.#entry.bytes + byteLength(line) > this.#maxBytes) this.#log();
    this.#entry.add([line]);
  }

  /** Only a row that no entry could hold is parted between its lines. */
  #addToRow(line: string, part: "row" | "more"): void {
    this.#isRowParted &&= part === "more";
    const room = this.#maxBytes - this.#head.bytes - this.#closing.bytes;
    if (this.#row.add([line]).bytes <= room && !this.#isRowParted) return;
    this.#isRowParted = true;
    for (const each of this.#row.lines) this.#place(new Lines().add([each]));
    this.#row = new Lines();
  }

  #placeRow(): void {
    if (this.#row.lines.length === 0) return;
    this.#place(this.#row);
    this.#row = new Lines();
  }

  #place(row: Lines): void {
    const lead = (): Lines => this.#isFramed ? this.#rule : this.#head;
    const bytes = this.#entry.bytes + lead().bytes + row.bytes + this.#closing.bytes;
    if (bytes > this.#maxBytes) this.#log();
    this.#entry.add(lead().lines).add(row.lines);
    this.#rule = new Lines();
    this.#isFramed = this.#sectionHasRows = true;
  }

  #closeFrame(): void {
    if (this.#isFramed) this.#entry.add(this.#closing.lines);
    this.#isFramed = false;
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
