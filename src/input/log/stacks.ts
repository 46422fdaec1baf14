// Tells the lines of a stack from other plain lines. A test reads the sample beside each pattern.
import type { Level } from "./levels.ts";

type Samples = readonly (readonly [sample: string, pattern: RegExp])[];

/** An error's name, as the first line of its stack has it, and the last in Python. */
const ERROR_NAME =
  /^(?:[\w$]+[.\\])*(?:[A-Z]\w*)?(?:Error|Exception|Throwable)(?: \[\w+\])?(?::|$)/;
const TRACEBACK = /^Traceback \(most recent call last\)/;

/** The lines with which a program dies. */
export const CRASHES: Samples = [
  ["panic: out of range", /^(?:panic|fatal error): /],
  ["thread 'main' panicked at src/main.rs:4:5:", /^thread '.*' (?:\(\d+\) )?panicked at /],
  ['Exception in thread "main" java.lang.Error', /^Exception in thread /],
  [
    "Unhandled exception. System.Exception: no",
    /^Unhandled ?(?:[Ee]xception|[Pp]romise|[Rr]ejection)/,
  ],
  ["Uncaught (in promise) TypeError: x is not a function", /^Uncaught /],
  ["PHP Fatal error:  Uncaught Error", /^(?:PHP )?Fatal error: /],
  ["Segmentation fault (core dumped)", /^Segmentation fault/],
  ["dock.rb:3:in 'moor': no berth (RuntimeError)", /^\S+:\d+:in .*Error\)$/],
];

/** The lines that start the stack of an error, which a logger may print below its own line. */
export const STACK_HEADS: Samples = [
  ["TypeError: x is not a function", ERROR_NAME],
  ["Traceback (most recent call last):", TRACEBACK],
];

/** The lines that belong to a stack wherever they stand. */
export const STACK_LINES: Samples = [
  ["\tat Dock.moor(Dock.java:7)", /^\s/],
  ["at moor (dock.js:7:3)", /^at \S+ ?\(.*:\d+\)$/],
  ['> File "dock.py", line 7', /^> File "/],
  ["Caused by: java.io.IOException", /^Caused by:/],
  ["... 12 more", /^\.\.\. \d+ (?:more|common frames)/],
  ["goroutine 1 [running]:", /^goroutine \d+ .*\]:$/],
  ["[signal SIGSEGV: segmentation violation]", /^\[signal SIG/],
  ["stack backtrace:", /^[Ss]tack (?:back)?trace:$|^\[stacktrace\]$/],
  ["#0 /srv/dock.php(7): moor()", /^#\d+ +(?:\S+\(\d+\): |\{main\}|0x)/],
  ["}", /^[\]})]+[,;]?$/],
];

/** The lines that belong to a stack only below one, or below a record that reports trouble. */
export const LATER_STACK_LINES: Samples = [
  ["main.(*Dock).moor(0xc000010000, {0x1, 0x2})", /^[\w./-]+\.[\w.()*[\]]+(?:\(.*\))?$/],
  ["panic({0x4a1b20, 0xc000014070})", /^panic\(/],
  ["created by net/http.(*Server).Serve in goroutine 1", /^created by \S+\./],
  ["exit status 2", /^exit status \d+$/],
  ["Node.js v22.1.0", /^Node\.js v\d/],
  ["note: run with `RUST_BACKTRACE=1`", /^note: .*RUST_BACKTRACE/],
];

/** What Python prints between the stacks of two errors. */
const CHAIN =
  /^(?:During handling of the above exception|The above exception was the direct cause)/;
/** The last line of a traceback names the error, which need not end in `Error`. */
const TRACEBACK_END = /^(?:(?:\w+\.)+\w+|[A-Z]+[a-z]\w*)(?::|$)/;

const [CRASH, STACK_HEAD, STACK_LINE, LATER_STACK_LINE] = [
  CRASHES,
  STACK_HEADS,
  STACK_LINES,
  LATER_STACK_LINES,
].map((samples) => new RegExp(samples.map(([, { source }]) => source).join("|")));

export function startsCrash(line: string): boolean {
  return CRASH.test(line) || STACK_HEAD.test(line);
}

/**
 * Where the lines below a record have got to:
 *
 * - `none`: only a line that always belongs to a stack goes on from it.
 * - `warned`: a logger of Java may print an exception below.
 * - `awaited`: the head of any stack may come.
 * - `quoting`: Deno quotes the line of code that threw.
 * - `traceback`: Python has yet to name the error.
 * - `open`: a stack has begun.
 */
export type StackState = "none" | "warned" | "awaited" | "quoting" | "traceback" | "open";

/** The state below a line that starts a crash. */
export function stateBelow(line: string): StackState {
  return TRACEBACK.test(line) ? "traceback" : line.startsWith("Uncaught") ? "quoting" : "open";
}

/** The state below a line of text. Records with keys hold their stacks themselves. */
export function stateBelowLevel(level: Level | undefined): StackState {
  return level === "error" || level === "fatal" ? "awaited" : level === "warn" ? "warned" : "none";
}

/** Gives the state below a plain line if that goes on from the record above, and else nothing. */
export function goingOn(line: string, state: StackState): StackState | undefined {
  if (STACK_LINE.test(line)) return state === "traceback" ? state : "open";
  if (state === "none") return undefined;
  if (state === "quoting") return /^\w+: |^\W?\d/.test(line) ? undefined : "open";
  if (CHAIN.test(line)) return "awaited";
  if (state === "traceback") return TRACEBACK_END.test(line) ? "open" : undefined;
  if (!STACK_HEAD.test(line)) return LATER_STACK_LINE.test(line) ? "open" : undefined;
  const isAwaited = state === "awaited" || (state === "warned" && /^\w+\./.test(line));
  return isAwaited ? stateBelow(line) : undefined;
}
