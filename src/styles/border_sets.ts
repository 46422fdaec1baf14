type Strokes = readonly [left: string, dash: string, inner: string, right: string];

/** The characters of a style, without its colours. The headings use the borders of `row`. */
export interface BorderSet {
  readonly top?: Strokes;
  readonly row: Strokes;
  readonly separator?: Strokes;
  readonly bottom?: Strokes;
}

// deno-fmt-ignore
export const LIGHT: BorderSet = {
  top:       ["┌─", "─", "─┬─", "─┐"],
  row:       ["│",  " ",  "│",   "│"],
  separator: ["├─", "─", "─┼─", "─┤"],
  bottom:    ["└─", "─", "─┴─", "─┘"],
};

export const OPEN_ENDED: BorderSet = { ...LIGHT, bottom: undefined };

// deno-fmt-ignore
export const ROUNDED: BorderSet = {
  ...LIGHT,
  top:       ["╭─", "─", "─┬─", "─╮"],
  bottom:    ["╰─", "─", "─┴─", "─╯"],
};

// deno-fmt-ignore
export const MEDIUM: BorderSet = {
  top:       ["╔═", "═", "═╤═", "═╗"],
  row:       ["║",  " ",  "│",   "║"],
  separator: ["╟─", "─", "─┼─", "─╢"],
  bottom:    ["╚═", "═", "═╧═", "═╝"],
};

// deno-fmt-ignore
export const DOUBLE: BorderSet = {
  top:       ["╔═", "═", "═╦═", "═╗"],
  row:       ["║",  " ",  "║",   "║"],
  separator: ["╠═", "═", "═╬═", "═╣"],
  bottom:    ["╚═", "═", "═╩═", "═╝"],
};

// deno-fmt-ignore
export const DOUBLE_PADDED: BorderSet = {
  top:       ["╔══", "═", "══╦══", "══╗"],
  row:       ["║",   " ",   "║",     "║"],
  separator: ["╠══", "═", "══╬══", "══╣"],
  bottom:    ["╚══", "═", "══╩══", "══╝"],
};

// deno-fmt-ignore
export const DOUBLE_UNPADDED: BorderSet = {
  top:       ["╔", "═", "╦", "╗"],
  row:       ["║", " ", "║", "║"],
  separator: ["╠", "═", "╬", "╣"],
  bottom:    ["╚", "═", "╩", "╝"],
};

// deno-fmt-ignore
export const DOTTED: BorderSet = {
  top:       ["┏╍", "╍", "╍┳╍", "╍┓"],
  row:       ["┇",  " ",  "┇",   "┇"],
  separator: ["┣╍", "╍", "╍╋╍", "╍┫"],
  bottom:    ["┗╍", "╍", "╍┻╍", "╍┛"],
};

// deno-fmt-ignore
export const DASHED: BorderSet = {
  top:       ["+-", "-", "-+-", "-+"],
  row:       ["|",  " ",  "|",   "|"],
  separator: ["+-", "-", "-+-", "-+"],
  bottom:    ["+-", "-", "-+-", "-+"],
};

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
