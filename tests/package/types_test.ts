import { equal, includes } from "../support/assert.ts";
import { inFolder, ROOT, run } from "../support/process.ts";

const SHIP = `
import { formatTable, liveTable, logTable, printTable, renderTable, STYLES, TableStream } from "${ROOT}mod.ts";
interface Ship { vessel: string; tonnes: number; eta?: Date }
declare const ships: Ship[];
`;

/** Each program by its file's name. One run checks them all, since most of its time is the source's. */
const programs = {};
let report;

/** Adds a program, and gives a function that tells what the compiler says of it. */
function compiled(source) {
  const file = `user${Object.keys(programs).length}.ts`;
  programs[file] = source;
  return async () => {
    report ??= inFolder(programs, (folder) => {
      const paths = Object.keys(programs).map((name) => `${folder}/${name}`);
      return run("deno", ["check", "-q", "-c", "deno.json", ...paths], { env: { NO_COLOR: "1" } });
    });
    const errors = (await report).stderr.split(/^(?=TS\d+ |error: )/m)
      .filter((error) => error !== "" && !error.startsWith("error: Type checking failed"));
    // An error that stands in none of the programs, such as a crash, counts against them all.
    return errors.filter((error) => error.includes(`/${file}:`) || !/\/user\d+\.ts:/.test(error))
      .join("").replaceAll(file, "user.ts");
  };
}

function testCompiles(name, source) {
  const errors = compiled(source);
  Deno.test(name, async () => equal(await errors(), ""));
}

testCompiles(
  "rows typed by an interface, a class, a Map, a tuple or a union compile",
  SHIP + `
    await printTable(ships, {
      columns: [
        "vessel",
        { key: "tonnes", footer: "sum", format: (n, ship) => n.toFixed(1) + ship.vessel, paint: (n) => n > 9 && "red" },
        { key: "eta", format: (eta) => eta.toISOString(), footer: "any text" },
        { title: "Late", value: (ship) => ship.tonnes, format: (n: number) => n.toFixed() },
      ],
      sort: [{ key: "tonnes", order: "desc", compare: (a, b) => a - b }, "vessel"],
      style: "green-alt",
    });
    formatTable(ships, {
      columns: ["vessel", { title: "Load", columns: [
        { key: "tonnes", span: (n, ship) => n > ship.vessel.length ? 2 : 1, merge: true },
        { title: "Inner", columns: [{ key: "eta", span: (eta) => eta ? 1 : 2 }, { value: (ship) => ship.tonnes }] },
      ] }],
      groupBy: ["vessel", { key: "eta", adjacent: true }],
      rowRules: (ship, previous) => ship.tonnes > previous.tonnes,
      paint: (ship) => ship.tonnes > 9 && "red",
      count: { first: 1 },
    });
    await liveTable(ReadableStream.from(ships), { key: "vessel", sort: "tonnes", refreshMs: 9 });
    await liveTable(async function* () { yield ships; }, { columns: { tonnes: { bar: true } } });
    await liveTable([{ web: { up: true } }], { sort: "up", paint: (row) => row.up && "green" });
    class Boat { name = ""; get size(): number { return 1; } }
    formatTable([new Boat()], { columns: ["name", { key: "size", format: (n) => n.toFixed() }] });
    formatTable([new Map([["a", 1]])], { columns: [{ key: "a", format: (n) => n.toFixed() }] });
    formatTable([["a", 1]] as [string, number][], { columns: [0, { key: 1, format: (n) => n.toFixed() }] });
    formatTable([[1, 2]], { sort: 1 });
    formatTable([1, 2], { columns: [{ key: "value", format: (n) => n.toFixed() }] });
    formatTable([{ a: 1 }, { b: "x" }] as ({ a: number } | { b: string } | null)[], { columns: ["a", "b"] });
    formatTable([] as Record<string, unknown>[], { columns: ["any", { key: "other", format: String }] });
    formatTable([] as unknown[], { sort: "any" });
    formatTable(JSON.parse("[]"), { columns: ["any", { key: "other", align: "right" }] });
    formatTable([], { columns: ["any"], style: { ...STYLES.plain, bottom: undefined } });
    const lines: ReadableStream<string> = renderTable(async function* () { yield* ships; }, { sort: "eta" });
    await logTable(ReadableStream.from(ships), { sort: "tonnes", maxEntryBytes: 999 });
    ReadableStream.from(ships).pipeThrough(new TableStream<Ship>({ columns: ["vessel"] }));
    ReadableStream.from(ships).pipeThrough(new TableStream({ columns: ["vessel"] }));
  `,
);

const MISTAKES = [
  'formatTable(ships, { columns: ["vesel"] });',
  'formatTable(ships, { columns: [{ key: "tones" }] });',
  'renderTable(ships, { sort: "tones" });',
  'formatTable(ships, { groupBy: "vesel" });',
  'liveTable(ships, { key: "vesel" });',
  'liveTable([ships], { sort: "tones" });',
  'formatTable(ships, { groupBy: [{ key: "vesel", adjacent: true }] });',
  'formatTable(ships, { columns: [{ title: "Load", columns: ["tones"] }] });',
  'formatTable(ships, { columns: [{ key: "eta", span: (eta) => eta.getTime() }] });',
  'formatTable(ships, { paint: (ship) => ship.tones > 1 && "red" });',
  'printTable(() => ships, { sort: [{ key: "tones" }] });',
  'new TableStream<Ship>({ columns: ["vesel"] });',
  'logTable(ships, { style: "medum" });',
  'formatTable(ships, { columns: [{ key: "vessel", format: (text) => text.toFixed() }] });',
  'formatTable(ships, { columns: [{ key: "vessel", paint: () => "glod" }] });',
];
const errorsInMistakes = compiled(SHIP + MISTAKES.join("\n"));

Deno.test("a mistyped column, sort key, style or value type fails to compile", async () => {
  const errors = await errorsInMistakes();
  for (const index of MISTAKES.keys()) includes(errors, `user.ts:${5 + index}:`);
});

testCompiles(
  "the code that people write compiles, and its typos do not",
  SHIP + `
    import type { Column, IsFew, KeepsKeyLiteral, Probe, TableOptions } from "${ROOT}mod.ts";
    const users = [{ name: "ann", age: 31, home: { town: "Cork" } }];
    type User = typeof users[0];
    declare const loose: any[];
    declare const records: Record<string, unknown>[];
    formatTable(loose, { columns: [{ key: "a", format: (a) => a.toFixed(2) }] });
    formatTable(JSON.parse("[]"), { columns: [{ key: "a", format: (a, row) => a + row.b }] });
    formatTable(records, { columns: [{ key: "a", format: (a: number) => a.toFixed(2) }] });
    formatTable(records, { sort: { key: "a", compare: (a: string, b: string) => a.length - b.length } });
    formatTable(users, { columns: [{ value: (user) => user.age, format: (age) => String(age) }] });

    formatTable(loose, { columns: [{ value: (row) => row.a, format: (a) => a.toFixed() }] });
    formatTable(records, { columns: [{ value: (row) => row.a, format: (a) => String(a) }] });
    formatTable([[1]], { columns: [{ key: 0, format: (n) => n.toFixed() }, { value: (row) => row[0] }] });

    const house: TableOptions = { style: "plain" };
    const own: TableOptions<User> = { ...house, columns: ["age"] };
    formatTable(users, house);
    formatTable(users, { ...house, columns: [{ key: "age", format: (n) => n.toFixed() }] });
    new TableStream<User>(house);
    const columns: Column<User>[] = ["age", { key: "name" }];
    formatTable(users, { columns });

    const passOn = <T,>(rows: T[], options?: TableOptions<T>) => formatTable(rows, { ...options, bell: true });
    const shared = <T,>(rows: T[], options?: TableOptions) => printTable(rows, options);
    const byKey = <T extends object>(rows: T[], key: keyof T) => logTable(rows, { columns: [key], sort: key });
    const named = <T extends { name: string }>(rows: T[]) =>
      renderTable(rows, { columns: ["name", { key: "name", align: "right" }], sort: { key: "name" } });

    formatTable(users, { columns: { age: { format: (age) => age.toFixed() }, name: false }, sort: "home.town" });
    interface Tree { id: number; parent?: Tree; kids: Tree[]; at: Date; extra: unknown }
    formatTable([] as Tree[], {
      columns: ["parent.parent.id", "kids.0.id", "extra.any", { key: "parent.at", format: (at) => at.getTime() }],
    });
    formatTable({ web: { port: 80 } }, { columns: ["key", { key: "port", format: (n, row) => n.toFixed() + row.key }] });
    printTable({ host: "a", up: true }, { sort: "value" });
    formatTable([["bolt", 4]], { header: ["Part", "Qty"], sort: "Qty", columns: { Qty: { footer: "sum" } } });
    class Model { toJSON() { return { id: 1 }; } }
    formatTable([new Model()], { sort: "id" });
    ${
    [
      "users, { columns: { aeg: false } }",
      'users, { columns: { age: { algin: "left" } } }',
      'users, { columns: ["home.twon"] }',
      'users, { ...house, columns: ["nmae"] }',
      'users, { ...house, sort: { key: "nmae" } }',
      'users, { columns: [{ key: "age", format: (age: string) => age }] }',
      "ships, own",
      '{ web: { port: 80 } }, { sort: "prot" }',
      "Promise.resolve(users)",
    ].map((call) => `// @ts-expect-error\nformatTable(${call});`).join("\n")
  }
  `,
);

testCompiles(
  "the keys of a tally's rows are checked",
  SHIP + `
    import { Tally } from "${ROOT}src/tally.ts";
    import { shortDuration } from "${ROOT}mod.ts";
    const tally = new Tally({ by: ["route", "at.port"], values: { ms: ["mean", "p99.9"], n: "sum" } });
    const count: number = tally.rows()[0].count;
    formatTable(tally.rows(), { sort: "n_sum", columns: { "ms_p99.9": { format: shortDuration } } });
    // @ts-expect-error
    formatTable(tally.rows(), { columns: { ms_p95: { format: shortDuration } } });
    // @ts-expect-error
    tally.rows()[0].n_mean;
    // @ts-expect-error
    new Tally({ values: { ms: "avg" } });
  `,
);

testCompiles(
  "rows that are read have a type, and their options are checked",
  SHIP + `
    import { type LogRow, readRows } from "${ROOT}src/read.ts";
    await printTable(readRows(Deno.stdin.readable), { sort: "any", columns: { n: { footer: "sum" } } });
    await printTable(readRows(new Response(""), { log: true }), { columns: ["time", "res.status"] });
    for await (const row of readRows("", { log: true })) row.message?.trim(), row satisfies LogRow;
    for await (const row of readRows<{ n: number }>(new Uint8Array())) row.n.toFixed();
    for await (const row of readRows("", { log: Deno.args.length > 0 })) row.any;
    // @ts-expect-error
    await printTable(readRows<{ n: number }>(""), { sort: "m" });
    // @ts-expect-error
    readRows("", { delimeter: ";" });
  `,
);

testCompiles(
  "a total row, a link and the advice for names from flags compile for any sort of row",
  SHIP + `
    declare const name: string;
    formatTable(ships, { totalRow: { vessel: null, tonnes: 1 }, pretty: true });
    formatTable(ships, { columns: { vessel: { link: (name, ship) => ship.tonnes > 1 && new URL(name) } } });
    formatTable(ships, { columns: [{ value: ({ tonnes }) => tonnes, link: (_, { vessel }) => vessel }] });
    formatTable([["a", 1]], { totalRow: [null, 1] });
    formatTable([new Map([["a", 1]])], { totalRow: new Map([["a", 1]]) });
    const wrap = <T extends object>(rows: T[], totalRow: Partial<T>) => formatTable(rows, { totalRow });
    formatTable<unknown>(ships, { sort: name, totalRow: ships[0], paint: (ship: Ship) => ship.tonnes > 1 && "red" });
    formatTable<unknown>(ships, { columns: [name, { key: "tonnes", format: (n: number, ship: Ship) => n + ship.vessel }] });
  `,
);

for (const file of ["programs.txt", "wrappers.txt"]) {
  testCompiles(
    `the programs of earlier releases compile: ${file}`,
    Deno.readTextFileSync(`${ROOT}tests/package/${file}`).replaceAll(
      "@x/ansi-table",
      `${ROOT}mod.ts`,
    ),
  );
}

const HIT = `
import { printTable } from "${ROOT}mod.ts";
import { type Figure, type FigureKey, Tally, type TallyKeys, type TallyOptions, type TallyRow, type TallyValues } from "${ROOT}src/tally.ts";
interface Hit { at: Date; route: string; ms: number; geo: { city: string } }
declare const hit: Hit;
`;

testCompiles(
  "a tally without a type of row checks the keys of its result, also in generic code",
  HIT + `
    const a = new Tally({ by: "route", values: { ms: ["mean", "p95"] } });
    a.add(5); [hit].forEach(a.add, a);
    // @ts-expect-error
    a.rows()[0].ms_p99;
    // @ts-expect-error
    printTable(a.rows(), { sort: "ms_p99" });
    const b = new Tally({ by: ["route", "geo.city"] });
    b.rows()[0]["geo.city"];
    // @ts-expect-error
    b.rows()[0].x;
    new Tally().add(1); new Tally({ values: { ms: "sum" } }).add({});
    const named: Tally<"route", { readonly ms: readonly ["mean", "p95"] }> = a;
    new Tally<"route", { ms: "p95" }>({ by: "route", values: { ms: "p95" } }).rows()[0].ms_p95;
    new Tally<"route">({ by: "route", values: { ms: "p95" } }).add(1);
    new Tally<readonly ["a", "b"]>({ by: ["a", "b"] });
    new Tally<string[], TallyValues>({ by: ["a"], values: {} }).rows()[0].any;
    new Tally<TallyKeys, TallyValues>({ by: "a" }).add(3);
    function sum<B extends TallyKeys, V extends TallyValues>(rows: unknown[], options: TallyOptions<B, V>): TallyRow<B, V>[] {
      const by: B | undefined = options.by;
      const tally: Tally<B, V> = new Tally(options);
      for (const row of rows) tally.add(row);
      new Tally<B, V>(options).add(by);
      return tally.rows();
    }
    function two<const B extends string>(by: B) { const t = new Tally({ by, values: { ms: "max" } }); t.add(1 as unknown); return t.rows().map((r) => r.count); }
    sum([], { by: "k", values: { n: "sum" } })[0].n_sum;
    class Mine extends Tally<"route", { ms: "p95" }> { override add(row: unknown) { super.add(row); } }
    const options: TallyOptions<"route", { ms: Figure }> = { by: "route" };
    const row: TallyRow<"route", { ms: "p95" }> = { route: "a", count: 1, ms_p95: 1 };
    const key: FigureKey<{ ms: "p95" }> = "ms_p95";
    const wide: Tally<TallyKeys, TallyValues> = new Tally({ by: "x" as TallyKeys, values: {} as TallyValues });
    const bare: Tally = new Tally();
    let keys = ["a"]; new Tally({ by: keys }).rows()[0].a;
    // @ts-expect-error
    new Tally({ values: { ms: "avg" } });
    // @ts-expect-error
    new Tally({ group: "a" });
  `,
);

testCompiles(
  "a tally with a type of row checks its options and what is added",
  HIT + `
    const c = new Tally<Hit>({ by: ["route", "geo.city"], values: { ms: "p95" }, time: "at", trend: true, share: true, pivot: "ms" });
    c.add(hit); c.rows()[0].ms_p95.toFixed(); c.rows()[0].count.toFixed();
    // @ts-expect-error
    c.add({ route: 1 });
    // @ts-expect-error
    new Tally<Hit>({ by: "rout" });
    // @ts-expect-error
    new Tally<Hit>({ by: ["route", "x"] });
    // @ts-expect-error
    new Tally<Hit>({ values: { ms: "sum", sm: "sum" } });
    // @ts-expect-error
    new Tally<Hit>({ time: "when", every: "5m" });
    // @ts-expect-error
    new Tally<Hit>({ pivot: "region" });
    const d = Tally.of([hit], { by: "route", time: "at", every: "month", share: true, values: { ms: "max" } });
    d.rows()[0].share.toFixed(); d.rows()[0].at; d.add(hit);
    printTable(d.rows(), { sort: "ms_max", columns: d.keys(), totalRow: d.total() });
    // @ts-expect-error
    d.rows()[0].ms_min;
    // @ts-expect-error
    d.add(1);
    // @ts-expect-error
    Tally.of([hit], { values: { ms: "max", sm: "sum" } });
    // @ts-expect-error
    Tally.of([hit], { by: "rout" });
    const e = Tally.of([hit], { pivot: "route", top: 3 }); e.rows()[0].total;
    printTable(e.rows(), { sort: "total", columns: e.keys(), totalRow: e.total() });
    Tally.of([hit]).total().count;
    Tally.of(JSON.parse("[]") as Record<string, unknown>[], { by: "x", values: { y: "sum" } });
    Tally.of(JSON.parse("[]"), { by: "x", values: { y: "sum" } }).rows()[0].y_sum;
    new Tally<Record<string, unknown>>({ by: "x", values: { y: "sum" } }).add({});
    new Tally({ time: "at", every: "5m" }).rows()[0].at;
  `,
);
