// The one place that names the assertion library.
import { deepStrictEqual, ok } from "node:assert";

export { deepStrictEqual as equal, match, ok, rejects, throws } from "node:assert";

export function includes(text, part) {
  ok(text.includes(part), `lacks ${JSON.stringify(part)}:\n${text}`);
}

export function excludes(text, part) {
  ok(!text.includes(part), `holds ${JSON.stringify(part)}:\n${text}`);
}

/** Compares a text with a table drawn in the test, whose common indentation does not count. */
export function equalDrawn(actual, drawn) {
  const lines = drawn.split("\n").slice(1, -1);
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  deepStrictEqual(
    actual.replace(/ +$/gm, ""),
    lines.map((line) => line.slice(indent) + "\n").join(""),
  );
}
