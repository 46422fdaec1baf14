/** The 16 ANSI colours, which follow the terminal's theme. */
export type AnsiColor =
  | "black"
  | "red"
  | "green"
  | "yellow"
  | "blue"
  | "magenta"
  | "cyan"
  | "white"
  | "light_black"
  | "light_red"
  | "light_green"
  | "light_yellow"
  | "light_blue"
  | "light_magenta"
  | "light_cyan"
  | "light_white";

/** The xterm colours that have a name. */
export type XtermColor =
  | "aqua"
  | "canary"
  | "chartreuse"
  | "chartreuse_yellow"
  | "dark_cyan"
  | "dark_green"
  | "deep_sky_blue"
  | "free_speech_red"
  | "fuchsia"
  | "gold"
  | "pale_green"
  | "psychedelic_purple"
  | "screamin_green"
  | "spring_green";

/** Attributes other than colours. `normal` alone writes no code at all. */
export type Effect =
  | "normal"
  | "bold"
  | "faint"
  | "italic"
  | "underline"
  | "blink"
  | "reverse"
  | "crossed_out";

/** A colour by name, by xterm index (0 to 255) or as `#rrggbb`. Grey is `light_black`. */
export type Color = AnsiColor | XtermColor | "gray" | "grey" | number | `#${string}`;

/** One effect, text colour or background colour. */
export type SingleAttribute = Effect | Color | `${Color}_background`;

/** How text looks: `"gold"`, `208`, `"#336699_background"` or `["bold", "red"]`. */
export type Attribute = SingleAttribute | readonly SingleAttribute[];

/** The borders of a line. Each is padded to the style's widest border in that position. */
export type Borders = readonly [left: string, inner: string, right: string];

/** The look of one type of line. */
export interface LineStyle {
  /** What stands before, between and after the cells. */
  readonly borders: Borders;
  /** The character, one cell wide, that a rule is drawn with. Only rules need one. */
  readonly dash?: string | null;
  /** The attribute of the borders. */
  readonly border: Attribute;
  /** The attribute of the padding. */
  readonly filler: Attribute;
  /** The attribute of cells in key columns: those that are sorted or highlighted. */
  readonly key: Attribute;
  /** The attribute of the other cells. */
  readonly nonKey: Attribute;
}

/** The look of a table. Make your own by spreading one of `STYLES`. */
export interface Style {
  /** The rule above the headings. */
  readonly top?: LineStyle;
  /** The headings, and the footer. */
  readonly header: LineStyle;
  /** The rule below the headings, between rows and above the footer. */
  readonly separator?: LineStyle;
  /** The line styles of the data rows. Rows use them in turn, so two or more make stripes. */
  readonly rows: readonly LineStyle[];
  /** The closing rule. */
  readonly bottom?: LineStyle;
  /** Write valid GFM: an alignment row, escaped markup, no wrapping and no colour. */
  readonly markdown?: boolean;
  /**
   * Draw a blank line in place of each rule between rows, no other rules, and no trailing spaces.
   */
  readonly borderless?: boolean;
}
