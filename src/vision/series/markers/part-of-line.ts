// A corner, dot or dash of a line looks like a marker. What gives it away is that the line carries on, as thick as it is.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import { paperAt, thickestLine } from '../../image/background.ts';
import { blobsOf, centreOf, heightOf, widthOf, type Blob } from '../../image/blobs.ts';
import { colourAt, shareOf } from '../../image/colour.ts';
import { inkMap, sample } from './ink-map.ts';
import type { Seed } from './seed.ts';

/** From one dot to the next, in the dots' reaches. */
const WIDEST_PITCH = 10;
/** How far the next dot may be from where the last two point, in pitches. */
const WANDER = 0.3;
const LEAST_CHAIN = 6;
/** The dots of a dotted line reach no further than this many line thicknesses. Squares reach further. */
const LARGEST_DOT = 1;
/** A silhouette that scores this much stands too free to be part of a stroke. */
const FREE_SCORE = 0.8;

const distance = (a: ImagePoint, b: ImagePoint) => Math.hypot(a.px - b.px, a.py - b.py);
const around = (count: number, radius: number) =>
  Array.from({ length: count }, (_, i) => [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / count)));

/** Whether ink nearly as thick as the marker is found at every distance from it. */
function isPartOfStroke(seed: Seed): boolean {
  const { raster, px, py, reach, ink, form, score } = seed;
  if (score >= FREE_SCORE && reach > 3) return false;
  const half = -form.shape.distance(0, 0, form.radius, form.stroke);
  if (form.stroke > 0 && reach > 3.5 && half < 0.6 * reach === form.shape.hasArms) return false;
  const rings = [1.3, 1.8, 2.4, 3].map((times) => times * reach + 1.5);
  const map = inkMap(raster, boxAround([seed], rings[3] + reach + 2), ink);
  const disc = around(8, Math.max(0, 0.72 * half - 0.5));
  const fits = ([x, y]: number[]) => disc.every(([dx, dy]) => sample(map, map.least, px + x + dx, py + y + dy) > 0.55);
  return rings.every((ring) => around(Math.ceil(10 * ring), ring).some(fits));
}

/** The dots that carry on the step from `a` to `b`, up to `most`. One may be hidden, or joined to a grid line. */
function chain(dots: readonly ImagePoint[], a: ImagePoint, b: ImagePoint, most: number, maySkip = true): ImagePoint[] {
  if (most === 0) return [];
  const expected = { px: 2 * b.px - a.px, py: 2 * b.py - a.py };
  const next = dots.find((dot) => distance(dot, expected) <= 0.5 + WANDER * distance(a, b));
  if (next) return [next, ...chain(dots, b, next, most - 1, maySkip)];
  return maySkip ? chain(dots, b, expected, most - 1, false) : [];
}

const sizeOf = (blob: Blob) => Math.hypot(widthOf(blob), heightOf(blob));

function isDotOrDash({ raster, px, py, reach, ink, form }: Seed, largestDot: number): boolean {
  const half = Math.ceil(4.5 * WIDEST_PITCH * Math.min(reach, 2 * largestDot));
  const [paper, mask] = [paperAt(raster, px, py), new Uint8Array(4 * half * half)];
  for (let i = 0; i < mask.length; i++) {
    const colour = colourAt(raster, px - half + (i % (2 * half)), py - half + Math.floor(i / (2 * half)));
    if (shareOf(colour, paper, ink.colour) > 0.5) mask[i] = 1;
  }
  const blobs = blobsOf(mask, 2 * half).filter((blob) => sizeOf(blob) <= 12 * reach + 2);
  const middle = { px: half + 0.5, py: half + 0.5 };
  const own = blobs
    .sort((a, b) => distance(centreOf(a), middle) - distance(centreOf(b), middle))
    .slice(0, 1)
    .find((blob) => distance(centreOf(blob), middle) <= sizeOf(blob) / 2);
  if (!own) return false;
  const isDash = sizeOf(own) > 3.6 * reach + 1 || own.area > 4 * reach ** 2 + 2;
  if (form.radius > (isDash || form.shape.name === 'square' ? 1.6 : 1) * largestDot) return false;
  const [start, ...dots] = blobs.map(centreOf);
  return dots
    .filter((dot) => distance(dot, start) <= WIDEST_PITCH * reach)
    .slice(0, 4)
    .some((dot) => {
      const links = [dot, ...chain(dots, start, dot, 4), ...chain(dots, dot, start, 4)];
      // In a cloud of markers some chain can always be found, but it has as many others close beside it.
      const pitch = distance(dot, start);
      const beside = dots.filter((other) => links.some((link) => distance(link, other) < 1.3 * pitch));
      return 1 + links.length >= LEAST_CHAIN && beside.length <= 2 * links.length + 1;
    });
}

export function isPartOfLine(seed: Seed): boolean {
  const largestDot = LARGEST_DOT * thickestLine(seed.raster) + 0.3;
  return isPartOfStroke(seed) || (seed.form.radius <= 1.6 * largestDot && isDotOrDash(seed, largestDot));
}
