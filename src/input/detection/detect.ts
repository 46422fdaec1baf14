import { InputError, UsageError } from "../common/errors.ts";
import { type Description, type FormatOptions, isComment, type Sample } from "../common/format.ts";
import { firstLines, hashBlockLength, withoutBlankLines } from "../common/sample.ts";
import { FORMAT_NAMES, FORMATS } from "../formats.ts";
import { scoreOf } from "./score.ts";

/** Two formats fit about as well if their scores differ by less than this share of one line. */
const NARROW_MARGIN = 0.1;
/** A list of plain values scores 0.3. What scores less than this was explained badly. */
const POOR_SCORE = 0.25;

interface Candidate {
  readonly description: Description;
  readonly score: number;
}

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
  const commentCount = hashBlockLength(sample.lines);
  const start = sample.lines.slice(0, commentCount).concat(firstLines(sample.lines, commentCount));
  const candidates = await rankedCandidates(sample, start, options);
  const best = candidates[0]?.description;
  if (!best) {
    throw new InputError(
      `is not in the format ${options.format}; leave out --from to have it detected`,
    );
  }
  if (!best.format.endsWith("json") && (options.path !== undefined || options.unwraps)) {
    throw new UsageError(
      `--${options.unwraps ? "unwrap" : "path"} is for JSON, and this is ${best.format}`,
    );
  }
  const doubt = doubtAbout(candidates, withoutBlankLines(start).length, sample.named !== undefined);
  return doubt ? { ...best, notices: [...best.notices, doubt] } : best;
}

function formatNamedBy(path: string): string | undefined {
  const extension = /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? "";
  return FORMATS.find(({ extensions = {} }) => Object.hasOwn(extensions, extension))
    ?.extensions?.[extension];
}

/** The format that a flag names, or that a flag such as `--delimiter` makes sense for. */
function formatAskedBy(
  { format, delimiter, quote, escape, cuts }: FormatOptions,
): string | undefined {
  if (format) return format;
  if (cuts) return "columns";
  return (delimiter ?? quote ?? escape) === undefined ? undefined : "csv";
}

/** The best description first. A flag, or a description that is settled, leaves only one. */
async function rankedCandidates(
  sample: Sample,
  start: readonly string[],
  options: FormatOptions,
): Promise<Candidate[]> {
  const asked = formatAskedBy(options);
  const candidates: Candidate[] = [];
  for (const format of FORMATS) {
    const isRuledOut = asked ? !format.names.includes(asked) : !format.log &&
      candidates.some(({ description }) => description.isSurelyLog);
    const description = isRuledOut ? undefined : await format.describe(sample, options);
    if (!description) continue;
    if (asked || description.isSettled) return [{ description, score: 1 }];
    const score = await scoreOf(description, start);
    // On a tie the earlier format wins, so no later one needs to be loaded.
    if (score === 1) return [{ description, score }];
    candidates.push({ description, score });
  }
  return candidates.sort((a, b) => b.score - a.score);
}

function doubtAbout(
  [best, next]: readonly Candidate[],
  lineCount: number,
  isNamed: boolean,
): string | undefined {
  const { format, notices, isLog } = best.description;
  if (best.score < POOR_SCORE && lineCount > 1 && !isLog && !isNamed) {
    // A format's own doubts say more than this would.
    if (notices.length > 0) return undefined;
    return `read as ${format}, which fits badly; --from names the format (${
      FORMAT_NAMES.join(", ")
    })`;
  }
  if (!next || (best.score - next.score) * lineCount >= NARROW_MARGIN) return undefined;
  return `read as ${format}, though ${next.description.format} fits about as well; --from settles it`;
}
