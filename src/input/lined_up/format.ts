import type { InputFormat } from "../common/format.ts";
import { firstLines } from "../common/sample.ts";
import { RECORD_START } from "./lines.ts";

/** Columns that are lined up with spaces, as in the output of `df`, `ps` and `kubectl get`. */
export const linedUpFormat: InputFormat = {
  names: ["columns"],
  async describe(sample, options) {
    const lines = firstLines(sample.lines, 0);
    // These are loaded only when they are needed, since every module adds to the start-up.
    if (options.cuts) return (await import("./cut_at.ts")).describeCuts(lines, options);
    if (RECORD_START.test(lines[0] ?? "")) {
      return (await import("./cut_at.ts")).describeRecords(lines, options);
    }
    if (!options.format && !lines.some((line) => line.includes(" "))) return undefined;
    return (await import("./start.ts")).describeColumns(lines, sample.isWhole, options);
  },
};
