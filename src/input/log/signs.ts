// How the lines of some logs start. Without `--log` they only lead to a notice that names it, so
// this file is all that is loaded then.

/** A client, two words for the user, a time and a request: the common log format. */
export const ACCESS_START = /^(?:(\S+) )?(\S+) (\S+) (\S+) \[(\d\d\/\w{3}\/\d{4}[: ][^\]]+)\] +"/;
/** `docker compose logs` prints `web-1  | `, and `kubectl logs --prefix` prints `[pod/web/app] `. */
export const SOURCE_PREFIX = /^(?:([A-Za-z\d][\w.-]*) +\|(?: |$)|\[(pod\/[^\s\]]+)\](?: |$))/;

export const ACCESS_FIELDS = [
  "client",
  "user",
  "method",
  "path",
  "query",
  "status",
  "bytes",
  "referer",
  "agent",
] as const;
