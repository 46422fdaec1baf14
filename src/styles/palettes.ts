import type { AnsiColor, Attribute, SingleAttribute, XtermColor } from "./style.ts";

type Name = AnsiColor | XtermColor;

/**
 * The attributes of one type of line. A missing `border` or `filler` is taken from the palette, and
 * anything still missing is `normal`.
 */
export interface Ink {
  readonly border?: Attribute;
  readonly filler?: Attribute;
  readonly key?: Attribute;
  readonly nonKey?: Attribute;
}

/**
 * The colours of a style, without its characters. A rule is drawn wholly in the `border` colour.
 */
export interface Palette extends Pick<Ink, "border" | "filler"> {
  readonly header: Ink;
  readonly rows: readonly Ink[];
}

export const NO_COLOR: Palette = { header: {}, rows: [{}] };

export const THEME: Palette = {
  border: "faint",
  header: { key: ["bold", "underline"], nonKey: "bold" },
  rows: [{ key: "bold" }],
};

export const WHITE: Palette = {
  border: "light_white",
  header: { key: ["gold", "underline"], nonKey: "gold" },
  rows: [{ key: "chartreuse", nonKey: "light_white" }],
};

export const GOLD: Palette = {
  border: "gold",
  header: { key: ["canary", "underline"], nonKey: "canary" },
  rows: [{ key: "aqua", nonKey: "gold" }],
};

export const CHARTREUSE: Palette = {
  border: "chartreuse",
  header: { key: on("psychedelic_purple", "light_white"), nonKey: "chartreuse" },
  rows: [{ key: "light_white", nonKey: "chartreuse" }],
};

export const FUCHSIA: Palette = {
  border: "fuchsia",
  header: { key: "deep_sky_blue", nonKey: "pale_green" },
  rows: [{ key: "light_white", nonKey: "gold" }],
};

export const SPRING: Palette = {
  border: "light_white",
  header: { key: on("dark_green", "light_white"), nonKey: "light_white" },
  rows: [{ key: "spring_green", nonKey: "light_white" }],
};

// The Elixir library io_ansi_table writes a needless `normal` in the third stripe. It is kept here
// so that the output is the same, byte for byte.
export const SPRING_STRIPES: Palette = {
  ...SPRING,
  rows: striped(SPRING, "blue", "red").rows
    .with(2, { ...SPRING.rows[0], key: ["spring_green", "normal"] }),
};

export const YELLOW: Palette = {
  border: "light_yellow",
  header: { key: ["light_yellow", "underline"], nonKey: "light_yellow" },
  rows: [{ key: "light_yellow" }],
};

export const ACCENTS: Palette = {
  border: "light_yellow",
  header: { key: "light_green" },
  rows: [{ key: "light_cyan" }],
};

export const MIXED: Palette = {
  border: on("light_yellow", "black"),
  filler: "green_background",
  header: {
    key: ["light_red", "reverse", "light_yellow_background"],
    nonKey: on("light_white", "magenta"),
  },
  rows: [{ key: on("light_yellow", "blue"), nonKey: on("light_yellow", "black") }],
};

export const GREEN_FIELD: Palette = field("green", "light_white", "light_red");

/** Makes stripes: one copy of the palette's row on each background, and then the row as it is. */
export function striped(palette: Palette, ...backgrounds: Name[]): Palette {
  const [row] = palette.rows;
  const stripes = backgrounds.map((background): Ink => ({
    filler: `${background}_background`,
    key: on(background, row.key ?? []),
    nonKey: on(background, row.nonKey ?? []),
  }));
  return { ...palette, rows: [...stripes, row] };
}

/** A palette with one background under the whole table, and another under the key headings. */
export function field(background: Name, text: Name, keyBackground: Name): Palette {
  return {
    border: on(background, text),
    filler: `${background}_background`,
    header: { key: on(keyBackground, "light_white"), nonKey: on(background, text) },
    rows: [{ key: on(background, text), nonKey: on(background, "black") }],
  };
}

/** Borders drawn as solid bars of one colour. */
export function solidBorder(color: Name): Palette {
  const ink: Ink = { key: "light_white", nonKey: color };
  return { border: on(color, color), header: ink, rows: [ink] };
}

/**
 * A palette that draws each line as a solid band: one colour for the headings, and the others for
 * the rows in turn. The borders have the colour of their background, so they cannot be seen.
 */
export function bands(
  { band, heading, key }: { band: Name; heading: Name; key: Name },
  ...rows: Name[]
): Palette {
  return {
    border: on(band, band),
    filler: `${band}_background`,
    header: { key: [...on(band, heading), "underline"], nonKey: on(band, heading) },
    rows: rows.map((row) => ({
      border: on(row, row),
      filler: `${row}_background`,
      key: on(row, key),
      nonKey: on(row, "black"),
    })),
  };
}

function on(background: Name, text: Attribute): SingleAttribute[] {
  return [...[text].flat(), `${background}_background`];
}
