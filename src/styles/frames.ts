type Strokes = readonly [left: string, dash: string, inner: string, right: string];

/** The characters of a style, without its colours. Headings are framed like rows. */
export interface Frame {
  readonly top?: Strokes;
  readonly row: Strokes;
  readonly separator?: Strokes;
  readonly bottom?: Strokes;
}

// deno-fmt-ignore
export const LIGHT: Frame = {
  top:       ["┌─", "─", "─┬─", "─┐"],
  row:       ["│",  " ",  "│",   "│"],
  separator: ["├─", "─", "─┼─", "─┤"],
  bottom:    ["└─", "─", "─┴─", "─┘"],
};

export const OPEN_ENDED: Frame = { ...LIGHT, bottom: undefined };

// deno-fmt-ignore
export const ROUNDED: Frame = {
  ...LIGHT,
  top:       ["╭─", "─", "─┬─", "─╮"],
  bottom:    ["╰─", "─", "─┴─", "─╯"],
};

// deno-fmt-ignore
export const MEDIUM: Frame = {
  top:       ["╔═", "═", "═╤═", "═╗"],
  row:       ["║",  " ",  "│",   "║"],
  separator: ["╟─", "─", "─┼─", "─╢"],
  bottom:    ["╚═", "═", "═╧═", "═╝"],
};

// deno-fmt-ignore
export const DOUBLE: Frame = {
  top:       ["╔═", "═", "═╦═", "═╗"],
  row:       ["║",  " ",  "║",   "║"],
  separator: ["╠═", "═", "═╬═", "═╣"],
  bottom:    ["╚═", "═", "═╩═", "═╝"],
};

// deno-fmt-ignore
export const DOUBLE_PADDED: Frame = {
  top:       ["╔══", "═", "══╦══", "══╗"],
  row:       ["║",   " ",   "║",     "║"],
  separator: ["╠══", "═", "══╬══", "══╣"],
  bottom:    ["╚══", "═", "══╩══", "══╝"],
};

// deno-fmt-ignore
export const DOUBLE_UNPADDED: Frame = {
  top:       ["╔", "═", "╦", "╗"],
  row:       ["║", " ", "║", "║"],
  separator: ["╠", "═", "╬", "╣"],
  bottom:    ["╚", "═", "╩", "╝"],
};

// deno-fmt-ignore
export const DOTTED: Frame = {
  top:       ["┏╍", "╍", "╍┳╍", "╍┓"],
  row:       ["┇",  " ",  "┇",   "┇"],
  separator: ["┣╍", "╍", "╍╋╍", "╍┫"],
  bottom:    ["┗╍", "╍", "╍┻╍", "╍┛"],
};

// deno-fmt-ignore
export const DASHED: Frame = {
  top:       ["+-", "-", "-+-", "-+"],
  row:       ["|",  " ",  "|",   "|"],
  separator: ["+-", "-", "-+-", "-+"],
  bottom:    ["+-", "-", "-+-", "-+"],
};

// deno-fmt-ignore
export const BARE: Frame = {
  row:       ["", " ",  "|",  ""],
  separator: ["", "-", "-+-", ""],
};

// deno-fmt-ignore
export const PIPES: Frame = {
  row:       ["|",  " ",  "|",   "|"],
  separator: ["| ", "-", " | ", " |"],
};

export const NO_FRAME: Frame = { row: ["", " ", "", ""] };

export const SPACES: Frame = { row: ["", " ", "  ", ""] };
