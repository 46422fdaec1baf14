// `deno task pictures` draws the pictures in docs/images from the real output.
import { styleSample } from "../../src/cli/style_samples.ts";
import { ROOT, run } from "../../tests/support/process.ts";
import { STYLE_NAMES } from "../../src/styles/built_in.ts";
import { drawAnimation } from "./animation.ts";
import { DARK, LIGHT, svgOf } from "./svg.ts";

export const FOLDER = `${ROOT}docs/images`;

/** Runs the command with its output posing as a terminal, since only that gets the view of a log. */
async function logOnTerminal() {
  const script = `Deno.stdout.isTerminal = () => true;
    Deno.consoleSize = () => ({ columns: 88, rows: 40 });
    const { main } = await import("./src/cli/main.ts");
    await main(["examples/harbour.log", "--log", "--color", "always"]);`;
  return (await run("deno", ["eval", script], { env: { TERM: "xterm" } })).stdout;
}

export async function drawPictures() {
  const demo = await run("deno", ["task", "-q", "demo", "--color", "always"]);
  const pictures = { "demo.svg": await svgOf(demo.stdout, [DARK, LIGHT]) };
  pictures["log.svg"] = await svgOf(await logOnTerminal(), [DARK, LIGHT]);
  for (const style of STYLE_NAMES) {
    pictures[`${style}.svg`] = await svgOf(styleSample(style, true), [DARK]);
  }
  return pictures;
}

if (import.meta.main) {
  Deno.writeTextFileSync(`${FOLDER}/live.svg`, await drawAnimation());
  for (const [name, svg] of Object.entries(await drawPictures())) {
    Deno.writeTextFileSync(`${FOLDER}/${name}`, svg);
  }
}
