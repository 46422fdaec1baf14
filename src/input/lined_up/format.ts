import type { InputFormat } from "../common/format.ts";
import { firstLines } from "../common/sample.ts";

const MAX_LINED_UP_FIT = 0.84;

/** Fields that runs of spaces part, as in `df`, `ps` and `kubectl get`. */
export const linedUpFormat: InputFormat = {
  names: ["columns"],
  maxFit: MAX_LINED_UP_FIT,
  async describe(sample, options) {
    const lines = firstLines(sample.lines, 0);
    if (!options.format && !lines.some((line) => line.includes(" "))) return undefined;
    // Loaded only when it is needed, since every module adds to the start-up.
    const { describeColumns } = await import("./start.ts");
    const description = describeColumns(lines, sample.isWhole, options);
    return description && { ...description, fit: description.fit * MAX_LINED_UP_FIT };
  },
};
