import type { HeaderOptions } from "../columns/headings.ts";
import type { ValueRules } from "../values/kind.ts";
import type { Request } from "./request.ts";

/** What the stages before the table share. */
export interface StageContext {
  readonly request: Request;
  readonly header: HeaderOptions;
  readonly rules: ValueRules;
  notify(message: string): void;
  /** Whether the input is a pipe, which may never end. */
  readonly mayBeEndless: boolean;
}
