import { renderTable, TableStream } from "../mod.ts";
import { equal, includes, ok, rejects } from "./support/assert.ts";
import { runScript } from "./support/process.ts";
import { fc, forAll, hostileText } from "./support/properties.ts";
import { asynchronously, counter, delay, failingAfter, tap } from "./support/sources.ts";
import { cellsOf, firstColumn, joined, PLAIN, sectionsOf, SHIPS, table } from "./support/tables.ts";

const render = (rows, options) => renderTable(rows, { ...PLAIN, ...options });
const through = (rows, options) =>
  ReadableStream.from(rows).pipeThrough(new TableStream({ ...PLAIN, ...options }));

const ONE_PASS = {
  "an iterable": (rows, options) => render(rows[Symbol.iterator](), options),
  "an async iterable": (rows, options) => render(asynchronously(rows), options),
  "a ReadableStream": (rows, options) => render(ReadableStream.from(rows), options),
  "TableStream": through,
};

async function readFailing(lines) {
  let text = "";
  try {
    for await (const line of lines) text += line;
  } catch (error) {
    return { text, error };
  }
  throw new Error(`no error after:\n${text}`);
}

async function readLines(reader, count) {
  let text = "";
  while (count-- > 0) text += (await reader.read()).value;
  return text;
}

for (const [kind, open] of Object.entries(ONE_PASS)) {
  Deno.test(`${kind} gives formatTable's text, one line a chunk`, async () => {
    const rows = [...SHIPS, { vessel: "two\nlines" }];
    const options = { title: "Ships", margins: { top: 2, bottom: 1 }, sort: "port" };
    equal(await Array.fromAsync(open(rows, options)), table(rows, options).split(/(?<=\n)/));
    equal(await joined(open(rows)), table(rows));
  });

  Deno.test(`${kind} is read only as far as the lines are, and is let go on cancel`, async () => {
    const { rows, state } = counter();
    const reader = open(rows, { lookahead: { rows: 10 } }).getReader();
    await readLines(reader, 20);
    await delay(10);
    ok(state.read < 300, `read ${state.read}`);
    await reader.cancel();
    await delay(0);
    ok(state.isClosed);
  });

  Deno.test(`${kind} stops being read once count is met`, async () => {
    const { rows, state } = counter();
    equal(firstColumn(await joined(open(rows, { count: 3 }))), ["1", "2", "3"]);
    await delay(0);
    ok(state.read <= 5 && state.isClosed);
  });

  Deno.test(`${kind} that fails has its rows and closing rule drawn first`, async () => {
    const error = new Error("gone");
    for (const rows of [SHIPS, Array(1500).fill(SHIPS[0])]) {
      equal(await readFailing(open(failingAfter(rows, error))), { text: table(rows), error });
    }
    equal(await readFailing(open(failingAfter([], error))), { text: "", error });
  });
}

Deno.test("nothing is read before the first line is asked for", async () => {
  const { rows, state } = counter();
  const lines = render(rows);
  await delay(5);
  equal(state.read, 0);
  await lines.cancel();
});

Deno.test("a stream is unlocked once it has ended or been cancelled", async () => {
  for (const count of [1, 9]) {
    const rows = ReadableStream.from(SHIPS);
    await joined(render(rows, { count }));
    ok(!rows.locked);
  }
});

Deno.test("an array is measured whole, however long", async () => {
  const rows = Array.from({ length: 3000 }, (_, n) => ({ n: n ** 2 }));
  equal(await joined(render(rows)), table(rows));
});

Deno.test("a function is called to measure and again to draw", async () => {
  let calls = 0;
  const rows = Array.from({ length: 3000 }, (_, n) => ({ n: n ** 2 }));
  const options = { columns: [{ key: "n", footer: "sum" }] };
  equal(await joined(render(() => (calls++, asynchronously(rows)), options)), table(rows, options));
  equal(calls, 2);
  equal(await joined(render(() => counter().rows, { count: 2 })), table([{ n: 1 }, { n: 2 }]));
});

Deno.test("a second pass that differs from the first loses nothing", async () => {
  const passes = [[{ a: 1 }], [{ a: 123456 }, { b: "new" }]];
  const text = await joined(render(() => passes.shift()));
  equal(cellsOf(text).flat().filter(Boolean), ["a", "123456", "a", "b", "new"]);
});

Deno.test("a function that gives a spent iterator again is an error, not an empty table", async () => {
  const rows = SHIPS.values();
  await rejects(joined(render(() => rows)), /same iterator or stream twice/);
});

Deno.test("a function whose first pass fails still has its rows drawn", async () => {
  const error = new Error("gone");
  const passes = [failingAfter(SHIPS.slice(0, 2), error), SHIPS];
  equal(await readFailing(render(() => passes.shift())), { text: table(SHIPS.slice(0, 2)), error });
});

Deno.test("a table that ends in an error has no footer", async () => {
  const options = { columns: [{ key: "tonnes", footer: "sum" }], sort: "tonnes" };
  const { text } = await readFailing(render(failingAfter(SHIPS, 0), options));
  equal(firstColumn(text), ["12.5", "880", "5120"]);
});

Deno.test("a callback that throws is reported with its row and column", async () => {
  const cause = new Error("no");
  const fail = (n) => {
    if (n === 3) throw cause;
  };
  for (
    const column of [{ key: "n", format: fail }, { key: "n", paint: fail }, {
      title: "n",
      value: ({ n }) => fail(n),
    }]
  ) {
    const { rows, state } = counter();
    const { text, error } = await readFailing(render(rows, { columns: [column] }));
    equal([error.message, error.cause], ['Failed in row 3, column "n": no', cause]);
    equal(firstColumn(text).length, 2);
    ok(text.endsWith("┘\n") && state.isClosed);
  }
});

Deno.test("a silent source has its rows drawn, and later rows as they come", async () => {
  const source = tap();
  const reader = render(source.rows, { lookahead: { idleMs: 5 } }).getReader();
  source.controller.enqueue({ a: "x" });
  includes(await readLines(reader, 4), "│ x │");
  source.controller.enqueue({ a: "y" });
  equal(await readLines(reader, 1), "│ y │\n");
  await reader.cancel("enough");
  equal(source.reasons, ["enough"]);
});

Deno.test("silence before the first row does not end the look-ahead", async () => {
  async function* slowToStart() {
    await delay(30);
    yield* [{ a: "x" }, { a: "wider" }];
  }
  equal(sectionsOf(await joined(render(slowToStart(), { lookahead: { idleMs: 5 } }))).length, 1);
});

Deno.test("a source that trickles is drawn before the look-ahead is full", async () => {
  let count = 0;
  async function* trickle() {
    for (; count < 500; count++) yield await delay(40) ?? { a: "x" };
  }
  const reader = render(trickle()).getReader();
  await reader.read();
  ok(count < 500);
  await reader.cancel();
  await delay(50);
});

Deno.test("cancelling reaches a source that is waiting, and leaves no timer", async () => {
  const { stdout, code } = await runScript(`
    import { renderTable } from "@x/ansi-table";
    let calls = 0;
    const next = () => calls++ ? new Promise(() => {}) : Promise.resolve({ value: { a: 1 } });
    const rows = { [Symbol.asyncIterator]: () => ({ next, return: () => console.log("told") }) };
    const reader = renderTable(rows, { lookahead: { idleMs: 1e9 } }).getReader();
    reader.read();
    await new Promise((resolve) => setTimeout(resolve, 10));
    await reader.cancel();
  `);
  equal({ stdout, code }, { stdout: "told\n", code: 0 });
});

Deno.test("cancelling does not wait for a generator that never wakes", async () => {
  async function* stuck() {
    yield { a: 1 };
    await new Promise(() => {});
  }
  const reader = render(stuck(), { lookahead: { rows: 1 } }).getReader();
  includes(await readLines(reader, 4), "1");
  await reader.cancel();
  ok((await reader.read()).done);
});

Deno.test("the output does not depend on how the rows arrive", () =>
  forAll(
    [
      fc.array(fc.tuple(fc.dictionary(fc.constantFrom("a", "b"), hostileText), fc.boolean())),
      fc.nat(6),
    ],
    async (arrivals, rows) => {
      async function* unevenly() {
        for (const [row, pauses] of arrivals) yield pauses ? await delay(0) ?? row : row;
      }
      const options = { lookahead: { rows, idleMs: Infinity }, width: 40 };
      const atOnce = await joined(render(arrivals.map(([row]) => row).values(), options));
      equal(await joined(render(unevenly(), options)), atOnce);
    },
    60,
  ));

Deno.test("a met count tells the source why, and does not wait for it for ever", async () => {
  const stream = new TableStream({ ...PLAIN, count: 1 });
  const fed = ReadableStream.from(counter().rows).pipeTo(stream.writable).catch((error) => error);
  equal(firstColumn(await joined(stream.readable)), ["1"]);
  equal((await fed).name, "AbortError");

  const never = () => new Promise(() => {});
  const stuck = new ReadableStream({ pull: (rows) => rows.enqueue(1), cancel: never });
  const iterable = {
    [Symbol.asyncIterator]: () => ({ next: () => ({ value: 1 }), return: never }),
  };
  const texts = await Promise.all(
    [stuck, iterable, () => iterable].map((rows) => joined(render(rows, { count: 1 }))),
  );
  equal(texts, Array(3).fill(table([1])));
  ok(!stuck.locked);
});

Deno.test("rows are measured again when a format changes its mind", async () => {
  let calls = 0;
  const format = (text) => calls++ < 2 ? text : text.repeat(9);
  const text = await joined(
    renderTable(() => ["a", "b"], { columns: { value: { format } }, style: "test" }),
  );
  includes(text, "aaaaaaaaa");
});
