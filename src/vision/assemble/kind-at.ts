// Says what kind of series a click is on, so that the user need not.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround } from '../../core/image/region.ts';
import type { Series } from '../../core/project/document.ts';
import { inkAt, thickestLine } from '../image/background.ts';
import { colourAt, difference } from '../image/colour.ts';
import { isInText } from '../image/lettering.ts';
import { lengthOf as lineLength } from '../image/plane.ts';
import { breadth, lengthOf } from '../series/bars/block.ts';
import { barsAt } from '../series/bars/find-bars.ts';
import type { Row } from '../series/bars/row.ts';
import { traceCurve } from '../series/curves/trace.ts';
import { isPartOfLine } from '../series/markers/part-of-line.ts';
import { seedAt, type Seed } from '../series/markers/seed.ts';

const FAINTEST_CURVE = 30;
/** How far beside a curve a click may land, in line thicknesses. */
const CLICK_SLACK = 1.5;
const [LEAST_FILL_SCORE, LEAST_STROKE_SCORE] = [0.45, 0.55];
/** In line thicknesses. */
const LARGEST_DASH = 1.7;
const MOST_MARKER_MISFIT = 0.2;

const isMarker = (seed: Seed) =>
  seed.score >= (seed.ink.isThin ? LEAST_STROKE_SCORE : LEAST_FILL_SCORE) &&
  seed.misfit <= MOST_MARKER_MISFIT &&
  !isPartOfLine(seed);

/** A dash, a dot or a peak's tip: a long curve runs through it that is nearly as thick as it is. */
export function isPartOfCurve(
  raster: Raster,
  { px, py, scale, form }: Seed,
  at = { px: px * scale, py: py * scale },
): boolean {
  const radius = form.radius * scale;
  if (radius > LARGEST_DASH * thickestLine(raster) || (form.stroke > 0 && form.radius - form.stroke > 1.5))
    return false;
  const curve = traceCurve(raster, [at]);
  return (
    curve !== undefined &&
    curve.support > 0.8 &&
    curve.style.width > 0.8 * radius &&
    lineLength(curve.points) > 18 * radius
  );
}

/** Thin blocks are bars only in a row of unequal ones; otherwise they are strokes or dashes. */
function isRowOfBars({ view, seed, blocks }: Row): boolean {
  const thinnest = Math.min(breadth(seed), lengthOf(seed)) / thickestLine(view.raster);
  const standing = blocks.filter((block) => Math.abs(block.v0 - seed.v0) <= 1 !== Math.abs(block.v1 - seed.v1) <= 1);
  const lengths = standing.map(lengthOf);
  const areUnequal =
    standing.length >= 2 && Math.max(lengthOf(seed), ...lengths) > 1.2 * Math.min(lengthOf(seed), ...lengths) + 3;
  return (
    thinnest > 3 ||
    (areUnequal &&
      standing.length >= 0.6 * (blocks.length - 1) &&
      Math.max(...lengths) > 4 * breadth(seed) &&
      breadth(seed) > 3)
  );
}

function hasStrokeNear(raster: Raster, { px, py }: ImagePoint): boolean {
  const reach = Math.round(CLICK_SLACK * thickestLine(raster));
  const [here, side] = [colourAt(raster, px, py), 2 * reach + 1];
  return Array.from({ length: side ** 2 }, (_, i) => [px + (i % side) - reach, py + Math.floor(i / side) - reach]).some(
    ([x, y]) => inkAt(raster, x, y) > FAINTEST_CURVE || difference(colourAt(raster, x, y), here) > FAINTEST_CURVE,
  );
}

/** Undefined on bare paper and on text. Any other line counts as a curve, an axis too. */
export function kindAt(raster: Raster, at: ImagePoint): Series['kind'] | undefined {
  const seed = seedAt(raster, at);
  const marker = seed && isMarker(seed) && !isPartOfCurve(raster, seed) ? seed : undefined;
  const isText = isInText(raster, boxAround([at], marker ? marker.form.radius * marker.scale : 0));
  const couldBeBar = marker?.form.shape.name === 'square';
  if (marker && !couldBeBar && !isText) return 'markers';
  const row = barsAt(raster, at);
  const hasOtherSizes = row?.blocks.filter(
    (block) => Math.abs(lengthOf(block) - breadth(block)) > 0.3 * breadth(block) + 2,
  );
  if (row && isRowOfBars(row) && (!marker || 2 * (hasOtherSizes?.length ?? 0) >= row.blocks.length)) return 'bars';
  if (isText) return undefined;
  return marker ? 'markers' : hasStrokeNear(raster, at) ? 'curve' : undefined;
}
