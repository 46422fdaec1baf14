// What other programs put around a log's line: colours, the name of its source, and a time.
// deno-lint-ignore-file no-control-regex
import { stripEscapes } from "../../text/escapes.ts";
import { isJson } from "../json/signs.ts";
import { type Level, levelOf } from "./levels.ts";
import { SOURCE_PREFIX } from "./signs.ts";

/**
 * Docker and Kubernetes stamp each line with nanoseconds, those of a stack too. On a node's disk the
 * name of the stream follows.
 */
const STAMP =
  /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{9}|(?:\.\d+)?(?=\S+ std(?:out|err) [FP](?: |$)))(?:Z|[-+][\d:]{5}))(?: (std(?:out|err)) [FP])?(?: |$)/;
const BOX = /^\{"log":(".*"),"stream":"(\w+)","time":"([^"]+)"\}\s*$/;
/** `deno deploy logs` tells a level only by the colour of the whole line. */
const WHOLLY_COLORED = /^\x1b\[3([13])m[^\x1b]*(?:\x1b\[(?:39|0)m)?$/;
/** `docker compose up` erases the line before it writes one. */
const ERASE = /^(?:\x1b\[[012]?K)+/;

export interface Unwrapped {
  readonly text: string;
  /** Whether the text is how the line ends, with nothing taken out of it or off it. */
  readonly isEndOfLine: boolean;
  readonly source: string | undefined;
  readonly stamp: string | undefined;
  readonly stream: string | undefined;
  readonly levelByColor: Level | undefined;
}

/** Whether a line may be one that Docker has put into an object, as it does in its own files. */
export function mayBeBoxed(line: string): boolean {
  return line[2] === "l" && line.startsWith('{"log":"');
}

export function unwrapped(line: string): Unwrapped {
  const [, json, stream, stamp] = (mayBeBoxed(line) && BOX.exec(line)) || [];
  if (!json || !isJson(json)) return withoutPrefixes(line);
  return { ...withoutPrefixes(JSON.parse(json)), stream, stamp, isEndOfLine: false };
}

function withoutPrefixes(line: string): Unwrapped {
  let text = line;
  let levelByColor: Level | undefined;
  const isColored = line.includes("\x1b");
  if (isColored) {
    const color = WHOLLY_COLORED.exec(line)?.[1];
    levelByColor = color === undefined ? undefined : color === "1" ? "error" : "warn";
    text = stripEscapes(line.replace(ERASE, ""));
  }
  const prefix = SOURCE_PREFIX.exec(text);
  const name = prefix?.[1] ?? prefix?.[2];
  // `INFO | up` and `2024-03-09 | up` are columns of the line itself.
  const source = name && /[A-Za-z]{2}/.test(name) && !isLevelColumn(name) ? name : undefined;
  if (prefix && source) text = text.slice(prefix[0].length);
  const stamped = STAMP.exec(text);
  if (stamped) text = text.slice(stamped[0].length);
  const trimmed = text.trimEnd();
  const isEndOfLine = !isColored && trimmed.length === text.length;
  return {
    text: trimmed,
    isEndOfLine,
    source,
    stamp: stamped?.[1],
    stream: stamped?.[2],
    levelByColor,
  };
}

/** A container may well be named `log`, `config` or `http`. */
function isLevelColumn(name: string): boolean {
  return levelOf(name) !== undefined && !/^(?:log|config|http|alert)/.test(name);
}
