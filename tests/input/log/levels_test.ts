import { LEVEL_WORDS, levelOf, LEVELS, SCALES } from "../../../src/input/log/levels.ts";
import { equal } from "../../support/assert.ts";

const levelsOf = (texts, scale) => texts.split(" ").map((text) => levelOf(text, scale) ?? "?");

Deno.test("each word of a level is read in any case, and belongs to one level", () => {
  for (const level of LEVELS) {
    for (const word of LEVEL_WORDS[level]) {
      equal([levelOf(word), levelOf(` ${word.toUpperCase()} `)], [level, level], word);
    }
  }
});

Deno.test("the levels rise from trace to fatal", () => {
  equal(levelsOf("FINEST DBG Notice WARNING SEVERE crit"), [...LEVELS]);
  equal(levelsOf("V D I W E F"), [...LEVELS]);
});

Deno.test("a level between two others counts as the one that it names", () => {
  equal(levelsOf("INFO+2 DEBUG-4 debug3 E1"), ["info", "debug", "debug", "?"]);
});

Deno.test("a number is on syslog's, pino's or Monolog's scale, whichever has it", () => {
  equal(levelsOf("10 20 30.0 40 50 60"), [...LEVELS]);
  equal(levelsOf("0 2 3 4 5 6 7").join(" "), "fatal fatal error warn info info debug");
  equal(levelsOf("100 250 300 400 600").join(" "), "debug info warn error fatal");
  equal(levelsOf("35 8 9 601 -1 1.5").join(" "), "info ? ? ? ? ?");
});

Deno.test("a scale that is given decides what a number means", () => {
  equal(levelsOf("5 10 20 30 40 50", SCALES.python), [...LEVELS]);
  equal(levelsOf("4 5 12 13 17 24", SCALES.openTelemetry), [...LEVELS]);
  equal(levelsOf("0 25 WARN", SCALES.openTelemetry), ["?", "?", "warn"]);
});

Deno.test("other words are no level", () => {
  equal(levelsOf("high constructor __proto__ errors "), Array(5).fill("?"));
});
