// deno-lint-ignore-file no-control-regex

import { rewrite } from "./text_builder.ts";

// C0, DEL, C1, the line and paragraph separators, and the bidirectional overrides and isolates.
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const CONTROL_RUNS = new RegExp(`${CONTROL.source}{1,1024}`, "g");
const RUNS_BUT_LAYOUT = new RegExp(`\\r\\n|(?:(?![\\t\\n]|\\r\\n)${CONTROL.source}){1,1024}`, "g");

/** Whether the text holds anything that a terminal would obey rather than show. */
export function hasControls(text: string): boolean {
  return CONTROL.test(text);
}

/** Turns every control into visible text. */
export function showControls(text: string): string {
  return rewrite(text, CONTROL_RUNS, showRun);
}

/** Turns controls into visible text, but keeps tabs, and keeps line ends as line feeds. */
export function showControlsButLayout(text: string): string {
  return rewrite(text, RUNS_BUT_LAYOUT, (run) => run === "\r\n" ? "\n" : showRun(run));
}

function showRun(run: string): string {
  return run.length === 1 ? show(run) : Array.from(run, show).join("");
}

function show(control: string): string {
  const code = control.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? "␡" : `\\u{${code.toString(16)}}`;
}
