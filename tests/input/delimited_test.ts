import { parse } from "csv-parse/sync";
import { DelimitedTokenizer } from "../../src/input/delimited/tokenizer.ts";
import { headedTablesOf } from "../support/arbitraries.ts";
import { equal, match } from "../support/assert.ts";
import { cleanly, read, testCases, utf8 } from "../support/input.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf, textFrom } from "../support/properties.ts";

const CASES = {
  "a quoted line break": ['a,b\n"x\ny",1\n', "a|b/x\ny|1"],
  "a header alone": ["a,b\n", "a|b"],
  "empty input": ["", ""],
  "short and long rows": ["a,b\n1\n2,3,4\n", "a|b|3/1||/2|3|4"],
  "equal headers": ["n,n\n5,6\n", "n|n/5|6"],
  "number-like headers": ["city,2025,2024\nRome,1,2\n", "city|2025|2024/Rome|1|2"],
  "values as typed": ["zip,v\n00501,2.50\n10,7e12\n", "zip|v/00501|2.50/10|7e12"],
  "a byte-order mark before a quote": ['\ufeff"a",b\n1,2\n3,4\n', "a|b/1|2/3|4"],
  "mixed line ends and empty rows": ["a,b\r\n1,2\n\n3,4\r\n,\r\n  \r5,6", "a|b/1|2/3|4/5|6"],
  "a separator hint": ["sep=;\na;b\n1;2\n3;4\n", "a|b/1|2/3|4"],
  "an unusual separator hint": ['"sep=^"\r\na^b,c\n1^2,3\n', "a|b,c/1|2,3"],
  "semicolons inside comma-separated data": ["id,t\n1,R&amp;D; x; y\n", "id|t/1|R&amp;D; x; y"],
  "commas inside semicolon-separated data": [
    "n;Price, EUR;c\n1,5;2,5;3,5\n",
    "n|Price, EUR|c/1,5|2,5|3,5",
  ],
  "commas inside tab-separated data": ["a, b\tc\n1, 2\t3\n", "a, b|c/1, 2|3"],
  "delimiters inside quoted headers": ['"a,b,c";"d"\n"1,2,3";"4"\n', "a,b,c|d/1,2,3|4"],
  "more delimiters inside quotes than outside": ['a,"b;c;d"\n1,"2;3;4"\n', "a|b;c;d/1|2;3;4"],
  "tabs and quotes inside quotes": ['a,b\n"\ta\n","""\t\n\t"\n', 'a|b/\ta\n|"\t\n\t'],
  "short rows with decimal commas": ["a;b;c\n1,5;2\n3,5;4\n", "a|b|c/1,5|2|/3,5|4|"],
  "ragged rows below a title": ["Fees\n\na;b;\nx;1,5\ny;2,5\nz;3;4\n", "a|b|3/x|1,5|/y|2,5|/z|3|4"],
  "one column of decimal commas after a blank line": ["price\n\n1,5\n2,5\n", "price/1,5/2,5"],
  "pipes": ["a|b\n1|x, y\n", "a|b/1|x, y"],
  "an inch mark": ['a,b\n5" nail,1\n6" bolt,2\n', 'a|b/5" nail|1/6" bolt|2'],
  "text after a closing quote": ['a,b\n"Big" Al,1\n', 'a|b/"Big" Al|1'],
  "spaces around quotes": ['a,b\n1, "x, y" \n', "a|b/1|x, y"],
  "a space after each delimiter": ["a, b\n1, x\n2,  y\n", "a|b/1|x/2| y"],
  "spaces around headers": [" a ,b \n1,2\n", "a|b/1|2"],
  "unnamed columns": [",a,,b\n0,1,2,3\n", "1|a|3|b/0|1|2|3"],
  "an unnamed last column": ["a,\nx,y\nz,w\n", "a|2/x|y/z|w"],
  "a delimiter at the end of each line": ["a,b,\n1,2,\n", "a|b/1|2"],
  "a blank line below the header": ["a,b\n\nx,y\n1,2\n", "a|b/x|y/1|2"],
  "a header shorter than its rows": ["a,b\nr1,1,2\nr2,3,4\n", "a|b|3/r1|1|2/r2|3|4"],
  "one column of decimal commas": ["price\n1,5\n2,5\n", "price/1,5/2,5"],
  "one column of names": ["name\nSmith, Jo\nDoe, Al\n", "name/Smith, Jo/Doe, Al"],
  "one column with a stray delimiter": ["note\nx\na,b\ny\nz\n", "note/x/a,b/y/z"],
  "a header in brackets": ["[id],[name]\n1,x\n", "[id]|[name]/1|x"],
  "TSV with a quote that is never closed": ['a\tb\n"open\t1\nx\t2\n', 'a|b/"open|1/x|2'],
  "TSV with stray quotes on two lines": ['a\tb\n1\t"open\n2\tnail 5"\n', 'a|b/1|"open/2|nail 5"'],
  "TSV with ditto marks": ['a\tb\tc\n1\t"\t"\n', 'a|b|c/1|"|"'],
  "TSV with real quoting": ['a\tb\n"x\ny"\t"p\t""q"""\n', 'a|b/x\ny|p\t"q"'],
};

testCases("CSV", CASES);

const TITLES = {
  "Harbour report\n\n": "Harbour report",
  "Harbour report\n": "Harbour report",
  "Harbour report,,\n,,\n": "Harbour report",
  "Harbour report,,\n": "Harbour report",
  '"Report, March"\n\n': "Report, March",
  "Report, March, 2024\n\n": "Report, March, 2024",
  "Report, March\n": "Report, March",
  "\n# Exported: 2024\n# By: Al\n": "# Exported: 2024\n# By: Al",
  "Exported,2024-03-09\nBy,Al\n\n": "Exported,2024-03-09\nBy,Al",
};

for (const [above, title] of Object.entries(TITLES)) {
  Deno.test(`CSV: ${JSON.stringify(above)} above the header is the title`, async () => {
    const result = await read(above + "a,b,c\nx,1,2\ny,3,4\n");
    equal([result.title, result.cells.join("/")], [title, "a,b,c/x,1,2/y,3,4"]);
  });
}

Deno.test("CSV: the flags overrule what is detected", async () => {
  equal(await cleanly("a;b,c\n1;2,3\n", { delimiter: "," }), "a;b|c/1;2|3");
  equal(await cleanly("x,y\n1,2\n", { hasHeader: false }), "1|2/x|y/1|2");
  equal(await cleanly("x\n1,2\n3,4\n", { hasHeader: false }), "1|2/x|/1|2/3|4");
  equal(await cleanly("x,y\nz\na,b\n1,2\n", { skip: 2 }), "a|b/1|2");
  equal(await cleanly("tag\nx,y\nz,1\n", { skip: 0 }), "tag/x,y/z,1");
  equal(await cleanly("[1],b\n1,2\n", { format: "csv" }), "[1]|b/1|2");
});

Deno.test("CSV: an extension counts unless the content contradicts it", async () => {
  equal(await cleanly("a,b,c\n1,2,3\t4\n", { path: "x.TSV" }), "a,b,c|2/1,2,3|4");
  equal(await cleanly("a;b\n1;2\n", { path: "x.tsv" }), "a|b/1|2");
  equal(await cleanly('[{"a":1,"b":2}]', { path: "x.csv" }), "a|b/1|2");
});

Deno.test("CSV: two delimiters that fit equally are reported", async () => {
  match((await read("a;b,c\n1;2,3\n")).notices[0], /";".*",".*--delimiter/);
});

Deno.test("CSV: an unclosed quote is reported at its line, after the rows before it", async () => {
  for (const rest of ["4,5\n", '4,"five"\n']) {
    const { cells, error } = await read('skipped\na,b\n1,2\n"open,3\n' + rest, { skip: 1 });
    equal(cells, [["a", "b"], ["1", "2"]]);
    match(error.message, /^stdin:4: the quote opened here is never closed/);
  }
});

const csvRecord = fc.array(textFrom([...'ab é東😀,;|\t"\n']), {
  minLength: 1,
  maxLength: 4,
});

Deno.test("CSV with its dialect detected agrees with csv-parse, cut at any bytes", () =>
  forAll(
    [
      fc.array(fc.tuple(csvRecord, csvRecord, csvRecord)),
      oneOf([",", ";", "|"]),
      oneOf(["\n", "\r\n", "\r"]),
      cutPlaces,
    ],
    async (rows, delimiter, lineEnd, places) => {
      const lines = rows.map((row) => row.map(([text]) => `"<${text.replaceAll('"', '""')}"`));
      const csv = [["a", "b", "c"], ...lines].map((line) => line.join(delimiter) + lineEnd).join(
        "",
      );
      const { cells, error } = await read(cutAt(utf8(csv), places));
      equal([cells, error], [parse(csv, { delimiter }), undefined]);
    },
    300,
  ));

testCases("CSV", {
  "a backslash escapes quotes": ['id,size\n1,"27\\" wide, black"\n', 'id|size/1|27" wide, black'],
  "a backslash before a doubled quote stays": ['a,b,c\n1,"x\\""\ny",2\n', 'a|b|c/1|x\\"\ny|2'],
  "a Windows path keeps its backslash": ['dir,n\n"C:\\logs\\",1\n', "dir|n/C:\\logs\\|1"],
  "single quotes, with apostrophes inside": [
    "item,n\n'Men's boots, red',1\n'Kids' hats, blue',2\n",
    "item|n/Men's boots, red|1/Kids' hats, blue|2",
  ],
  "apostrophes alone are text": ["word,n\n'tis,1\nrock 'n',2\n", "word|n/'tis|1/rock 'n'|2"],
  "a header may start with #": ["#,name\n1,Tern\n#2,Skua\n", "#|name/1|Tern/#2|Skua"],
  "a code fence is left out": ["```csv\na,b\n1,2\n```\n", "a|b/1|2"],
  "years are headings": ["port,2023,2024\nCork,12,14\n", "port|2023|2024/Cork|12|14"],
  "JSON in a field stays a field": ['id,j\n1,"{""a"":1}"\n', 'id|j/1|{"a":1}'],
});

Deno.test("CSV: comments of any length above the header are its title", async () => {
  const { cells, title } = await read("# a, b; c\n".repeat(300) + "x;y\n1;2\n");
  equal(cells, [["x", "y"], ["1", "2"]]);
  equal(title.split("\n").length, 300);
  equal(await cleanly("a,b\n% no\n1,2\n", { comment: "%" }), "a|b/1|2");
});

Deno.test("CSV: a guess is said, and the flag that it names settles it", async () => {
  const guesses = [
    ["1,2.5\n3,4.5\n", /--no-header/, { hasHeader: false }, "1|2/1|2.5/3|4.5"],
    ["a#b#c\nx#y#z\nu#v#w\n", /"#".*--delimiter/, { delimiter: "#" }, "a|b|c/x|y|z/u|v|w"],
  ];
  for (const [input, notice, flags, cells] of guesses) {
    match((await read(input)).notices.join(), notice);
    equal(await cleanly(input, flags), cells);
  }
});

const QUOTINGS = {
  doubled: [(field) => `"${field.replaceAll('"', '""')}"`, { escape: "" }],
  backslash: [(field) => `"${field.replace(/["\\]/g, "\\$&")}"`, { escape: "\\" }],
  single: [(field) => `'${field.replaceAll("'", "''")}'`, { quote: "'" }],
};

for (const [name, [quoted, flags]] of Object.entries(QUOTINGS)) {
  const roundTrip = (pieces, options) => {
    const field = textFrom(pieces, 4).map((text) => `x${text}y`);
    return forAll(
      [headedTablesOf(field), oneOf([...",;\t|"]), cutPlaces],
      async (table, delimiter, places) => {
        const text = table.map((row) => row.map(quoted).join(delimiter) + "\n").join("");
        equal((await read(cutAt(utf8(text), places), options(delimiter))).cells, table);
      },
    );
  };
  Deno.test(`${name} quotes: any table is read back when the dialect is named`, () =>
    roundTrip([..."a,;\t|\"'\\\n é#"], (delimiter) => ({ quote: '"', ...flags, delimiter })));
  Deno.test(`${name} quotes: an ordinary table is read back by detection`, () =>
    roundTrip(["word", " ", ", ", "é", name === "single" ? "n's" : '5" '], () => ({})));
}

Deno.test("DelimitedTokenizer agrees with csv-parse, wherever the chunks end", () =>
  forAll(
    [fc.array(csvRecord), oneOf([",", ";", "|"]), fc.boolean(), cutPlaces],
    (records, delimiter, quotesAll, places) => {
      const field = (text) =>
        quotesAll || /[",;|\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const csv = records.map((fields) => fields.map(field).join(delimiter) + "\n").join("");
      const actual = [];
      const tokenizer = new DelimitedTokenizer({ delimiter }, (fields) => actual.push([...fields]));
      for (const chunk of cutAt(csv, places)) tokenizer.push(chunk);
      tokenizer.end();
      equal(actual, parse(csv, { delimiter, relax_column_count: true }));
    },
    500,
  ));
