import { NumberLiteral } from "./numerals.ts";
import { isList } from "./rows.ts";

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** The text that a value prints as. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  if (value instanceof NumberLiteral) return value.text;
  const simple = simplify(value);
  return typeof simple === "object" && simple !== null ? compactJson(simple) : String(simple);
}

/** Reduces a value to a primitive, or to an object whose entries say all about it. */
function simplify(value: unknown): unknown {
  if (typeof value === "function") return `[Function${value.name ? " " + value.name : ""}]`;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  return "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
}

interface Container {
  /** The value before `simplify`, by which a cycle is known. */
  readonly source: unknown;
  readonly members: Iterator<readonly [label: string, value: unknown]>;
  readonly close: string;
  isEmpty: boolean;
}

/** Unlike `JSON.stringify`, it takes cycles, any depth, and values that JSON has no form for. */
function compactJson(root: object): string {
  const parts: string[] = [];
  const stack: Container[] = [];
  const ancestors = new Set<unknown>();

  const write = (source: unknown, value: unknown): void => {
    if (typeof value === "string") parts.push(JSON.stringify(value));
    else if (typeof value !== "object" || value === null) parts.push(String(value ?? null));
    else if (ancestors.has(source)) parts.push('"[Circular]"');
    else {
      const isArray = isList(value) || value instanceof Set;
      parts.push(isArray ? "[" : "{");
      const members = isArray ? elementsOf(value) : fieldsOf(value);
      stack.push({ source, members, close: isArray ? "]" : "}", isEmpty: true });
      ancestors.add(source);
    }
  };

  write(root, root);
  for (let container; (container = stack.at(-1));) {
    const member = container.members.next();
    if (member.done) {
      parts.push(container.close);
      ancestors.delete(stack.pop()!.source);
      continue;
    }
    const [label, value] = member.value;
    parts.push(container.isEmpty ? label : "," + label);
    container.isEmpty = false;
    write(value, simplify(value));
  }
  return parts.join("");
}

function* elementsOf(list: Iterable<unknown>): Container["members"] {
  for (const element of list) yield ["", element];
}

function* fieldsOf(object: object): Container["members"] {
  const fields = object instanceof Error
    ? {
      ...{ name: object.name, message: object.message, cause: object.cause },
      ...object as object,
    }
    : object;
  for (const [key, value] of fields instanceof Map ? fields : Object.entries(fields)) {
    if (value === undefined) continue;
    yield [JSON.stringify(textOfKey(key)) + ":", value];
  }
}

const keysInProgress = new Set<unknown>();

/** The key of a `Map` may be an object that leads back to the map. */
function textOfKey(key: unknown): string {
  if (keysInProgress.has(key)) return "[Circular]";
  keysInProgress.add(key);
  try {
    return textOf(key);
  } finally {
    keysInProgress.delete(key);
  }
}
