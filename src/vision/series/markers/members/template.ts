// What a series' markers look like on the page, and how much of that shows at another place.
import { cross, mean, range, sort } from 'd3-array';
import type { Raster } from '../../../../core/image/raster.ts';
import { colourOnPaper, paperAt } from '../../../image/background.ts';
import { difference, medianColour } from '../../../image/colour.ts';
import { ramp, type Point } from '../../../image/plane.ts';
import type { Candidate } from '../candidates.ts';

/** In sizes. */
const OFFSETS = cross(range(-4, 5), range(-4, 5))
  .filter((offset) => Math.hypot(...offset) < 4.6)
  .map((offset) => offset.map((steps) => 0.14 * steps));
const MOST_MODELS = 7;

/** Shares of the template's ink that show in its own colour and that fall on bare paper, and of its paper that is inked. */
export function templateOf(raster: Raster, members: readonly Candidate[], size: number) {
  const patchAt = ({ px, py }: Point) =>
    OFFSETS.map(([dx, dy]) => colourOnPaper(raster, px + dx * size, py + dy * size));
  const models = sort(members, ({ odds }) => -odds).slice(0, MOST_MODELS);
  const patches = models.map(patchAt);
  const colours = OFFSETS.map((_, k) => medianColour(patches.map((patch) => patch[k])));
  const inks = colours.map((colour) => difference(colour, paperAt(raster, models[0].px, models[0].py)));
  const full = Math.max(8, ...inks);
  const inked = range(inks.length).filter((k) => inks[k] > 0.6 * full);
  const bare = range(inks.length).filter((k) => inks[k] < 0.2 * full);
  return (at: Point) => {
    const [patch, paper] = [patchAt(at), paperAt(raster, at.px, at.py)];
    const inkOf = (k: number) => difference(patch[k], paper) / full;
    return {
      shown: mean(inked, (k) => ramp(difference(patch[k], colours[k]) / full, 0.35, 0.1)) ?? 0,
      absent: mean(inked, (k) => ramp(inkOf(k), 0.4, 0.1)) ?? 0,
      cluttered: mean(bare, (k) => ramp(inkOf(k), 0.2, 0.6)) ?? 0,
    };
  };
}
