// In the manual, a `text` block is the output of the `ts` or `sh` block just above it.
// Run this file to rewrite those outputs after a change that was meant.
import { inFolder, ROOT, run, runScript, shell } from "../support/process.ts";

export const PAGES = [
  "README.md",
  ...Array.from(Deno.readDirSync(`${ROOT}docs`), ({ name }) => `docs/${name}`)
    .filter((name) => name.endsWith(".md")).sort(),
];

const SAMPLE =
  /^```(ts|sh)\n((?:(?!```).*\n)+)```\n\n(?:<!--.*\n)?```text\n((?:(?!```).*\n)*)```$/gm;

export const readPage = (page) => Deno.readTextFileSync(ROOT + page);

export function samplesIn(markdown) {
  return Array.from(
    markdown.matchAll(SAMPLE),
    ([whole, language, code, output]) => ({ whole, language, code, output }),
  );
}

const CLONE_IMPORT = '"./ansi-table/mod.ts"';

/** Runs a script as the README says: in a folder that holds only it and a clone. */
function runBesideClone(code, options) {
  return inFolder({ "ships.ts": code }, (cwd) => {
    Deno.symlinkSync(ROOT, `${cwd}/ansi-table`);
    return run("deno", ["run", "ships.ts"], { ...options, cwd });
  });
}

/** What a sample prints, messages first. */
export async function outputOf({ language, code }) {
  const runner = language === "sh"
    ? shell
    : code.includes(CLONE_IMPORT)
    ? runBesideClone
    : runScript;
  const { code: status, stdout, stderr } = await runner(code, {
    env: { NO_COLOR: "1" },
  });
  if (status !== 0) throw new Error(`This sample failed:\n${code}\n${stderr}`);
  return stderr + stdout;
}

if (import.meta.main) {
  for (const page of PAGES) {
    let markdown = readPage(page);
    for (const sample of samplesIn(markdown)) {
      const start = sample.whole.slice(0, -(sample.output.length + 3));
      const fresh = start + await outputOf(sample) + "```";
      markdown = markdown.replace(sample.whole, () => fresh);
    }
    Deno.writeTextFileSync(ROOT + page, markdown);
  }
}
