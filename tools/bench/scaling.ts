import { InputColumns } from "../../src/input/common/columns.ts";
import { readBatches } from "../../src/input/read.ts";
import { formatTable } from "../../mod.ts";
import { makeRows } from "./data.ts";
import { median, rounded } from "./statistics.ts";

const cell = (unit: string) => (size: number) => {
  const rows = [{ text: unit.repeat(size / new Blob([unit]).size) }];
  return () => formatTable(rows, { color: true });
};

const input = (start: string, unit: string, end: string) => (size: number) => {
  const bytes = new TextEncoder().encode(start + unit.repeat(size / unit.length) + end);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += 65_536) yield bytes.subarray(at, at + 65_536);
  }
  const shared = () => ({ inputColumns: new InputColumns(), notify() {}, advise() {}, fail() {} });
  return async () => {
    const source = { path: "-", bytes: chunks(), isLast: true };
    for await (const _ of readBatches(source, { hasHeader: true, mindsTotals: false }, shared()));
  };
};

const CASES: [name: string, size: number, prepare: (size: number) => () => unknown][] = [
  ["a cell of words, bytes", 1e7, cell("lorem ipsum ")],
  ["a cell of emoji and CJK, bytes", 1e7, cell("東京👨‍👩‍👧é ")],
  ["a cell of Devanagari, bytes", 1e7, cell("क्षत्रिय ")],
  ["a cell of colours and controls, bytes", 1e7, cell("\x1b[31mred\x1b[0m\t\x00 ")],
  ["columns, 100 rows", 2000, (size) => {
    const rows = Array.from({ length: 100 }, () => Array.from({ length: size }, (_, i) => i));
    return () => formatTable(rows);
  }],
  ["rows", 200_000, (size) => {
    const rows = makeRows(size, 8, false);
    return () => formatTable(rows);
  }],
  ["reading one quoted CSV field, bytes", 6e7, input('a,b\n1,"', 'some ""text""\n', '"\n')],
  ["reading one JSON array in a row, bytes", 6e7, input('{"a":[', '12345,"text",', "0]}")],
];

/** The time for ten times the size, as a multiple. Linear work gives about 10. */
export async function measureScaling(shrink: number) {
  const results = [];
  for (const [name, fullSize, prepare] of CASES) {
    const size = Math.max(10, fullSize / shrink);
    const [small, large] = [await time(prepare(size / 10)), await time(prepare(size))];
    const ratio = (large / small).toFixed(1);
    results.push({ "Input": name, "Size": size, "ms": rounded(large), "× a tenth of it": ratio });
  }
  return results;
}

async function time(work: () => unknown): Promise<number> {
  const times = [];
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}
