import { equal, match } from "../support/assert.ts";
import { commandOn } from "../support/process.ts";

const KEYS = Array.from({ length: 4500 }, (_, n) => `${n * 7919 % 40}.${n * 31 % 1013}`);
const ODD = [
  "007",
  "-0",
  "-0.50",
  ".5",
  "0.00",
  "123456789012345",
  "1e3",
  "$4",
  "",
  "n/a",
  "word",
  "-Infinity",
];

// A whole sort holds its rows and keys in other forms than a top N does.
for (
  const [name, late] of Object.entries({
    "odd spellings": ODD,
    "a late version": ["1.2.3"],
    "a late unit": ["3 kB"],
  })
) {
  Deno.test(`a whole sort gives the order of a top N, with ${name}`, async () => {
    const csv = "key,n\n" + [...KEYS, ...late].map((key, n) => `${key},"ü ${n}"\n`).join("");
    for (const sort of ["key", "key:desc"]) {
      const [whole, top] = await Promise.all(
        [[], ["-n", "9999"]].map((count) =>
          commandOn({ "a.csv": csv }, ["a.csv", "-s", sort, ...count])
        ),
      );
      match(whole.stdout, /ü 4500 /);
      equal(whole, top);
    }
  });
}

Deno.test("files of several dialects sort together", async () => {
  const files = {
    "a.csv": 'n,t,\n3,"c, d",\n1,a;b,\n',
    "b.csv": "n;t\n4;e,f\n2;'g'\n",
    "c.tsv": "t\tn\nh\t0\n",
  };
  const { stdout } = await commandOn(files, [
    ...Object.keys(files),
    "-s",
    "n",
    "-t",
    "bare",
    "--hide-header",
  ]);
  equal(stdout.replace(/ +$/gm, ""), "0 | h\n1 | a;b\n2 | 'g'\n3 | c, d\n4 | e,f\n");
});

Deno.test("ends too large for a number show every row", async () => {
  const args = ["--ends", "9".repeat(320), "-t", "bare", "--hide-header"];
  equal((await commandOn({}, args, "a,b\n1,x\n2,y\n")).stdout, "1 | x\n2 | y\n");
});
