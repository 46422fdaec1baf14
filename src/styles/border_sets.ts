type Strokes = readonly [left: string, dash: string, inner: string, right: string];

/** The characters of a style, without its colours. The headings use the borders of `row`. */
export interface BorderSet {
  readonly top?: Strokes;
  readonly row: Strokes;
  readonly separator?: Strokes;
  readonly bottom?: Strokes;
}

/**
 * Makes a box from a drawing of each line: its left end, its dash, its junction and its right end.
 * The padding is the number of dashes that a rule has beside each end and junction.
 */
function box(top: string, row: string, separator: string, bottom: string, padding = 1): BorderSet {
  const strokes = ([left, dash, inner, right]: string, count = padding): Strokes => {
    const dashes = dash.repeat(count);
    return [left + dashes, dash, dashes + inner + dashes, dashes + right];
  };
  return {
    top: strokes(top),
    row: strokes(row, 0),
    separator: strokes(separator),
    bottom: strokes(bottom),
  };
}

const double = (padding: number): BorderSet => box("╔═╦╗", "║ ║║", "╠═╬╣", "╚═╩╝", padding);

export const LIGHT: BorderSet = box("┌─┬┐", "│ ││", "├─┼┤", "└─┴┘");
export const OPEN_ENDED: BorderSet = { ...LIGHT, bottom: undefined };
export const ROUNDED: BorderSet = box("╭─┬╮", "│ ││", "├─┼┤", "╰─┴╯");
export const MEDIUM: BorderSet = box("╔═╤╗", "║ │║", "╟─┼╢", "╚═╧╝");
export const DOUBLE: BorderSet = double(1);
export const DOUBLE_PADDED: BorderSet = double(2);
export const DOUBLE_UNPADDED: BorderSet = double(0);
export const DOTTED: BorderSet = box("┏╍┳┓", "┇ ┇┇", "┣╍╋┫", "┗╍┻┛");
export const DASHED: BorderSet = box("+-++", "| ||", "+-++", "+-++");

// deno-fmt-ignore
export const BARE: BorderSet = {
  row:       ["", " ",  "|",  ""],
  separator: ["", "-", "-+-", ""],
};

// deno-fmt-ignore
export const PIPES: BorderSet = {
  row:       ["|",  " ",  "|",   "|"],
  separator: ["| ", "-", " | ", " |"],
};

export const NO_FRAME: BorderSet = { row: ["", " ", "", ""] };

export const SPACES: BorderSet = { row: ["", " ", "  ", ""] };
