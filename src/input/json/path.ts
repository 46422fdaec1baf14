import { didYouMean, quote } from "../../text/messages.ts";
import { UsageError } from "../common/errors.ts";
import { phrase } from "../common/wording.ts";
import type { JsonHandler } from "./tokenizer.ts";

/** Every item of a list, or every value of an object. */
const EVERY = Symbol("*");

export type JsonPath = readonly (string | typeof EVERY)[];

/** How many paths to remember, for naming the nearest when the wanted one is not there. */
const MAX_PATHS_SEEN = 200;

export function parsePath(text: string): JsonPath {
  return text === "" ? [] : text.split(".").map((step) => step === "*" ? EVERY : step);
}

/** An open object or array that the path leads through. */
interface Ancestor {
  readonly name: string;
  /** How many steps of the path lead here. A key with dots in it takes several. */
  readonly taken: number;
  /** The key or index of the member at hand. */
  member: string | number;
}

/** Forwards the values at a path in each top-level value, and skips all else without holding it. */
export class PathFinder implements JsonHandler {
  readonly #path: JsonPath;
  readonly #inner: JsonHandler;
  readonly #ancestors: Ancestor[] = [];
  readonly #pathsSeen = new Set<string>();
  #isFound = false;
  /** The depth of nesting within a value that is being forwarded or skipped. */
  #depth = 0;
  #isPassingOn = false;

  constructor(path: JsonPath, inner: JsonHandler) {
    this.#path = path;
    this.#inner = inner;
  }

  /**
   * Is called when the input has ended. It throws if nothing was at the path that the user `typed`,
   * and names the paths that there were. An empty input has none, and is no error.
   */
  end(typed: string): void {
    if (this.#isFound || this.#pathsSeen.size === 0) return;
    const seen = [...this.#pathsSeen].filter(Boolean);
    const hint = didYouMean(typed, seen) ||
      (seen.length ? ` (found ${quote(seen.join(", "))})` : "");
    throw new UsageError(
      phrase("nothing is at ", { flags: "--path", options: "the path" }, ` ${quote(typed)}${hint}`),
    );
  }

  open(isObject: boolean): void {
    if (this.#depth === 0) {
      const ancestor = this.#locateNext();
      if (ancestor && !this.#isPassingOn) return void this.#ancestors.push(ancestor);
    }
    this.#depth++;
    if (this.#isPassingOn) this.#inner.open(isObject);
  }

  close(isObject: boolean): void {
    if (this.#depth === 0) return void this.#ancestors.pop();
    this.#depth--;
    if (this.#isPassingOn) this.#inner.close(isObject);
  }

  key(name: string): void {
    if (this.#depth === 0) this.#ancestors.at(-1)!.member = name;
    else if (this.#isPassingOn) this.#inner.key(name);
  }

  scalar(text: string, isString: boolean): void {
    if (this.#depth === 0) this.#locateNext();
    if (this.#isPassingOn) this.#inner.scalar(text, isString);
  }

  /** Matches the next value against the path, and gives nothing if it is off the path. */
  #locateNext(): Ancestor | undefined {
    const parent = this.#ancestors.at(-1);
    let taken = 0;
    let name = "";
    if (parent) {
      const member = String(typeof parent.member === "number" ? parent.member++ : parent.member);
      const isAny = this.#path[parent.taken] === EVERY;
      const steps = isAny ? [EVERY] : member.split(".");
      taken = steps.every((step, index) => step === this.#path[parent.taken + index])
        ? parent.taken + steps.length
        : -1;
      name = (parent.taken > 0 ? `${parent.name}.` : "") + (isAny ? "*" : member);
    }
    this.#isPassingOn = taken === this.#path.length;
    this.#isFound ||= this.#isPassingOn;
    if (this.#pathsSeen.size < MAX_PATHS_SEEN) this.#pathsSeen.add(name);
    return taken < 0 ? undefined : { name, taken, member: 0 };
  }
}
