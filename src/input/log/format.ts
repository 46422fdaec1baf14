// The ways to read that only a flag asks for, `--log` and `--pattern`. Nothing is detected for them.
import { TimeLimit } from "../../stream/waiting.ts";
import { STANDARD_INPUT } from "../common/input_name.ts";
import type { Parser, ParserContext } from "../common/format.ts";
import { forFlags, option, phrase } from "../common/wording.ts";
import type { LogOptions } from "./options.ts";
import { LogParser } from "./parser.ts";
import { patternLinesParser } from "./pattern_lines.ts";
import { FieldPatterns } from "./patterns.ts";

/** A record waits this long for the lines of its stack, which a program writes in one go. */
const STACK_WAIT_MS = 100;
/** A list of objects on one line, or an object on several. */
const DOCUMENT_START = /^(?:\[\{"|(?:\[\s*)?\{\n +")/;
const DOCUMENT_NOTICE = phrase(
  "this starts as a JSON document, and ",
  option("log", true),
  " needs a record on each line; leave it out",
  forFlags(", or pipe the records through jq -c"),
);

/** A parser, and the text to give it. */
export interface Reading {
  readonly parser: Parser;
  readonly chunks: AsyncIterable<string>;
}

export function logReading(
  chunks: AsyncGenerator<string>,
  { path, isFile, isOneOfSeveral }: {
    readonly path: string;
    readonly isFile?: boolean;
    readonly isOneOfSeveral?: boolean;
  },
  options: LogOptions,
  context: ParserContext,
): Reading {
  const patterns = options.patterns && new FieldPatterns(options.patterns);
  if (patterns && !options.log) {
    return { parser: patternLinesParser(patterns, options, context), chunks };
  }
  const name = !isOneOfSeveral ? undefined : path === STANDARD_INPUT ? "stdin" : path;
  // An empty input has no keys, so that no name in the flags is wrong for it.
  let log: LogParser | undefined;
  const parser: Parser = {
    push(text, utf8) {
      if (text === "") return;
      if (!log && DOCUMENT_START.test(text)) context.notify(DOCUMENT_NOTICE);
      log ??= new LogParser(options, context, patterns, name);
      log.push(text, utf8);
    },
    end: () => log?.end(),
  };
  return { parser, chunks: isFile ? chunks : withPauses(chunks, () => log?.flush()) };
}

/** When the source falls silent, calls `onPause` and gives an empty chunk, so that rows go out. */
async function* withPauses(
  source: AsyncGenerator<string>,
  onPause: () => void,
): AsyncGenerator<string> {
  let pending: Promise<IteratorResult<string>> | undefined;
  try {
    for (;;) {
      pending = source.next();
      if (!await new TimeLimit().settlesWithin(pending, STACK_WAIT_MS)) {
        onPause();
        yield "";
      }
      const step = await pending;
      pending = undefined;
      if (step.done) return;
      yield step.value;
    }
  } finally {
    // While a read is pending, the source cannot end until that read does.
    if (!pending) await source.return(undefined);
  }
}
