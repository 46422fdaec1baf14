// The caveats that only a tally has.
import { quote } from "../text/messages.ts";
import type { Caveat } from "../values/caveat.ts";

export const NO_ROOM: Caveat = {
  about: "no room",
  example: "",
  words: "some figures are left out, since there is no memory for their values",
};

export function estimateCaveat(figure: string): Caveat & { readonly figure: string } {
  const words = `${figure} are estimates within 1%, since the values are too many to hold`;
  return { about: "estimate", example: "", figure, words };
}

export function timelessCaveat(count: number, example: string, isTrend: boolean): Caveat {
  const words = `${count === 1 ? "1 row is" : `${count} rows are`} in no period` +
    (example && `, such as that of ${quote(example)}`) +
    (isTrend ? ", and so in no trend" : ", and counted last");
  return { about: "no time", example, words };
}

export function timeCaveat(
  about: "other order" | "own clock" | "small count",
  example: string,
): Caveat {
  if (about === "other order") return { about, example };
  const words = about === "own clock"
    ? `times such as ${quote(example)} have no offset, and were not moved to the zone`
    : `assumed that numbers such as ${quote(example)} count seconds since 1970`;
  return { about, example, words };
}
