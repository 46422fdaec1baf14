import { FLAGS } from "../../src/cli/flags.ts";
import { wayOutOfGuess } from "../../src/cli/guesses.ts";
import { equal, includes } from "../support/assert.ts";
import { runMain } from "../support/main.ts";

Deno.test("a flag that people guess gets the way to do it", async () => {
  const waysOut = {
    "--filter a>1": "--where",
    "--bucket=5m": "--every 5m",
    "--regex x": "--pattern",
    "--follow": "tail -f",
    "--log -f": "tail -f",
    "--group-by a --count": "--tally",
    "--tally a --percent": "--share",
    "--to md": "--to markdown",
    "--to csv": "readRows",
  };
  for (const [args, wayOut] of Object.entries(waysOut)) {
    const { code, stderr } = await runMain(args.split(" "), "a\n1\n");
    equal(code, 2);
    includes(stderr, wayOut);
  }
});

Deno.test("no guess is a flag or a choice that exists", () => {
  for (const [name, { short, choices = [] }] of Object.entries(FLAGS)) {
    const spellings = [`--${name}`, `-${short}`, ...choices.map((choice) => `--${name} ${choice}`)];
    equal(spellings.filter(wayOutOfGuess), []);
  }
});
