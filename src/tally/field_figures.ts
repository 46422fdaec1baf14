// The figures of one field of a tally, for any set of its cells.
import { ColumnReading } from "../columns/reading.ts";
import { groupIdentityOf } from "../select/grouping.ts";
import type { Caveat } from "../values/caveat.ts";
import type { ValueRules } from "../values/kind.ts";
import { isMissingOrNaN } from "../values/objects/objects.ts";
import type { Parsed } from "../values/parsed.ts";
import { truthOf } from "../values/truth.ts";
import { FieldKinds, type Sort, type SortRecord, type Way } from "./field_kinds.ts";
import type { FigureDefinition, Keeper, Keeping } from "./figures/definition.ts";
import { definitionOf } from "./figures/figures.ts";
import type { TalliedField, WantedFigure } from "./plan.ts";
import type { TallyRoom } from "./room.ts";

/** The keepers of one class, by the number of their cell. */
interface Shelf {
  readonly Keeper: FigureDefinition["Keeper"];
  readonly keepers: (Keeper | undefined)[];
}

/** All that is kept of the values of one sort. */
interface Store extends Keeping {
  readonly record: SortRecord;
  readonly shelves: readonly Shelf[];
  /** Whether each cell has had such a value. */
  readonly isInCell: boolean[];
}

/** Gives a figure over the values of some cells. It is `null` if they do not give one. */
export type FigureMaker = (cells: readonly number[]) => unknown;

const AMOUNTS: readonly Sort[] = ["number", "truth", "quantity"];

export class FieldFigures {
  readonly field: TalliedField;
  readonly kinds: FieldKinds;
  readonly #definitions: readonly (FigureDefinition & Pick<WantedFigure, "skipsWords">)[];
  readonly #room: TallyRoom;
  readonly #stores = new Map<Sort, Store>();
  /** Most values are numbers, whose store is spared the look-up. */
  readonly #numbers: Store;
  /** What is kept of all values as text, whatever their sort. */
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

  add(cell: number, value: unknown): void {
    if (value === undefined || value === null) return;
    if (this.#texts.shelves.length > 0) {
      const text = isMissingOrNaN(value) ? null : groupIdentityOf(value);
      if (text !== null) keep(this.#texts, cell, { kind: "text", text }, value);
    }
    if (!this.#parsesValues) return;
    const { kinds } = this;
    if (typeof value === "number" && Number.isFinite(value) && !kinds.isKindGiven) {
      return this.#addNumber(this.#numbers, cell, value);
    }
    const parsed = kinds.parse(value);
    if (parsed.kind === "missing" || parsed.text === "") return;
    if (typeof value === "bigint") kinds.bigintCount++;
    if (typeof value === "bigint" || typeof value === "number") kinds.nativeCount++;
    const truth = parsed.kind === "text" && !kinds.isKindGiven ? truthOf(value) : undefined;
    if (truth !== undefined) this.#addNumber(this.#storeOf("truth"), cell, truth);
    const store = parsed.kind === "number"
      ? this.#numbers
      : this.#storeOf(truth === undefined ? parsed.kind as Sort : "truth word");
    kinds.note(store.record, parsed);
    store.isInCell[cell] = true;
    keep(store, cell, parsed, value);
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
    const shelvesOf = ({ sorts }: Way): Shelf[] =>
      (takes === "text"
        ? [this.#texts]
        : [...sorts, "placeholder" as const].map((sort) => this.#stores.get(sort)))
        .flatMap((store) => store?.shelves.find((shelf) => shelf.Keeper === Keeper) ?? []);
    const [usualShelves, wordShelves] = [shelvesOf(usual), shelvesOf(kinds.words)];
    const isIn = (cells: readonly number[], { isInCell }: Store): boolean =>
      cells.some((cell) => isInCell[cell]);
    const counted = stores.filter(({ record: { sort } }) =>
      usual.sorts.includes(sort) && sort !== "truth"
    );
    const strays = stores.filter(({ record }) => !usual.sorts.includes(record.sort));
    const report = reporterTo(caveats);
    let ofAll: { result: unknown } | undefined;
    return (cells) => {
      const isWords = isOfWords ||
        (fallsBackOnWords && !counted.some((store) => isIn(cells, store)));
      const { reading } = isWords ? kinds.words : usual;
      const result = resultOf({
        keepers: keepersAt(cells, isWords ? wordShelves : usualShelves),
        reading,
        room: this.#room,
        hasStrays: strays.some((store) => isIn(cells, store)),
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
    const records = kinds.records.filter(({ sort }) => sort !== "truth word");
    const isAllWords = records.every(({ sort }) =>
      !kinds.main.sorts.includes(sort) || sort === "truth"
    );
    const caveatOf = (about: "non-numbers" | "strays", isStray: (sort: Sort) => boolean) => {
      const strays = records.filter(({ sort }) => sort !== "misfit" && isStray(sort));
      const count = strays.reduce((sum, record) => sum + record.count, 0);
      return count > 0 ? [{ about, count, example: strays[0].example }] : [];
    };
    const { amounts, main } = kinds;
    const { kind } = this.field;
    const misfits = records.find(({ sort }) => sort === "misfit");
    return [
      ...kind && misfits
        ? [{ about: "misfits", kind, count: misfits.count, example: misfits.example } as const]
        : [],
      ...takes.has("amounts")
        ? caveatOf("non-numbers", (sort) => !amounts.sorts.includes(sort))
        : [],
      ...takes.has("main kind") && !(isAllWords && kinds.isMostlyWords)
        ? caveatOf(
          main === amounts ? "non-numbers" : "strays",
          (sort) => sort !== "placeholder" && !main.sorts.includes(sort),
        )
        : [],
    ];
  }

  /** A JavaScript number needs no parsing. The readings need see only the first of each form. */
  #addNumber(store: Store, cell: number, value: number): void {
    const { kinds } = this;
    const { record, shelves } = store;
    kinds.nativeCount++;
    const form = formOfNumber(value);
    if (record.count === 0 || !this.#seenForms[form]) {
      kinds.note(record, kinds.parse(value));
      this.#seenForms[form] ||= store === this.#numbers;
    } else record.count++;
    store.isInCell[cell] = true;
    for (let at = 0; at < shelves.length; at++) {
      const { Keeper, keepers } = shelves[at];
      (keepers[cell] ??= new Keeper()).addNumber(value, store);
    }
  }

  #storeOf(sort: Sort): Store {
    let store = this.#stores.get(sort);
    if (store) return store;
    const record = this.kinds.recordOf(sort);
    const takers = AMOUNTS.includes(sort) ? ["amounts", "main kind"] : ["main kind"];
    const shelves = this.#shelvesFor(
      sort === "misfit" ? [] : takers,
      this.kinds.words.sorts.includes(sort),
    );
    store = { record, reading: record.readings[0], room: this.#room, shelves, isInCell: [] };
    this.#stores.set(sort, store);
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
  cell: number,
  parsed: Parsed,
  value: unknown,
): void {
  const { shelves } = store;
  for (let at = 0; at < shelves.length; at++) {
    const { Keeper, keepers } = shelves[at];
    (keepers[cell] ??= new Keeper()).add(parsed, value, store);
  }
}

function keepersAt(cells: readonly number[], shelves: readonly Shelf[]): Keeper[] {
  const found: Keeper[] = [];
  for (const { keepers } of shelves) {
    for (const cell of cells) {
      const keeper = keepers[cell];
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
