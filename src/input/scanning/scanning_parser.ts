import type { ScannedRow } from "../../cells/scanned.ts";
import type { Parser } from "../common/format.ts";
import type { PatternScanner } from "./pattern_scanner.ts";
import type { LineFeeds } from "./patterns.ts";

/**
 * Scanning a record in vain costs time. So after a chunk in which few records had a known pattern,
 * this many chunks go straight to the parser.
 */
const PAUSE_CHUNKS = 20;
/** A chunk leads to such a pause only if the parser had to read more records than this. */
const MIN_JUDGED_RECORDS = 50;

/** What a parser does so that a scanner can take records from it. */
export interface RecordParser extends Parser {
  /**
   * Names the parser's state if it stands between two records. A pattern holds only for the state
   * in which it was learnt.
   */
  readonly restingState: string | undefined;
  /** Gives the first index after `start` at which a record may end. */
  nextEnd(text: string, start: number): number;
  /**
   * Gives the slots of the values that were read since the last call, if those were all of one row
   * and each stands by itself in the text.
   */
  takeSlots(): readonly number[] | undefined;
  /** Gives what stands between the values of a record that was read, if others may be like it. */
  gluesOf(record: string): readonly string[] | undefined;
  /** Takes the row of a record as if it had read that. */
  takeScanned(row: ScannedRow, lineFeeds: LineFeeds): void;
}

/**
 * Gives each record to the scanner, or else to the parser, and then learns its pattern.
 *
 * Only text that comes with its bytes is scanned. The reader gives such text once for each batch,
 * so no row is overwritten before it has been used.
 */
export function scanningParser(parser: RecordParser, scanner: PatternScanner): Parser {
  const patterns = scanner.syntax;
  let learntState: string | undefined;
  let pauseLeft = 0;

  const learn = (record: string, state: string, slots: readonly number[]): void => {
    if (state !== (learntState ?? state) || patterns.isFull) return;
    const glues = parser.gluesOf(record);
    if (glues?.length !== slots.length + 1) return;
    patterns.add({ glues, slots });
    learntState = state;
  };
  const parseRecord = (text: string): void => {
    const [start, state] = [scanner.index, parser.restingState];
    let end = start;
    parser.takeSlots();
    do {
      const from = end;
      end = parser.nextEnd(text, from);
      parser.push(text.slice(from, end));
    } while (end < text.length && parser.restingState === undefined);
    const slots = parser.takeSlots();
    if (slots && state !== undefined && state === parser.restingState) {
      learn(text.slice(start, end), state, slots);
    }
    scanner.skipTo(end);
  };
  /** Gives the number of records that it took. */
  const scanRecords = (): number => {
    let count = 0;
    for (let row = scanner.next(); row; row = scanner.next(), count++) {
      parser.takeScanned(row, scanner.lineFeeds);
    }
    return count;
  };
  return {
    push(text, utf8) {
      pauseLeft--;
      if (!utf8 || pauseLeft >= 0) return parser.push(text);
      let [scannedCount, parsedCount] = [0, 0];
      scanner.open(text, utf8);
      for (; scanner.index < text.length; parsedCount++) {
        if (learntState !== undefined && parser.restingState === learntState) {
          scannedCount += scanRecords();
        }
        if (scanner.index < text.length) parseRecord(text);
      }
      const isWasted = parsedCount > MIN_JUDGED_RECORDS && scannedCount < parsedCount / 2;
      pauseLeft = isWasted ? PAUSE_CHUNKS : 0;
    },
    end: () => parser.end(),
  };
}
