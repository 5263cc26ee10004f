// The character by which a caption would key some markers, such as ■.
import { max, maxIndex, median, min, range, sum } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { inkAt } from '../../image/background.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { SYMBOLS } from '../../layout/legend/symbols.ts';
import { markerAt } from './seed.ts';

const MOST_SAMPLED = 30;
/** The share of the votes that one shape must have. */
const AGREED = 0.55;
/** In sizes: the circles on which the inside and the rim are looked at. They keep clear of lines and error bars. */
const [INSIDE, RIM] = [0.1, 0.35];

/** Undefined for a cross or a star, and where the recogniser sees no one shape. */
export function symbolOf({ raster, recognition }: FigureAnalysis, points: readonly ImagePoint[]): string | undefined {
  const markers = points.slice(0, MOST_SAMPLED).flatMap((at) => markerAt(recognition, at) ?? []);
  if (!markers.length) return undefined;
  // The last of the recogniser's shapes is "any other", which a broad triangle also is.
  const votes = markers[0].shapes.slice(0, -1).map((_, k) => sum(markers, ({ shapes }) => shapes[k]));
  const shape = maxIndex(votes);
  if (votes[shape] < AGREED * sum(votes)) return undefined;
  const angles = range(Math.PI / 8, 2 * Math.PI, Math.PI / 4);
  const inkOn = (circle: number, pick: typeof min) =>
    median(markers, ({ px, py, size }) =>
      pick(angles, (angle) =>
        inkAt(raster, px + circle * size * Math.cos(angle), py + circle * size * Math.sin(angle)),
      ),
    ) ?? 0;
  return SYMBOLS.at(shape)?.[inkOn(INSIDE, min) < inkOn(RIM, max) / 2 ? 'open' : 'filled'];
}
