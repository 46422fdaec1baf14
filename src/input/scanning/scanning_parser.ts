import type { Parser } from "../common/format.ts";
import type { KeyedScanner } from "./keyed_scanner.ts";

/**
 * Scanning a record in vain costs time. So after a chunk in which the scanner took few records,
 * this many chunks go straight to the parser.
 */
const PAUSE_CHUNKS = 20;
/** A chunk leads to such a pause only if the parser had to read more records than this. */
const MIN_JUDGED_RECORDS = 50;
/** A record that lies across two chunks is scanned if it has at most this much in each. */
const SEAM_LENGTH = 4096;

/** What a parser does so that a scanner can take records from it. */
export interface RecordParser<Scanner> extends Parser {
  /** Whether it stands between two records, where a scanner may take over. */
  readonly isResting: boolean;
  /** Gives the first index after `start` at which a record may end. */
  nextEnd(text: string, start: number): number;
  /** Whether the rest of a chunk starts a record and can give no row yet, so that it may wait. */
  isCut(rest: string): boolean;
  /** Takes a scanner's next rows as if it had read their records, and gives their number. */
  takeScanned(scanner: Scanner): number;
}

/**
 * Gives each record to a scanner, or else to the parser.
 *
 * Only text that comes with its bytes is scanned. The reader gives such text once for each batch,
 * so no row is overwritten before it has been used.
 */
export function scanningParser<Scanner extends KeyedScanner>(
  parser: RecordParser<Scanner>,
  scanner: Scanner,
): Parser {
  /** Takes the records that lie across two chunks. Joining the whole chunks would copy them. */
  const seamScanner = scanner.another() as Scanner;
  let pauseLeft = 0;
  /** The start of a record that the last chunk has cut. */
  let cutRecord = "";

  const parseCutRecord = (): void => {
    if (cutRecord) parser.push(cutRecord);
    cutRecord = "";
  };
  const scanSeam = (text: string): void => {
    seamScanner.open(cutRecord + text.slice(0, SEAM_LENGTH));
    if (parser.takeScanned(seamScanner) === 0) return parseCutRecord();
    scanner.skipTo(seamScanner.index - cutRecord.length);
    cutRecord = "";
  };
  const parseRecord = (text: string): void => {
    let end = scanner.index;
    do {
      const start = end;
      end = parser.nextEnd(text, start);
      parser.push(text.slice(start, end));
    } while (end < text.length && !parser.isResting);
    scanner.skipTo(end);
  };
  const scanChunk = (text: string): void => {
    let [scannedCount, parsedCount] = [0, 0];
    for (; scanner.index < text.length; parsedCount++) {
      if (parser.isResting) {
        scannedCount += parser.takeScanned(scanner);
        const restLength = text.length - scanner.index;
        if (restLength <= SEAM_LENGTH && parser.isCut(text.slice(scanner.index))) {
          cutRecord = text.slice(scanner.index);
        }
        if (cutRecord || restLength === 0) break;
      }
      parseRecord(text);
    }
    const isWasted = parsedCount > MIN_JUDGED_RECORDS && scannedCount < parsedCount / 2;
    pauseLeft = isWasted ? PAUSE_CHUNKS : 0;
  };
  return {
    push(text, utf8) {
      if (--pauseLeft >= 0 || !utf8) {
        parseCutRecord();
        return parser.push(text);
      }
      scanner.open(text, utf8);
      if (cutRecord) scanSeam(text);
      scanChunk(text);
    },
    end() {
      parseCutRecord();
      parser.end();
    },
  };
}
