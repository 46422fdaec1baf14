import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import config from "../deno.json" with { type: "json" };
import { equal, ok } from "./support/assert.ts";
import { ROOT } from "./support/process.ts";

/** A layer may import from itself and from those before it. `.` is the top of src/. */
const LAYERS = [
  "text",
  "styles",
  "values",
  "columns",
  "select",
  "totals",
  "cells",
  "layout",
  "output",
  "table",
  "stream",
  "options",
  "tally",
  "input",
  ".",
  "cli",
];
const SOURCE = join(ROOT, "src");

const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".ts"));
const imports = new Map(files.map((file) => {
  const found = Deno.readTextFileSync(join(SOURCE, file)).matchAll(/^(?! +\*).*from "(.+)";$/gm);
  const resolve = (path) =>
    path[0] === "." ? relative(SOURCE, join(SOURCE, dirname(file), path)) : path;
  return [file, Array.from(found, ([, path]) => resolve(path))];
}));

function layerOf(file) {
  return LAYERS.indexOf(file === "cli.ts" ? "cli" : dirname(file).split("/")[0]);
}

Deno.test("no import points against the flow", () => {
  for (const [file, targets] of imports) {
    for (const target of targets.filter((target) => imports.has(target))) {
      ok(layerOf(target) >= 0 && layerOf(target) <= layerOf(file), `${file} imports ${target}`);
    }
  }
});

const isInput = (file) => file.startsWith("input/");

/** The files that a file may load, at once or later, and itself. */
function loadedBy(file) {
  const loaded = new Set([file]);
  for (const each of loaded) {
    const late = Deno.readTextFileSync(join(SOURCE, each)).matchAll(/import\("(\..+?)"\)/g);
    for (const [, path] of late) loaded.add(join(dirname(each), path));
    for (const target of imports.get(each)) loaded.add(target);
  }
  return [...loaded];
}

Deno.test("only the command and ./read use the readers, which know no table and no tally", () => {
  const isBeyond = (target) =>
    /^(layout|output|table|options|tally)\//.test(target) && target !== "options/expect.ts";
  for (const [file, targets] of imports) {
    if (isInput(file)) equal(targets.filter(isBeyond), [], file);
    else ok(file === "read.ts" || file.startsWith("cli/") || !targets.some(isInput), file);
  }
});

Deno.test("the tally knows no drawing, and only ./tally and the command load it", () => {
  const isTally = (file) => /^tally[/.]/.test(file);
  for (const [file, targets] of imports) {
    if (isTally(file)) equal(targets.filter((to) => /^(cells|layout|output|table)\//.test(to)), []);
    else ok(file.startsWith("cli/") || !targets.some(isTally), file);
  }
});

Deno.test("the command and ./read have one way from bytes to rows", () => {
  const isParser = (target) =>
    /^input\/(\w+\/(format|parser|reader)|detection\/\w+)\.ts$/.test(target) &&
    target !== "input/common/format.ts";
  for (const shell of ["cli/", "input/objects/"]) {
    const targets = files.filter((file) => file.startsWith(shell)).flatMap((file) =>
      imports.get(file)
    );
    ok(targets.includes("input/read.ts"), shell);
    equal(targets.filter(isParser), [], shell);
  }
});

Deno.test("./read needs neither Deno nor the command", () => {
  const loaded = loadedBy("read.ts").filter((file) => isInput(file) || file.startsWith("cli/"));
  ok(loaded.includes("input/bytes/gzip.ts"));
  const usesDeno = (file) => /\bDeno\.[a-z]/.test(Deno.readTextFileSync(join(SOURCE, file)));
  equal(loaded.filter((file) => !isInput(file) || usesDeno(file)), []);
});

Deno.test("scanned rows pass from the readers to the cells, and nothing else knows of them", () => {
  const users = files.filter((file) => imports.get(file).includes("cells/scanned.ts"));
  equal(users.filter((file) => !isInput(file)).sort(), [
    "cells/cell_maker.ts",
    "cells/cells.ts",
    "cli/packed_rows.ts",
  ]);
  equal(users.filter((file) => file.startsWith("input/objects/")), []);
  const fromCells = files.filter(isInput).flatMap((file) => imports.get(file))
    .filter((target) => target.startsWith("cells/"));
  equal([...new Set(fromCells)], ["cells/scanned.ts"]);
});

Deno.test("no imports form a cycle", () => {
  const cleared = new Set();
  const visit = (file, path) => {
    ok(!path.includes(file), [...path, file].join(" → "));
    if (cleared.has(file)) return;
    for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
});

Deno.test("the source has no dependency, so a clone runs without a config", () => {
  const outside = new Set([...imports.values()].flat().filter((target) => !imports.has(target)));
  equal([...outside].sort(), []);
});

Deno.test("the top of src holds the entry points and nothing else", () => {
  const main = Deno.readTextFileSync(join(ROOT, "mod.ts"));
  const isEntry = (file) =>
    main.includes(`"./src/${file}"`) || Object.values(config.exports).includes(`./src/${file}`);
  equal(files.filter((file) => dirname(file) === "." && !isEntry(file)), []);
});

Deno.test("only their lists know the kinds and the outputs one by one", () => {
  const importersOf = (pattern) =>
    files.filter((file) => imports.get(file).some((target) => pattern.test(target)));
  equal(importersOf(/^output\/(markdown|html|terminal)\.ts$/), ["output/outputs.ts"]);
  equal(importersOf(/^output\/(markdown|html)_/).filter((file) => !file.startsWith("output/")), []);
  equal(importersOf(/^values\/(date|version)\/kind\.ts$/), ["values/kinds.ts"]);
  const asking = files.filter((file) =>
    !/^(output|input)\//.test(file) &&
    /is(Markdown|Html)|[=!]== "(markdown|html|terminal)"|style\.markdown\b[^)]/.test(
      Deno.readTextFileSync(join(SOURCE, file)),
    )
  );
  equal(asking, []);
});

/** These tests are about the package as a whole, and not about one part of its source. */
const UNMIRRORED =
  /^(package|memory|runtimes|std|docs|support)\/|^(architecture|examples)_test\.ts$/;

Deno.test("each test file is named after a file or a folder of the source", () => {
  const hasSource = (test) => {
    const path = join(SOURCE, test.replace(/_test\.ts$/, ""));
    return existsSync(`${path}.ts`) || statSync(path, { throwIfNoEntry: false })?.isDirectory();
  };
  const tests = readdirSync(join(ROOT, "tests"), { recursive: true })
    .filter((path) => /[._]test\.ts$/.test(path) && !UNMIRRORED.test(path));
  ok(tests.includes("text/width_test.ts"));
  equal(tests.filter((test) => !hasSource(test)), []);
});
