/**
 * The command, as an entry for `deno bundle`, `deno compile` and `deno install`. Importing this
 * module runs it.
 *
 * ```sh
 * deno bundle --minify -o ansi-table.js jsr:@x/ansi-table/cli
 * ```
 *
 * @module
 */
import { main } from "./cli/main.ts";

await main(Deno.args);
