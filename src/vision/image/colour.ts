import { median } from 'd3-array';
import type { Raster } from '../../core/image/raster.ts';

/** Lightness and two hue axes. Hue counts for less, because JPEG smears it. From black to white is 255. */
export type Colour = readonly [number, number, number];

const [RED, GREEN, BLUE] = [0.3, 0.59, 0.11];
const [BLUE_WEIGHT, RED_WEIGHT] = [0.4, 0.5];

function fromRgb(red: number, green: number, blue: number): Colour {
  const light = RED * red + GREEN * green + BLUE * blue;
  return [light, BLUE_WEIGHT * (blue - light), RED_WEIGHT * (red - light)];
}

function toRgb([light, blueness, redness]: Colour): [number, number, number] {
  const [red, blue] = [light + redness / RED_WEIGHT, light + blueness / BLUE_WEIGHT];
  return [red, (light - RED * red - BLUE * blue) / GREEN, blue];
}

export const clamp = (value: number, low = 0, high = 1) => (value < low ? low : value > high ? high : value);

const hexByte = (value: number) => Math.round(clamp(value, 0, 255)).toString(16);
export const toHex = (colour: Colour) =>
  `#${toRgb(colour)
    .map((value) => hexByte(value).padStart(2, '0'))
    .join('')}`;

export function fromHex(hex: string): Colour {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return fromRgb(red, green, blue);
}

/** Of the pixel that holds the point, or of the nearest one in the image. */
export function colourAt({ width, height, data }: Raster, px: number, py: number): Colour {
  const at = 4 * (Math.floor(clamp(py, 0, height - 1)) * width + Math.floor(clamp(px, 0, width - 1)));
  return fromRgb(data[at], data[at + 1], data[at + 2]);
}

export const minus = (a: Colour, b: Colour): Colour => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Colour, b: Colour) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const difference = (a: Colour, b: Colour) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** In radians, between two inks as they differ from their paper. Blur pales an ink, but does not turn it. */
export const angleOf = (a: Colour, b: Colour) =>
  Math.acos(clamp(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b) || 1), -1, 1));

/** How far `colour` lies on the way from `from` (0) to `to` (1). */
export function shareOf(colour: Colour, from: Colour, to: Colour): number {
  const way = minus(to, from);
  return dot(minus(colour, from), way) / (dot(way, way) || 1);
}

/** How far `colour` is from any mix of `a` and `b`. */
export function offMix(colour: Colour, a: Colour, b: Colour): number {
  const share = clamp(shareOf(colour, a, b));
  return difference(colour, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])]);
}

/** Whether two colours, as #rrggbb, are shades of one hue. Thin text comes out paler than a line of the same ink. */
export function hasHue(colour: string, hue: string): boolean {
  const [[, b1, r1], [, b2, r2]] = [fromHex(colour), fromHex(hue)];
  const [first, second] = [Math.hypot(b1, r1), Math.hypot(b2, r2)];
  return Math.min(first, second) > 0.4 * Math.max(first, second) && b1 * b2 + r1 * r2 > 0.97 * first * second;
}

export const middleOf = (values: readonly number[]) => median(values) ?? 0;

export function medianColour(colours: readonly Colour[]): Colour {
  const values = new Float64Array(colours.length);
  const along = (axis: number) => {
    for (let i = 0; i < values.length; i++) values[i] = colours[i][axis];
    values.sort();
    return values.length && (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  };
  return [along(0), along(1), along(2)];
}

/**
 * A test of whether the pixel at an index is within `tolerance` of a colour, or of the way from it to the grey `blank`.
 * Made for a call at every pixel.
 */
export function nearness({ data }: Raster, colour: Colour, tolerance: number, blank = colour) {
  const [ownLight, ownBlueness, ownRedness] = colour;
  const [limit, way] = [tolerance ** 2, blank[0] - ownLight];
  const perLight = way && 1 / way;
  return (pixel: number) => {
    const red = data[4 * pixel];
    const blue = data[4 * pixel + 2];
    const light = RED * red + GREEN * data[4 * pixel + 1] + BLUE * blue;
    const share = Math.max(0, (light - ownLight) * perLight);
    const lighter = light - ownLight - share * way;
    const bluer = BLUE_WEIGHT * (blue - light) - (1 - share) * ownBlueness;
    const redder = RED_WEIGHT * (red - light) - (1 - share) * ownRedness;
    return lighter * lighter + bluer * bluer + redder * redder <= limit;
  };
}

export const isGrey = (hex: string) => Math.hypot(...fromHex(hex).slice(1)) < 10;
