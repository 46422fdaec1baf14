/** What is said below a table about the rows or the columns that it does not show. */
export function notShown(count: number, noun: string): string {
  return count > 0 ? `${count} more ${noun}${count === 1 ? "" : "s"} not shown` : "";
}
