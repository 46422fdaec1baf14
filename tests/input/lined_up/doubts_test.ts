import { equal, match } from "../../support/assert.ts";
import { cleanly, flat, lines, read } from "../../support/input.ts";

const LOGINS = lines(
  "ann      ttyS0                         Fri Feb 28 23:03   still logged in",
  "reboot   system boot  4.15.0-88-generic Fri Feb 28 23:03   still running",
  "ann      ttyS0                         Fri Feb 28 14:56 - down   (06:51)",
  "reboot   system boot  4.15.0-88-generic Fri Feb 28 14:55 - 21:47  (06:52)",
);
const MOUNTS = lines("a on / type t (rw,x)", "bcd on /run type u (ro,y)");

Deno.test("a line that is set aside above numbered columns is said", async () => {
  const hops = lines(
    "Route to the harbour (10.0.0.1), 30 hops max",
    " 1  quay  0.9  1.0",
    " 2  buoy  1.4  1.2",
    " 3  mast  2.5  2.1",
  );
  const inputs = [[hops], [hops, { hasHeader: false }], ["Sizes\na\t1\t2\nb\t3\t1\nc\t2\t2\n"]];
  for (const [text, options] of inputs) {
    const { title, notices } = await read(text, options);
    equal(title, text.split("\n")[0]);
    match(notices.join(), /took the first line as a title.*--names/);
  }
  equal((await read(hops, { hasHeader: false, names: ["hop", "rest"] })).cells.length, 5);
});

Deno.test("text without a header that is split at single spaces is said", async () => {
  const mounts = await read(MOUNTS);
  equal(flat(mounts), "1|2|3|4|5|6/a|on|/|type|t|(rw,x)/bcd|on|/run|type|u|(ro,y)");
  match(mounts.notices.join(), /single spaces.*--names/);
  const logins = lines("ann  pts/0  2024-02-29 12:14", "bo   pts/1  2024-02-29 18:43");
  match((await read(logins)).notices.join(), /single spaces/);
});

Deno.test("text without a header whose columns run together is said", async () => {
  match((await read(LOGINS)).notices.join(), /first line as data, and joined columns.*--cut-at/);
});

Deno.test("a split that was asked for, or that is beyond doubt, needs no notice", async () => {
  const cases = [
    [MOUNTS, { format: "columns" }],
    [MOUNTS, { hasHeader: false }],
    [lines("     12 Oslo", "      3 Cork", "    140 Rome")],
    [lines("ann   2024-02-29   12", "bo    2024-03-01   18")],
    [lines("Report", "NAME   AGE", "web     12", "db       3")],
    [lines(
      "total 8",
      "-rw-r--r-- 1 ann crew  120 Feb 22 00:40 a.md",
      "drwxr-xr-x 2 ann crew 4096 Feb 22 00:41 src",
    )],
  ];
  for (const [text, options] of cases) match(await cleanly(text, options), /\|/);
});
