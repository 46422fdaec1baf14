// Each line of an input is a header, a row, a rule or text, and nothing leaves the table unsaid.
import { equal, match } from "../support/assert.ts";
import { cleanly, read, testCases } from "../support/input.ts";

const lines = (...texts) => texts.join("\n") + "\n";
const cellsOf = ({ cells }) => cells.map((row) => row.join("|")).join("/");

testCases("Detection", {
  "a drawn table inside a quoted field belongs to that field": [
    lines("id,body", '1,"Timings:', "| run | ms |", "|---|---|", '| a | 10 |"', "2,plain"),
    "id|body/1|Timings:\n| run | ms |\n|---|---|\n| a | 10 |/2|plain",
  ],
  "a row of dashes among pipe-separated rows": [
    lines("ship|n", "Tern|10", "Skua|20", "-|-", "Auk|30"),
    "ship|n/Tern|10/Skua|20/-|-/Auk|30",
  ],
  "CSV below a line of settings": [
    lines("device=x1 rate=100", "time,value", "0,1", "1,2"),
    "time|value/0|1/1|2",
  ],
  "a list whose first value has two spaces": [
    lines("Customer name", "Ada  Lovelace", "Bob", "Cy"),
    "Customer name/Ada  Lovelace/Bob/Cy",
  ],
  "rows between bars, without a rule": [lines("|a|b|", "|1|2|", "|3|4|"), "a|b/1|2/3|4"],
});

testCases("Lined up", {
  "headings of two words": [
    lines("ship  home port  kg", "Tern  Oslo       10", "Gull  Riga       30"),
    "ship|home port|kg/Tern|Oslo|10/Gull|Riga|30",
  ],
  "values with spaces in every row": [
    lines("NAME   BLOCK I/O     PIDS", "web    147kB / 0B    9", "db     4.11MB / 0B   2"),
    "NAME|BLOCK I/O|PIDS/web|147kB / 0B|9/db|4.11MB / 0B|2",
  ],
  "a value that runs under the second word of its heading": [
    lines("ship   in / out     n", "Skua   147kB / 0B   1", "Auk    10GB / 0B    2"),
    "ship|in / out|n/Skua|147kB / 0B|1/Auk|10GB / 0B|2",
  ],
  "a sparse last column with commas": [
    lines("NAME   AGE   LABELS", "n1     4d    a=1,b=2,c=3", "n2     9d", "n3     9d    a=1,b=4"),
    "NAME|AGE|LABELS/n1|4d|a=1,b=2,c=3/n2|9d|/n3|9d|a=1,b=4",
  ],
  "a column of marks": [lines("S NAME   URL", "  a      x", "* b      y"), "S|NAME|URL/|a|x/*|b|y"],
  "underlined rows whose last cells are empty": [
    lines("name  city", "----  ----", "Ada   Oslo", "Bob   Rome", "Li        "),
    "name|city/Ada|Oslo/Bob|Rome/Li|",
  ],
  "a placeholder below a blank line": [
    lines("Name   Qty", "Tea    1", "Milk   2", "", "Rice   n/a", "Oats   4"),
    "Name|Qty/Tea|1/Milk|2/Rice|n/a/Oats|4",
  ],
  "bold headings": [
    lines("\x1b[1mNAME   AGE\x1b[0m", "web    4d", "db     9d"),
    "NAME|AGE/web|4d/db|9d",
  ],
  "a rule of underscores": [
    lines("Name   Qty", "_____  ___", "Tern   1", "Skua   22"),
    "Name|Qty/Tern|1/Skua|22",
  ],
  "a rule of tildes": [
    lines("Name   Qty", "~~~~~~~~~~", "Tern   1", "Skua   22"),
    "Name|Qty/Tern|1/Skua|22",
  ],
});

testCases("Drawn", {
  "psql's null in a table of one column": [
    lines("  n  ", "-----", "   1", "    ", "   3", " 100", "(4 rows)"),
    "n/1//3/100",
  ],
  "a line break in a value of MySQL": [
    lines("+----+--------------+", "| n  | note         |", "+----+--------------+") +
    lines("|  1 | first", "second |", "| 20 | plain        |", "+----+--------------+"),
    "n|note/1|first\nsecond/20|plain",
  ],
  "a server's notice among the rows": [
    lines(" a | n ", "---+---", " x | 1", "NOTICE:  hello there", " y | 2", "(2 rows)"),
    "a|n/x|1/y|2",
  ],
  "a blank line in Markdown": [
    lines("| a | n |", "|---|---|", "| x | 1 |", "", "| y | 2 |", "| z | 3 |"),
    "a|n/x|1/y|2/z|3",
  ],
  "one column from pgcli": [
    lines("+---+", "| n |", "|---|", "| 1 |", "| 3 |", "+---+", "SELECT 2"),
    "n/1/3",
  ],
  "psql's records in Unicode": [
    lines("─[ RECORD 1 ]", "id │ 1", "─[ RECORD 2 ]", "id │ 2"),
    "field|value/id|1/id|2",
  ],
  "psql's records in a frame": [
    lines("+-[ RECORD 1 ]-+", "| id | 1       |", "+-[ RECORD 2 ]-+", "| id | 2       |") +
    lines("+----+---------+"),
    "field|value/id|1/id|2",
  ],
  "psql without borders": [
    lines("id name", "-- ----", " 1 Tern", " 2 Auk", "(2 rows)"),
    "id|name/1|Tern/2|Auk",
  ],
});

testCases("logfmt", {
  "a quoted key": [lines("a=1 b=2", 'a=2 "user id"=7 b=3'), "a|b|user id/1|2|/2|3|7"],
  "Go's escapes": [lines(String.raw`a="\a\U0001F600\xc3\xa9" n=2`), "a|n/\x07😀é|2"],
  "a wide space in a bare value": [lines("a=x\u3000y n=1"), "a|n/x\u3000y|1"],
  "a message without quotes": [
    lines("level=error msg=could not connect ms=100"),
    "level|msg|ms/error|could not connect|100",
  ],
  "a time before the pairs": [
    lines("2024/01/02 10:00:00 served path=/a ms=5", "2024/01/02 10:00:01 slow path=/b ms=100"),
    "value|path|ms/2024/01/02 10:00:00 served|/a|5/2024/01/02 10:00:01 slow|/b|100",
  ],
  "a line of JSON among the others": [
    lines("level=info ms=5", "level=info ms=9", '{"level":"warn","ms":7}', "level=info ms=1"),
    "level|ms/info|5/info|9/warn|7/info|1",
  ],
});

Deno.test("a title and a closing sentence stay outside a short table", async () => {
  const input = lines("Open ports on this host", "Port  Proto  State", "80    tcp    open") +
    lines("443   tcp    open", "Total number of ports: 2");
  const table = await read(input);
  equal(cellsOf(table), "Port|Proto|State/80|tcp|open/443|tcp|open");
  equal([table.title, table.caption], ["Open ports on this host", "Total number of ports: 2"]);
});

Deno.test("a named file is read by its extension if its rows are even", async () => {
  const input = lines("a=1 b=2,note", "c=3 d=4,x", "e=5 f=6,y");
  equal(await cleanly(input, { path: "x.csv" }), "a=1 b=2|note/c=3 d=4|x/e=5 f=6|y");
});

Deno.test("a count that differs from the rows is said", async () => {
  const { notices } = await read(lines(" a | n ", "---+---", " x | 1", " y | 2", "(4 rows)"));
  equal(notices.length, 1);
  match(notices[0], /line 5.*4 rows.*2/);
});

Deno.test("a line that looks like a row and is left as text is said", async () => {
  const input = lines("| a | n |", "|---|---|", "| x | 1 |", "", "Some more:", "| y | 2 |");
  match((await read(input)).notices.join(), /line 6 looks like a row/);
});

Deno.test("what DuckDB left out is said, and is no data", async () => {
  const table = await read(
    lines("┌───────┬───┬───────┐", "│  id   │ … │   n   │", "│ int64 │   │ int32 │") +
      lines("├───────┼───┼───────┤", "│     0 │ … │    10 │", "│     · │ · │     · │") +
      lines("│    99 │ … │    10 │", "├───────┴───┴───────┤", "│ 100 rows (2 shown)│") +
      lines("└───────────────────┘"),
  );
  equal(cellsOf(table), "id|n/0|10/99|10");
  match(table.notices.join(), /left out some columns.*100 rows/);
});
