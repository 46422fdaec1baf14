import { canRedraw, stdoutSurroundings } from "../stream/environment.ts";
import type { LiveSettings } from "../stream/live/live.ts";
import type { Settings } from "../stream/prepare.ts";
import { expectKey } from "./column_settings.ts";
import { expectBoolean, expectFields, expectInteger, optional } from "./expect.ts";
import { OPTION_NAMES, resolveSettings } from "./settings.ts";

/** The settings of a live table, and the column by which a row replaces another, if there is one. */
export function resolveLiveSettings(
  options: unknown,
): { settings: Settings & LiveSettings; key: string | number | undefined } {
  const names = [...OPTION_NAMES, "key", "refreshMs", "patchConsole"] as const;
  const { key, refreshMs, patchConsole = true, ...rest } = expectFields("options", options, names);
  return {
    settings: {
      ...resolveSettings(rest, stdoutSurroundings(canRedraw())),
      refreshMs: optional((name, value) => expectInteger(name, value, 0), "refreshMs", refreshMs),
      patchesConsole: expectBoolean("patchConsole", patchConsole),
    },
    key: optional(expectKey, "key", key),
  };
}
