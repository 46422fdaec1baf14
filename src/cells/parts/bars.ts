import type { ColumnReading } from "../../columns/reading.ts";
import type { Caveat } from "../../values/caveat.ts";
import { isNumberValue } from "../../values/number/number_value.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { PartContext, RowPart } from "./part.ts";

/** So many of a column's first values tell whether its bars depend on a guess. */
const SAMPLE_COUNT = 100;
/** A guess is worth a notice if it changes a bar by this share of the longest. */
const NOTICEABLE_SHARE = 0.1;

/** Notes the number that each bar stands for. How long it is, the layout decides. */
export function barsPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ bar }) => bar)) return undefined;
  const samples: Parsed[][] = [];
  const hasBars: boolean[] = [];
  return {
    decorate(look, { cells, values }) {
      const sizes: (number | undefined)[] = look.bars = columns.map(({ bar, reading }, index) => {
        if (!bar) return undefined;
        const parsed = reading.read(values[index]);
        const sample = samples[index] ??= [];
        if (sample.length < SAMPLE_COUNT && parsed.text !== "") sample.push(parsed);
        if (!isNumberValue(parsed) || parsed.numeral || reading.settings.kind) {
          cells.onRevision(() => sizes[index] = reading.sizeOf(parsed));
        }
        const size = reading.sizeOf(parsed);
        hasBars[index] ||= size !== undefined;
        return size;
      });
    },
    warn() {
      samples.forEach((sample, index) => {
        const { reading } = columns[index];
        reading.warn(barCaveats(reading, sample, hasBars[index]));
      });
    },
  };
}

function barCaveats(reading: ColumnReading, sample: readonly Parsed[], hasBars: boolean): Caveat[] {
  const example = reading.unlikeUnitExample;
  if (example !== undefined) return [{ about: "no figure", figure: "bars", example }];
  const texts = sample.filter(({ kind }) => kind !== "placeholder");
  if (texts.length > 0 && !hasBars) return [{ about: "no bars", example: texts[0].text }];
  const sharesUnder = (choice: number): number[] => {
    const sizes = sample.map((parsed) => Math.abs(reading.sizeOf(parsed, choice) ?? 0));
    const largest = Math.max(...sizes);
    return sizes.map((size) => size / largest);
  };
  const assumed = sharesUnder(0);
  return reading.sizeDoubts().flatMap((doubt, choice) =>
    doubt &&
      sharesUnder(choice).some((share, at) => Math.abs(share - assumed[at]) > NOTICEABLE_SHARE)
      ? doubt
      : []
  );
}
