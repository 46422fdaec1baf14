// Checks what the user says about an input, whether in the command's flags or in a script's options.
import { invalid } from "../text/messages.ts";
import { isConsoleCodePage } from "./bytes/code_pages.ts";
import { flagOf, inTerms, option, type Terms } from "./common/wording.ts";
import type { InputOptions } from "./read.ts";

/** The input flags in camel case, with values of the right types. */
export interface GivenOptions {
  readonly from?: string;
  readonly delimiter?: string;
  readonly quote?: string;
  readonly escape?: string;
  readonly comment?: string;
  readonly encoding?: string;
  readonly noHeader?: boolean;
  readonly names?: readonly string[];
  readonly skip?: number;
  readonly skipLast?: number;
  readonly cutAt?: readonly number[];
  readonly null?: readonly string[];
  readonly path?: string;
  readonly unwrap?: boolean;
  readonly log?: boolean;
  readonly pattern?: readonly (string | RegExp)[];
}

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  "tab": "\t",
  "\\t": "\t",
  "space": " ",
};

/** These options say how to split an input, which `log` and `pattern` have settled. */
const SPLITTING_OPTIONS = [
  "delimiter",
  "quote",
  "escape",
  "cutAt",
  "names",
  "path",
  "unwrap",
] as const;
const LOG_FORMATS = ["json", "ndjson", "logfmt"];

/** Throws a `RangeError`, in these terms, for a value that cannot be meant. */
export function inputOptionsOf(given: GivenOptions, terms: Terms): InputOptions {
  const checked = (
    name: "quote" | "escape" | "delimiter" | "encoding",
    check: (name: string, text: string) => string,
  ): string | undefined => {
    const text = given[name];
    return text === undefined ? undefined : check(nameIn(terms, name), text);
  };
  if (given.log || given.pattern) checkFitsLines(given, terms);
  const quote = checked("quote", characterOf);
  const escape = checked("escape", characterOf);
  const delimiter = checked("delimiter", delimiterOf);
  if (delimiter && (delimiter === quote || delimiter === escape)) {
    const others = `${nameIn(terms, "quote")} and ${nameIn(terms, "escape")}`;
    throw new RangeError(
      invalid(nameIn(terms, "delimiter"), delimiter, `another character than ${others}`),
    );
  }
  return {
    format: given.from,
    log: given.log,
    patterns: given.pattern,
    cuts: given.cutAt && cutsOf(given.cutAt, given, terms),
    skipLast: given.skipLast,
    nulls: given.null && new Set(given.null.map((item) => item.trim())),
    delimiter,
    quote,
    // `--escape '"'` asks for doubled quotes, which are always understood, so no escape is needed.
    escape: escape === (quote ?? '"') ? "" : escape,
    comment: given.comment,
    unwraps: given.unwrap,
    encoding: checked("encoding", encodingOf),
    hasHeader: !given.noHeader && !given.names,
    names: given.names,
    skip: given.skip,
    path: given.path?.replace(/\[(\d+|\*)\]/g, ".$1").replace(/^\.|\[\]$/g, "")
      .replaceAll("[]", ".*").replace(/^\.\*/, "*"),
    mindsTotals: false,
  };
}

function nameIn(terms: Terms, name: keyof GivenOptions): string {
  return terms === "flags" ? flagOf(name) : name;
}

function checkFitsLines(given: GivenOptions, terms: Terms): void {
  const { from, log } = given;
  const splitting = SPLITTING_OPTIONS.find((name) => (given[name] ?? false) !== false);
  const isFormatRival = from !== undefined && !(log && LOG_FORMATS.includes(from));
  const rival = isFormatRival ? option("from", from) : splitting && option(splitting);
  if (!rival) return;
  throw new RangeError(
    `Cannot combine ${nameIn(terms, log ? "log" : "pattern")}, which reads whole lines, with ` +
      `${inTerms(terms, rival)}; leave out one of them`,
  );
}

function cutsOf(positions: readonly number[], given: GivenOptions, terms: Terms): number[] {
  const name = nameIn(terms, "cutAt");
  const syntax = (["delimiter", "quote", "escape"] as const).find((each) =>
    given[each] !== undefined
  );
  const rival = syntax
    ? option(syntax)
    : (given.from ?? "columns") !== "columns" && option("from", given.from);
  if (rival) {
    throw new RangeError(
      `Cannot combine ${name}, which is for lined-up text, with ${inTerms(terms, rival)}`,
    );
  }
  // The first column starts at 1 whether or not that is said.
  const starts = positions[0] === 1 && positions.length > 1 ? positions.slice(1) : positions;
  if (starts.some((start, at) => start <= (starts[at - 1] ?? 1))) {
    throw new RangeError(invalid(name, positions.join(), "rising positions, like 7,18"));
  }
  return starts.map((start) => start - 1);
}

function characterOf(name: string, text: string): string {
  if (text === "none") return "";
  if (/^[^\s\ud800-\udfff]$/.test(text)) return text;
  throw new RangeError(invalid(name, text, "one character, or none"));
}

function delimiterOf(name: string, text: string): string {
  if (Object.hasOwn(DELIMITER_NAMES, text)) return DELIMITER_NAMES[text];
  if (/^[^"\r\n]$/u.test(text)) return text;
  throw new RangeError(invalid(name, text, "one character other than a quote, or tab"));
}

function encodingOf(name: string, label: string): string {
  // The Windows names of code pages that the Encoding Standard knows by other names.
  const aliases: Record<string, string> = {
    874: "windows-874",
    932: "shift_jis",
    936: "gbk",
    949: "euc-kr",
    950: "big5",
    1200: "utf-16le",
    1201: "utf-16be",
    10000: "macintosh",
    20866: "koi8-r",
    21866: "koi8-u",
    54936: "gb18030",
    65001: "utf-8",
  };
  const codePage = /^(?:cp-?|windows-|ibm-?)?(\d+)$/i.exec(label)?.[1] ?? "";
  if (isConsoleCodePage(`cp${codePage}`)) return `cp${codePage}`;
  try {
    return new TextDecoder(
      aliases[codePage] ??
        (/^28(59[1-9]|60[3-5])$/.test(codePage) ? `iso-8859-${Number(codePage) - 28_590}` : label),
    ).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1251, cp850, shift_jis, gbk, euc-kr or big5";
    throw new RangeError(invalid(name, label, `a name such as ${examples}`));
  }
}
