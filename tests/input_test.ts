// What holds for every format of input.
import stringWidth from "string-width";
import { InputError } from "../src/input/common/errors.ts";
import { equal, match, ok } from "./support/assert.ts";
import { flat, read, utf16, utf8 } from "./support/input.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf } from "./support/properties.ts";

Deno.test("a damaged input ends in rows or in our own error, the same in any chunks", () => {
  const inputs = [
    utf8('Title\n\na,b,c\r\n1,"x, ""y""\nz",é\n2,5" nail,\n'),
    utf8('a\tb\n"x\ny"\t2\n"3\t4\n'),
    utf16("\ufeffa;b\n1;2\n"),
    utf8('[{"a":{"b":[1,{"c":"\\u00e9"}]},"d":-1.5e3},[true],null]'),
    utf8('{"a":1}\n{"b":"東"}\n'),
  ];
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.uint8Array({ maxLength: 2 }).chain((noise) =>
      oneOf([noise, ...[...'",\t\n{}[]\\'].map(utf8)])
    ),
  );
  return forAll(
    [oneOf(inputs), fc.array(edit, { minLength: 1, maxLength: 4 }), cutPlaces],
    async (input, edits, places) => {
      const list = [...input];
      for (const [at, removed, added] of edits) list.splice(at % list.length, removed, ...added);
      const bytes = Uint8Array.from(list);
      const whole = await read(bytes);
      ok(whole.error === undefined || whole.error instanceof InputError, whole.error);
      const cut = await read(cutAt(bytes, places));
      equal([cut.cells, cut.error?.message], [whole.cells, whole.error?.message]);
    },
    1500,
  );
});

// Tables with awkward cells come back cell for cell, from writers that share no code with the readers.

// deno-fmt-ignore
const HEADINGS = ["port", "DISK USAGE", "home port", "NET I/O", "note", "Last Seen", "use%", "größe", "in / out"];
// deno-fmt-ignore
const PLAIN = [
  "Oslo", "held at anchor", "147kB / 0B", "a=1 b=2", "k=v,x=y", "東京 港", "Mar 15 18:00", "x;y", "it's",
  "a|b", "-", "(2 rows)", "C:\\dir", '5" nail', "# 3", "---",
];
const WITH_BREAKS = [...PLAIN, "| a | b |\n|---|---|\n| 1 | 2 |", 'say "hi"\nand go', "a\tb"];
const NAMES = ["Tern", "Skua", "Petrel", "Auk"];

/** A column of names, some columns of awkward cells, and a column of numbers. */
function tablesOf(cells) {
  return fc.uniqueArray(oneOf(HEADINGS), { minLength: 1, maxLength: 4 }).chain((headings) => {
    const middle = headings.map(() => oneOf([...cells, ""]));
    const row = fc.tuple(oneOf(NAMES), ...middle, fc.nat(99_999).map(String));
    return fc.array(row, { minLength: 3, maxLength: 9 })
      .map((rows) => [["ship", ...headings, "kg"], ...rows]);
  });
}

function padded(table) {
  const widths = table[0].map((_, at) => Math.max(...table.map((row) => stringWidth(row[at]))));
  const rows = table.map((row) =>
    row.map((cell, at) => cell + " ".repeat(widths[at] - stringWidth(cell)))
  );
  return { head: rows[0], body: rows.slice(1), dashes: widths.map((width) => "-".repeat(width)) };
}

const delimited = (mark) => (table) =>
  table.map((row) =>
    row.map((cell) =>
      /["\n]/.test(cell) || cell.includes(mark) ? `"${cell.replaceAll('"', '""')}"` : cell
    ).join(mark)
  );

const records = (write) => ([head, ...rows]) =>
  rows.map((row) => write(head.map((key, at) => [key, row[at]])));

const logfmtText = (text) => /^[^\s"=\\]+$/.test(text) ? text : JSON.stringify(text);

const WRITERS = {
  "CSV": [WITH_BREAKS, delimited(",")],
  "CSV with semicolons": [WITH_BREAKS, delimited(";")],
  "TSV": [PLAIN, delimited("\t")],
  "NDJSON": [WITH_BREAKS, records((pairs) => JSON.stringify(Object.fromEntries(pairs)))],
  "logfmt": [
    WITH_BREAKS,
    records((pairs) => pairs.map((pair) => pair.map(logfmtText).join("=")).join(" ")),
  ],
  "lined-up text": [PLAIN, (table) => {
    const { head, body } = padded(table);
    return [head, ...body].map((row) => row.join("  ").trimEnd());
  }],
  "psql": [PLAIN, (table) => {
    const { head, body, dashes } = padded(table);
    const line = (row) => ` ${row.join(" | ")}`;
    return [line(head), `-${dashes.join("-+-")}-`, ...body.map(line), `(${body.length} rows)`];
  }],
  "MySQL": [PLAIN, (table) => {
    const { head, body, dashes } = padded(table);
    const line = (row) => `| ${row.join(" | ")} |`;
    const rule = `+-${dashes.join("-+-")}-+`;
    return [rule, line(head), rule, ...body.map(line), rule];
  }],
  "Markdown": [
    PLAIN,
    ([head, ...rows]) =>
      [head, head.map(() => "---"), ...rows].map((row) =>
        `| ${row.map((cell) => cell.replace(/[|\\]/g, "\\$&")).join(" | ")} |`
      ),
  ],
};

for (const [format, [cells, write]] of Object.entries(WRITERS)) {
  Deno.test(`a table written as ${format} comes back cell for cell`, () =>
    forAll([tablesOf(cells)], async (table) => {
      const text = write(table).join("\n") + "\n";
      const { cells, title, caption, error } = await read(text);
      const expected = { cells: table, title: "", caption: "", error: undefined };
      equal({ text, cells, title, caption, error }, { text, ...expected });
    }, 60));
}

Deno.test("an input that is cut short gives the rows before, and one error", async () => {
  const inputs = [
    "+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n| 3 | ",
    "| a | b |\n|---|---|\n| 1 | 2 |\n| 3",
    " a | b \n---+---\n 1 | 2\n 3+| 4\n",
    'a=1 b=2\na=3 b="cut',
  ];
  for (const text of inputs) {
    const result = await read(text);
    equal(flat(result), "a|b/1|2");
    match(result.error.message, /^stdin:\d: .*cut short/);
  }
});
