import { codesOf } from "../styles/attributes.ts";
import {
  OLDER_NAMES,
  type OlderStyleName,
  STYLE_NAMES,
  type StyleName,
  STYLES,
} from "../styles/built_in.ts";
import type { Style } from "../styles/style.ts";
import { hasControls } from "../text/controls.ts";
import { invalid } from "../text/messages.ts";
import { extentOf } from "../text/width.ts";
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectList,
  expectString,
  optional,
} from "./expect.ts";

/** A built-in style by name, in which a dash may stand for an underscore, or a style object. */
export type StyleChoice = StyleName | OlderStyleName | Dashed<StyleName> | Style;

/**
 * A name with dashes for its underscores.
 * @ignore
 */
export type Dashed<Name extends string> = Name extends `${infer First}_${infer Rest}`
  ? `${First}-${Dashed<Rest>}`
  : Name;

const BUILT_IN = new Set<unknown>(STYLE_NAMES.map((name) => STYLES[name]));
const ATTRIBUTE_FIELDS = ["border", "filler", "key", "nonKey"] as const;

/** Looks a style up by name, or checks one that the user made. */
export function resolveStyle(name: string, choice: unknown): Style {
  if (BUILT_IN.has(choice)) return choice as Style;
  if (typeof choice === "object" && choice !== null) return checkStyle(name, choice);
  const spelled = typeof choice === "string" ? choice.replaceAll("-", "_") : "";
  if (Object.hasOwn(OLDER_NAMES, spelled)) return STYLES[OLDER_NAMES[spelled as OlderStyleName]];
  return STYLES[expectChoice(name, Object.hasOwn(STYLES, spelled) ? spelled : choice, STYLE_NAMES)];
}

function checkStyle(name: string, value: object): Style {
  const style = expectFields(name, value, [
    "top",
    "header",
    "separator",
    "rows",
    "bottom",
    "markdown",
    "borderless",
  ]);
  checkLine(`${name}.header`, style.header, false);
  const rows = expectList(`${name}.rows`, style.rows);
  if (rows.length === 0) throw new RangeError(invalid(`${name}.rows`, rows, "at least one line"));
  for (const [index, row] of rows.entries()) checkLine(`${name}.rows[${index}]`, row, false);
  for (const type of ["top", "separator", "bottom"] as const) {
    if (style[type] !== undefined) checkLine(`${name}.${type}`, style[type], true);
  }
  optional(expectBoolean, `${name}.markdown`, style.markdown);
  optional(expectBoolean, `${name}.borderless`, style.borderless);
  return value as Style;
}

function checkLine(name: string, value: unknown, isRule: boolean): void {
  const line = expectFields(name, value, ["borders", "dash", ...ATTRIBUTE_FIELDS]);
  const borders = expectList(`${name}.borders`, line.borders);
  if (borders.length !== 3) {
    throw new RangeError(invalid(`${name}.borders`, borders, "three: left, inner and right"));
  }
  for (const [index, border] of borders.entries()) strokeWidth(`${name}.borders[${index}]`, border);
  if (isRule && strokeWidth(`${name}.dash`, line.dash) !== 1) {
    throw new RangeError(invalid(`${name}.dash`, line.dash, "a character one cell wide"));
  }
  for (const field of ATTRIBUTE_FIELDS) codesOf(line[field], false, `${name}.${field}`);
}

function strokeWidth(name: string, value: unknown): number {
  const stroke = expectString(name, value);
  if (hasControls(stroke)) throw new RangeError(invalid(name, stroke, "text without controls"));
  return extentOf(stroke).width;
}
