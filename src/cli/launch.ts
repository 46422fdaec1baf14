/**
 * Runs the command if Deno was started on the entry module, whose `import.meta` is given.
 *
 * In an app's bundle the entry and this module have one URL, the app's, and the command must not
 * run. The published package therefore keeps this module apart from the entry.
 */
export function launchIfMain(entry: { readonly main?: boolean; readonly url: string }): void {
  const { url } = import.meta;
  if (!entry.main || entry.url === url || !("Deno" in globalThis)) return;
  // Deno finds this import though it never runs, and so lets the next one pass without permission.
  // Bundlers drop the one and cannot follow the other, so no bundle carries the command.
  // deno-lint-ignore no-constant-condition
  if (false) import("./main.ts");
  // Not awaited: a top-level await would keep Node from loading the package with `require`.
  import(/* @vite-ignore */ /* webpackIgnore: true */ url.replace(/launch(?=\.\w+$)/, "main"))
    .then(({ main }) => main(Deno.args));
}
