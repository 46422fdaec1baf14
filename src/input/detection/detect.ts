import { InputError, UsageError } from "../common/errors.ts";
import { type Description, type FormatOptions, isComment, type Sample } from "../common/format.ts";
import { FORMAT_NAMES, FORMATS } from "../formats.ts";

/** A format that wins by less than this has only just won. */
const NARROW_MARGIN = 0.04;
/** A format that fits no better than this explains the input badly. */
const POOR_FIT = 0.2;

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
  const [best, next] = await rankedDescriptions(sample, options);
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
  const doubt = options.format ? undefined : doubtAbout(best, next);
  return doubt ? { ...best, notices: [...best.notices, doubt] } : best;
}

function formatNamedBy(path: string): string | undefined {
  const extension = /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? "";
  return FORMATS.find(({ extensions = {} }) => Object.hasOwn(extensions, extension))
    ?.extensions?.[extension];
}

async function rankedDescriptions(sample: Sample, options: FormatOptions): Promise<Description[]> {
  const { delimiter, quote, escape } = options;
  const asked = options.format ??
    ((delimiter ?? quote ?? escape) === undefined ? undefined : "csv");
  const ranked: Description[] = [];
  for (const format of FORMATS.toSorted((a, b) => b.maxFit - a.maxFit)) {
    if (asked && !format.names.includes(asked)) continue;
    if (ranked[0] && (ranked[0].fit === 1 || format.maxFit + NARROW_MARGIN <= ranked[0].fit)) {
      continue;
    }
    const description = await format.describe(sample, options);
    if (description) ranked.push(description);
    ranked.sort((a, b) => b.fit - a.fit);
  }
  return ranked;
}

function doubtAbout(best: Description, next: Description | undefined): string | undefined {
  if (best.fit <= POOR_FIT) {
    // A format's own doubts say more than this would.
    if (best.notices.length > 0) return undefined;
    return `read as ${best.format}, which fits badly; --from names the format (${
      FORMAT_NAMES.join(", ")
    })`;
  }
  if (!next || best.fit - next.fit >= NARROW_MARGIN) return undefined;
  return `read as ${best.format}, though ${next.format} fits about as well; --from settles it`;
}
