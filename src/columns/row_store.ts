/** How rows are held while they wait to be chosen. */
export interface RowStore {
  /** Whether a row can be read twice with no effect, so that its cells need not be held. */
  allowsRereading: boolean;
  /**
   * A form of the row that its source cannot change. It holds on to no other row, unless all are
   * kept.
   */
  pack(row: unknown, keepsAll?: boolean): unknown;
  unpack(packed: unknown): unknown;
  /** Is told of each new group or live key. It throws if memory is about to run out. */
  checkRoom?(count: number, of: "groups" | "keys"): void;
  /** A quicker way for many, if each row is needed only until the next is asked for. */
  unpackInTurn?(packedRows: readonly unknown[]): Iterable<unknown>;
  /** A text of a row, as a view of the packed row and not of all that the row came in. */
  textIn?(packed: unknown, text: string): string;
}
