// Where a click by hand is drawn to: the centre of a marker, or the middle of a line. A click that is left alone is off
// by a pixel, and one that is drawn to the wrong thing by more, so only what is clear and close counts.
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import { nearestOnSegment } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { middleOfLineAt } from '../series/curves/middle.ts';
import { markerAt, seedOf, type Seed } from '../series/markers/seed.ts';
import { kindAt } from './kind-at.ts';

const MOST_MISFIT = 0.08;
/** Of a marker's reach. A click further from its centre may mean another marker, under it. */
const MARKER_PULL = 0.6;

/** Tools put a triangle's data point at its centroid or at the middle of its box, so the click decides between them. */
function centreOf({ px, py, scale, form }: Seed, at: ImagePoint): ImagePoint {
  const centre = { px: px * scale, py: py * scale };
  const [dx, dy] = (form.shape.boxCentre ?? [0, 0]).map((share) => share * (form.radius - 0.8 * form.stroke) * scale);
  return nearestOnSegment(at, centre, { px: centre.px + dx, py: centre.py + dy });
}

/** `slack` is how far the hand may be off, in pixels. Undefined leaves the click where it is. */
export function centreAt(analysis: FigureAnalysis, at: ImagePoint, slack: number): ImagePoint | undefined {
  const kind = kindAt(analysis, at);
  const marker = kind === 'markers' ? markerAt(analysis.recognition, at) : undefined;
  if (!marker) return kind === 'curve' ? middleOfLineAt(analysis, at, slack) : undefined;
  const seed = seedOf(analysis.raster, marker);
  const [centre, reach] = [centreOf(seed, at), seed.reach * seed.scale];
  const isClose = pixelDistance(centre, at) <= Math.max(MARKER_PULL * reach, Math.min(slack, reach));
  return isClose && seed.misfit <= MOST_MISFIT ? centre : undefined;
}
