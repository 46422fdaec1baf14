import { stripEscapes } from "../text/escapes.ts";
import {
  type Caveat,
  type Kind,
  type KindName,
  type KindTracker,
  LAST,
  type Order,
  type Parsed,
  type Total,
  type ValueRules,
} from "../values/kind.ts";
import { KINDS } from "../values/kinds.ts";
import { mixedOrders } from "../values/mixed_order.ts";
import { plainNumber } from "../values/number_value.ts";
import { isMissing, isObject } from "../values/objects.ts";
import { textOf } from "../values/text_of.ts";

const MISSING: Parsed = { kind: "missing", text: "" };
const EMPTY: Parsed = { kind: "blank", text: "" };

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

/** Parses the values of one column, and tells from them what kind it is and how they order. */
export class ColumnReading {
  readonly #rules: ValueRules;
  readonly #candidates: readonly Candidate[];
  /** The kind that the user gave. */
  readonly #given: Candidate | undefined;
  #orders: Order[] | undefined;
  #count = 0;
  #hasBlanks = false;
  // Sorting, footers and bars each ask in turn for the same value.
  #lastValue: unknown;
  #lastParsed = MISSING;

  constructor(rules: ValueRules, given?: KindName) {
    const changed = (): void => this.#orders = undefined;
    this.#rules = rules;
    this.#candidates = KINDS.filter(({ name }) => !given || name === given).map((kind) => (
      { kind, tracker: kind.track(rules, given !== undefined, changed), isPossible: true, count: 0 }
    ));
    this.#given = given && this.#candidates[0];
  }

  get givenKind(): KindName | undefined {
    return this.#given?.kind.name;
  }

  /** The assumed order, and then all that later values could bring. The list is new if it changed. */
  get orders(): readonly Order[] {
    return this.#orders ??= this.#findOrders();
  }

  /** Parses a value and takes note of it. */
  read(value: unknown): Parsed {
    if (value === this.#lastValue && !isObject(value)) return this.#lastParsed;
    this.#lastValue = value;
    return this.#lastParsed = this.#note(this.#parse(value));
  }

  /** How large a value is, if it is a finite number or quantity. */
  sizeOf(value: unknown): number | undefined {
    const parsed = this.read(value);
    const own = this.#candidates.find(({ kind }) => kind.name === parsed.kind) ?? this.#given;
    const order = own?.kind.isNumeric && parsed.kind !== "misfit"
      ? own.tracker.orders()[0]
      : undefined;
    const isSized = parsed.kind === "number" || parsed.kind === "quantity";
    const size = isSized ? order?.estimate(parsed) : undefined;
    return Number.isFinite(size) ? size : undefined;
  }

  /** Parses a value that was read before, and was no misfit then. */
  parseAgain(value: unknown): Parsed {
    return this.#parse(value);
  }

  /** Adds up under each kind that the column may turn out to be. */
  total(): Total {
    const totals = this.#candidates.flatMap((candidate) => {
      const total = candidate.tracker.total?.();
      return total ? [{ candidate, total }] : [];
    });
    const chosen = (): Total | undefined => {
      const told = this.#given ?? this.#told();
      return (totals.find(({ candidate }) => candidate === told) ?? totals[0])?.total;
    };
    return {
      add(value) {
        for (let index = 0; index < totals.length; index++) {
          const { candidate, total } = totals[index];
          if (index === 0 || candidate.isPossible) total.add(value);
        }
      },
      result: (of) => chosen()?.result(of),
      caveats: (of) => chosen()?.caveats(of) ?? [],
    };
  }

  /** Why a column that is mostly of one kind was not taken for it. */
  nearMiss(): Caveat | undefined {
    if (this.#given || this.#told()) return undefined;
    for (const { kind, tracker, count, misfit } of this.#candidates) {
      const doubt = !kind.mixes && count >= this.#count / 2 ? tracker.doubt?.() : undefined;
      if (doubt) return doubt.about === "kind" ? { ...doubt, misfit } : doubt;
    }
  }

  #parse(value: unknown): Parsed {
    if (isMissing(value)) return MISSING;
    const isAsked = this.#given !== undefined;
    // Numbers are tried first anyway, and a plain one needs none of what follows.
    const plain = typeof value === "string" && !isAsked &&
      plainNumber(value, false, this.#rules.decimalMark);
    if (plain) return plain;
    const text = stripEscapes(textOf(value));
    if (this.givenKind !== "text") {
      if (text === "NaN" || (value instanceof Date && isNaN(value.getTime()))) {
        return { kind: "missing", text };
      }
      if (text === "") return this.#rules.isPlaceholder ? { kind: "placeholder", text } : EMPTY;
    }
    let parsed: Parsed | undefined;
    for (const { kind } of this.#candidates) {
      if ((parsed = kind.parse(text, value, this.#rules, isAsked))) break;
    }
    const isLeftOver = !parsed || (parsed.kind === "text" && !isAsked);
    if (isLeftOver && this.#rules.isPlaceholder?.(text)) return { kind: "placeholder", text };
    return parsed ?? { kind: "misfit", text };
  }

  #note(parsed: Parsed): Parsed {
    const { kind, text } = parsed;
    if (kind === "missing" || kind === "misfit") return parsed;
    if (kind === "blank" || kind === "placeholder") {
      if (!this.#hasBlanks) this.#orders = undefined;
      this.#hasBlanks = true;
      return parsed;
    }
    if (this.#given) return this.#given.tracker.admit(parsed) ? parsed : { kind: "misfit", text };
    this.#count++;
    const candidates = this.#candidates;
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index];
      const isOwn = candidate.kind.name === kind;
      if (isOwn && candidate.count++ === 0) this.#orders = undefined;
      if (!(isOwn || candidate.isPossible) || candidate.tracker.admit(parsed)) continue;
      if (candidate.isPossible) this.#orders = undefined;
      candidate.isPossible = false;
      candidate.misfit ??= text;
    }
    return parsed;
  }

  #told(): Candidate | undefined {
    return this.#candidates.find(({ isPossible, tracker }) => isPossible && tracker.isShown);
  }

  #findOrders(): Order[] {
    if (this.#given) {
      return this.#given.tracker.orders().map((order) => withBlanksLast(order, order.doubt));
    }
    const told = this.#told();
    const mixing = this.#candidates.filter(({ kind, count }) => kind.mixes && count > 0);
    const mixed = mixedOrders(
      mixing.map(({ kind, tracker }) => ({ name: kind.name, orders: tracker.orders() })),
      this.#hasBlanks,
    );
    const others = this.#candidates.filter((each) =>
      !each.kind.mixes && each.isPossible && each !== told
    )
      .flatMap(({ tracker }) =>
        tracker.orders().map((order) =>
          withBlanksLast(order, told?.kind.mixes ? tracker.doubt?.() : undefined)
        )
      );
    // Empty text is text among numbers, but a gap once a later value has brought a unit.
    if (this.#hasBlanks && !this.#rules.isPlaceholder) {
      others.push(...mixed.map((order) => withBlanksLast(order, undefined)));
    }
    if (!told || told.kind.mixes) return [...mixed, ...others];
    return [
      ...told.tracker.orders().map((order) => withBlanksLast(order, order.doubt)),
      ...mixed.map((order) => ({ ...order, doubt: undefined })),
      ...others,
    ];
  }
}

function withBlanksLast(
  { estimate, tieBreaker, compare }: Order,
  doubt: Caveat | undefined,
): Order {
  const isUnordered = ({ kind }: Parsed): boolean =>
    kind === "missing" || kind === "blank" || kind === "placeholder" || kind === "misfit";
  return { doubt, estimate, tieBreaker, compare, rank: (value) => isUnordered(value) ? LAST : 0 };
}
