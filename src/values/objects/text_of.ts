import { TextBuilder } from "../../text/text_builder.ts";
import { NumberLiteral } from "../number/numerals.ts";
import { hasToJson, isList, isObject, isPlain } from "./objects.ts";
import { contentOf, isOpaque, labelOf } from "./opaque.ts";

/**
 * Once a text is this long, an object that it has already printed becomes `"[Repeated]"`. Shared
 * objects can be reached by exponentially many paths.
 */
const MAX_LENGTH_WITH_REPEATS = 32_768;
const MAX_PRINTED_DEPTH = 100_000;
/** Opaque objects are opened only this deep, since getters may make new ones without end. */
const MAX_OPAQUE_DEPTH = 3;

/** The text that a value prints as. Throws a `RangeError` for one too large or too deep. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  if (value instanceof NumberLiteral) return value.text;
  return textWithin(value, undefined);
}

/** The fractions of whole hundredths as text, from `""` and `".01"` to `".99"`. */
const HUNDREDTHS = Array.from({ length: 100 }, (_, count) => String(count / 100).slice(1));
/** Below this, a count of hundredths fits the 32 bits that `| 0` keeps. */
const HUNDREDTHS_LIMIT = 2e7;

/** Gives the text that `String` would, but twice as fast for numbers with two places at most. */
export function textOfNumber(value: number): string {
  const hundredths = Math.round(value * 100);
  if (!(value > 0 && value < HUNDREDTHS_LIMIT && hundredths / 100 === value)) return `${value}`;
  return `${hundredths / 100 | 0}${HUNDREDTHS[(hundredths | 0) % 100]}`;
}

/** The state of printing one value, which is shared with the printing of its `Map`s' keys. */
interface Walk {
  readonly printed: Set<unknown>;
  readonly keysInProgress: Set<unknown>;
  length: number;
}

function textWithin(value: unknown, walk: Walk | undefined): string {
  let simple = simplify(value);
  if (isObject(simple) && isOpaque(simple)) simple = contentOf(simple);
  if (!isObject(simple)) return String(simple);
  return compactJson(simple, walk ?? { printed: new Set(), keysInProgress: new Set(), length: 0 });
}

/** Reduces a value to a primitive, or to the object that stands for it. */
function simplify(value: unknown): unknown {
  if (typeof value === "function") return `[Function${value.name ? " " + value.name : ""}]`;
  if (!isObject(value)) return value;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  return hasToJson(value) ? value.toJSON() : value;
}

interface PrintedContainer {
  /**
   * The value before `simplify`. Cycles are detected by it, since `toJSON` may give new objects.
   */
  readonly source: unknown;
  readonly members: Iterator<readonly [label: string, value: unknown]>;
  readonly close: string;
  /** How many opaque objects enclose the members, counting this container. */
  readonly opaqueDepth: number;
  isEmpty: boolean;
}

/** Unlike `JSON.stringify`, it takes cycles, great depth, and values that JSON has no form for. */
function compactJson(root: object, walk: Walk): string {
  const text = new TextBuilder();
  const stack: PrintedContainer[] = [];
  const ancestors = new Set<unknown>();
  const add = (piece: string): void => {
    text.add(piece);
    walk.length += piece.length;
  };

  const write = (source: unknown, value: unknown, opaqueDepth: number): void => {
    if (typeof value === "string") return add(JSON.stringify(value));
    if (!isObject(value)) return add(String(value ?? null));
    if (ancestors.has(source)) return add('"[Circular]"');
    if (walk.length > MAX_LENGTH_WITH_REPEATS && walk.printed.has(source)) {
      return add('"[Repeated]"');
    }
    if (isOpaque(value)) {
      const isTooDeep = ++opaqueDepth > MAX_OPAQUE_DEPTH && !isPlain(value);
      const content = isTooDeep ? labelOf(value) : contentOf(value);
      if (!isObject(content)) return write(source, content, opaqueDepth);
      value = content;
    }
    if (stack.length === MAX_PRINTED_DEPTH) {
      throw new RangeError(
        "the value is nested deeper than the limit of 100,000; show a part of it",
      );
    }
    const list = isList(value) || value instanceof Set ? value : undefined;
    add(list ? "[" : "{");
    const members = list ? elementsOf(list) : fieldsOf(value as object, walk);
    stack.push({ source, members, close: list ? "]" : "}", opaqueDepth, isEmpty: true });
    ancestors.add(source);
    walk.printed.add(source);
  };

  write(root, root, 0);
  for (let container; (container = stack.at(-1));) {
    const member = container.members.next();
    if (member.done) {
      add(container.close);
      ancestors.delete(stack.pop()!.source);
      continue;
    }
    const [label, value] = member.value;
    add(container.isEmpty ? label : "," + label);
    container.isEmpty = false;
    write(value, simplify(value), container.opaqueDepth);
  }
  return text.toString();
}

function* elementsOf(list: Iterable<unknown>): PrintedContainer["members"] {
  for (const element of list) yield ["", element];
}

function* fieldsOf(object: object, walk: Walk): PrintedContainer["members"] {
  const fields = object instanceof Error
    ? {
      ...{ name: object.name, message: object.message, cause: object.cause },
      ...object as object,
    }
    : object;
  for (const [key, value] of fields instanceof Map ? fields : Object.entries(fields)) {
    if (value !== undefined) yield [JSON.stringify(textOfKey(key, walk)) + ":", value];
  }
}

/** The key of a `Map` may be an object that leads back to the map. */
function textOfKey(key: unknown, walk: Walk): string {
  if (typeof key === "string") return key;
  if (walk.keysInProgress.has(key)) return "[Circular]";
  walk.keysInProgress.add(key);
  const text = textWithin(key, walk);
  walk.keysInProgress.delete(key);
  return text;
}
