import { stripEscapes } from "../text/escapes.ts";
import type { Caveat, Guess } from "./caveat.ts";
import type { Kind, KindTracker, TrackedColumn } from "./kind.ts";
import { KINDS } from "./kinds.ts";
import { NATURAL_ORDER } from "./text/natural_order.ts";
import { likenessOf, plainNumber } from "./number/number_value.ts";
import { isMissing } from "./objects/objects.ts";
import { LAST, type Order } from "./order.ts";
import type { KindName, Parsed } from "./parsed.ts";
import { Unread } from "./unread.ts";
import { textOf } from "./objects/text_of.ts";
import type { Figure, Total } from "./total.ts";

const MISSING: Parsed = { kind: "missing", text: "" };
const EMPTY: Parsed = { kind: "blank", text: "" };

/** A sort must order all values. A figure may be about some whose units are alike. */
export type Purpose = "sort" | "figures";

interface Candidate {
  readonly kind: Kind;
  readonly tracker: KindTracker;
  /** Whether every value so far has fitted. */
  isPossible: boolean;
  /** How many values it has recognised itself. */
  count: number;
  /** The first value that did not fit. */
  misfit?: string;
}

/** Parses the values of one column, and follows each kind that the column may turn out to have. */
export class ColumnKinds {
  readonly #column: TrackedColumn;
  readonly #candidates: readonly Candidate[];
  /** The kind that the user gave. */
  readonly #given: Candidate | undefined;
  readonly #numbers: Candidate | undefined;
  /** The likenesses of the plain decimals since the last value of any other sort. */
  #seenLikenesses: boolean[] = [];
  /** Nothing is spent on it unless someone listens to notices. */
  readonly #unread: Unread | undefined;
  #count = 0;
  #hasBlanks = false;

  constructor(column: TrackedColumn, given: KindName | undefined) {
    this.#column = column;
    this.#candidates = KINDS.filter(({ name }) => !given || name === given).map((kind) => (
      { kind, tracker: kind.track(column), isPossible: true, count: 0 }
    ));
    this.#unread = column.rules.warn && new Unread();
    this.#given = given && this.#candidates[0];
    this.#numbers = this.#candidates.find(({ kind }) => kind.name === "number");
  }

  /** The kind that the values show, if they show one. */
  get name(): KindName | undefined {
    return this.#shownCandidate("figures")?.kind.name;
  }

  /** Whether the values are quantities, or mostly numbers. */
  get holdsFigures(): boolean {
    const shown = this.#shownCandidate("figures");
    return shown ? shown.kind.isNumeric === true : this.#numbers!.count > this.#count / 2;
  }

  parse(value: unknown): Parsed {
    if (isMissing(value)) return MISSING;
    const isKindGiven = this.#given !== undefined;
    // Numbers are tried first anyway, and a plain one needs none of what follows.
    const plain = typeof value === "string" && !isKindGiven &&
      plainNumber(value, false, this.#column.rules.decimalMark);
    if (plain) return plain;
    const text = stripEscapes(textOf(value));
    if (this.#given?.kind.name !== "text") {
      if (text === "NaN" || (value instanceof Date && isNaN(value.getTime()))) {
        return { kind: "missing", text };
      }
      if (text === "") {
        return this.#column.rules.isPlaceholder ? { kind: "placeholder", text } : EMPTY;
      }
    }
    let parsed: Parsed | undefined;
    for (const { kind } of this.#candidates) {
      if ((parsed = kind.parse(text, value, this.#column.rules, isKindGiven))) break;
    }
    const isLeftOver = !parsed || (parsed.kind === "text" && !isKindGiven);
    if (isLeftOver && this.#column.rules.isPlaceholder?.(text)) {
      return { kind: "placeholder", text };
    }
    return parsed ?? { kind: "misfit", text };
  }

  /** Takes note of a value, and gives it back unless it does not fit the kind that was given. */
  note(parsed: Parsed): Parsed {
    const { kind, text } = parsed;
    const { changed, units } = this.#column;
    if (kind === "missing" || kind === "misfit") return parsed;
    if (kind === "blank" || kind === "placeholder") {
      if (!this.#hasBlanks) changed();
      this.#hasBlanks = true;
      return parsed;
    }
    if (this.#given) {
      const fits = this.#given.tracker.admit(parsed);
      if (fits) units.note(parsed);
      return fits ? parsed : { kind: "misfit", text };
    }
    this.#count++;
    // Most of a column of numbers is like some number before it, and can teach the trackers nothing.
    const likeness = likenessOf(parsed);
    if (likeness >= 0 && this.#seenLikenesses[likeness]) {
      this.#numbers!.count++;
      return parsed;
    }
    if (likeness >= 0) this.#seenLikenesses[likeness] = true;
    else if (this.#seenLikenesses.length > 0) this.#seenLikenesses = [];
    units.note(parsed);
    this.#unread?.note(parsed);
    const candidates = this.#candidates;
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index];
      const isOwn = candidate.kind.name === kind;
      if (isOwn && candidate.count++ === 0) changed();
      if (!(isOwn || candidate.isPossible) || candidate.tracker.admit(parsed)) continue;
      if (candidate.isPossible) changed();
      candidate.isPossible = false;
      candidate.misfit ??= text;
    }
    return parsed;
  }

  guesses(): Guess[] {
    return this.#candidates.flatMap(({ tracker }) => tracker.guesses?.() ?? []);
  }

  /** The orders of the kind that a number or a quantity has itself, whatever its column's is. */
  ownOrders(kind: Parsed["kind"]): Order[] {
    const own = this.#given ?? this.#candidates.find((each) => each.kind.name === kind);
    return own?.kind.isNumeric ? own.tracker.orders() : [];
  }

  total(): Total {
    const adding = this.#candidates.filter(({ tracker }) => tracker.total);
    return new OpenTotal(adding, () => this.#shownCandidate("figures"));
  }

  /** What a reader of any order or figure should know about the kind that it went by. */
  caveats(purpose: Purpose): Caveat[] {
    const shown = this.#shownCandidate(purpose);
    return shown ? shown.tracker.caveats?.() ?? [] : this.#nearMisses();
  }

  /** What a reader of a sort, or of the least or the greatest value, should know besides. */
  orderCaveats(purpose: Purpose): Caveat[] {
    const caveats = this.#candidates.flatMap(({ tracker }) => tracker.orderCaveats?.() ?? []);
    const isExplained = this.#shownCandidate(purpose) || this.#nearMisses().length > 0;
    return isExplained ? caveats : [...caveats, ...this.#unreadCaveats(purpose)];
  }

  /** Says why a column that is mostly of one kind was not taken for it. */
  #nearMisses(): Caveat[] {
    for (const { kind, tracker, count, misfit, isPossible } of this.#candidates) {
      const isMost = !kind.mixes &&
        (count >= this.#count / 2 || (isPossible && tracker.isUnordered));
      const doubt = isMost ? tracker.doubt?.() : undefined;
      if (doubt) return [doubt.about === "kind" ? { ...doubt, misfit } : doubt];
    }
    return [];
  }

  #unreadCaveats(purpose: Purpose): Caveat[] {
    const unread = this.#unread;
    if (!unread) return [];
    const dates = this.#candidates.find(({ kind }) => kind.name === "date");
    // Among versions or codes, a few may pass for dates.
    if (purpose === "sort" && dates?.misfit !== undefined && dates.count > this.#count / 10) {
      return [{ about: "partly dates", example: dates.misfit }];
    }
    const read = this.#candidates.find(({ kind, count }) => kind.mixes && count > 0);
    if (!read) return unread.takenForText();
    // A sort of titles or hashes, of which a few are all digits, is a sort of text.
    const isByKind = purpose === "figures" || read.count >= this.#count / 2 ||
      unread.looksLikeFigures;
    return isByKind ? unread.passedOver(read.kind.name) : [];
  }

  /** The assumed order, and then all that later values could bring. */
  orders(purpose: Purpose): Order[] {
    if (this.#given) {
      return this.#given.tracker.orders().map((order) => withBlanksLast(order, order.doubt));
    }
    const shown = this.#shownCandidate(purpose);
    const mixing = this.#candidates.filter(({ kind, count }) => kind.mixes && count > 0);
    const mixed = mixedOrders(
      mixing.map(({ kind, tracker }) => ({ name: kind.name, orders: tracker.orders() })),
      this.#hasBlanks,
    );
    const others = this.#candidates.filter((each) =>
      !each.kind.mixes && each.isPossible && each !== shown
    )
      .flatMap(({ tracker }) =>
        tracker.orders().map((order) =>
          withBlanksLast(order, shown?.kind.mixes ? tracker.doubt?.() : undefined)
        )
      );
    // Empty text is text among numbers, but a gap once a later value has brought a unit.
    if (this.#hasBlanks && !this.#column.rules.isPlaceholder) {
      others.push(...mixed.map((order) => withBlanksLast(order, undefined)));
    }
    if (!shown || shown.kind.mixes) return [...mixed, ...others];
    return [
      ...shown.tracker.orders().map((order) => withBlanksLast(order, order.doubt)),
      ...mixed.map((order) => ({ ...order, doubt: undefined })),
      ...others,
    ];
  }

  /** Gives the kind that the user gave, or else the first that the values show. */
  #shownCandidate(purpose: Purpose): Candidate | undefined {
    return this.#given ??
      this.#candidates.find(({ isPossible, tracker }) =>
        isPossible && tracker.isShown && !(tracker.isUnordered && purpose === "sort")
      );
  }
}

/**
 * Adds up under each kind that the column may turn out to have. The first kind's sum serves for all
 * as long as there are only numbers.
 */
class OpenTotal implements Total {
  readonly #candidates: readonly Candidate[];
  readonly #shownCandidate: () => Candidate | undefined;
  readonly #totals: Total[];

  constructor(candidates: readonly Candidate[], shown: () => Candidate | undefined) {
    this.#candidates = candidates;
    this.#shownCandidate = shown;
    this.#totals = candidates.slice(0, 1).map(({ tracker }) => tracker.total!());
  }

  add(value: Parsed): void {
    if (this.#totals.length > 1 || (value.kind !== "number" && value.text !== "")) {
      for (let index = 1; index < this.#candidates.length; index++) {
        if (this.#candidates[index].isPossible) this.#totalAt(index).add(value);
      }
    }
    this.#totals[0]?.add(value);
  }

  result(of: "sum" | "mean"): Figure | undefined {
    return this.#chosen?.result(of);
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    return this.#chosen?.caveats(of) ?? [];
  }

  get #chosen(): Total | undefined {
    const index = this.#candidates.indexOf(this.#shownCandidate()!);
    return index < 0 ? this.#totals[0] : this.#totalAt(index);
  }

  #totalAt(index: number): Total {
    return this.#totals[index] ??= this.#candidates[index].tracker.total!(this.#totals[0].entries);
  }
}

function withBlanksLast(order: Order, doubt: Caveat | undefined): Order {
  const isBlank = ({ kind }: Parsed): boolean =>
    kind === "missing" || kind === "blank" || kind === "placeholder" || kind === "misfit";
  return { ...order, doubt, rank: (value) => isBlank(value) ? LAST : order.rank(value) };
}

/** The orders that one kind may have in a column. */
interface KindOrders {
  readonly name: KindName;
  readonly orders: readonly Order[];
}

/**
 * The orders of a column that need not be of one kind: numbers, then dates, then all else as text.
 *
 * A placeholder is text among text alone, and else missing. So while there is only text, a later
 * number may yet send the placeholders to the end.
 */
function mixedOrders(kinds: readonly KindOrders[], hasBlanks: boolean): Order[] {
  if (kinds.length === 0) {
    return [mixedOrder([], [], false), ...hasBlanks ? [mixedOrder([], [], true)] : []];
  }
  const names = kinds.map(({ name }) => name);
  return kinds.reduce<Order[][]>(
    (choices, { orders }) => orders.flatMap((order) => choices.map((chosen) => [...chosen, order])),
    [[]],
  ).map((chosen) => mixedOrder(names, chosen, true));
}

function mixedOrder(
  names: readonly Parsed["kind"][],
  orders: readonly Order[],
  hasPlaceholdersLast: boolean,
): Order {
  const orderOf = ({ kind }: Parsed): Order =>
    kind === "text"
      ? NATURAL_ORDER
      : kind === names[0]
      ? orders[0]
      : orders[names.indexOf(kind)] ?? NATURAL_ORDER;
  const doubts = orders.flatMap(({ doubt }) => doubt ?? []);
  return {
    doubt: doubts.length === 1 ? doubts[0] : undefined,
    rank({ kind }) {
      if (kind === names[0]) return 0;
      if (kind === "missing" || (kind === "placeholder" && hasPlaceholdersLast)) return LAST;
      return names.includes(kind) ? names.indexOf(kind) : names.length;
    },
    estimate: (value) => orderOf(value).estimate(value),
    tieBreaker: (value, depth) => orderOf(value).tieBreaker?.(value, depth) ?? NaN,
    compare: (a, b) => orderOf(a).compare(a, b),
  };
}
