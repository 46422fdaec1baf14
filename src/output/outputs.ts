import { quote } from "../text/messages.ts";
import { htmlOutput } from "./html.ts";
import { markdownOutput } from "./markdown.ts";
import type { Output, OutputSettings } from "./output.ts";
import { terminalOutput } from "./terminal.ts";

/** What a table is written for. */
export type OutputName = "terminal" | "markdown" | "html";

const OUTPUTS: Readonly<Record<OutputName, (settings: OutputSettings) => Output>> = {
  terminal: terminalOutput,
  markdown: markdownOutput,
  html: htmlOutput,
};

export const OUTPUT_NAMES = Object.keys(OUTPUTS) as readonly OutputName[];

/** The output that was named, or else the one that the style stands for. */
export function outputFor(name: OutputName | undefined, settings: OutputSettings): Output {
  const ofStyle = settings.style.markdown ? "markdown" : undefined;
  if (name && ofStyle && name !== ofStyle) {
    throw new RangeError(`Cannot combine output ${quote(name)} with the style ${quote(ofStyle)}`);
  }
  return OUTPUTS[name ?? ofStyle ?? "terminal"](settings);
}
