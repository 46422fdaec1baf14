import { includes } from "../support/assert.ts";
import { isInstalled, shell } from "../support/process.ts";

Deno.test("bash completes flags and their choices", async () => {
  const { stdout } = await shell(`
    source <(ansi-table --completions bash)
    name=$(complete -p ansi-table | sed 's/.*-F \\([^ ]*\\).*/\\1/')
    offer() { COMP_WORDS=(ansi-table "$@"); COMP_CWORD=$#; $name; echo "\${COMPREPLY[*]};"; }
    offer --unw; offer --style roun; offer --from nd`);
  includes(stdout, "--unwrap;\nrounded;\nndjson;");
});

Deno.test({ name: "fish completes them too", ignore: !isInstalled("fish") }, async () => {
  const offer = `source; complete -C "ansi-table --style roun"`;
  includes((await shell(`ansi-table --completions fish | fish -c '${offer}'`)).stdout, "rounded");
});
