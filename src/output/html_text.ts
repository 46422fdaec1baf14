import { colorOfSetting } from "../styles/attributes.ts";
import { type Rgb, rgbOf } from "../styles/colors.ts";
import { showControls } from "../text/controls.ts";
import type { Run } from "../text/runs.ts";
import { rewrite, TextBuilder } from "../text/text_builder.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\n": "<br>",
};
const SPECIAL = /[&<>"'\n]/g;
/**
 * Matches what needs care in a cell of markup: the `<` of a table tag, which would end the cell;
 * any other opening tag, in which a line break must become a space; and a line break in the text.
 */
const CELL_BREAKING_HTML =
  /<(?=\/?(?:t[dhr]|table|tbody|thead|tfoot|caption|col|colgroup)(?![^\s/>]))|<[a-z][^<>]*>|\n/gi;

const CSS_OF_EFFECTS: Readonly<Record<number, readonly [property: string, value: string]>> = {
  1: ["font-weight", "bold"],
  2: ["opacity", "0.6"],
  3: ["font-style", "italic"],
  4: ["text-decoration", "underline"],
  8: ["visibility", "hidden"],
  9: ["text-decoration", "line-through"],
  21: ["text-decoration", "underline"],
  53: ["text-decoration", "overline"],
};
const REVERSE = 7;

/**
 * Turns runs of text into HTML with their colours and links. The text is escaped unless `isMarkup`.
 */
export function htmlOfRuns(runs: Iterable<Run>, isMarkup: boolean): string {
  const html = new TextBuilder();
  let link: string | undefined;
  for (const { text, settings, url } of runs) {
    if (text === "") continue;
    if (url !== link) html.add((link ? "</a>" : "") + (url ? `<a href="${escapeHtml(url)}">` : ""));
    link = url;
    const content = isMarkup ? rewrite(text, CELL_BREAKING_HTML, keepInCell) : escapeHtml(text);
    const css = cssOf(settings);
    html.add(css ? `<span style="${css}">${content}</span>` : content);
  }
  return html.add(link ? "</a>" : "").toString();
}

/**
 * Translates the settings of colour codes, such as `1` or `38;5;208`, into CSS. None of their text
 * is copied into the result, so the data cannot inject CSS.
 */
export function cssOf(settings: readonly string[]): string {
  if (settings.length === 0) return "";
  const css = new Map<string, string>();
  for (const setting of settings) {
    const { color, isBackground } = colorOfSetting(setting) ?? {};
    const [property, value] = setting === "4:0" ? [] : CSS_OF_EFFECTS[parseInt(setting)] ?? [];
    if (color !== undefined) {
      css.set(isBackground ? "background-color" : "color", hexOf(rgbOf(color)));
    } else if (property === "text-decoration" && !css.get(property)?.includes(value!)) {
      css.set(property, `${css.get(property) ?? ""} ${value}`.trim());
    } else if (property && !css.has(property)) css.set(property, value!);
  }
  if (settings.some((setting) => Number(setting) === REVERSE)) {
    const [color = "CanvasText", background = "Canvas"] = [
      css.get("color"),
      css.get("background-color"),
    ];
    css.set("color", background).set("background-color", color);
  }
  return Array.from(css, (pair) => pair.join(":")).join(";");
}

export function escapeHtml(text: string): string {
  return rewrite(text, SPECIAL, (character) => ENTITIES[character]);
}

/**
 * Escapes an attribute's value. A line break becomes an entity, to keep the tag on one line, and
 * any other control character is made visible.
 */
export function escapeAttribute(text: string): string {
  return text.split(/\r?\n/).map((line) => escapeHtml(showControls(line.toWellFormed()))).join(
    "&#10;",
  );
}

function keepInCell(match: string): string {
  return match.length === 1 ? ENTITIES[match] : match.replaceAll("\n", " ");
}

function hexOf(color: Rgb): string {
  return "#" + color.map((level) => level.toString(16).padStart(2, "0")).join("");
}
