import type { Decoded } from "../bytes/lenient_utf8.ts";
import type { Parser } from "../common/format.ts";
import type { KeyedScanner } from "./keyed_scanner.ts";

/**
 * Scanning a record in vain costs time. So after a chunk in which the scanner took few records,
 * this many chunks go straight to the parser.
 */
const PAUSE_CHUNKS = 20;
/** A chunk leads to such a pause only if the parser had to read more records than this. */
const MIN_JUDGED_RECORDS = 50;

/** What a parser does so that a scanner can take records from it. */
export interface RecordParser extends Parser {
  /** Whether it stands between two records, where the scanner may take over. */
  readonly isResting: boolean;
  /** Gives the first index after `start` at which a record may end. */
  nextEnd(text: string, start: number): number;
  /** Takes the scanner's next rows as if it had read their records, and gives their number. */
  takeScanned(): number;
}

/**
 * Gives each record to the scanner, or else to the parser.
 *
 * Only text that comes with its bytes is scanned. The reader gives such text once for each batch,
 * so no row is overwritten before it has been used.
 */
export function scanningParser(parser: RecordParser, scanner: KeyedScanner): Parser {
  let pauseLeft = 0;
  /** The start of a record that the last chunk cut off, which waits for the next. */
  let waiting: Decoded | undefined;

  const parseRecord = (text: string): void => {
    let end = scanner.index;
    do {
      const start = end;
      end = parser.nextEnd(text, start);
      parser.push(text.slice(start, end));
    } while (end < text.length && !parser.isResting);
    scanner.skipTo(end);
  };
  const endWait = (): void => {
    if (waiting) parser.push(waiting.text);
    waiting = undefined;
  };
  const readOpenText = (): void => {
    const { text } = scanner;
    let [scannedCount, parsedCount] = [0, 0];
    waiting = undefined;
    for (; scanner.index < text.length; parsedCount++) {
      if (parser.isResting) {
        scannedCount += parser.takeScanned();
        if (scanner.index === text.length) break;
        // A record waits only once, or a long one would be scanned anew with each chunk.
        waiting = scanner.isCut && scanner.index > 0 ? scanner.rest() : undefined;
        if (waiting) break;
      }
      parseRecord(text);
    }
    const isWasted = parsedCount > MIN_JUDGED_RECORDS && scannedCount < parsedCount / 2;
    pauseLeft = isWasted ? PAUSE_CHUNKS : 0;
  };
  return {
    push(text, utf8) {
      if (--pauseLeft >= 0 || !utf8) {
        endWait();
        return parser.push(text);
      }
      if (waiting) scanner.open(waiting.text + text, waiting.utf8, utf8);
      else scanner.open(text, utf8);
      readOpenText();
    },
    end() {
      endWait();
      parser.end();
    },
  };
}
