import { nearestAnsi, nearestReadableAnsi, rgbOf } from "../../src/styles/colors.ts";
import { equal, ok } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";

/** The contrast ratio, as WCAG 2 defines it. */
function contrastOf(...colors) {
  const linear = (share) => share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  const [dark, light] = colors.map((color) => rgbOf(color).map((level) => linear(level / 255)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

Deno.test("a colour leaves its nearest ANSI colour only to stay as readable as it was", () => {
  equal(contrastOf([0x76, 0x76, 0x76], [255, 255, 255]).toFixed(2), "4.54");
  const rgb = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
  return forAll([rgb, rgb], (color, background) => {
    const wanted = Math.min(3, contrastOf(color, background));
    const isReadable = (index) => contrastOf(index, nearestAnsi(background)) >= wanted;
    const [reduced, nearest] = [nearestReadableAnsi(color, background), nearestAnsi(color)];
    ok(isReadable(reduced));
    equal(reduced === nearest, isReadable(nearest));
  }, 500);
});
