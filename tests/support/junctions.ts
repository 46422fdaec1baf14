import { ok } from "./assert.ts";

const BOX = "─│┌┐└┘├┤┬┴┼╭╮╰╯═║╔╗╚╝╠╣╦╩╬╟╢╤╧╍┇┏┓┗┛┣┫┳┻╋";
const UP = "│└┘├┤┴┼╰╯║╚╝╠╣╩╬╟╢╧┇┗┛┣┫┻╋";
const DOWN = "│┌┐├┤┬┼╭╮║╔╗╠╣╦╬╟╢╤┇┏┓┣┫┳╋";
const LEFT = "─┐┘┤┬┴┼╮╯═╗╝╣╦╩╬╢╤╧╍┓┛┫┳┻╋";
const RIGHT = "─┌└├┬┴┼╭╰═╔╚╠╦╩╬╟╤╧╍┏┗┣┳┻╋";
const UPRIGHT = "│║┇";

/** Each arm of a rule meets another. The text must be one cell a character. */
export function assertJoined(text) {
  const grid = text.split("\n").map((line) => [...line]);
  const has = (arms, y, x) => arms.includes(grid[y]?.[x] ?? "?");
  grid.forEach((line, y) =>
    line.forEach((character, x) => {
      if (!BOX.includes(character) || UPRIGHT.includes(character)) return;
      const isJoined = has(UP, y, x) === has(DOWN, y - 1, x) &&
        has(DOWN, y, x) === has(UP, y + 1, x) &&
        has(LEFT, y, x) === has(RIGHT, y, x - 1) && has(RIGHT, y, x) === has(LEFT, y, x + 1);
      ok(isJoined, `line ${y + 1}, column ${x + 1}:\n${text}`);
    })
  );
}
