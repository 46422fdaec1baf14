import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { formatTable, STYLES } from "../../mod.ts";
import { equal, ok } from "./assert.ts";

export const STYLE_NAMES = Object.keys(STYLES);

/** A style without codes of its own and headings as given, so that cells are easy to read back. */
export const PLAIN = { style: "test", color: true, header: { titleCase: false } };

export const SHIPS = [
  { vessel: "Petrel", port: "Bergen", tonnes: 5120 },
  { vessel: "Tern", port: "Oslo", tonnes: 12.5 },
  { vessel: "Gannet", port: "Busan", tonnes: 880 },
];

export function table(rows, options = {}) {
  return formatTable(rows, { ...PLAIN, ...options });
}

export function linesIn(text) {
  return text.split("\n").slice(0, -1);
}

export function cellsOf(text) {
  return linesIn(stripVTControlCharacters(text)).filter((line) => line.startsWith("│"))
    .map((line) => line.split("│").slice(1, -1).map((cell) => cell.trim()));
}

/** The cells of a table's first column, below its heading. */
export function firstColumn(text) {
  return cellsOf(text).slice(1).map(([cell]) => cell);
}

/** The cells below the heading for one column `a` of these values. */
export function shown(values, options = {}) {
  return firstColumn(table(values.map((a) => ({ a })), options));
}

export function sectionsOf(text) {
  return text.split(/(?=┌)/);
}

export function assertAligned(text) {
  for (const section of sectionsOf(text)) {
    const framed = linesIn(section).filter((line) => /^[┌│├└]/.test(line));
    ok(new Set(framed.map((line) => stringWidth(line))).size <= 1, `ragged:\n${text}`);
  }
}

export function assertFits(text, width) {
  equal(linesIn(text).filter((line) => stringWidth(line) > width), []);
}

export async function joined(lines) {
  return (await Array.fromAsync(lines)).join("");
}

/** The cells as `a|b/1|2`. */
export const flatCellsOf = (text) => cellsOf(text).map((row) => row.join("|")).join("/");
export const flatTable = (rows, options) => flatCellsOf(table(rows, options));

export const bodyOf = (rows, options) => cellsOf(table(rows, options)).slice(1);

export const shipsIn = (style, color = true) => formatTable(SHIPS, { style, color, sort: "port" });

export const tableOfCell = (a, options) => table([{ a }], options);
