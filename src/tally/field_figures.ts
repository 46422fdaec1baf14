// The figures of one field of a tally, for any set of its bins.
import { ColumnReading } from "../columns/reading.ts";
import { groupIdentityOf } from "../select/grouping.ts";
import type { Caveat } from "../values/caveat.ts";
import type { ValueRules } from "../values/kind.ts";
import { isMissing, isMissingOrNaN } from "../values/objects/objects.ts";
import type { Parsed } from "../values/parsed.ts";
import { truthOf } from "../values/truth.ts";
import { type Category, type CategoryRecord, FieldKinds, type Way } from "./field_kinds.ts";
import type { FigureDefinition, Keeper, Keeping } from "./figures/definition.ts";
import { definitionOf } from "./figures/figures.ts";
import type { TalliedField, WantedFigure } from "./plan.ts";
import type { TallyRoom } from "./room.ts";

/** The keepers of one class, by the number of their bin. */
interface Shelf {
  readonly Keeper: FigureDefinition["Keeper"];
  readonly keepers: (Keeper | undefined)[];
}

/** All that is kept of the values of one category. */
interface Store extends Keeping {
  readonly record: CategoryRecord;
  readonly shelves: readonly Shelf[];
  /** Whether each bin has had such a value. */
  readonly isInBin: boolean[];
}

/** Gives a figure over the values of some bins. It is `null` if they do not give one. */
export type FigureMaker = (bins: readonly number[]) => unknown;

const AMOUNTS: readonly Category[] = ["number", "truth", "quantity"];

export class FieldFigures {
  readonly field: TalliedField;
  readonly kinds: FieldKinds;
  readonly #definitions: readonly (FigureDefinition & Pick<WantedFigure, "skipsWords">)[];
  readonly #room: TallyRoom;
  readonly #stores = new Map<Category, Store>();
  /** Most values are numbers, whose store is spared the look-up. */
  readonly #numbers: Store;
  /** What is kept of all values as text, whatever their category. */
  readonly #texts: Keeping & Pick<Store, "shelves">;
  readonly #parsesValues: boolean;
  /** For each `formOfNumber`, whether the readings have seen such a number. */
  readonly #seenForms = [false, false, false];

  constructor(
    field: TalliedField,
    wanted: readonly WantedFigure[],
    rules: ValueRules,
    room: TallyRoom,
  ) {
    this.field = field;
    this.kinds = new FieldKinds(field.name, rules, field.kind);
    this.#definitions = wanted.map(({ figure, skipsWords }) => ({
      ...definitionOf(figure),
      skipsWords,
    }));
    this.#room = room;
    this.#numbers = this.#storeOf("number");
    const reading = new ColumnReading(field.name, rules, { kind: "text" });
    this.#texts = { reading, room, shelves: this.#shelvesFor(["text"]) };
    this.#parsesValues = this.#definitions.some(({ takes }) => takes !== "text");
  }

  add(bin: number, value: unknown): void {
    if (isMissing(value)) return;
    if (this.#texts.shelves.length > 0) {
      const text = isMissingOrNaN(value) ? null : groupIdentityOf(value);
      if (text !== null) keep(this.#texts, bin, { kind: "text", text }, value);
    }
    if (!this.#parsesValues) return;
    const { kinds } = this;
    if (typeof value === "number" && Number.isFinite(value) && !kinds.isKindGiven) {
      return this.#addNumber(this.#numbers, bin, value);
    }
    const parsed = kinds.parse(value);
    if (parsed.kind === "missing" || parsed.text === "") return;
    if (typeof value === "bigint") kinds.bigintCount++;
    if (typeof value === "bigint" || typeof value === "number") kinds.nativeCount++;
    const truth = parsed.kind === "text" && !kinds.isKindGiven ? truthOf(value) : undefined;
    if (truth !== undefined) this.#addNumber(this.#storeOf("truth"), bin, truth);
    const store = parsed.kind === "number"
      ? this.#numbers
      : this.#storeOf(truth === undefined ? parsed.kind as Category : "truth word");
    kinds.note(store.record, parsed);
    store.isInBin[bin] = true;
    keep(store, bin, parsed, value);
  }

  /**
   * Gives the maker of a figure, which holds until more values are added. It adds what it guesses to
   * `caveats`. With `isOfWords`, it passes over all values but the words.
   */
  makerOf(
    { figure, isFormatted = false }: WantedFigure,
    caveats?: Caveat[],
    isOfWords = false,
  ): FigureMaker {
    const { Keeper, takes, resultOf } = definitionOf(figure);
    const { kinds } = this;
    const usual = takes === "amounts" ? kinds.amounts : kinds.main;
    const fallsBackOnWords = takes === "main kind" && kinds.isMostlyWords;
    const stores = [...this.#stores.values()];
    const shelvesOf = ({ categories }: Way): Shelf[] =>
      (takes === "text"
        ? [this.#texts]
        : [...categories, "placeholder" as const].map((category) => this.#stores.get(category)))
        .flatMap((store) => store?.shelves.find((shelf) => shelf.Keeper === Keeper) ?? []);
    const [usualShelves, wordShelves] = [shelvesOf(usual), shelvesOf(kinds.words)];
    const isIn = (bins: readonly number[], { isInBin }: Store): boolean =>
      bins.some((bin) => isInBin[bin]);
    const counted = stores.filter(({ record: { category } }) =>
      usual.categories.includes(category) && category !== "truth"
    );
    const strays = stores.filter(({ record }) => !usual.categories.includes(record.category));
    const report = reporterTo(caveats);
    let ofAll: { result: unknown } | undefined;
    return (bins) => {
      const isWords = isOfWords ||
        (fallsBackOnWords && !counted.some((store) => isIn(bins, store)));
      const { reading } = isWords ? kinds.words : usual;
      const result = resultOf({
        keepers: keepersAt(bins, isWords ? wordShelves : usualShelves),
        reading,
        room: this.#room,
        hasStrays: strays.some((store) => isIn(bins, store)),
        isFormatted,
        ofAll: (work) =>
          (ofAll ??= { result: work(everyKeeperOn(usualShelves), reading) }).result as never,
        report,
      });
      return result ?? null;
    };
  }

  /** Counts the values that some figure has passed over. */
  strayCaveats(): Caveat[] {
    const { kinds } = this;
    const takes = new Set(this.#definitions.map((definition) => definition.takes));
    const records = kinds.records.filter(({ category }) => category !== "truth word");
    const isAllWords = records.every(({ category }) =>
      !kinds.main.categories.includes(category) || category === "truth"
    );
    const caveatOf = (
      about: "non-numbers" | "strays",
      isStray: (category: Category) => boolean,
    ) => {
      const strays = records.filter(({ category }) => category !== "misfit" && isStray(category));
      const count = strays.reduce((sum, record) => sum + record.count, 0);
      return count > 0 ? [{ about, count, example: strays[0].example }] : [];
    };
    const { amounts, main } = kinds;
    const { kind } = this.field;
    const misfits = records.find(({ category }) => category === "misfit");
    return [
      ...kind && misfits
        ? [{ about: "misfits", kind, count: misfits.count, example: misfits.example } as const]
        : [],
      ...takes.has("amounts")
        ? caveatOf("non-numbers", (category) => !amounts.categories.includes(category))
        : [],
      ...takes.has("main kind") && !(isAllWords && kinds.isMostlyWords)
        ? caveatOf(
          main === amounts ? "non-numbers" : "strays",
          (category) => category !== "placeholder" && !main.categories.includes(category),
        )
        : [],
    ];
  }

  /** A JavaScript number needs no parsing. The readings need see only the first of each form. */
  #addNumber(store: Store, bin: number, value: number): void {
    const { kinds } = this;
    const { record, shelves } = store;
    kinds.nativeCount++;
    const form = formOfNumber(value);
    if (record.count === 0 || !this.#seenForms[form]) {
      kinds.note(record, kinds.parse(value));
      this.#seenForms[form] ||= store === this.#numbers;
    } else record.count++;
    store.isInBin[bin] = true;
    for (let at = 0; at < shelves.length; at++) {
      const { Keeper, keepers } = shelves[at];
      (keepers[bin] ??= new Keeper()).addNumber(value, store);
    }
  }

  #storeOf(category: Category): Store {
    let store = this.#stores.get(category);
    if (store) return store;
    const record = this.kinds.recordOf(category);
    const takers = AMOUNTS.includes(category) ? ["amounts", "main kind"] : ["main kind"];
    const shelves = this.#shelvesFor(
      category === "misfit" ? [] : takers,
      this.kinds.words.categories.includes(category),
    );
    store = { record, reading: record.readings[0], room: this.#room, shelves, isInBin: [] };
    this.#stores.set(category, store);
    return store;
  }

  #shelvesFor(takers: readonly string[], isForWords = false): Shelf[] {
    const definitions = this.#definitions.filter(({ takes, skipsWords }) =>
      takers.includes(takes) && !(isForWords && skipsWords)
    );
    return [...new Set(definitions.map(({ Keeper }) => Keeper))]
      .map((Keeper) => ({ Keeper, keepers: [] }));
  }
}

/** Zero fits any unit, plain digits may be a version, and a sign or an exponent may not. */
function formOfNumber(value: number): number {
  return value === 0 ? 0 : value >= 1e-6 && value < 1e21 ? 1 : 2;
}

function keep(
  store: Keeping & Pick<Store, "shelves">,
  bin: number,
  parsed: Parsed,
  value: unknown,
): void {
  const { shelves } = store;
  for (let at = 0; at < shelves.length; at++) {
    const { Keeper, keepers } = shelves[at];
    (keepers[bin] ??= new Keeper()).add(parsed, value, store);
  }
}

function keepersAt(bins: readonly number[], shelves: readonly Shelf[]): Keeper[] {
  const found: Keeper[] = [];
  for (const { keepers } of shelves) {
    for (const bin of bins) {
      const keeper = keepers[bin];
      if (keeper) found.push(keeper);
    }
  }
  return found;
}

function everyKeeperOn(shelves: readonly Shelf[]): Keeper[] {
  return shelves.flatMap(({ keepers }) => keepers.filter((keeper) => keeper !== undefined));
}

/** Keeps the first caveat about each topic, since many groups may give the same one. */
function reporterTo(found: Caveat[] | undefined): (caveats: () => readonly Caveat[]) => void {
  const topics = new Set<string>();
  return (caveats) => {
    for (const caveat of found ? caveats() : []) {
      if (!topics.has(caveat.about)) found?.push(caveat);
      topics.add(caveat.about);
    }
  };
}
