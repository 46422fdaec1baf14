import { equal, excludes, includes, ok } from "../support/assert.ts";
import { errorsIn, hoverAt, instantiations, offeredInEach } from "../support/editor.ts";

const KEYS = ["tonnes", "vessel"];

Deno.test("keys complete wherever a column is named", () => {
  const options = [
    'columns: ["§"]',
    'columns: [{ key: "§" }]',
    'columns: [{ title: "All", columns: ["§"] }]',
    "columns: { § }",
    "totalRow: { § }",
    'sort: "§"',
    'sort: ["§"]',
    'sort: { key: "§" }',
    'groupBy: "§"',
    'groupBy: [{ key: "§" }]',
  ];
  const calls = [
    ...options.flatMap((option) => [
      ...["printTable", "logTable", "formatTable"].map((call) => `${call}(ships, { ${option} })`),
      `liveTable(ships, { key: "vessel", ${option} })`,
    ]),
    'liveTable(ships, { key: "§" })',
    'new TableStream<typeof ships[0]>({ columns: ["§"] })',
  ];
  offeredInEach(calls).forEach((names, index) => equal(names, KEYS, calls[index]));
  const declarations = [
    ...options.map((option) => `const options: TableOptions<typeof ships[0]> = { ${option} }`),
    ...['"§"', '{ key: "§" }']
      .map((column) => `const columns: import("./mod.ts").Column<typeof ships[0]>[] = [${column}]`),
  ];
  offeredInEach(declarations)
    .forEach((names, index) => equal(names.filter(Boolean), KEYS, declarations[index]));
  equal(offeredInEach(['printTable({ web: { port: 80 } }, { sort: "§" })']), [["key", "port"]]);
});

Deno.test("nothing internal is offered", () => {
  const options = ["sort: { § }", "groupBy: { § }", "§", "columns: { § }", "columns: [{ § }]"];
  for (const rows of ["ships", "[[1]]", "[] as unknown[]", "JSON.parse('')"]) {
    const [inSort, inGroup, ...others] = offeredInEach(
      options.map((option) => `printTable(${rows}, { ${option} })`),
    );
    equal(inSort, ["compare", "key", "order"], rows);
    equal(inGroup, ["adjacent", "heading", "key", "subtotal"], rows);
    const isInternal = (name) => /^(valueOf|toString|charAt|join|is[A-Z]|\W)/.test(name);
    equal(others.flat().filter(isInternal), []);
  }
});

Deno.test("a mistake gets one error, which stands at it and names it", () => {
  const mistakes = [
    ['printTable(ships, { columns: ["vesel"] })', '"vesel"', `Did you mean '"vessel"'`],
    ['logTable(ships, { sort: "tones" })', "sort", '"tones"'],
    ["formatTable(ships, { colums: [] })", "colums", "'columns'"],
    ['liveTable(ships, { key: "vesel" })', "key", '"vesel"'],
    ['liveTable([ships], { sort: "tones" })', "sort", '"tones"'],
    ['printTable({ web: { port: 80 } }, { groupBy: "prot" })', "groupBy", '"prot"'],
    ['printTable(ships, { sort: "weight" })', "sort", '| "vessel" | "tonnes" |'],
    ['printTable(ships, { columns: { tonnes: { format: "byte" } } })', "format", `'"bytes"'`],
    ["logTable(ships, { columns: { tonnes: { footer: () => 1 } } })", "footer", "Aggregate"],
    ["printTable(ships, { totalRow: { tones: 1 } })", "tones", "'tonnes'"],
    ["printTable(ships, { sort: {} })", "sort", "'{}'"],
  ];
  for (const [code, at, cause] of mistakes) {
    const errors = errorsIn(code);
    equal(errors.map((error) => error.at), [at], code);
    includes(errors[0].message.split("\n")[0], cause);
    excludes(errors[0].message, "overload");
  }
});

Deno.test("beside other options, the error for a column's setting still leads to the setting", () => {
  const [{ message }] = errorsIn(
    'printTable(ships, { title: "", columns: { tonnes: { format: "byte" } } })',
  );
  includes(message, "Types of property 'format' are incompatible");
  excludes(message, "does not exist");
});

Deno.test("a hover shows the main doc with its example", () => {
  const calls = [
    "print§Table({ a: 1 })",
    "format§Table(ships)",
    "log§Table({ a: 1 })",
    "live§Table([ships])",
    'live§Table(ships, { key: "vessel" })',
  ];
  for (const call of calls) {
    const { tags } = hoverAt(call);
    ok(tags.includes("example") && tags.includes("typeParam"), call);
  }
});

Deno.test("the cost of a call is bounded, whatever the row's type", () => {
  const each = (count, line, joint = "\n") =>
    Array.from({ length: count }, (_, n) => line(n)).join(joint);
  const models = (count) =>
    each(
      count,
      (m) =>
        `interface M${m} { id: number; ${
          each(count, (n) => `f${n}: string; r${n}: M${(m + n + 1) % count}${n % 2 ? "[]" : ""};`)
        } }`,
    );
  const types = [
    `${models(2)} type Row = M0;`,
    `${models(5)} type Row = M0;`,
    `${models(8)} type Row = M0;`,
    `${models(40)} type Row = M0;`,
    "type Row = HTMLAnchorElement;",
    "type Json = string | number | Json[] | { [key: string]: Json }; type Row = { id: 1; a: Json };",
    `interface Row { id: 1; ${each(500, (n) => `f${n}: number;`)} }`,
    `type Row = ${each(30, (n) => `{ id: ${n}; f${n}: { a: 1; b: { c${n}: 1 } } }`, "|")};`,
  ];
  for (const type of types) {
    const declarations = `${type} declare const rows: Row[];`;
    errorsIn(declarations);
    const before = instantiations();
    const call =
      'printTable(rows, { columns: ["id", { key: "id", format: (id) => id }], sort: "id" })';
    equal(errorsIn(declarations + call), []);
    const cost = instantiations() - before;
    ok(cost > 0 && cost < 100_000, `${cost} for ${type.slice(0, 60)}`);
  }
});
