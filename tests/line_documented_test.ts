// Every call that io_ansi_table documents for this entry, with its documented result.
import { format, itemAttrs, items, itemWidths } from "../src/line.ts";
import { equal } from "./support/assert.ts";

Deno.test("line.format: codes and widths", () => {
  equal(
    format([2, 0, 6], ["light_yellow", "normal", "light_cyan"], true),
    "\x1b[93m~-2ts\x1b[0m~-0ts\x1b[96m~-6ts\x1b[0m~n",
  );
});

Deno.test("line.itemAttrs: a header with a sorted column", () => {
  equal(itemAttrs("header", { style: "medium", sortAttrs: [null, "asc", null] }), [
    "normal",
    "gold",
    "normal",
    "normal",
    "canary",
    "normal",
    "normal",
    "gold",
    "normal",
    "normal",
    ["canary", "underline"],
    "normal",
    "normal",
    "gold",
    "normal",
    "normal",
    "canary",
    "normal",
    "normal",
    "gold",
    "normal",
  ]);
});

Deno.test("line.itemWidths: a rule", () => {
  equal(
    itemWidths(["═══════", "═════════════", "═════════"], "top", {
      style: "medium",
      alignAttrs: ["right", "center", null],
      columnWidths: [7, 13, 9],
    }),
    [0, 2, 0, 0, 7, 0, 0, 3, 0, 0, 13, 0, 0, 3, 0, 0, 9, 0, 0, 2, 0],
  );
});

Deno.test("line.itemWidths: aligned headings", () => {
  equal(
    itemWidths(["Number", "Created at", "Title"], "header", {
      style: "medium",
      alignAttrs: ["right", "center", null],
      columnWidths: [7, 13, 9],
    }),
    [0, 1, 1, 1, 6, 0, 1, 1, 1, 1, 10, 2, 1, 1, 1, 0, 5, 4, 1, 1, 0],
  );
});

Deno.test("line.items: fillers around every item", () => {
  equal(items(["Number", "Created at", "Title"], ["+-", "-+-", "-+"]), [
    "",
    "+-",
    "",
    "",
    "Number",
    "",
    "",
    "-+-",
    "",
    "",
    "Created at",
    "",
    "",
    "-+-",
    "",
    "",
    "Title",
    "",
    "",
    "-+",
    "",
  ]);
});
