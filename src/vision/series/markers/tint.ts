// The hue of a marker's ink. JPEG washes the colour out of thin strokes, and the matcher then takes one hue for another.
import { cross, quantile, range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { colourOnPaper, inkAt, paperAt } from '../../image/background.ts';
import { angleOf, difference, medianColour, middleOf, minus } from '../../image/colour.ts';
import { ramp } from '../../image/plane.ts';
import type { Example } from '../../recognise/matches.ts';

/** In radians: up to this angle, two inks may be one hue. */
export const SAME_HUE = 0.14;
/** Fewer markers of another hue, in all or as a share, have lines through them and are no second series. */
const [FEWEST_OTHERS, LEAST_SHARE] = [4, 0.15];
/** Of the example's contrast. */
const FAINTEST_HUE = 0.1;
/** Across the marker. */
const SAMPLES = 12;

/** For a place: the angle, in radians, between its ink and the example's, where the example has its own. */
export function hueOffFrom(raster: Raster, example: Example): (at: ImagePoint) => number {
  const steps = range(SAMPLES + 1).map((k) => 1.1 * example.size * (k / SAMPLES - 0.5));
  const disc = cross(steps, steps).filter(([dx, dy]) => Math.hypot(dx, dy) < 0.6 * example.size);
  const inkOf = ([dx, dy]: number[]) => inkAt(raster, example.px + dx, example.py + dy);
  const strong = quantile(disc, 0.85, inkOf) ?? 0;
  const inked = disc.filter((offset) => inkOf(offset) >= 0.6 * strong);
  const inkColourAt = ({ px, py }: ImagePoint) =>
    medianColour(inked.map(([dx, dy]) => colourOnPaper(raster, px + dx, py + dy)));
  const ownPaper = paperAt(raster, example.px, example.py);
  const own = minus(inkColourAt(example), ownPaper);
  // On other paper, a thin stroke mixes with that, and a heavy one does not.
  return (at) => {
    const colour = inkColourAt(at);
    // A thin stroke that lies a pixel aside leaves only paper here, which has no hue.
    if (difference(colour, paperAt(raster, at.px, at.py)) < FAINTEST_HUE * strong) return 0;
    return Math.min(...[paperAt(raster, at.px, at.py), ownPaper].map((paper) => angleOf(own, minus(colour, paper))));
  };
}

/** For a place, from 0 to 1: how surely it is of a second hue that the example's `likes` turn out to have. */
export function otherHueTest(
  raster: Raster,
  example: Example,
  likes: readonly ImagePoint[],
): (at: ImagePoint) => number {
  const offAt = hueOffFrom(raster, example);
  const others = likes.map(offAt).filter((off) => off > SAME_HUE);
  if (others.length < Math.max(FEWEST_OTHERS, LEAST_SHARE * likes.length)) return () => 0;
  const apart = middleOf(others);
  return (at) => ramp(offAt(at), 0.4 * apart, 0.7 * apart);
}
