// Syslog, as RFC 3164 and RFC 5424 have it, and as rsyslog and `journalctl` write it to a file.
import type { LogFields, LogRecord } from "./fields.ts";
import { levelOf, SCALES } from "./levels.ts";
import type { TimeReader } from "./times.ts";

const PRIORITY = /^<(\d{1,3})>/;
const FACILITY_STEP = 8;
const NEW_LINE = new RegExp(
  String.raw`^1 (\S+) (\S+) (\S+) (\S+) (\S+) (-|(?:\[[^\]\\]*(?:\\.[^\]\\]*)*\])+)(?: \ufeff?|$)`,
);
/** What follows the time in the old form: ` web1 sshd[811]: `. A name with a space needs its pid. */
const SENDER =
  / +(?:([\w.@/:-]+) +)?(?:([a-z\d]+)\.([a-z]+) (?=\S+: ))?(?:([^\s:[][^:[]{0,47})\[(\d+)\]|([\w./()-]+))( \([^()]*\))?:(?: +|$)/y;
const OLD_TIME = /^[A-Z][a-z]{2} +\d+ [\d:.]+$/;
const TIME_WITH_OFFSET = /T.*[-+]\d\d:?\d\d$/;

/** Takes the priority that a line may start with, and gives the rest of the line. */
export function afterPriority(line: string, record: LogRecord): string {
  const match = PRIORITY.exec(line);
  if (!match) return line;
  record.level = levelOf(String(Number(match[1]) % FACILITY_STEP), SCALES.syslog);
  return line.slice(match[0].length);
}

/** Reads the head of a line in the new form, after its priority, and gives the message. */
export function readNewSyslog(
  line: string,
  record: LogRecord,
  fields: LogFields,
  times: TimeReader,
): string | undefined {
  const match = NEW_LINE.exec(line);
  if (!match) return undefined;
  const [time, ...values] = match.slice(1).map((text) => text === "-" ? undefined : text);
  record.time = time && times.read(time);
  if (time && !record.time) return undefined;
  ["host", "program", "pid", "msgid", "data"].forEach((name, at) =>
    fields.setNamed(record, name, values[at])
  );
  return line.slice(match[0].length);
}

/** Reads the host and the program that follow a time in the old form, and gives the message. */
export function readSender(
  line: string,
  time: { readonly start: number; readonly end: number },
  record: LogRecord,
  fields: LogFields,
): string | undefined {
  SENDER.lastIndex = time.end;
  const [sender, host, facility, severity = "", withPid, pid, withoutPid, note = ""] =
    SENDER.exec(line) ?? [];
  if (!sender) return undefined;
  const program = withPid ?? withoutPid;
  // Any log may have two words and a colon after its time, as in `server started: ok`.
  const written = line.slice(time.start, time.end);
  const isSure = OLD_TIME.test(written)
    ? host ?? pid
    : host && !program.includes(" ") && (pid ?? TIME_WITH_OFFSET.test(written));
  if (!isSure || levelOf(program) || (host && host.length > 2 && levelOf(host))) return undefined;
  // BusyBox writes the priority in words, as in `daemon.warn`.
  const level = levelOf(severity);
  if (facility && !level) return undefined;
  if (facility) fields.setNamed(record, "facility", facility);
  record.level ??= level;
  fields.setNamed(record, "host", host);
  fields.setNamed(record, "program", program + note);
  fields.setNamed(record, "pid", pid);
  return line.slice(time.end + sender.length);
}
