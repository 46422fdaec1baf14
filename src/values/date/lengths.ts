export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
/** A day of UTC. A local day may be longer or shorter. */
export const DAY_MS = 86_400_000;
