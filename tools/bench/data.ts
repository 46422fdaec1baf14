// Seeded rows whose text does not repeat, so that no cache of cells can help.

export type Row = Record<string, string | number>;

const ACCENTS = [..."éüñåøçàöß"];
const PORTS = ["Oslo", "Bergen", "Cork", "Le Havre", "Rotterdam", "Halifax", "Busan", "Valparaiso"];
const EMOJI = ["✅", "🚀", "👍🏽", "🇳🇴", "❤️", "👨‍👩‍👧", "🔥", "⚠️"];

/** Gives a function whose calls give whole numbers below their limits, the same for each seed. */
export function seededBelow(seed: number): (limit: number) => number {
  return (limit) => {
    seed = Math.imul(seed, 1_664_525) + 1_013_904_223 | 0;
    return Math.floor((seed >>> 0) / 2 ** 32 * limit);
  };
}

export function* generateRows(count: number, isMixed = false): Generator<Row> {
  const below = seededBelow(20_240_309);
  const run = (first: number, span: number, length: number) =>
    String.fromCharCode(...Array.from({ length }, () => first + below(span)));
  const word = () => run(0x61, 26, 3 + below(7));
  const foreign = [
    () => run(0x4e00, 20_000, 2 + below(5)),
    () => [word(), EMOJI[below(EMOJI.length)]].join(" "),
    () => [word(), word()].join(ACCENTS[below(ACCENTS.length)]),
  ];
  // Half of the columns are text, so two in five of those make a fifth of all cells.
  const either = (ascii: string) => isMixed && below(5) < 2 ? foreign[below(3)]() : ascii;
  const text = (words: number) => either(Array.from({ length: words }, word).join(" "));

  for (let id = 1; id <= count; id++) {
    yield {
      id,
      name: text(2),
      port: either(`${PORTS[below(PORTS.length)]} ${below(10_000)}`),
      tonnes: below(10_000),
      price: below(1_000_000) / 100,
      code: text(1),
      score: below(1000) / 10,
      note: text(3),
    };
  }
}

export function makeRows(count: number, columnCount: number, isMixed: boolean): Row[] {
  return Array.from(
    generateRows(count, isMixed),
    (row) => Object.fromEntries(Object.entries(row).slice(0, columnCount)),
  );
}

const pairOf = ([key, value]: [string, unknown]) =>
  `${key}=${`${value}`.includes(" ") ? JSON.stringify(value) : value}`;

/** How a row is written, by the file's extension. */
const WRITERS: Record<string, (row: Row, isLast: boolean) => string> = {
  csv: (row) => (row.id === 1 ? `${Object.keys(row)}\n` : "") + Object.values(row).join(),
  ndjson: (row) => JSON.stringify(row),
  json: (row, isLast) => (row.id === 1 ? "[" : "") + JSON.stringify(row) + (isLast ? "]" : ","),
  log: (row) => Object.entries(row).map(pairOf).join(" "),
};

/** With `hasFewPorts`, the ports lose their numbers, and so make eight groups. */
export function writeRows(
  path: string,
  count: number,
  { isMixed = false, hasFewPorts = false } = {},
): void {
  const lineOf = WRITERS[path.split(".").at(-1)!];
  let lines: string[] = [];
  Deno.writeTextFileSync(path, "");
  for (const row of generateRows(count, isMixed)) {
    if (hasFewPorts) row.port = `${row.port}`.replace(/ \d+$/, "");
    lines.push(lineOf(row, row.id === count));
    if (lines.length < 10_000 && row.id !== count) continue;
    Deno.writeTextFileSync(path, lines.join("\n") + "\n", { append: true });
    lines = [];
  }
}

/** As a spreadsheet saves it: CRLF, quotes, dates, prices, gaps, and a few long notes. */
export function writeExport(path: string, count: number): void {
  const quoted = (field: unknown) =>
    /[",]/.test(`${field}`) ? `"${`${field}`.replaceAll('"', '""')}"` : field;
  const dollars = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });
  const lines = ["day,name,port,price,share,note"];
  for (const { id, name, port, tonnes, price, note } of generateRows(count)) {
    const n = Number(tonnes);
    const day = new Date(Number(id) * 60_000).toISOString().slice(0, 10);
    const remark =
      ["", note, note, `${note}, "${name}"`, `${name} à ${port}`, note, "", note][n % 8];
    const cost = n % 10 === 0 ? "" : dollars.format(Number(price));
    lines.push([day, name, port, cost, (n / 97).toFixed(3), remark].map(quoted).join());
  }
  Deno.writeTextFileSync(path, lines.join("\r\n") + "\r\n");
}
