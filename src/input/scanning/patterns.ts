// The records of a log or an export mostly differ only in their values. What stands between the
// values is their glue, and the glue of a whole record is its pattern:
//
//     record   {"id":7,"port":"Cork"}
//     glue     {"id": ,"port":      }
//
// Patterns that start alike share their first steps, so one pass finds the right one among many.
import { detached } from "../../text/detached.ts";
import { UNWANTED } from "../common/columns.ts";

/** A map by id has endless patterns, and trying many of them would cost more than parsing. */
const MAX_STEPS = 2000;
const MAX_BRANCHES = 32;

const encoder = new TextEncoder();

export interface Pattern {
  /** The glue before each value, and then that after the last. */
  readonly glues: readonly string[];
  /** The slot of each value. */
  readonly slots: readonly number[];
}

/** What all records of one pattern have in common. */
export interface PatternEnd {
  readonly rowLength: number;
  /** The slots below `rowLength` that get no value. */
  readonly absentSlots: readonly number[];
  readonly lineFeeds: LineFeeds;
}

export interface LineFeeds {
  readonly count: number;
  /** How many of them come before the record, as the one after the comma in a list does. */
  readonly leadingCount: number;
}

/** One piece of glue, with the value that follows it, or else the end of the record. */
export class Step {
  /** The steps that may follow the value. The longest is first, since another may be its start. */
  readonly next: Step[] = [];
  /** The number of bytes in the glue. */
  readonly size: number;
  /** How many more bytes than code units the glue has. */
  readonly extraSize: number;
  /** The glue in 32-bit words. The last word counts only as far as its mask says. */
  readonly #words: Int32Array;
  readonly #lastMask: number;

  constructor(readonly glue: string, readonly slot: number, readonly end?: PatternEnd) {
    const bytes = encoder.encode(glue);
    this.size = bytes.length;
    this.extraSize = bytes.length - glue.length;
    const padded = new Uint8Array(4 * (bytes.length >> 2) + 4);
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    this.#words = new Int32Array(padded.length / 4).map((_, at) => view.getInt32(4 * at, true));
    this.#lastMask = (1 << 8 * (bytes.length % 4)) - 1;
  }

  standsAt(bytes: DataView, offset: number): boolean {
    const words = this.#words;
    const last = words.length - 1;
    for (let word = 0; word < last; word++, offset += 4) {
      if (bytes.getInt32(offset, true) !== words[word]) return false;
    }
    return (bytes.getInt32(offset, true) & this.#lastMask) === words[last];
  }
}

/** The patterns that an input has shown so far. None is ever forgotten. */
export class Patterns {
  readonly firstSteps: Step[] = [];
  #stepCount = 0;

  get isFull(): boolean {
    return this.#stepCount >= MAX_STEPS;
  }

  add({ glues, slots }: Pattern): void {
    const end = endOf({ glues, slots });
    // A scanner has one field for each character of its text, and a sparse row could need more.
    if (end.rowLength >= glues.join("").length) return;
    let steps = this.firstSteps;
    for (const [at, glue] of glues.entries()) {
      let step = steps.find((other) => other.glue === glue);
      if (!step) {
        const isAllowed = steps.length < MAX_BRANCHES && !this.isFull;
        // A pattern that is refused counts too, so that learning ends at some point.
        this.#stepCount++;
        if (!isAllowed) return;
        step = new Step(detached(glue), slots[at] ?? UNWANTED, at < slots.length ? undefined : end);
        steps.push(step);
        steps.sort((a, b) => b.size - a.size);
      }
      steps = step.next;
    }
  }
}

function endOf({ glues, slots }: Pattern): PatternEnd {
  const rowLength = slots.reduce((length, slot) => Math.max(length, slot + 1), 0);
  const filled = new Set(slots);
  const countIn = (text: string): number => text.split("\n").length - 1;
  return {
    rowLength,
    absentSlots: [...Array(rowLength).keys()].filter((slot) => !filled.has(slot)),
    lineFeeds: {
      count: countIn(glues.join("")),
      leadingCount: countIn(glues[0].replace(/[^\s,].*/s, "")),
    },
  };
}
