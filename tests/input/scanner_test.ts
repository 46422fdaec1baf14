import { ownColumn } from "../../src/columns/column_list.ts";
import { LineScanner } from "../../src/input/delimited/scanner.ts";
import { DelimitedTokenizer } from "../../src/input/delimited/tokenizer.ts";
import { PackedRows } from "../../src/cli/packed_rows.ts";
import { valuesOf } from "../../src/input/common/columns.ts";
import { isPlaceholder } from "../../src/input/common/placeholders.ts";
import { ColumnMeasure } from "../../src/layout/measure.ts";
import { UNMEASURED } from "../../src/cells/scanned.ts";
import { toText } from "../../src/text/text.ts";
import { NumberLiteral } from "../../src/values/number/numerals.ts";
import { shapeOf } from "../../src/values/number/shapes.ts";
import { equal, match, ok } from "../support/assert.ts";
import { commandOn } from "../support/process.ts";
import { cutAt, cutPlaces, fc, forAll, GRAPHEMES, oneOf, textFrom } from "../support/properties.ts";

const NUMBER_PARTS = [..."0019-..,$%eE+() '€−\u00a0", "000", "123", "NaN", "US", "Infinity"];
const field = fc.oneof(
  textFrom(NUMBER_PARTS, 5),
  textFrom([...NUMBER_PARTS, ...GRAPHEMES, "word", "\t", "\x1b[1m", "\u202e", "\u0301", "\x85"], 6),
);

function scan(rows) {
  const scanner = new LineScanner({ delimiter: ",", quote: '"', isLenient: false });
  const lineOf = (row) => row.map((text) => text.includes(",") ? `"${text}"` : text).join() + "\n";
  scanner.open(rows.map(lineOf).join(""));
  return rows.map(() => scanner.next());
}

Deno.test("a scanned field has the text, the width and the shape that its string would get", () =>
  forAll([fc.array(field, { minLength: 1, maxLength: 20 })], (texts) => {
    const [, row] = scan([texts.toReversed(), texts]);
    const { scanned, first } = row;
    equal(row.strings(), texts);
    texts.forEach((text, slot) => {
      const expected = toText(text, undefined);
      const isAsItIs = text !== "" && (expected.plain ?? expected) === text;
      equal(scanned.widths[first + slot] !== UNMEASURED, isAsItIs);
      if (!isAsItIs) return;
      equal(scanned.textAt(first + slot), expected);
      equal(scanned.shapeAt(first + slot), shapeOf(text, false));
    });
  }, 1000));

Deno.test("a column measures its fields as it would their texts, though it passes over most", () => {
  const usual = oneOf([
    "n/a",
    "NA",
    "ab cd ef",
    "abcdefg",
    "12",
    "1.5",
    "1,5",
    "1.234",
    "東",
    "éé",
    "1 000",
  ]);
  return forAll(
    [fc.array(fc.oneof(usual, field), { minLength: 1, maxLength: 12 }), fc.boolean()],
    (texts, mindsWords) => {
      const [{ scanned }] = scan([texts]);
      const [actual, expected] = [0, 1].map(() =>
        new ColumnMeasure(ownColumn("", {}, String), { isPlaceholder }, mindsWords)
      );
      const stateOf = (
        { values, align, mark, alignedWidth },
      ) => [values.need(99), align, mark, alignedWidth];
      texts.forEach((text, index) => {
        if (scanned.widths[index] === UNMEASURED) return;
        actual.addField(scanned, index);
        expected.addValue(toText(text, undefined), shapeOf(text, false));
        equal(stateOf(actual), stateOf(expected));
      });
    },
    1000,
  );
});

Deno.test("the scanner splits as the tokenizer does without it, in any syntax", async () => {
  let scannedCount = 0;
  const syntaxes = fc.record({
    delimiter: oneOf([",", ",", ",", "\t", "\t", " ", "", ".", "é", "\0"]),
    quote: oneOf([undefined, '"', "'", "", ","]),
    escape: oneOf([undefined, ""]),
    comment: oneOf([undefined, "#"]),
    prefersBackslash: fc.boolean(),
  });
  const pieces = [..."\n\n\n,,\t \"'\\#.é\0", '"a"', '"a,\tb"', "'b'", "12", "ab", "👍🏽"];
  await forAll([syntaxes, textFrom(pieces, 40), cutPlaces], (syntax, text, places) => {
    const split = (chunks, takeScanned) => {
      const records = [];
      const emit = (fields, line) => records.push([line, ...fields]);
      const tokenizer = new DelimitedTokenizer(syntax, emit, takeScanned);
      try {
        for (const chunk of chunks) tokenizer.push(chunk.join(""));
        tokenizer.end();
      } catch ({ line, message }) {
        records.push([line, message]);
      }
      return records;
    };
    const decline = () => ++scannedCount < 0;
    equal(split(cutAt([...text], places.slice(0, 2)), decline), split([[...text]]));
  }, 4000);
  ok(scannedCount > 200);
});

Deno.test("packed rows come back the same, one by one or in turn", () => {
  const value = fc.oneof(field, oneOf([null, "a\x1fb", "\0", "b\n", new NumberLiteral("1.500")]));
  const rowsOf = (cell) => fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }));
  return forAll([rowsOf(field), rowsOf(value), fc.boolean()], (lines, others, keepsAll) => {
    const rows = scan(lines).flatMap((row, index) => [row, ...others.slice(index, index + 1)]);
    const store = new PackedRows();
    const packed = rows.map((row) => store.pack(row, keepsAll));
    equal(packed.map((each) => store.unpack(each)), rows.map(valuesOf));
    equal(Array.from(store.unpackInTurn(packed), valuesOf), rows.map(valuesOf));
  });
});

const LONG = "id,name,t\n" +
  Array.from({ length: 5000 }, (_, n) => `${n % 90},ship number,${n / 4}\n`).join("");

const LATE = '7,"a longer, quoted name",-0.125\n8,東京 👍🏽,\n9,n/a,1.234\n';

for (
  const flags of [
    "--footer t:sum,id:count -w 30",
    "-s name:desc,t --color always -t medium_alt",
    "--group-by id --footer t:max --index",
    "--ends 4 -t game -c t,name",
    "--layout bands -w 22 --missing ?",
  ]
) {
  Deno.test(`scanned lines give the table of those that are not: ${flags}`, async () => {
    // An escape that was named keeps the scanner out.
    const [actual, expected] = await Promise.all(
      [[], ["--escape", "^"]].map((more) =>
        commandOn({ "a.csv": LONG + LATE }, ["a.csv", ...flags.split(" "), ...more])
      ),
    );
    match(actual.stdout, /東京/);
    equal(actual, expected);
  });
}

Deno.test("a fault in a long file has its line, and comes after all rows before it", async () => {
  const { stdout, stderr } = await commandOn({ "a.csv": LONG + '1,"open\n' }, ["a.csv"]);
  match(stderr, /^a\.csv:5002: /);
  equal(stdout.split("\n").length, 5005);
});
