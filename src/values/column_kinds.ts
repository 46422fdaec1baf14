import { stripEscapes } from "../text/escapes.ts";
import type { Caveat, Guess } from "./caveat.ts";
import type { Kind, KindTracker, TrackedColumn, ValueCounter } from "./kind.ts";
import { KINDS } from "./kinds.ts";
import { NATURAL_ORDER } from "./text/natural_order.ts";
import { decimalFormOf, plainNumber } from "./number/number_value.ts";
import { NumberLiteral, POINT } from "./number/numerals.ts";
import { isMissing } from "./objects/objects.ts";
import { LAST, type Order } from "./order.ts";
import { type KindName, lacksValue, type Parsed } from "./parsed.ts";
import { UnreadValues } from "./unread.ts";
import { textOf } from "./objects/text_of.ts";
import type { Total, WrittenTotal } from "./total.ts";

const MISSING: Parsed = { kind: "missing", text: "" };
const EMPTY: Parsed = { kind: "blank", text: "" };

/** The share of a column's values from which it is mostly of one kind, as `1`, `2`, `x` is. */
const MAJORITY_SHARE = 0.5;
/** Dates up to this share of a column are taken for chance, as `10.11.12` is among versions. */
const MAX_CHANCE_DATE_SHARE = 0.1;

/**
 * What an order is wanted for. A sort must order every value, so it cannot treat `5 kg` and `900 g`
 * as quantities: those units do not convert. A figure (a sum, a minimum and so on) can, because it
 * may cover only rows that share a unit, as a subtotal does.
 */
export type Purpose = "sort" | "figures";

/** A kind that the column may turn out to have, and how well the values have fitted it. */
interface KindCandidate {
  readonly kind: Kind;
  readonly tracker: KindTracker;
  /** Whether every value so far has fitted. */
  isPossible: boolean;
  /** How many values were parsed as this kind. Others may fit it too, as `1.10` fits versions. */
  count: number;
  /** The first value that did not fit. */
  misfit?: string;
}

/** Parses the values of one column, and follows each kind that the column may turn out to have. */
export class ColumnKinds {
  readonly #column: TrackedColumn;
  readonly #candidates: readonly KindCandidate[];
  /** The kind that the user gave. */
  readonly #given: KindCandidate | undefined;
  readonly #numbers: KindCandidate | undefined;
  /** The `decimalFormOf` each plain decimal seen since the last value that had no such form. */
  #seenDecimalForms: boolean[] = [];
  /** Collects examples for notices, so it exists only if someone listens to notices. */
  readonly #unread: UnreadValues | undefined;
  #count = 0;
  /** The count of values at which a tracker's evidence will have become too rare to go by. */
  #outnumberedAt = -1;
  #hasBlanks = false;

  constructor(column: TrackedColumn, given: KindName | undefined) {
    this.#column = column;
    const counter: ValueCounter = {
      count: () => this.#count,
      changesAt: (count) => this.#outnumberedAt = count,
    };
    this.#candidates = KINDS.filter(({ name }) => !given || name === given).map((kind) => (
      { kind, tracker: kind.track(column, counter), isPossible: true, count: 0 }
    ));
    this.#unread = column.rules.warn && new UnreadValues();
    this.#given = given && this.#candidates[0];
    this.#numbers = this.#candidates.find(({ kind }) => kind.name === "number");
  }

  /** The kind that the user gave, or else the one that the values give evidence of, if any. */
  get name(): KindName | undefined {
    return this.#chosenCandidate("figures")?.kind.name;
  }

  /** Whether the column is of numbers or quantities, or at least mostly numbers: `1`, `2`, `x`. */
  get holdsFigures(): boolean {
    const chosenKind = this.#chosenCandidate("figures");
    return chosenKind
      ? chosenKind.kind.isNumeric === true
      : this.#numbers!.count > this.#count * MAJORITY_SHARE;
  }

  parse(value: unknown): Parsed {
    if (isMissing(value)) return MISSING;
    const isKindGiven = this.#given !== undefined;
    // A plain decimal is always a number, since that kind is tried first. It has no escapes and is
    // no placeholder, so it can skip the checks below.
    const plain = !isKindGiven &&
      (typeof value === "string"
        ? plainNumber(value, false, this.#column.rules.decimalMark)
        : value instanceof NumberLiteral && plainNumber(value.text, false, POINT));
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

  /**
   * Records a value as evidence of the column's kind. Gives the value back, or a misfit in its
   * place if it is not of the kind that the user gave.
   */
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
      const fits = this.#given.tracker.stillFitsWith(parsed);
      if (fits) units.note(parsed);
      return fits ? parsed : { kind: "misfit", text };
    }
    if (++this.#count === this.#outnumberedAt) changed();
    // Most numbers in a column have the same form as an earlier one. They would tell the trackers
    // nothing new, so they are only counted.
    const form = decimalFormOf(parsed);
    if (form >= 0 && this.#seenDecimalForms[form]) {
      this.#numbers!.count++;
      return parsed;
    }
    if (form >= 0) this.#seenDecimalForms[form] = true;
    else if (this.#seenDecimalForms.length > 0) this.#seenDecimalForms = [];
    units.note(parsed);
    this.#unread?.note(parsed);
    const candidates = this.#candidates;
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index];
      const isOwn = candidate.kind.name === kind;
      if (isOwn && candidate.count++ === 0) changed();
      if (!(isOwn || candidate.isPossible) || candidate.tracker.stillFitsWith(parsed)) continue;
      if (candidate.isPossible) changed();
      candidate.isPossible = false;
      candidate.misfit ??= text;
    }
    return parsed;
  }

  guesses(): Guess[] {
    return this.#candidates.flatMap(({ tracker }) => tracker.guesses?.() ?? []);
  }

  /**
   * The orders of one numeric kind, whichever kind the column as a whole has. They give the size of
   * a number that stands among text, for instance.
   */
  ownOrders(kind: Parsed["kind"]): Order[] {
    const own = this.#given ?? this.#candidates.find((each) => each.kind.name === kind);
    return own?.kind.isNumeric ? own.tracker.orders() : [];
  }

  total(): Total {
    const adding = this.#candidates.filter(({ tracker }) => tracker.total);
    return new TotalUnderEachKind(adding, () => this.#chosenCandidate("figures"));
  }

  /** The caveats about the column's kind, which apply to any sort or figure. */
  caveats(purpose: Purpose): Caveat[] {
    const chosenKind = this.#chosenCandidate(purpose);
    return chosenKind ? chosenKind.tracker.caveats?.() ?? [] : this.#nearMisses();
  }

  /** The further caveats that apply only to a sort, a minimum or a maximum. */
  orderCaveats(purpose: Purpose): Caveat[] {
    const caveats = this.#candidates.flatMap(({ tracker }) => tracker.orderCaveats?.() ?? []);
    const isExplained = this.#chosenCandidate(purpose) || this.#nearMisses().length > 0;
    return isExplained ? caveats : [...caveats, ...this.#unreadCaveats(purpose)];
  }

  /**
   * Says why a column that is mostly of one kind was not taken for it. In `1 kB`, `2 MB`, `huge`,
   * the last value keeps the sizes from being sorted as sizes.
   */
  #nearMisses(): Caveat[] {
    for (const { kind, tracker, count, misfit, isPossible } of this.#candidates) {
      const isMost = !kind.keepsOrderIfMixed &&
        (count >= this.#count * MAJORITY_SHARE || (isPossible && tracker.isUnordered));
      const doubt = isMost ? tracker.doubt?.() : undefined;
      if (doubt) return [doubt.about === "kind" ? { ...doubt, misfit } : doubt];
    }
    return [];
  }

  /** The caveats about values that look like dates or amounts, but were ordered as text. */
  #unreadCaveats(purpose: Purpose): Caveat[] {
    const unread = this.#unread;
    if (!unread) return [];
    const dates = this.#candidates.find(({ kind }) => kind.name === "date");
    if (
      purpose === "sort" && dates?.misfit !== undefined &&
      dates.count > this.#count * MAX_CHANCE_DATE_SHARE
    ) {
      return [{ about: "partly dates", example: dates.misfit }];
    }
    const read = this.#candidates.find(({ kind, count }) => kind.keepsOrderIfMixed && count > 0);
    if (!read) return unread.takenForText();
    // A few titles that are all digits, as `1984` is among `Emma` and `Rocky 2`, do not make a sort
    // numeric, so the other titles need no notice.
    const isByKind = purpose === "figures" || read.count >= this.#count * MAJORITY_SHARE ||
      unread.looksLikeFigures;
    return isByKind ? unread.passedOver(read.kind.name) : [];
  }

  /** The order that is assumed now, followed by every order that later values could lead to. */
  orders(purpose: Purpose): Order[] {
    if (this.#given) {
      return this.#given.tracker.orders().map((order) => withBlanksLast(order, order.doubt));
    }
    const chosenKind = this.#chosenCandidate(purpose);
    const mixing = this.#candidates.filter(({ kind, count }) =>
      kind.keepsOrderIfMixed && count > 0
    );
    const mixed = mixedOrders(
      mixing.map(({ kind, tracker }) => ({ name: kind.name, orders: tracker.orders() })),
      this.#hasBlanks,
    );
    const others = this.#candidates.filter((each) =>
      !each.kind.keepsOrderIfMixed && each.isPossible && each !== chosenKind
    )
      .flatMap(({ tracker }) =>
        tracker.orders().map((order) =>
          withBlanksLast(order, chosenKind?.kind.keepsOrderIfMixed ? tracker.doubt?.() : undefined)
        )
      );
    // Empty text sorts as text among numbers, but goes last if a later value with a unit turns the
    // column into quantities.
    if (this.#hasBlanks && !this.#column.rules.isPlaceholder) {
      others.push(...mixed.map((order) => withBlanksLast(order, undefined)));
    }
    if (!chosenKind || chosenKind.kind.keepsOrderIfMixed) return [...mixed, ...others];
    return [
      ...chosenKind.tracker.orders().map((order) => withBlanksLast(order, order.doubt)),
      ...mixed.map((order) => ({ ...order, doubt: undefined })),
      ...others,
    ];
  }

  /** Gives the kind that the user gave, or else the first that the values give evidence of. */
  #chosenCandidate(purpose: Purpose): KindCandidate | undefined {
    return this.#given ??
      this.#candidates.find(({ isPossible, tracker }) =>
        isPossible && tracker.isEvident && !(tracker.isUnordered && purpose === "sort")
      );
  }
}

/**
 * Keeps a sum for each kind that the column may turn out to have. While there are only numbers, it
 * keeps just the first kind's sum, and the other kinds start from that when they are needed.
 */
class TotalUnderEachKind implements Total {
  readonly #candidates: readonly KindCandidate[];
  readonly #chosenCandidate: () => KindCandidate | undefined;
  readonly #totals: Total[];

  constructor(candidates: readonly KindCandidate[], chosenKind: () => KindCandidate | undefined) {
    this.#candidates = candidates;
    this.#chosenCandidate = chosenKind;
    this.#totals = candidates.slice(0, 1).map(({ tracker }) => tracker.total!());
  }

  add(value: Parsed, count?: number): void {
    if (this.#totals.length > 1 || (value.kind !== "number" && value.text !== "")) {
      for (let index = 1; index < this.#candidates.length; index++) {
        if (this.#candidates[index].isPossible) this.#totalAt(index).add(value, count);
      }
    }
    this.#totals[0]?.add(value, count);
  }

  merge(other: this): void {
    // A later kind's sum starts from the first one's, which must therefore change last.
    for (let index = Math.max(this.#totals.length, other.#totals.length); index-- > 0;) {
      this.#totalAt(index).merge(other.#totalAt(index));
    }
  }

  result(of: "sum" | "mean"): WrittenTotal | undefined {
    return this.#chosen?.result(of);
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    return this.#chosen?.caveats(of) ?? [];
  }

  get #chosen(): Total | undefined {
    const index = this.#candidates.indexOf(this.#chosenCandidate()!);
    return index < 0 ? this.#totals[0] : this.#totalAt(index);
  }

  #totalAt(index: number): Total {
    return this.#totals[index] ??= this.#candidates[index].tracker.total!(this.#totals[0].entries);
  }
}

function withBlanksLast(order: Order, doubt: Caveat | undefined): Order {
  return { ...order, doubt, rank: (value) => lacksValue(value) ? LAST : order.rank(value) };
}

/** The orders that one kind may have in a column. */
interface KindOrders {
  readonly name: KindName;
  readonly orders: readonly Order[];
}

/**
 * The orders of a column that need not be of one kind: numbers, then dates, then all else as text.
 *
 * A placeholder such as `n/a` sorts as text in a column of text alone, and goes last in any other.
 * So while there is only text, a later number may still send the placeholders to the end.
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
