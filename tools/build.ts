// `deno task build DIR` writes the package to publish, and its tarball for Node and Bun.
//
// Deno spends about half a millisecond, and on a first run one request, on each module, and the
// source has over three hundred. The package therefore runs from a few modules in `dist/`. The source
// is published beside them, and gives them their types and docs.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type ChunkingContext, type Plugin } from "rolldown";
import config from "../deno.json" with { type: "json" };

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const BUILT_FOLDER = "dist";
const TARBALL = "ansi-table.tgz";

const inRoot = (path: string): string => join(ROOT, path);
const builtName = (source: string): string => basename(source).replace(/\.ts$/, ".js");

const EXPORTS = Object.values(config.exports).map(inRoot);
/**
 * This tells a program from an app's bundle by its own URL, and finds `main.js` beside itself, so
 * that a script which imports the library runs no command code.
 */
const LAUNCHER = inRoot("src/cli/launch.ts");
/** These stay modules of their own. */
const ENTRIES = [...EXPORTS, LAUNCHER];
/** A script that imports only the library loads nothing from these. */
const UNSHARED_FOLDERS = ["src/cli/", "src/input/", "src/tally/"].map(inRoot);

/**
 * The modules that are loaded only when a flag asks for them, by the file that `await import()`
 * names. Each costs every run a little, and a first run a request, so they are few.
 */
const LATE_MODULES = new Map([
  [inRoot("src/input/log/format.ts"), "log_readers"],
  [inRoot("src/cli/log/request.ts"), "log_view"],
  [inRoot("src/cli/where/chosen_rows.ts"), "conditions"],
  [inRoot("src/cli/tally/run.ts"), "tally_run"],
]);

/**
 * A file of the unshared folders goes into the first of these modules whose files need it. Any other
 * stays with the entry or the late module that imports it.
 */
const UNSHARED_MODULES = Object.entries({
  readers: [
    "src/input/read.ts",
    "src/input/options.ts",
    // Others need these too, and must not load the readers of logs for them.
    "src/input/log/fields.ts",
    "src/input/log/levels.ts",
    "src/input/log/patterns.ts",
  ],
  main: ["src/cli/main.ts", "src/cli/awaited_names.ts"],
  tallying: ["src/tally.ts"],
});

/**
 * Says into which module a source file goes. No file is built twice, so all entries have one
 * `STYLES` and one console. The files that `./line` needs go into `base`, since a bundler can drop
 * little from a module, and an app that uses only `./line` would otherwise grow fourfold.
 */
function moduleOf(path: string, context: ChunkingContext): string | null {
  const isNeededBy = (files: string[]): boolean => {
    const needed = new Set(files.map(inRoot));
    for (const each of needed) {
      context.getModuleInfo(each)?.importedIds.forEach((imported) => needed.add(imported));
    }
    return needed.has(path);
  };
  if (ENTRIES.includes(path)) return null;
  if (UNSHARED_FOLDERS.some((folder) => path.startsWith(folder))) {
    return UNSHARED_MODULES.find(([, files]) => isNeededBy(files))?.[0] ?? null;
  }
  return isNeededBy([config.exports["./line"]]) ? "base" : "library";
}

/** An entry that imports another one gets its built form, and not a copy of its code. */
const linkEntries: Plugin = {
  name: "link-entries",
  resolveId(specifier, importer) {
    const isLinked = importer === LAUNCHER ||
      (importer && ENTRIES.includes(resolve(importer, "..", specifier)));
    return isLinked ? { id: `./${builtName(specifier)}`, external: true } : null;
  },
};

/**
 * Turns each other `await import()` into an ordinary import. The source loads even small parts only
 * when they are needed, but in the package each would cost a module and a request of its own.
 */
const inlineLateImports: Plugin = {
  name: "inline-late-imports",
  transform(code, path) {
    const late: string[] = [];
    const inlined = code.replace(
      /await import\("(\.[^"]+)"\)/g,
      (call, specifier) =>
        LATE_MODULES.has(resolve(path, "..", specifier)) ? call : `late${late.push(specifier)}`,
    ).replace(
      // A namespace that is taken apart must be built, by a helper in yet another module.
      /const \{ ([\w, ]+) \} = (late\d+);/g,
      (_, names, namespace) => `const ${names.replace(/\w+/g, `$& = ${namespace}.$&`)};`,
    );
    const imports = late.map((specifier, index) =>
      `import * as late${index + 1} from "${specifier}";`
    );
    return late.length > 0 ? [inlined, ...imports].join("\n") : null;
  },
};

/** The path from `dist/` to a file of the source. */
function fromBuilt(source: string): string {
  return `../${relative(ROOT, source).replaceAll("\\", "/")}`;
}

async function writeModules(folder: string): Promise<void> {
  await build({
    cwd: ROOT,
    input: ENTRIES,
    platform: "neutral",
    preserveEntrySignatures: "allow-extension",
    plugins: [linkEntries, inlineLateImports],
    // Tree shaking would drop the import of `main.ts` in `launch.ts`, which never runs. Deno would
    // then ask for permission to load the command.
    treeshake: false,
    // V8 loads a constant that is exported anew at each use, even in its hottest loops.
    optimization: { inlineConst: true },
    output: {
      dir: folder,
      codeSplitting: {
        groups: [{
          name: moduleOf,
          debugName: "library",
          includeDependenciesRecursively: false,
        }],
      },
      chunkFileNames: ({ facadeModuleId, name }) =>
        `${LATE_MODULES.get(facadeModuleId ?? "") ?? name}.js`,
      postBanner: ({ facadeModuleId: source }) =>
        source && EXPORTS.includes(source) ? `// @ts-self-types="${fromBuilt(source)}"` : "",
      comments: { jsdoc: false },
      minify: false,
      minifyInternalExports: false,
    },
  });
  // `deno pack` does not follow `@ts-self-types`, so TypeScript needs a file beside each export.
  for (const source of EXPORTS) {
    Deno.writeTextFileSync(
      join(folder, basename(source).replace(/ts$/, "d.ts")),
      `export * from "${fromBuilt(source).replace(/ts$/, "js")}";\n`,
    );
  }
}

/** The project's tasks and the packages of its tests would mean nothing in the package. */
function publishedConfig(): object {
  const { name, version, license, compilerOptions, publish } = config;
  const exports = Object.entries(config.exports)
    .map(([key, source]) => [key, `./${BUILT_FOLDER}/${builtName(source)}`]);
  return {
    name,
    version,
    license,
    exports: Object.fromEntries(exports),
    compilerOptions,
    publish: { include: [BUILT_FOLDER, ...publish.include] },
  };
}

function writeTarball(folder: string): void {
  const args = ["pack", "--allow-dirty", "--no-source-maps", "-o", TARBALL];
  // `deno pack` warns of each module without public types, so its output is shown only if it fails.
  const { success, stderr } = new Deno.Command(Deno.execPath(), { args, cwd: folder }).outputSync();
  if (!success) throw new Error(`deno pack failed:\n${new TextDecoder().decode(stderr)}`);
}

function refuse(message: string): never {
  console.error(message);
  Deno.exit(2);
}

if (Deno.args.length !== 1) refuse("Name one folder to build into: deno task build DIR");
// A task runs in the project's root, but the user names the folder from where they stand.
const folder = resolve(Deno.env.get("INIT_CWD") ?? ".", Deno.args[0]);
if (existsSync(folder) && (!Deno.statSync(folder).isDirectory || readdirSync(folder).length > 0)) {
  refuse(
    `Cannot build into ${folder}: what it holds would be published too. Name a new or empty folder`,
  );
}
await writeModules(join(folder, BUILT_FOLDER));
for (const path of config.publish.include) {
  cpSync(inRoot(path), join(folder, path), { recursive: true });
}
Deno.writeTextFileSync(
  join(folder, "deno.json"),
  JSON.stringify(publishedConfig(), null, 2) + "\n",
);
writeTarball(folder);
