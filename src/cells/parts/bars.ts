import type { ColumnReading } from "../../columns/reading.ts";
import { type Caveat, caveatsOf } from "../../values/caveat.ts";
import { isNumberValue } from "../../values/number/number_value.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { PartContext, RowPart } from "./part.ts";

/** How many of a column's first values are kept, to test whether its bars depend on a guess. */
const SAMPLE_COUNT = 100;
/** A guess is worth a notice if it changes a bar by this share of the longest. */
const NOTICEABLE_SHARE = 0.1;

/** Implements `bar`: notes the number that each bar stands for. The layout decides its length. */
export function barsPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ bar }) => bar)) return undefined;
  const samples: Parsed[][] = [];
  const hasBars: boolean[] = [];
  /** For each column, the first value that holds a digit and has no bar. */
  const passedOver: string[] = [];
  return {
    decorate(look, { cells, values }) {
      const sizes = new Array<number | undefined>(columns.length);
      look.bars = sizes;
      columns.forEach(({ bar, reading }, index) => {
        if (!bar) return;
        const parsed = reading.read(values[index]);
        const sample = samples[index] ??= [];
        if (sample.length < SAMPLE_COUNT && parsed.text !== "") sample.push(parsed);
        const isCertain = isNumberValue(parsed) && !parsed.numeral && !reading.settings.kind;
        if (isCertain) sizes[index] = reading.magnitudeOf(parsed);
        else cells.defer(() => reading.magnitudeOf(parsed), (size) => sizes[index] = size);
        if (sizes[index] !== undefined) hasBars[index] = true;
        else if (/\d/.test(parsed.text)) passedOver[index] ??= parsed.text;
      });
    },
    caveatsAt(index) {
      if (!samples[index]) return [];
      const { reading, bar } = columns[index];
      const refusal = reasonForNoBars(reading, samples[index], hasBars[index]);
      return refusal ? [refusal] : [
        ...bar?.caveatsIn?.(columns[index]) ?? [],
        ...caveatsOf("passed over", passedOver[index]),
        ...reading.unitCaveats(),
        ...guessesThatChangeBars(reading, samples[index]),
      ];
    },
  };
}

function reasonForNoBars(
  reading: ColumnReading,
  sample: readonly Parsed[],
  hasBars: boolean,
): Caveat | undefined {
  const example = reading.unlikeUnitExample;
  if (example !== undefined) return { about: "no figure", figure: "bars", example };
  const text = hasBars ? undefined : sample.find(({ kind }) => kind !== "placeholder");
  return text && { about: "no bars", example: text.text };
}

/**
 * Gives a caveat for each guess, such as the decimal mark, whose alternative would visibly change
 * one of the sampled bars.
 */
function guessesThatChangeBars(reading: ColumnReading, sample: readonly Parsed[]): Caveat[] {
  const sharesUnder = (choice: number): number[] => {
    const sizes = sample.map((parsed) => Math.abs(reading.magnitudeOf(parsed, choice) ?? 0));
    const largest = Math.max(...sizes);
    return sizes.map((size) => size / largest);
  };
  const assumed = sharesUnder(0);
  return reading.magnitudeDoubts().flatMap((doubt, choice) =>
    doubt &&
      sharesUnder(choice).some((share, at) => Math.abs(share - assumed[at]) > NOTICEABLE_SHARE)
      ? doubt
      : []
  );
}
