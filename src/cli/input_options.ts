import { inputOptionsOf } from "../input/options.ts";
import type { InputOptions } from "../input/read.ts";
import { type FlagValues, splitItems, toInteger } from "./flag_values.ts";
import { TALLY_FLAGS } from "./tally/flags.ts";

export function inputOptions(values: FlagValues): InputOptions {
  const given = {
    from: values.choice("from"),
    delimiter: values.text("delimiter"),
    quote: values.text("quote"),
    escape: values.text("escape"),
    comment: values.text("comment"),
    encoding: values.text("encoding"),
    noHeader: values.has("no-header"),
    names: values.has("names") ? values.list("names") : undefined,
    skip: values.integer("skip", 0),
    skipLast: values.integer("skip-last", 0),
    cutAt: values.text("cut-at")?.replace(/^\s*1,/, "").split(",")
      .map((item) => toInteger("--cut-at", item, 2)),
    null: values.has("null") ? values.all("null").flatMap(splitItems) : undefined,
    path: values.text("path"),
    unwrap: values.has("unwrap"),
    log: values.has("log"),
    pattern: values.has("pattern") ? values.all("pattern") : undefined,
  };
  return {
    ...inputOptionsOf(given, "flags"),
    isLive: values.has("live"),
    mindsTotals: (["sort", "footer", "summary", "bar", ...TALLY_FLAGS] as const).some((flag) =>
      values.has(flag)
    ),
  };
}
