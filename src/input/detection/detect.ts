// Tells how an input is written, and says where that is in doubt.
import { InputError, UsageError } from "../common/errors.ts";
import { type Description, type FormatOptions, isComment, type Sample } from "../common/format.ts";
import { firstLines, hashBlockLength, withoutBlankLines } from "../common/sample.ts";
import { option, phrase, type Wording } from "../common/wording.ts";
import { FORMAT_NAMES, FORMATS } from "../formats.ts";
import { type Candidate, formatAskedBy, rankedCandidates } from "./ranks.ts";

/**
 * Two formats fit about equally well if their total costs differ by less than this. A line that is
 * kept as text costs 0.7.
 */
const NARROW_MARGIN = 0.1;
/** Below this score a format is said to fit badly. A list of one value a line scores 0.3. */
const POOR_SCORE = 0.25;

/** Tells how an input is written, from the flags, its name and how it starts. */
export async function describeInput(
  { path, text, isWhole }: {
    readonly path: string;
    readonly text: string;
    readonly isWhole: boolean;
  },
  options: FormatOptions,
): Promise<Description> {
  const usesLastLine = isWhole || !text.trimStart().includes("\n");
  const lines = text.split("\n").slice(0, usesLastLine ? undefined : -1);
  const sample: Sample = {
    named: formatNamedBy(path),
    text,
    lines: lines.map((line) => isComment(line, options) ? "" : line),
    isWhole,
  };
  const { names } = options;
  const description = names && !formatAskedBy(options)
    ? await (await import("./given_names.ts")).describeByNames(sample, options, names)
    : await describeByEvidence(sample, options);
  checkFlagsFit(description, options);
  return description;
}

async function describeByEvidence(sample: Sample, options: FormatOptions): Promise<Description> {
  const commentCount = hashBlockLength(sample.lines);
  const start = sample.lines.slice(0, commentCount).concat(firstLines(sample.lines, commentCount));
  const candidates = await rankedCandidates({ sample, start, options });
  const best = candidates[0]?.description;
  if (!best) {
    throw new InputError(
      phrase(
        `is not in the format ${options.format}; leave out `,
        option("from"),
        " to have it detected",
      ),
    );
  }
  const doubt = doubtAbout(candidates, withoutBlankLines(start).length, sample.named !== undefined);
  return doubt ? { ...best, notices: [...best.notices, doubt] } : best;
}

function checkFlagsFit(
  { format, hasKeys }: Description,
  { path, unwraps, names }: FormatOptions,
): void {
  if (!format.endsWith("json") && (path !== undefined || unwraps)) {
    throw new UsageError(
      phrase(option(unwraps ? "unwrap" : "path"), ` is for JSON, and this is ${format}`),
    );
  }
  if (names && hasKeys) {
    throw new UsageError(
      phrase(option("names"), ` is for rows without keys, and this ${format} has its own`),
    );
  }
}

function formatNamedBy(path: string): string | undefined {
  const extension = /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? "";
  return FORMATS.find(({ extensions = {} }) => Object.hasOwn(extensions, extension))
    ?.extensions?.[extension];
}

function doubtAbout(
  [best, next]: readonly Candidate[],
  lineCount: number,
  isNamed: boolean,
): Wording | undefined {
  const { format, notices, isLog } = best.description;
  if (best.score < POOR_SCORE && lineCount > 1 && !isLog && !isNamed) {
    // The format's own notices are more specific than this one, so they stand alone.
    if (notices.length > 0) return undefined;
    return phrase(
      `read as ${format}, which fits badly; `,
      option("from"),
      ` names the format (${FORMAT_NAMES.join(", ")})`,
    );
  }
  if (!next || (best.score - next.score) * lineCount >= NARROW_MARGIN) return undefined;
  return phrase(
    `read as ${format}, though ${next.description.format} fits about as well; `,
    option("from"),
    " settles it",
  );
}
