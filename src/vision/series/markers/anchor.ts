// Tools disagree on which point of a triangle is the data point: its centroid, or the middle of its box.
import { pairs } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { inkAt } from '../../image/background.ts';
import type { Seed } from './seed.ts';
import type { Vector } from './shapes.ts';

const SAMPLES = 24;
/** The mean contrast along the way from marker to marker that shows a line, and how clearly one way must win. */
const LINE_CONTRAST = 35;
const CLEAR_LEAD = 1.15;

function inkBetween(raster: Raster, centres: readonly ImagePoint[], [dx, dy]: Vector, reach: number): number {
  const inks = pairs(centres).flatMap(([a, b]) => {
    const length = Math.hypot(b.px - a.px, b.py - a.py);
    return Array.from({ length: SAMPLES }, (_, i) => (i + 0.5) / SAMPLES)
      .filter((t) => Math.min(t, 1 - t) * length > reach)
      .map((t) => inkAt(raster, a.px + dx + t * (b.px - a.px), a.py + dy + t * (b.py - a.py)));
  });
  return inks.reduce((sum, ink) => sum + ink, 0) / (inks.length || 1);
}

/** From a marker's centre to its data point. A line that joins the markers decides; without one, their proportions do. */
export function anchorOffset(raster: Raster, { form, scale, reach }: Seed, centres: readonly ImagePoint[]): Vector {
  const { boxCentre, isAnchoredByBox } = form.shape;
  if (!boxCentre) return [0, 0];
  // A stroke lies half outside the triangle that the tool placed.
  const size = (form.radius - 0.8 * form.stroke) * scale;
  const toBox: Vector = [boxCentre[0] * size, boxCentre[1] * size];
  const [byBox, byCentroid] = [toBox, [0, 0] as const].map((offset) =>
    inkBetween(raster, centres, offset, reach * scale),
  );
  const isDecided = Math.max(byBox, byCentroid) > Math.max(LINE_CONTRAST, CLEAR_LEAD * Math.min(byBox, byCentroid));
  return (isDecided ? byBox > byCentroid : isAnchoredByBox) ? toBox : [0, 0];
}
