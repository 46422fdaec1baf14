import type { DateOrder } from "../../values/caveat.ts";
import type { TimeZone } from "../../values/date/time_zone.ts";
import type { FormatOptions } from "../common/format.ts";

export interface LogOptions extends FormatOptions {
  readonly log?: boolean;
  readonly patterns?: readonly (string | RegExp)[];
  /** The zone by whose clocks a log's times are given. */
  readonly timeZone?: TimeZone;
  readonly dateOrder?: DateOrder;
}
