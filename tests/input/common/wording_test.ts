import { readdirSync } from "node:fs";
import { option, phrase } from "../../../src/input/common/wording.ts";
import { equal, ok } from "../../support/assert.ts";
import { ROOT } from "../../support/process.ts";

Deno.test("an option is worded as a flag, and as a script writes it", () => {
  const cases = [
    [option("skipLast"), "--skip-last", "the option skipLast"],
    [option("skip", 0), "--skip 0", "skip: 0"],
    [option("noHeader", true), "--no-header", "noHeader: true"],
    [option("comment", "#"), '--comment "#"', 'comment: "#"'],
    [phrase("give ", option("names", ["a", "b"])), "give --names a,b", 'give names: ["a","b"]'],
  ];
  for (const [wording, flags, options] of cases) equal(wording, { flags, options });
});

Deno.test("no reader names a flag in words that a script would get", () => {
  const paths = readdirSync(`${ROOT}src/input`, { recursive: true })
    .filter((path) => path.endsWith(".ts") && path !== "bytes/files.ts");
  ok(paths.length > 50);
  const forTheCommand = /\/\*\*[^]*?\*\/|^\s*\/\/.*|forFlags\([^]*?\)[,;)]|flags: (["`]).*?\1,/gm;
  const named = paths.flatMap((path) => {
    const code = Deno.readTextFileSync(`${ROOT}src/input/${path}`).replace(forTheCommand, "");
    return code.match(/.*[ "`]--(?!v8-)[a-z]{3}.*/g)?.map((line) => `${path}: ${line}`) ?? [];
  });
  equal(named, []);
});
