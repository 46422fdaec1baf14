// Tables of one column `a`, under the library's rules.
import { equal } from "./assert.ts";
import { shown } from "./tables.ts";

export function noticed(values, column, options = {}) {
  const notices = [];
  const cells = shown(values, {
    columns: { a: column },
    onNotice: (text) => notices.push(text),
    ...options,
  });
  return { cells, notices: notices.join("\n") };
}

export const footer = (of, values, column) =>
  noticed(values, { footer: of, ...column }).cells.at(-1);

export function assertAscending(values, kind) {
  equal(shown(values.toReversed(), { sort: "a", columns: { a: { kind } } }), values);
}

export const sorted = (values, kind, order) =>
  shown(values, { columns: { a: { kind } }, sort: { key: "a", order } });

/** The values are given in the right order. */
export function assertOrder(values, kind) {
  equal(sorted(values.toReversed(), kind), shown(values));
  equal(sorted(values, kind, "desc"), shown(values.toReversed()));
  equal(
    [footer("min", values, { kind }), footer("max", values, { kind })],
    shown([values[0], values.at(-1)]),
  );
}
