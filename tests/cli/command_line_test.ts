import { parseArgs } from "node:util";
import { parseCommandLine } from "../../src/cli/command_line.ts";
import { FLAGS } from "../../src/cli/flags.ts";
import { equal } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";

Deno.test("what the flag parser accepts, it reads as parseArgs does", () => {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([name, { short, value }]) => [
      name,
      { type: value ? "string" : "boolean", ...short && { short } },
    ]),
  );
  const arg = oneOf(
    "-n -5 -n5 -xu -xn -xs=a --title --title=a=b --title= --bell -- - a.csv -d ,".split(" "),
  );
  return forAll([fc.array(arg, { maxLength: 4 })], (args) => {
    const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
    const given = tokens.filter(({ kind }) => kind === "option");
    const isBad = given.some(({ name, value, inlineValue }) =>
      !FLAGS[name] ||
      (FLAGS[name].value && (value === undefined || !inlineValue && /^--[a-z]/.test(value)))
    );
    const flags = {};
    for (const { name, value = "" } of given) (flags[name] ??= []).push(value);
    let ours = "refused";
    try {
      ours = parseCommandLine(args);
    } catch { /* compared below */ }
    equal(ours, isBad ? "refused" : { flags, paths: positionals });
  }, 1000);
});
