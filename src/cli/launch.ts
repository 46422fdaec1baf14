/**
 * Runs the command if the module whose `import.meta` this is was run by Deno as a program.
 *
 * In a bundle, `import.meta` is the app's, and is the same here as there.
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
