import { wrappedBetweenWords } from "../../src/cli/stderr.ts";
import { equal, includes } from "../support/assert.ts";
import { onTerminal, terminalTest } from "../support/pty.ts";

Deno.test("a message wraps between words, and keeps a flag with its value", () => {
  equal(wrappedBetweenWords("one two three", 7), "one two\nthree");
  equal(wrappedBetweenWords("a unbreakable b", 5), "a\nunbreakable\nb");
  equal(wrappedBetweenWords("東京 東京 東京", 9), "東京 東京\n東京");
  equal(wrappedBetweenWords("give --where 'a > 1'; ok", 17), "give\n--where 'a > 1';\nok");
});

terminalTest("on a terminal, an error is wrapped to its width", async () => {
  const { screen } = await onTerminal("", "at --filter");
  includes(
    screen,
    "Unknown flag \"--filter\"; keep rows with --where 'KEY>5' or\n--where 'KEY~text'\n",
  );
});
