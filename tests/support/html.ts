import { parseFragment } from "parse5";

/** The elements with one of these names, as a standard parser finds them. */
export function elementsOf(root, ...names) {
  const { childNodes = [] } = typeof root === "string" ? parseFragment(root) : root;
  return childNodes.flatMap((node) => [
    ...node.tagName && (names.length === 0 || names.includes(node.tagName)) ? [node] : [],
    ...elementsOf(node, ...names),
  ]);
}

export function textIn(node) {
  return node.tagName === "br" ? "\n" : node.value ?? node.childNodes?.map(textIn).join("") ?? "";
}

export const attributeOf = (node, name) => node.attrs.find((each) => each.name === name)?.value;

export const htmlCellsOf = (html) =>
  elementsOf(html, "tr").map((row) => elementsOf(row, "th", "td").map(textIn));

export const link = (url, label) => `\x1b]8;;${url}\x07${label}\x1b]8;;\x07`;
