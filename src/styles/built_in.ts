import * as borderSets from "./border_sets.ts";
import * as palettes from "./palettes.ts";
import type { LineStyle, Style } from "./style.ts";

/** The name of a built-in style. */
export type StyleName =
  | `${"light" | "medium" | "dark" | "pretty" | "dotted" | "cyan" | "green"}${
    | ""
    | "_alt"
    | "_mult"}`
  | `black_${"alt" | "mult"}`
  | `${"cyan" | "yellow" | "green"}_border`
  | `${"green" | "green_border"}_${"padded" | "unpadded"}`
  | "rounded"
  | "markdown"
  | "borderless"
  | "plain"
  | "test"
  | "dashed"
  | "bare"
  | "barish"
  | "game"
  | "yellow"
  | "mixed";

/** The names that early versions of io_ansi_table gave to five styles. */
export type OlderStyleName = "CYAN" | "YELLOW" | "GREEN" | "GREEN_PADDED" | "GREEN_UNPADDED";

export const OLDER_NAMES: Readonly<Record<OlderStyleName, StyleName>> = {
  CYAN: "cyan_border",
  YELLOW: "yellow_border",
  GREEN: "green_border",
  GREEN_PADDED: "green_border_padded",
  GREEN_UNPADDED: "green_border_unpadded",
};

const CYAN_HEAD = { band: "dark_cyan", heading: "light_white", key: "free_speech_red" } as const;
const GREEN_HEAD = { ...CYAN_HEAD, band: "dark_green" } as const;
const BLACK_HEAD = { band: "black", heading: "light_yellow", key: "light_blue" } as const;
const TWO_BANDS = ["aqua", "chartreuse_yellow"] as const;
const THREE_BANDS = ["aqua", "screamin_green", "chartreuse_yellow"] as const;

/**
 * The built-in styles, as frozen plain objects. Going through them gives the 40 whose lines are
 * all equally wide, and `STYLES.borderless` is there by name.
 *
 * @example A style of your own
 * ```ts
 * import { ok } from "node:assert";
 * import { formatTable, type Style, STYLES } from "@x/ansi-table";
 *
 * const { rounded } = STYLES;
 * const style: Style = { ...rounded, header: { ...rounded.header, nonKey: ["bold", "#d97706"] } };
 * ok(formatTable([{ vessel: "Tern" }], { style, color: true }).includes("38;2;217;119;6mVessel"));
 * ```
 */
export const STYLES: Readonly<Record<StyleName, Style>> = frozenWithBorderlessHidden({
  rounded: style(borderSets.ROUNDED, palettes.THEME),
  markdown: { ...style(borderSets.PIPES, palettes.NO_COLOR), markdown: true },
  borderless: {
    ...style(borderSets.SPACES, { ...palettes.THEME, border: "normal" }),
    borderless: true,
  },
  plain: style(borderSets.LIGHT, palettes.YELLOW),
  test: style(borderSets.LIGHT, palettes.NO_COLOR),
  dashed: style(borderSets.DASHED, palettes.NO_COLOR),
  bare: style(borderSets.BARE, palettes.NO_COLOR),
  barish: style(borderSets.BARE, palettes.ACCENTS),
  game: style(borderSets.NO_FRAME, palettes.NO_COLOR),

  ...withStripes("light", borderSets.LIGHT, palettes.WHITE),
  ...withStripes("medium", borderSets.MEDIUM, palettes.GOLD),
  ...withStripes("dark", borderSets.DOUBLE, palettes.CHARTREUSE),
  ...withStripes("pretty", borderSets.DOUBLE, palettes.FUCHSIA),
  dotted: style(borderSets.DOTTED, palettes.SPRING),
  dotted_alt: style(borderSets.DOTTED, palettes.striped(palettes.SPRING, "blue")),
  dotted_mult: style(borderSets.DOTTED, palettes.SPRING_STRIPES),

  cyan: style(borderSets.DOUBLE, palettes.field("cyan", "light_white", "blue")),
  yellow: style(borderSets.DOUBLE, palettes.field("light_yellow", "blue", "blue")),
  green: style(borderSets.DOUBLE, palettes.GREEN_FIELD),
  green_padded: style(borderSets.DOUBLE_PADDED, palettes.GREEN_FIELD),
  green_unpadded: style(borderSets.DOUBLE_UNPADDED, palettes.GREEN_FIELD),
  mixed: style(borderSets.DOUBLE, palettes.MIXED),

  cyan_border: style(borderSets.DOUBLE, palettes.solidBorder("light_cyan")),
  yellow_border: style(borderSets.DOUBLE, palettes.solidBorder("light_yellow")),
  green_border: style(borderSets.DOUBLE, palettes.solidBorder("light_green")),
  green_border_padded: style(borderSets.DOUBLE_PADDED, palettes.solidBorder("light_green")),
  green_border_unpadded: style(borderSets.DOUBLE_UNPADDED, palettes.solidBorder("light_green")),

  cyan_alt: style(borderSets.OPEN_ENDED, palettes.bands(CYAN_HEAD, ...TWO_BANDS)),
  cyan_mult: style(borderSets.OPEN_ENDED, palettes.bands(CYAN_HEAD, ...THREE_BANDS)),
  green_alt: style(borderSets.OPEN_ENDED, palettes.bands(GREEN_HEAD, ...TWO_BANDS)),
  green_mult: style(borderSets.OPEN_ENDED, palettes.bands(GREEN_HEAD, ...THREE_BANDS)),
  black_alt: style(
    borderSets.OPEN_ENDED,
    palettes.bands(BLACK_HEAD, "light_black", "light_yellow"),
  ),
  black_mult: style(
    borderSets.OPEN_ENDED,
    palettes.bands(BLACK_HEAD, "light_black", "light_yellow", "light_cyan"),
  ),
});

export const STYLE_NAMES = Object.getOwnPropertyNames(STYLES) as readonly StyleName[];

/**
 * Freezes the styles, and hides `borderless` from enumeration. A program that goes through the
 * styles may rely on all lines of a table being equally wide, and borderless lines are not.
 */
function frozenWithBorderlessHidden(styles: Record<StyleName, Style>): Record<StyleName, Style> {
  deepFreeze(styles.borderless);
  return deepFreeze(Object.defineProperty(styles, "borderless", { enumerable: false }));
}

function style(frame: borderSets.BorderSet, palette: palettes.Palette): Style {
  const { border = "normal", filler = "normal" } = palette;
  const line = ([left, , inner, right]: typeof frame.row, ink: palettes.Ink): LineStyle => (
    { borders: [left, inner, right], border, filler, key: "normal", nonKey: "normal", ...ink }
  );
  const rule = (type: "top" | "separator" | "bottom"): Partial<Style> => {
    const strokes = frame[type];
    if (!strokes) return {};
    return { [type]: { ...line(strokes, { key: border, nonKey: border }), dash: strokes[1] } };
  };
  return {
    ...rule("top"),
    header: line(frame.row, palette.header),
    ...rule("separator"),
    rows: palette.rows.map((ink) => line(frame.row, ink)),
    ...rule("bottom"),
  };
}

// Styles share objects, so they are frozen all the way down: a change to one would reach others.
/** Gives a style, with its `_alt` form of one stripe and its `_mult` form of two. */
function withStripes<Name extends string>(
  name: Name,
  frame: borderSets.BorderSet,
  palette: palettes.Palette,
): Record<`${Name}${"" | "_alt" | "_mult"}`, Style> {
  const plain = style(frame, palette);
  const { rows } = style(frame, palettes.striped(palette, "blue", "red"));
  return {
    [name]: plain,
    [`${name}_alt`]: { ...plain, rows: rows.toSpliced(1, 1) },
    [`${name}_mult`]: { ...plain, rows },
  } as Record<string, Style>;
}

function deepFreeze<T>(value: T): T {
  if (Object.isFrozen(value)) return value;
  // This runs for every style at each start, so it is spared a call for each text.
  for (const key in value) if (typeof value[key] === "object") deepFreeze(value[key]);
  return Object.freeze(value);
}
