// Rows as the scanner of CSV gives them.
import { LineScanner } from "../../src/input/delimited/scanner.ts";
import { fc, GRAPHEMES, textFrom } from "./properties.ts";

/** Scans one line, lets `keep` take it, scans another in its place, and gives what was kept. */
export function afterNextBatch(keep) {
  const scanner = new LineScanner({ delimiter: ",", quote: '"', isLenient: false });
  scanner.open("Tern,12\n");
  const kept = keep(scanner.next());
  scanner.open("Petrel,5120\n");
  scanner.next();
  return kept;
}

const NUMBER_PARTS = [..."0019-..,$%eE+() '€−\u00a0", "000", "123", "NaN", "US", "Infinity"];
export const field = fc.oneof(
  textFrom(NUMBER_PARTS, 5),
  textFrom([...NUMBER_PARTS, ...GRAPHEMES, "word", "\t", "\x1b[1m", "\u202e", "\u0301", "\x85"], 6),
);

export function scan(rows) {
  const scanner = new LineScanner({ delimiter: ",", quote: '"', isLenient: false });
  const lineOf = (row) => row.map((text) => text.includes(",") ? `"${text}"` : text).join() + "\n";
  scanner.open(rows.map(lineOf).join(""));
  return rows.map(() => scanner.next());
}
