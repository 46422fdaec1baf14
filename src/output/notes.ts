import { counted } from "../text/messages.ts";

/** What is said below a table about the rows or the columns that it does not show. */
export function notShown(count: number, noun: string): string {
  return count > 0 ? `${counted(count, `more ${noun}`)} not shown` : "";
}
