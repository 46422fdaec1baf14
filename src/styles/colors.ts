/** A colour as red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
/** The WCAG contrast ratio that text should keep against its background when both are reduced. */
const READABLE_CONTRAST = 3;
const ANSI_INDICES = Array.from({ length: 16 }, (_, index) => index);

/**
 * The ANSI colours that the Elixir library io_ansi_table uses for gold, canary and chartreuse, by
 * xterm index. They override the nearest colour, so that its styles look the same at depth 16.
 */
const FIXED_ANSI: Readonly<Record<number, number>> = { 220: 11, 227: 10, 118: 10 };

/** The colour of an xterm index. The first 16 vary by theme; these are their nominal values. */
export function rgbOf(color: number | Rgb): Rgb {
  if (typeof color !== "number") return color;
  if (color >= 232) return grey(8 + (color - 232) * 10);
  if (color >= 16) {
    const level = (step: number): number => CUBE_LEVELS[Math.floor((color - 16) / step) % 6];
    return [level(36), level(6), level(1)];
  }
  if (color === 7 || color === 8) return grey(color === 7 ? 192 : 128);
  const level = color < 8 ? 128 : 255;
  return [color & 1 ? level : 0, color & 2 ? level : 0, color & 4 ? level : 0];
}

/** The nearest of the 240 xterm colours that no theme changes. */
export function nearestXterm(color: Rgb): number {
  return nearest(color, Array.from({ length: 240 }, (_, index) => 16 + index));
}

/** The nearest of the 16 ANSI colours. */
export function nearestAnsi(color: number | Rgb): number {
  return FIXED_ANSI[color as number] ?? nearest(rgbOf(color), ANSI_INDICES);
}

/** The nearest ANSI colour that is still as readable once the background is reduced too. */
export function nearestReadableAnsi(color: number | Rgb, background: number | Rgb): number {
  const wanted = Math.min(READABLE_CONTRAST, contrast(color, background));
  const reduced = nearestAnsi(background);
  const readable = ANSI_INDICES.filter((index) => contrast(index, reduced) >= wanted);
  const usual = nearestAnsi(color);
  return readable.includes(usual) ? usual : nearest(rgbOf(color), readable);
}

function nearest(color: Rgb, indices: readonly number[]): number {
  const distances = indices.map((index) => {
    const [red, green, blue] = rgbOf(index);
    return (red - color[0]) ** 2 + (green - color[1]) ** 2 + (blue - color[2]) ** 2;
  });
  return indices[distances.indexOf(Math.min(...distances))];
}

/** WCAG 2's contrast ratio, from 1 to 21. */
function contrast(a: number | Rgb, b: number | Rgb): number {
  const ratio = (luminance(rgbOf(a)) + 0.05) / (luminance(rgbOf(b)) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(color: Rgb): number {
  const [red, green, blue] = color.map((level) =>
    level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function grey(level: number): Rgb {
  return [level, level, level];
}
