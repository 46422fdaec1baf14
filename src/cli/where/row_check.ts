import { type InputColumns, type InputRow, valueAt } from "../../input/common/columns.ts";
import { levelOf } from "../../input/log/levels.ts";
import { detached } from "../../text/detached.ts";
import { counted, quote } from "../../text/messages.ts";
import { shellWord } from "../../text/shell_word.ts";
import { parseDate } from "../../values/date/date_value.ts";
import { expectTimeZone } from "../../values/date/time_zone.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { ColumnName } from "../column_name.ts";
import type { StageContext } from "../stage_context.ts";
import { asUsage } from "../usage.ts";
import { type Check, checkOf } from "./checks.ts";
import { type Condition, parseCondition } from "./condition.ts";

/** Checks the rows of one pass over a table against one condition. */
export class RowCheck {
  readonly name: ColumnName;
  /** Whether any row so far has had a value under the key. */
  hasSeenValue = false;
  readonly #condition: Condition;
  readonly #context: StageContext;
  readonly #check: Check;
  #missingCount = 0;
  #failedCount = 0;
  #failedExample = "";

  /** Throws a `UsageError` for a bad condition. */
  constructor(
    flag: Condition["flag"],
    text: string,
    inputColumns: InputColumns,
    context: StageContext,
  ) {
    const { request: { input, kindOf, timeZone }, header, rules } = this.#context = context;
    const condition = this.#condition = asUsage(() => parseCondition(flag, text));
    const kind = kindOf(condition.key);
    const areLevels = input.log === true && condition.key.trim().toLowerCase() === "level";
    this.name = new ColumnName(condition.key, flag, inputColumns, header);
    this.#check = asUsage(() =>
      checkOf(condition, {
        rules,
        kind,
        zone: timeZone === undefined ? undefined : expectTimeZone("--time-zone", timeZone),
        areLevels,
      })
    );
    const isLevelWord = "bound" in condition && /^[a-z]{3,}$/i.test(condition.bound) &&
      levelOf(condition.bound) !== undefined;
    if (isLevelWord && !areLevels && !kind) {
      context.notify(
        `${this.#flagText} goes by the alphabet; under --log, the key level has the order of levels`,
      );
    }
  }

  /** Says for each row whether it meets the condition. */
  resultsFor(rows: readonly InputRow[]): (boolean | undefined)[] {
    const { slot, typed } = this.name;
    const { rules, notify } = this.#context;
    const values = rows.map((row) => slot < 0 ? undefined : valueAt(row, slot));
    this.hasSeenValue ||= !values.every(isMissing);
    const results = this.#check.resultsFor(values);
    for (let at = 0; at < results.length; at++) {
      if (results[at] !== undefined) continue;
      const text = textOf(values[at] ?? "");
      if (text === "") this.#missingCount++;
      else if (this.#failedCount++ === 0) this.#failedExample = detached(text);
    }
    const condition = this.#condition;
    if ("choices" in condition && condition.choices.length > 1 && values.includes(condition.list)) {
      const whole = shellWord(`${condition.key}${condition.operator}"${condition.list}"`);
      notify(`${this.#flagText} is a list; for that one value, give --${condition.flag} ${whole}`);
    }
    rules.warn?.((this.#check.doubts?.() ?? []).map((caveat) => ({ column: typed, caveat })));
    return results;
  }

  /** Counts the values so far that could not be compared, unless there are none. */
  get failureNotice(): string | undefined {
    const count = this.#failedCount;
    if (count === 0) return undefined;
    const hint = parseDate(this.#failedExample)
      ? "; give a time like 2024-03-09T10:30 or 10:30"
      : "";
    return `${this.#flagText} fails for ${counted(count, "value")} that ` +
      `cannot be compared with it, such as ${quote(this.#failedExample)}${hint}`;
  }

  /** Counts the rows without the key, which make a rate look lower than it is among the others. */
  get missingNotice(): string | undefined {
    const [count, { key }] = [this.#missingCount, this.#condition];
    if (count === 0 || this.name.slot < 0) return undefined;
    return `${this.#flagText} counts ${counted(count, "row")} without ${quote(key)} ` +
      `as not meeting it; to leave such rows out, give --where ${shellWord(`${key}!=`)}`;
  }

  get #flagText(): string {
    return `--${this.#condition.flag} ${shellWord(this.#condition.text)}`;
  }
}
