// A web server's access log, in the common or the combined format.
import { withoutEscapes } from "../logfmt/escapes.ts";
import type { Key, LogFields, LogRecord } from "./fields.ts";
import type { Role } from "./names.ts";
import { ACCESS_FIELDS } from "./signs.ts";
import type { TimeReader } from "./times.ts";

const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
/** Proxies may list several clients. */
const CLIENTS = String.raw`[^\s,]+(?:, [^\s,]+){0,9}`;
const TIME = String.raw`(?:\d\d/\w{3}/\d{4}[: ]|\d{4}-\d\d-\d\d[T ])[^\]]+`;
const REQUEST = /^([A-Z][A-Z-]+) ([^?]*?)(?:\?(.*?))?(?: HTTP\/[\d.]+)?$/;
/** What a server was set up to add: a pair, a quoted text or a word. */
const FURTHER = new RegExp(String.raw`(?:([A-Za-z_][\w.-]*)=)?(?:"(${QUOTED})"|(\S+))`, "g");

type AccessField = typeof ACCESS_FIELDS[number];

/** The groups of a line's pattern. */
const [HOST, CLIENT, IDENT, USER, WHEN, ASKED, STATUS, BYTES, REFERER, AGENT, MORE] = [
  ...Array(12).keys(),
].slice(1);

export class AccessReader {
  readonly #fields: LogFields;
  readonly #times: TimeReader;
  readonly #line: RegExp;
  readonly #splitsRequest: boolean;
  #keys: Readonly<Record<AccessField, Key>> | undefined;

  constructor(fields: LogFields, times: TimeReader, needs: Readonly<Record<Role, boolean>>) {
    this.#fields = fields;
    this.#times = times;
    const wants = (name: string): boolean => fields.filter.wants(name);
    this.#splitsRequest = ["method", "path", "query"].some(wants);
    // The group of a part that nobody wants is empty, so that no string is made of it.
    const part = (isWanted: boolean, pattern: string): string =>
      isWanted ? `(${pattern})` : `()(?:${pattern})`;
    const field = (name: string, pattern: string): string => part(wants(name), pattern);
    this.#line = new RegExp(
      String.raw`^(?:(\S+) (?!- ))??${field("client", CLIENTS)} ${field("ident", "\\S+")} ` +
        String.raw`${field("user", "\\S+")} \[${part(needs.time, TIME)}\] +` +
        String.raw`"${part(needs.message || this.#splitsRequest, QUOTED)}" (\d{3}|-) ` +
        String.raw`${field("bytes", "\\d+|-")}(?: "${field("referer", QUOTED)}" ` +
        String.raw`"${field("agent", QUOTED)}")?(?!\S)(.*)`,
    );
  }

  /**
   * Reads a line into a record if it is one of an access log, and says whether it is. Before a line
   * is unwrapped, a word before the client may be a prefix, and so is not taken for a host.
   */
  read(line: string, record: LogRecord, isUnwrapped: boolean): boolean {
    const match = this.#line.exec(line);
    if (!match || (match[HOST] && !isUnwrapped)) return false;
    const fields = this.#fields;
    const keys = this.#keys ??= this.#declaredKeys();
    const [time, request, status] = [match[WHEN], match[ASKED], match[STATUS]];
    record.message = request;
    record.level = status[0] === "5" ? "error" : status[0] === "4" ? "warn" : "info";
    if (time) record.time = this.#times.read(time);
    if (time && !record.time) fields.setNamed(record, "time", time);
    if (match[HOST]) fields.setNamed(record, "host", match[HOST]);
    if (match[IDENT] && match[IDENT] !== "-") fields.setNamed(record, "ident", match[IDENT]);
    this.#set(record, keys.client, match[CLIENT]);
    this.#set(record, keys.user, match[USER]);
    if (this.#splitsRequest) {
      const [, method, path, query] = REQUEST.exec(request) ?? [];
      this.#set(record, keys.method, method);
      this.#set(record, keys.path, path);
      this.#set(record, keys.query, query);
    }
    this.#set(record, keys.status, status);
    this.#set(record, keys.bytes, match[BYTES]);
    this.#set(record, keys.referer, match[REFERER]);
    this.#set(record, keys.agent, match[AGENT]);
    if (match[MORE]) this.#readFurther(match[MORE], record);
    return true;
  }

  /** Makes all the names known, since a field such as `user` may never have a value. */
  #declaredKeys(): Record<AccessField, Key> {
    const entries = ACCESS_FIELDS.map((name) => [name, this.#fields.declare(name)]);
    return Object.fromEntries(entries);
  }

  /** Those without a name are `extra1`, `extra2` and so on. */
  #readFurther(text: string, record: LogRecord): void {
    let count = 0;
    for (const [, name, quoted, word] of text.matchAll(FURTHER)) {
      this.#set(record, this.#fields.declare(name ?? `extra${++count}`), quoted ?? word);
    }
  }

  /** A dash stands for no value. */
  #set(record: LogRecord, key: Key, text: string | undefined): void {
    if (key.isWanted && text && text !== "-") this.#fields.set(record, key, withoutEscapes(text));
  }
}
