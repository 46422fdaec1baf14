import { countsFromZero } from "../common/fields.ts";
import { isNumberOrDate, isYear } from "../common/fields.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import type { RowShape } from "./rows.ts";
import type { JsonHandler } from "./tokenizer.ts";

/** Where the rows of a document are. */
export interface Finding {
  readonly path: readonly string[];
  readonly shape: RowShape;
  readonly rowCount: number;
  /** How many values it holds. */
  readonly size: number;
  readonly score: number;
  readonly holdsObjects: boolean;
}

const MAX_SEARCH_DEPTH = 8;
/** Only so many keys of an object are compared with those of its siblings. */
const MAX_COMPARED = 1000;
const ROW_NAMES = /^(data|items|rows|results?|records|features|values?|entries|hits|nodes|edges)$/i;
const HEADING_NAMES = /^(columns|cols|headers?|fields)$/i;

/** What is known of a container. */
class Summary {
  size = 0;
  count = 0;
  objectCount = 0;
  arrayCount = 0;
  nullCount = 0;
  /** The keys of an object, or the texts of an array's scalars. */
  readonly texts: string[] = [];
  stringCount = 0;
  first: Summary | undefined;
  /** Members that are objects with a key of the first, or with just its keys. */
  alikeCount = 0;
  sameCount = 0;
  /** Whether its arrays are all as long as the first of them. */
  areArraysEven = true;
  firstArray: Summary | undefined;
  /** The object's lists of headings, of row labels and of rows, as pandas has them. */
  readonly named: { headings?: Summary; index?: Summary; rows?: [string, Summary] } = {};
  key = "";

  constructor(readonly isObject: boolean, readonly path: readonly string[] | undefined) {}
}

/** Watches one JSON value, and finds where its rows are most likely to be. */
export class RowSearch implements JsonHandler {
  isDone = false;
  /** How many values there have been. */
  size = 0;
  readonly #open: Summary[] = [];
  #best: Finding | undefined;

  /** The best place for the rows in as much of the value as has been read. */
  get finding(): Finding | undefined {
    while (this.#open.length > 0) this.close();
    return this.#best;
  }

  open(isObject: boolean): void {
    if (this.isDone) return;
    const parent = this.#open.at(-1);
    let path: string[] | undefined = [];
    if (parent) {
      // A list is searched only at the top, where it may be an envelope: [meta, rows].
      const isSearched = parent.path &&
        (parent.isObject || (parent.path.length === 0 && parent.count < 2));
      const step = parent.isObject ? parent.key : String(parent.count);
      path = isSearched && parent.path.length < MAX_SEARCH_DEPTH
        ? [...parent.path, step]
        : undefined;
    }
    this.#open.push(new Summary(isObject, path));
  }

  close(): void {
    if (this.isDone) return;
    const summary = this.#open.pop()!;
    const parent = this.#open.at(-1);
    if (summary.path) this.#judge(summary, summary.path);
    if (parent) addMember(parent, summary);
    else this.isDone = true;
  }

  key(name: string): void {
    if (this.isDone) return;
    const summary = this.#open.at(-1)!;
    summary.key = name;
    if (summary.texts.length < MAX_COMPARED) summary.texts.push(name);
  }

  scalar(text: string, isString: boolean): void {
    const summary = this.#open.at(-1);
    if (!summary) return void (this.isDone = true);
    this.size++;
    summary.size++;
    summary.count++;
    if (isString) summary.stringCount++;
    else if (text === "null") summary.nullCount++;
    const isIndex = summary.path?.at(-1) === "index";
    if (!summary.isObject && (summary.texts.length < MAX_COLUMNS || isIndex)) {
      summary.texts.push(text);
    }
  }

  #judge(summary: Summary, path: readonly string[]): void {
    const found = summary.isObject ? rowsInObject(summary, path) : rowsInArray(summary, path);
    const best = this.#best;
    if (!found) return;
    const size = summary.size;
    const score = (size + 1) * found.weight * (ROW_NAMES.test(found.path.at(-1) ?? "") ? 4 : 1);
    const isAround = best !== undefined && path.every((step, index) => step === best.path[index]);
    // One row that only wraps other rows is no table, and many rows are one whatever they hold.
    const isEnvelope = found.shape.kind === "keyed" && best?.holdsObjects &&
      best.shape.kind === "list" &&
      best.rowCount >= found.rowCount && best.size > size / 3;
    const holdsRows = found.rowCount > 1 && !isEnvelope &&
      (found.weight >= 1 || score > best?.score!);
    const wins = !best || (isAround ? holdsRows : score > best.score);
    if (wins) {
      this.#best = {
        path: found.path,
        shape: found.shape,
        rowCount: found.rowCount,
        size,
        score,
        holdsObjects: summary.objectCount > 0,
      };
    }
  }
}

type Candidate = Pick<Finding, "path" | "shape" | "rowCount"> & { readonly weight: number };

function addMember(parent: Summary, member: Summary): void {
  parent.size += member.size;
  parent.count++;
  parent.first ??= member;
  if (member.isObject) {
    const { texts } = parent.first;
    parent.objectCount++;
    if (member.texts.length === 0 || member.texts.slice(0, 20).some((key) => texts.includes(key))) {
      parent.alikeCount++;
    }
    if (
      member.count === parent.first.count &&
      member.texts.every((key, index) => key === texts[index])
    ) parent.sameCount++;
    return;
  }
  parent.arrayCount++;
  parent.areArraysEven &&= member.count === (parent.firstArray ??= member).count;
  if (!parent.isObject) return;
  if (HEADING_NAMES.test(parent.key) && member.stringCount === member.count) {
    parent.named.headings = member;
  } else if (parent.key === "index") parent.named.index = member;
  else if (member.count > 0 && member.arrayCount === member.count) {
    parent.named.rows = [parent.key, member];
  }
}

function rowsInArray(summary: Summary, path: readonly string[]): Candidate | undefined {
  const { count, objectCount, arrayCount, nullCount, first } = summary;
  const list = { path, shape: { kind: "list" } as const, rowCount: count };
  if (count === 0) return path.length > 0 ? { ...list, weight: 0.001 } : undefined;
  if (objectCount > 0 && objectCount + nullCount === count) return { ...list, weight: 1 };
  const hasHeadings = arrayCount === count && count > 1 && first!.count > 0 &&
    first!.stringCount === first!.count &&
    !first!.texts.some((text) => isNumberOrDate(text) && !isYear(text));
  if (!hasHeadings) return { ...list, weight: 0.01 };
  return {
    path,
    shape: { kind: "headed", headings: first!.texts, skipsFirst: true },
    rowCount: count - 1,
    weight: 1,
  };
}

function rowsInObject(summary: Summary, path: readonly string[]): Candidate | undefined {
  const { count, objectCount, arrayCount, nullCount, first, firstArray, named } = summary;
  const [key, rows] = named.rows ?? [];
  if (rows && named.headings?.count === rows.first!.count) {
    const labels = named.index?.texts;
    const index = labels?.length === rows.count && !countsFromZero(labels) ? labels : undefined;
    const shape = {
      kind: "headed",
      headings: named.headings.texts,
      skipsFirst: false,
      index,
    } as const;
    return { path: [...path, key!], shape, rowCount: Math.max(2, rows.count), weight: 1 };
  }
  const areLists = arrayCount > 1 && summary.areArraysEven && firstArray!.count > 0 &&
    summary.size >= arrayCount * firstArray!.count;
  const areScalarLists = areLists && firstArray!.objectCount === 0 && objectCount === 0 &&
    arrayCount > count / 2;
  if (areScalarLists) {
    return {
      path,
      shape: { kind: "columns" },
      rowCount: Math.max(2, firstArray!.count),
      weight: 1,
    };
  }
  if (objectCount === 0 || objectCount + nullCount < count) return undefined;
  if (
    count > 1 && summary.sameCount === count && first!.count > 0 &&
    countsFromZero(first!.texts)
  ) {
    return { path, shape: { kind: "columns" }, rowCount: Math.max(2, first!.count), weight: 1 };
  }
  const isAlike = summary.alikeCount >= 0.7 * objectCount;
  return isAlike
    ? { path, shape: { kind: "keyed" }, rowCount: count, weight: count > 1 ? 1 : 0.5 }
    : undefined;
}
