import type { Reading } from "./numerals.ts";
import { Kind, type Rank } from "./ranks.ts";
import { textOf } from "../values/text_of.ts";

/** Something about a result that its reader could not tell from the table. */
export type Caveat =
  | { readonly about: "reading"; readonly example: string; readonly assumed: Reading }
  | { readonly about: "non-numbers"; readonly example: string; readonly count: number }
  | { readonly about: "units"; readonly example: string };

/** How values are understood for sorting and footers. The command knows more spellings. */
export interface Interpreter {
  /** The decimal mark of every column, if the user named one. */
  readonly decimalMark?: Reading;
  rank(value: unknown): Rank;
  warn?(column: string, caveat: Caveat): void;
}

/** What the values of one column have shown about how to read them. */
export class Convention {
  /** Whether there are numbers or dates among them. */
  hasQuantities = false;
  #proof: Reading | undefined;
  #isContradicted = false;
  #doubtful: string | undefined;

  /** The first value that allows just one reading decides. */
  get reading(): Reading {
    return this.#proof ?? 0;
  }

  /** Whether a value reads in two ways and the column does not settle which. */
  get isInDoubt(): boolean {
    return this.#doubtful !== undefined && (this.#proof === undefined || this.#isContradicted);
  }

  get caveat(): Caveat {
    return { about: "reading", example: this.#doubtful ?? "", assumed: this.reading };
  }

  note(rank: Rank, value: unknown): void {
    if (rank.kind > Kind.DATE) return;
    this.hasQuantities = true;
    if (rank.value !== rank.otherValue) this.#doubtful ??= textOf(value);
    this.#proof ??= rank.proves;
    if (rank.proves !== undefined && rank.proves !== this.#proof) this.#isContradicted = true;
  }

  kindOf({ kind }: Rank): Rank["kind"] {
    if (kind !== Kind.PLACEHOLDER) return kind;
    return this.hasQuantities ? Kind.MISSING : Kind.TEXT;
  }
}
