import { templateOf, VARIABLE_PARTS } from "../../../src/input/log/template.ts";
import { equal, match } from "../../support/assert.ts";

Deno.test("each sample of a variable part becomes one star", () => {
  for (const [sample, pattern] of VARIABLE_PARTS) {
    match(sample, new RegExp(`^(?:${pattern})$`, "i"));
    equal(templateOf(`lost ${sample} today`), "lost * today");
  }
});

Deno.test("a template keeps the words, units and names around the numbers", () => {
  const cases = {
    "from 192.0.2.7:5432 after 30ms": "from * after *ms",
    "GET /ships/3/crew?page=2 HTTP/1.1": "GET /ships/*/crew?page=* HTTP/*",
    "block blk_-48751 of worker-7.": "block blk_* of worker-*.",
    "dock::add faded in org.dock.Berth": "dock::add faded in org.dock.Berth",
    "failed 2 times\n    at moor (dock.js:7:3)": "failed * times",
  };
  for (const [message, template] of Object.entries(cases)) equal(templateOf(message), template);
});
