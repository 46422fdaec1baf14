import { equal, match } from "../support/assert.ts";
import { cleanly, read, testCases, utf8 } from "../support/input.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf, textFrom } from "../support/properties.ts";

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

testCases("Columns", {
  "headings of two words, and numbers on the right": [
    "Filesystem  Size Use% Mounted on\n/dev/sda1    40G  62% /\ntmpfs       512M   0% /mnt/my disk\n",
    "Filesystem|Size|Use%|Mounted on//dev/sda1|40G|62%|//tmpfs|512M|0%|/mnt/my disk",
  ],
  "empty cells, and values with spaces": [
    "CONTAINER ID   STATUS       PORTS    NAMES\n4c01db0b339c   Up 2 hours            web\n",
    "CONTAINER ID|STATUS|PORTS|NAMES/4c01db0b339c|Up 2 hours||web",
  ],
  "labels without a heading": [
    "        total   used\nMem:     2410    590\nSwap:       0      0\n",
    "1|total|used/Mem:|2410|590/Swap:|0|0",
  ],
  "values a little off their headings": [
    "Disk  Available Capacity   iused\nd1    660310352    32%   1507695\nd2            0   100%      1154\n",
    "Disk|Available|Capacity|iused/d1|660310352|32%|1507695/d2|0|100%|1154",
  ],
  "a list of names is one column": ["Name\nAda Byron\nAlan Turing\n", "Name/Ada Byron/Alan Turing"],
});

const NAMES = ["ship", "port", "cargo", "note"];

function tablesOf(field) {
  return fc.integer({ min: 2, max: 4 }).chain((count) =>
    fc.array(fc.array(field, { minLength: count, maxLength: count }), {
      minLength: 2,
      maxLength: 8,
    })
      .map((rows) => [NAMES.slice(0, count), ...rows])
  );
}

const QUOTINGS = {
  doubled: [(field) => `"${field.replaceAll('"', '""')}"`, { escape: "" }],
  backslash: [(field) => `"${field.replace(/["\\]/g, "\\$&")}"`, { escape: "\\" }],
  single: [(field) => `'${field.replaceAll("'", "''")}'`, { quote: "'" }],
};

for (const [name, [quoted, flags]] of Object.entries(QUOTINGS)) {
  const roundTrip = (pieces, options) => {
    const field = textFrom(pieces, 4).map((text) => `x${text}y`);
    return forAll(
      [tablesOf(field), oneOf([...",;\t|"]), cutPlaces],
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

Deno.test("a table that is padded with spaces is read back", () => {
  const field = oneOf(["Tern", "Up 2 hours", "10.0.0.1", "<none>", "x", "a long value here"]);
  const sides = fc.array(oneOf(["padEnd", "padStart"]), { minLength: 4, maxLength: 4 });
  return forAll([tablesOf(field), sides, oneOf(["  ", "   "])], async (table, pads, gap) => {
    const widths = table[0].map((_, index) => Math.max(...table.map((row) => row[index].length)));
    const lines = table.map((row) => row.map((cell, i) => cell[pads[i]](widths[i])).join(gap));
    equal((await read(lines.join("\n") + "\n")).cells, table);
  });
});
