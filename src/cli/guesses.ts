// What people type because another tool has it, and how to do that here. The nearest name is no help
// with these: for `--filter` it would be `--footer`.

const WAYS_OUT: readonly (readonly [guesses: string, wayOut: string])[] = [
  [
    "--filter|--grep|--match|--if|--query|-q",
    "keep rows with --where 'KEY>5' or --where 'KEY~text'",
  ],
  ["--level|--min-level", "give --log --where 'level>=warn'"],
  ["--since|--after|--until|--before", "give --where 'time>=2024-03-09T10:00', or < for the end"],
  ["--bucket|--interval|--period|--per|--histogram|--timeslice", "count by period with --every 5m"],
  ["--regex|--regexp|--extract|--parse|--grok", "make fields with --pattern '(?<name>\\S+)'"],
  ["--follow|--watch|-F|-f alone", "pipe the log in: tail -f FILE | ansi-table --log"],
  ["--head|--limit|--first", "give --count N"],
  ["--tail|--last", "give --count -N"],
  ["--select|--fields|--cols|--only|--keys", "choose columns with --columns a,b"],
  ["--order-by|--sort-by|--reverse|--desc|-r", "give --sort COLUMN or --sort COLUMN:desc"],
  [
    "--count-by|--count alone|--by|--uniq|--unique|--frequency",
    "count each value with --tally COLUMN",
  ],
  ["--distinct|--sum|--avg|--mean|--agg|--aggregate|--percentile", "give --stats a:sum,b:distinct"],
  ["--percent|--percentage|--pct", "give --share in a tally, or --number COLUMN:percent"],
  ["--crosstab|--cross", "give --tally ROWS --pivot COLUMNS"],
  ["--tz|--timezone|--utc", "give --time-zone NAME"],
  ["--format|--output|-o", "give --from for the input, and --to for the output"],
  ["--md|--markdown|--to md", "give --to markdown"],
  [
    "--csv|--json|--tsv|--ndjson",
    "--from names the format of the input; for such output, a script has readRows",
  ],
  [
    "--to csv|--to tsv|--to json",
    "it draws terminal, markdown or html; for data, a script has readRows",
  ],
  ["--no-color|--no-colour", "give --color never"],
];

/** Takes a flag, then any value after a space, or `alone` for a flag that lacks its value. */
export function wayOutOfGuess(typed: string): string | undefined {
  return WAYS_OUT.find(([guesses]) => guesses.split("|").includes(typed))?.[1];
}
