// A seeded log of a booking service, as untidy as servers write them. Its records have thousands of
// sets of keys, with lists, nested objects, escapes, long messages and stacks.
import { seededBelow } from "./data.ts";

type Event = Record<string, unknown>;

const TERMS =
  ("berth cargo crew customs deck draught ferry freight harbour hold invoice manifest " +
    "pilot quay tariff ticket tide voyage").split(" ");
/** With many more keys, DuckDB reads each record as one map, and its queries fail. */
const KEY_TERMS = TERMS.slice(0, 9);
const VERBS = "accepted booked cancelled checked delayed loaded queued refused retried".split(" ");
const AGENTS = ["curl/8.5.0", "Mozilla/5.0 (Macintosh; Intel Mac OS X 14_3)", "Deno/2.1.4"];
/** Each part of the service logs a few keys of its own, and leaves some out now and then. */
const PART_COUNT = 48;
const FIRST_MS = Date.parse("2024-06-03T06:00:00Z");
const LINES_PER_WRITE = 10_000;

function* generateEvents(count: number): Generator<Event> {
  const below = seededBelow(20_240_603);
  const oneOf = <Item>(items: Item[]): Item => items[below(items.length)];
  const listOf = <Item>(length: number, item: () => Item): Item[] => Array.from({ length }, item);
  const term = () => oneOf(TERMS);
  const sentence = (terms: number) => [...listOf(terms, term), oneOf(VERBS)].join(" ");
  const valuesBySuffix: Record<string, () => unknown> = {
    Id: () => listOf(3, () => below(65_536).toString(16).padStart(4, "0")).join("-"),
    Count: () => below(5000),
    Share: () => below(1000) / 1000,
    Ready: () => [true, false, null][below(3)],
    Note: () => below(8) === 0 ? `"${term()}" ${sentence(2)}` : sentence(2 + below(6)),
    Tags: () => listOf(below(5), term),
    Items: () => listOf(below(3), () => ({ sku: below(9000), kind: term() })),
    Owner: () => ({ name: term(), office: { floor: below(9) } }),
  };
  const parts = listOf(
    PART_COUNT,
    () =>
      listOf(3 + below(5), () => {
        const [suffix, value] = oneOf(Object.entries(valuesBySuffix));
        return { key: oneOf(KEY_TERMS) + suffix, value };
      }),
  );
  const routes = [
    ...TERMS.map((each) => `/v2/${each}`),
    ...TERMS.map((each) => `/v2/${each}/search`),
  ];
  const frame = () =>
    `\n    at ${term()} (file:///srv/${term()}.ts:${1 + below(300)}:${below(40)})`;

  for (let index = 0, ms = FIRST_MS; index < count; index++, ms += below(80)) {
    const status = below(5) > 0 ? 200 : oneOf([201, 302, 401, 404, 500, 503]);
    const own = oneOf(parts).filter(() => below(6) > 0);
    yield {
      level: status >= 500 ? "error" : status >= 400 ? "warn" : "info",
      time: new Date(ms).toISOString(),
      ...Object.fromEntries(own.map(({ key, value }) => [key, value()])),
      route: oneOf(routes),
      status,
      ms: Math.round(2000 * Math.exp(below(7000) / 1000)) / 1000,
      ...status === 500 && { err: `Error: ${sentence(2)}${listOf(5, frame).join("")}` },
      msg: sentence(below(40) === 0 ? 25 + below(40) : 1 + below(4)),
    };
  }
}

function pairOf([key, value]: [string, unknown]): string {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return `${key}=${/^[\w./:-]+$/.test(text) ? text : JSON.stringify(text)}`;
}

function accessLineOf({ time, route, status }: Event, index: number): string {
  const [date, clock] = String(time).split(/[T.]/);
  const stamp = `${date.slice(8)}/Jun/${date.slice(0, 4)}:${clock} +0000`;
  const request = `${index % 7 ? "GET" : "POST"} ${route}?page=${index % 97} HTTP/1.1`;
  return `198.51.100.${index % 251} - - [${stamp}] "${request}" ${status} ${index * 31 % 70_001} ` +
    `"-" "${AGENTS[index % AGENTS.length]}"`;
}

const WRITERS = {
  ndjson: (event: Event) => JSON.stringify(event),
  logfmt: (event: Event) => Object.entries(event).map(pairOf).join(" "),
  log: accessLineOf,
};

/** Writes the same events as JSON, as logfmt and as an access log, and gives the three paths. */
export function writeLogs(folder: string, lineCount: number): string[] {
  return Object.entries(WRITERS).map(([extension, lineOf]) => {
    const path = `${folder}/service.${extension}`;
    let [text, index] = ["", 0];
    Deno.writeTextFileSync(path, "");
    for (const event of generateEvents(lineCount)) {
      text += lineOf(event, index++) + "\n";
      if (index % LINES_PER_WRITE > 0 && index < lineCount) continue;
      Deno.writeTextFileSync(path, text, { append: true });
      text = "";
    }
    return path;
  });
}
