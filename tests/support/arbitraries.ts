// Random tables that the tests of several readers write out and read back.
import { fc } from "./properties.ts";

const HEADINGS = ["ship", "port", "cargo", "note"];

export function headedTablesOf(field) {
  return fc.integer({ min: 2, max: 4 }).chain((count) =>
    fc.array(fc.array(field, { minLength: count, maxLength: count }), {
      minLength: 2,
      maxLength: 8,
    })
      .map((rows) => [HEADINGS.slice(0, count), ...rows])
  );
}
