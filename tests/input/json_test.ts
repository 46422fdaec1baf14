import { JsonTokenizer } from "../../src/input/json/tokenizer.ts";
import { equal, match } from "../support/assert.ts";
import { cleanly, read, testCases, utf8 } from "../support/input.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf, textFrom } from "../support/properties.ts";

testCases("JSON", {
  "comments and trailing commas": ['// note\n[{"a":1,}, /* two */ {"a":2},\n]', "a/1/2"],
  "a code fence": ['```json\n{"a":1}\n```', "a/1"],
  "a banner above a log": ['> app@1.0 start\n\n{"a":1}\n', "value|a/> app@1.0 start|/|1"],
  "a stack trace in a log": [
    '{"a":1}\nError: x\n    at f (a.js:1)\n[warn] low\n{"a":2}\n',
    "a|value/1|/|Error: x/|    at f (a.js:1)/|[warn] low/2|",
  ],
});

Deno.test("JSON: under --from ndjson, text before an object is a value of its row", async () => {
  equal(await cleanly('12:00 web {"a":1}\n', { format: "ndjson" }), "value|a/12:00 web|1");
});

Deno.test("JSON: * in a path is every item or value", async () => {
  const input = '{"r":[{"i":[{"n":1},{"n":2}]},{"i":[{"n":3}]}]}';
  equal(await cleanly(input, { jsonPath: "r.*.i" }), "n/1/2/3");
});

const CASES = {
  "a large number": ['{"id":9007199254740993,"p":1.10}', "id|p/9007199254740993|1.10"],
  "keys named like prototype members": [
    '{"constructor":"c","__proto__":"p"}\n{"x":1}\n',
    "constructor|__proto__|x/c|p|/||1",
  ],
  "nested objects": ['[{"a":{"b":1,"c":"x"},"d":[1,2]}]', "a.b|a.c|d/1|x|[1,2]"],
  "keys in their order": ['{"b":1,"2":2,"1":3}', "b|2|1/1|2|3"],
  "a key that comes twice": ['{"a.b":1,"a":{"b":2},"a.b":3}', "a.b|a.b|a.b/1|2|3"],
  "empty containers": ['{"a":{},"b":{"c":{}},"d":[]}', "a|b.c|d/{}|{}|[]"],
  "digits and order inside a list": [
    '[{"a":[ 1.50, {"2":"\\u00e9", "1":null} ]},{}]',
    'a/[1.50,{"2":"é","1":null}]/',
  ],
  "an array of arrays": ["[[1,2],\n[3,[4],5]]", "1|2|3/1|2|/3|[4]|5"],
  "an array on each line": ['[1,"x"]\n[2,"y"]\n', "1|2/1|x/2|y"],
  "an array of primitives": ['[1, "x", null, true]', "value/1/x//true"],
  "an empty array": [" [ ] ", ""],
  "objects one after another": ['{"a":1}{"a":2} {\n"a":3\n}', "a/1/2/3"],
  "pages one after another": ['[{"a":1}]\n[{"a":2}]\n', "a/1/2"],
  "files joined with their marks": ['\ufeff{"a":1}\r\n\ufeff{"a":2}', "a/1/2"],
  "what Python writes": ['{"a":NaN,"b":-Infinity}', "a|b/NaN|-Infinity"],
};

testCases("JSON", CASES);

Deno.test("JSON: rows under a path", async () => {
  const json = '{"x":{"items":[0]},"data":{"n":2,"items":[{"a":1},{"a":3}],"v.1":[[{"b":4}]]}}';
  equal(await cleanly(json, { jsonPath: "data.items" }), "a/1/3");
  equal(await cleanly(json + json, { jsonPath: "data.items.1" }), "a/3/3");
  equal(await cleanly(json, { jsonPath: "data.v.1.0" }), "b/4");
  equal(await cleanly(json, { jsonPath: "data.n" }), "value/2");
  match((await read(json, { jsonPath: "data.itmes" })).error.message, /did you mean "data.items"/);
  match((await read(json)).notices[0], /give --path "data.items"/);
});

Deno.test("JSON: NDJSON by name has a row on each line", async () => {
  equal(await cleanly("[1,2]", { path: "a.jsonl" }), "1|2/1|2");
  equal(await cleanly('1\n"x"\n', { format: "ndjson" }), "value/1/x");
});

const FAULTS = {
  '{"a":1}\n{"a":2}\n{"a":}\n': /^stdin:3: .*expected a value but found "}"/,
  '{"a":1\n{"a":2}\n': /^stdin:2: .*for the { on line 1/,
  "{'a':1}": /double quotes/,
  "{a:1}": /expected a quoted key/,
  '{"a":1},\n{"a":2}': /put the values in \[ \]/,
  '[{"a":1},\n{"a":[': /^stdin:2: .*\[ opened here is never closed/,
  '{"a":"x\n"}': /^stdin:1: .*string opened here/,
  '{"a":"C:\\dir"}': /bad escape/,
  '{"a":01}': /found "01"/,
};

for (const [input, message] of Object.entries(FAULTS)) {
  Deno.test(`JSON: ${JSON.stringify(input)} is refused with its cause`, async () => {
    match((await read(input)).error.message, message);
  });
}

Deno.test("JSON rows hold what JSON.parse gives, cut at any bytes", () => {
  const value = fc.oneof(fc.string({ unit: "grapheme" }), fc.integer(), fc.array(fc.jsonValue()));
  return forAll(
    [fc.array(fc.record({ a: value, b: value }), { minLength: 1 }), cutPlaces],
    async (rows, places) => {
      const json = JSON.stringify(rows, null, 1);
      const text = (value) => typeof value === "string" ? value : JSON.stringify(value);
      const expected = JSON.parse(json).map(({ a, b }) => [text(a), text(b)]);
      equal((await read(cutAt(utf8(json), places))).cells, [["a", "b"], ...expected]);
    },
  );
});

/** Builds the values that the tokenizer reports, or throws as it does. */
function valuesOf(chunks) {
  const stack = [{ entries: [] }];
  const add = (value) => stack.at(-1).entries.push([stack.at(-1).key, value]);
  const listOf = (entries) => entries.map(([, value]) => value);
  const tokenizer = new JsonTokenizer({
    open: () => stack.push({ entries: [] }),
    close: (isObject) => add((isObject ? Object.fromEntries : listOf)(stack.pop().entries)),
    key: (name) => stack.at(-1).key = name,
    scalar: (text, isString) => add(isString ? text : JSON.parse(text)),
  });
  for (const chunk of chunks) tokenizer.push(chunk);
  tokenizer.end();
  return listOf(stack[0].entries);
}

Deno.test("JsonTokenizer gives what JSON.parse gives, wherever the chunks end", () =>
  forAll(
    [fc.jsonValue({ stringUnit: "binary" }), oneOf([0, 2, "\t"]), cutPlaces],
    (value, indent, places) => {
      const json = JSON.stringify(value, null, indent);
      equal(valuesOf(cutAt(json, places)), [JSON.parse(json)]);
    },
    500,
  ));

Deno.test("JsonTokenizer refuses what JSON.parse refuses, but for a trailing comma", () => {
  const attempt = (step) => {
    try {
      return step();
    } catch {
      return "refused";
    }
  };
  const soup = textFrom([...'{}[],:" \n\\-.e01', '"a"', '"a":', "true", "null", "\\u00e9"], 7);
  return forAll([soup, cutPlaces], (text, places) => {
    const json = `{"x":[${text}]}`;
    const ours = attempt(() => valuesOf(cutAt(json, places)));
    fc.pre(ours.length === 1 || ours === "refused");
    const strict = json.replace(
      /"(?:[^"\\]|\\.)*"|(?<![[{,]\s*),(?=\s*[\]}])/g,
      (part) => part === "," ? "" : part,
    );
    equal(ours, attempt(() => [JSON.parse(strict)]));
  }, 3000);
});
