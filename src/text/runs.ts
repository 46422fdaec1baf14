// deno-lint-ignore-file no-control-regex
import { type Fitting, lineRangesOf } from "./breaks.ts";
import { settingsOf } from "./escapes.ts";
import { withInnerCuts } from "./inner_cuts.ts";
import { OWN_LINK_START } from "./links.ts";
import { OpenCodes } from "./open_codes.ts";
import { plainOf, type Text } from "./text.ts";

/** A stretch of text under one set of colours and one link. */
export interface Run {
  readonly text: string;
  /** The settings of the colour codes that are in force, such as `["1", "38;5;9"]`. */
  readonly settings: readonly string[];
  /** Where its link leads, if that is a web page or a mail address, or a column gave it. */
  readonly url: string | undefined;
}

/** The runs of a text, for an output that has its own way to write colours and links. */
export function* runsOf(given: Text, limit: number, fitting: Fitting): Generator<Run> {
  const [text, overflow] = withInnerCuts(given, limit, fitting);
  const plain = plainOf(text);
  const { escapes = [], tint = "" } = typeof text === "string" ? {} : text;
  const tintSettings = settingsOfCodes(tint);
  const open = new OpenCodes();
  const run = (text: string): Run => (
    { text, settings: [...tintSettings, ...open.settings], url: safeUrlOf(open.link) }
  );
  const whole = [{ start: 0, end: plain.length, suffix: "" }];
  let next = 0;
  for (
    const { start, end, suffix } of overflow === "wrap"
      ? whole
      : lineRangesOf(plain, limit, overflow)
  ) {
    let at = start;
    let lead = start > 0 ? "\n" : "";
    for (; next < escapes.length && escapes[next].index < end; next++) {
      const { index, escape } = escapes[next];
      if (index > at) {
        yield run(lead + plain.slice(at, index));
        [at, lead] = [index, ""];
      }
      open.follow(escape);
    }
    yield run(lead + plain.slice(at, end) + suffix);
  }
}

/** The settings of several colour codes in a row. */
export function settingsOfCodes(codes: string): string[] {
  return codes.split(/(?=\x1b)/).filter(Boolean).flatMap(settingsOf);
}

function safeUrlOf(link: string): string | undefined {
  if (link.startsWith(OWN_LINK_START)) return link.slice(OWN_LINK_START.length, -2);
  return /^\x1b\]8;[^;]*;((?:https?:\/\/|mailto:)[^\x07\x1b]+)/i.exec(link)?.[1];
}
