import { equal, includes } from "../support/assert.ts";
import { inFolder, ROOT, run } from "../support/process.ts";

const SHIP = `
import { formatTable, logTable, printTable, renderTable, STYLES, TableStream } from "${ROOT}mod.ts";
interface Ship { vessel: string; tonnes: number; eta?: Date }
declare const ships: Ship[];
`;

function check(source) {
  return inFolder(
    { "user.ts": SHIP + source },
    (folder) =>
      run("deno", ["check", "-q", "-c", "deno.json", `${folder}/user.ts`], {
        env: { NO_COLOR: "1" },
      }),
  );
}

Deno.test("rows typed by an interface, a class, a Map, a tuple or a union compile", async () => {
  const { code, stderr } = await check(`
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
  `);
  equal({ code, stderr }, { code: 0, stderr: "" });
});

Deno.test("a mistyped column, sort key, style or value type fails to compile", async () => {
  const mistakes = [
    'formatTable(ships, { columns: ["vesel"] });',
    'formatTable(ships, { columns: [{ key: "tones" }] });',
    'renderTable(ships, { sort: "tones" });',
    'printTable(() => ships, { sort: [{ key: "tones" }] });',
    'new TableStream<Ship>({ columns: ["vesel"] });',
    'logTable(ships, { style: "medum" });',
    'formatTable(ships, { columns: [{ key: "vessel", format: (text) => text.toFixed() }] });',
    'formatTable(ships, { columns: [{ key: "vessel", paint: () => "glod" }] });',
  ];
  const { stderr } = await check(mistakes.join("\n"));
  for (const index of mistakes.keys()) includes(stderr, `user.ts:${5 + index}:`);
});
