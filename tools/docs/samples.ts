// In the manual, a `text` block is the output of the `ts` or `sh` block just above it.
// Run this file to rewrite those outputs after a change that was meant.
import { format } from "node:util";
import { inFolder, ROOT, run, runScript, shell } from "../../tests/support/process.ts";
import { recorder, replace } from "../../tests/support/stand_ins.ts";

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

const SAMPLE_ENV = { NO_COLOR: "1" };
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
  const flags = code.includes('"examples/') ? ["-R=examples"] : [];
  const { code: status, stdout, stderr } = await runner(code, { env: SAMPLE_ENV, flags });
  if (status !== 0) throw new Error(`This sample failed:\n${code}\n${stderr}`);
  return stderr + stdout;
}

/** A script that has any of these may outlive its last line, or needs a process around it. */
const NEEDS_PROCESS = /\b(Deno|process|[lL]iveTable|setTimeout|setInterval)\b|from "(?!@x\/)/;

/**
 * Gives what `outputOf` gives, but runs a plain script in this process. The outputs in the manual
 * are always written by real processes, so a test that uses this compares the two ways as well.
 */
export async function quickOutputOf(sample) {
  if (sample.language === "sh" || NEEDS_PROCESS.test(sample.code)) return await outputOf(sample);
  const source = sample.code.replace(
    /from "(@x\/.*?)"/g,
    (_, name) => `from "${import.meta.resolve(name)}"`,
  );
  const [stdout, stderr] = [recorder(), recorder()];
  const printTo = ({ methods }) => (...args) =>
    methods.writeSync(new TextEncoder().encode(format(...args) + "\n"));
  const undos = [
    replace(Deno.stdout, stdout.methods),
    replace(Deno.env, { get: (name) => SAMPLE_ENV[name] }),
    replace(console, { log: printTo(stdout), warn: printTo(stderr), error: printTo(stderr) }),
  ];
  try {
    // A module runs only once for each address, and two pages may show the same sample.
    await import(
      `data:application/typescript,${encodeURIComponent(source)}#${crypto.randomUUID()}`
    );
  } finally {
    for (const undo of undos) undo();
  }
  return stderr.text() + stdout.text();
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
