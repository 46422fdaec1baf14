import { cpSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { equal } from "../support/assert.ts";
import { inFolder, isInstalled, ROOT, shell } from "../support/process.ts";

const CSV = "ship,tonnes\n白鷺丸,12\n";
const TABLE = `╭────────┬────────╮
│ Ship   │ Tonnes │
├────────┼────────┤
│ 白鷺丸 │     12 │
╰────────┴────────╯
`;

Deno.test(
  "the command installs from a clone",
  { ignore: !isInstalled("git") },
  () =>
    inFolder({ "a.csv": CSV }, async (cwd) => {
      // A repository of the working tree, so that changes not yet committed are what is tested.
      for (const name of [...config.publish.include, "deno.lock"]) {
        cpSync(ROOT + name, `${cwd}/origin/${name}`, { recursive: true });
      }
      const { code, stdout, stderr } = await shell(
        `
      set -e
      git -C origin init -q
      git -C origin add .
      git -C origin -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test
      git clone -q "file://$PWD/origin" clone
      cd clone
      "$DENO" install -q -g -R --config deno.json --name ansi-table --root ../tools mod.ts >&2
      cd ..
      PATH="$(dirname "$DENO"):$PATH" tools/bin/ansi-table a.csv
    `,
        { cwd },
      );
      equal({ code, stdout }, { code: 0, stdout: TABLE }, stderr);
    }),
);
