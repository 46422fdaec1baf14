import { isConsoleCodePage } from "../input/bytes/code_pages.ts";
import { FORMAT_NAMES } from "../input/formats.ts";
import type { InputOptions } from "../input/read.ts";
import { invalid } from "../text/messages.ts";
import { type FlagValues, splitItems, toInteger } from "./flag_values.ts";
import type { FlagName } from "./flags.ts";

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  "tab": "\t",
  "\\t": "\t",
  "space": " ",
};

export function inputOptions(values: FlagValues): InputOptions {
  const ifGiven = <T>(name: FlagName, read: (text: string) => T): T | undefined =>
    values.has(name) ? read(values.text(name)!) : undefined;
  const quote = ifGiven("quote", (text) => characterOf("--quote", text));
  const escape = ifGiven("escape", (text) => characterOf("--escape", text));
  const delimiter = ifGiven("delimiter", delimiterOf);
  if (delimiter && (delimiter === quote || delimiter === escape)) {
    throw new RangeError(
      invalid("--delimiter", delimiter, "another character than --quote and --escape"),
    );
  }
  return {
    format: values.choice("from", FORMAT_NAMES),
    log: values.has("log"),
    patterns: ifGiven("pattern", () => values.all("pattern")),
    cuts: ifGiven("cut-at", (text) => cutsOf(text, values)),
    skipLast: values.integer("skip-last", 0),
    nulls: ifGiven(
      "null",
      () => new Set(values.all("null").flatMap(splitItems).map((item) => item.trim())),
    ),
    delimiter,
    quote,
    // `--escape '"'` asks for doubled quotes, which are always understood, so no escape is needed.
    escape: escape === (quote ?? '"') ? "" : escape,
    comment: values.text("comment"),
    unwraps: values.has("unwrap"),
    encoding: ifGiven("encoding", encodingOf),
    hasHeader: !values.has("no-header") && !values.has("names"),
    names: ifGiven("names", () => values.list("names")),
    skip: values.integer("skip", 0),
    path: ifGiven(
      "path",
      (path) =>
        path.replace(/\[(\d+|\*)\]/g, ".$1").replace(/^\.|\[\]$/g, "").replaceAll("[]", ".*")
          .replace(/^\.\*/, "*"),
    ),
    isLive: values.has("live"),
    mindsTotals: (["sort", "footer", "summary", "bar", "tally", "stats"] as const).some((flag) =>
      values.has(flag)
    ),
  };
}

function cutsOf(text: string, values: FlagValues): number[] {
  const rival = (["delimiter", "quote", "escape"] as const).find((flag) => values.has(flag)) ??
    ((values.text("from") ?? "columns") !== "columns" && `from ${values.text("from")}`);
  if (rival) {
    throw new RangeError(`Cannot combine --cut-at, which is for lined-up text, with --${rival}`);
  }
  // The first column starts at 1 whether or not that is said.
  const starts = text.replace(/^\s*1,/, "").split(",").map((item) =>
    toInteger("--cut-at", item, 2)
  );
  if (starts.some((start, at) => start <= starts[at - 1])) {
    throw new RangeError(invalid("--cut-at", text, "rising positions, like 7,18"));
  }
  return starts.map((start) => start - 1);
}

function characterOf(flag: string, text: string): string {
  if (text === "none") return "";
  if (/^[^\s\ud800-\udfff]$/.test(text)) return text;
  throw new RangeError(invalid(flag, text, "one character, or none"));
}

function delimiterOf(text: string): string {
  if (Object.hasOwn(DELIMITER_NAMES, text)) return DELIMITER_NAMES[text];
  if (/^[^"\r\n]$/u.test(text)) return text;
  throw new RangeError(invalid("--delimiter", text, "one character other than a quote, or tab"));
}

function encodingOf(label: string): string {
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
    throw new RangeError(invalid("--encoding", label, `a name such as ${examples}`));
  }
}
