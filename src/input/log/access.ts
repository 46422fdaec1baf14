// A web server's access log, in the common or the combined format.
import { withoutEscapes } from "../logfmt/escapes.ts";
import type { Key, LogFields, LogRecord } from "./fields.ts";
import { ACCESS_FIELDS, ACCESS_START } from "./signs.ts";
import type { TimeReader } from "./times.ts";

const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
const LINE = new RegExp(
  String
    .raw`${ACCESS_START.source}(${QUOTED})" (\d{3}|-) (\d+|-)(?: "(${QUOTED})" "(${QUOTED})")?(?!\S)(.*)`,
);
const REQUEST = /^([A-Z][A-Z-]+) ([^?]*?)(?:\?(.*?))?(?: HTTP\/[\d.]+)?$/;
/** What a server was set up to add: a pair, a quoted text or a word. */
const FURTHER = new RegExp(String.raw`(?:([A-Za-z_][\w.-]*)=)?(?:"(${QUOTED})"|(\S+))`, "g");

type AccessField = typeof ACCESS_FIELDS[number];

export class AccessReader {
  readonly #fields: LogFields;
  readonly #times: TimeReader | undefined;
  #keys: Readonly<Record<AccessField, Key>> | undefined;

  /** Without `times`, nobody needs the time. */
  constructor(fields: LogFields, times: TimeReader | undefined) {
    this.#fields = fields;
    this.#times = times;
  }

  /** Reads a line into a record if it is one of an access log, and says whether it is. */
  read(line: string, record: LogRecord): boolean {
    const match = LINE.exec(line);
    if (!match) return false;
    const fields = this.#fields;
    const keys = this.#keys ??= this.#declaredKeys();
    const [request, status] = [match[6], match[7]];
    record.message = request;
    record.level = status[0] === "5" ? "error" : status[0] === "4" ? "warn" : "info";
    record.time = this.#times?.read(match[5]);
    if (this.#times && !record.time) fields.setNamed(record, "time", match[5]);
    if (match[1]) fields.setNamed(record, "host", match[1]);
    if (match[3] !== "-") fields.setNamed(record, "ident", match[3]);
    this.#set(record, keys.client, match[2]);
    this.#set(record, keys.user, match[4]);
    if (keys.method.isWanted || keys.path.isWanted || keys.query.isWanted) {
      const [, method, path, query] = REQUEST.exec(request) ?? [];
      this.#set(record, keys.method, method);
      this.#set(record, keys.path, path);
      this.#set(record, keys.query, query);
    }
    this.#set(record, keys.status, status);
    this.#set(record, keys.bytes, match[8]);
    this.#set(record, keys.referer, match[9]);
    this.#set(record, keys.agent, match[10]);
    if (match[11]) this.#readFurther(match[11], record);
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
