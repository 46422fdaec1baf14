// The keys under which loggers write the time, the level and the message of a record.
import { type LevelScale, SCALES } from "./levels.ts";

export type Role = "time" | "level" | "message";

/**
 * The first key of each list that a record has, and whose value fits, gives the field. A key that
 * is listed in lower case counts in any case. A test reads the sample beside each.
 */
export const USUAL_KEYS: Readonly<
  Record<Role, readonly (readonly [key: string, sample: string, scale?: LevelScale])[]>
> = {
  time: [
    ["time", '{"time":1709979332000}'],
    ["timestamp", '{"Timestamp":"2024-03-09T10:15:32Z"}'],
    ["@timestamp", '{"@timestamp":"2024-03-09T11:15:32+01:00"}'],
    ["ts", '{"ts":1.709979332e+09}'],
    ["datetime", '{"datetime":1709979332000}'],
    ["asctime", '{"asctime":"2024-03-09 10:15:32,000"}'],
    ["__REALTIME_TIMESTAMP", '{"__REALTIME_TIMESTAMP":"1709979332000000"}'],
    ["@t", '{"@t":"2024-03-09T10:15:32.0000000Z"}'],
    ["t", "t=2024-03-09T10:15:32+0000"],
    ["t.$date", '{"t":{"$date":"2024-03-09T10:15:32.000+00:00"}}'],
    ["timemillis", '{"timeMillis":1709979332000}'],
    ["instant.epochsecond", '{"instant":{"epochSecond":1709979332}}'],
    ["timeunixnano", '{"timeUnixNano":"1709979332000000000"}'],
    ["time_iso8601", '{"time_iso8601":"2024-03-09T10:15:32+00:00"}'],
    ["time_local", '{"time_local":"09/Mar/2024:10:15:32 +0000"}'],
    ["record.time.repr", '{"record":{"time":{"repr":"2024-03-09 10:15:32.000000+00:00"}}}'],
    ["eventtime", '{"eventTime":"2024-03-09T10:15:32Z"}'],
    ["start_time", '{"start_time":"2024-03-09T10:15:32.000Z"}'],
    ["date", '{"date":1709979332.0}'],
  ],
  level: [
    ["level", '{"level":40}'],
    ["severity", '{"severity":"WARNING"}'],
    ["lvl", "lvl=warn"],
    ["levelname", '{"levelname":"WARNING"}'],
    ["level_name", '{"level_name":"WARNING"}'],
    ["loglevel", '{"LogLevel":"Warning"}'],
    ["log_level", "log_level=WARN"],
    ["log.level", '{"log":{"level":"warn"}}'],
    ["@level", '{"@level":"warn"}'],
    ["@l", '{"@l":"Warning"}'],
    ["@fields.level", '{"@fields":{"level":"warn"}}'],
    ["record.level.name", '{"record":{"level":{"name":"WARNING"}}}'],
    ["severitytext", '{"SeverityText":"WARN"}'],
    ["severity_text", '{"severity_text":"WARN"}'],
    ["severitynumber", '{"severityNumber":13}', SCALES.openTelemetry],
    ["severity_number", '{"severity_number":14}', SCALES.openTelemetry],
    ["levelno", '{"levelno":30}', SCALES.python],
    ["PRIORITY", '{"PRIORITY":"4"}', SCALES.syslog],
  ],
  message: [
    ["message", '{"MESSAGE":"low tide"}'],
    ["msg", 'msg="low tide"'],
    ["@message", '{"@message":"low tide"}'],
    ["@m", '{"@m":"low tide"}'],
    ["@mt", '{"@mt":"low tide"}'],
    ["short_message", '{"short_message":"low tide"}'],
    ["fields.message", '{"fields":{"message":"low tide"}}'],
    ["record.message", '{"record":{"message":"low tide"}}'],
    ["textpayload", '{"textPayload":"low tide"}'],
    ["log", '{"log":"low tide\\n"}'],
    ["event", '{"event":"low tide"}'],
    ["body", '{"body":"low tide"}'],
  ],
};

/** What a usual key stands for. Of two in one record, that with the lower rank wins. */
export interface Meaning {
  readonly role: Role;
  readonly rank: number;
  readonly scale: LevelScale | undefined;
}

const ROLES = ["time", "level", "message"] as const;

const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  ROLES.flatMap((role) =>
    USUAL_KEYS[role].map(([key, , scale], rank) => [key, { role, rank, scale }] as const)
  ),
);

export function meaningOf(key: string): Meaning | undefined {
  return MEANINGS.get(key) ?? MEANINGS.get(key.toLowerCase());
}
