// The first guess at the marker under a click: the outline, of any shape and size, with ink inside it and paper outside.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { inkAt } from '../../image/background.ts';
import { FULL, sample } from './ink-map.ts';
import { outline, SHAPES, type Form } from './shapes.ts';

export interface Placed extends ImagePoint {
  readonly form: Form;
}

export interface Silhouette extends Placed {
  readonly score: number;
}

/** Larger markers are looked for in a reduced image. */
export const LARGEST_REACH = 14;
const SMALLEST_RADIUS = 1.6;
/** How far beside a marker a click may land. */
const CLICK_SLACK = 2;
const FAINTEST_EDGE = 14;
const POINTS = 40;
/** Outlines are probed on a grid of half pixels. */
const HALF = 2 * LARGEST_REACH + CLICK_SLACK + 4;
const SIDE = 4 * HALF;
const [INSIDE, OUTSIDE] = [0.6, 1.1];

function makeProbes() {
  return SHAPES.flatMap((shape) => {
    const forms: Form[] = [];
    for (
      let radius = shape.hasArms ? 2.5 : SMALLEST_RADIUS;
      radius * shape.reach <= LARGEST_REACH;
      radius += 0.45 + radius / 30
    ) {
      const strokes = shape.hasArms ? [1.2, 2.2, 3.5, 5].filter((stroke) => stroke < 0.7 * radius) : [0];
      forms.push(...strokes.map((stroke) => ({ shape, radius, stroke, softness: 1 })));
    }
    return forms.map((form) => {
      // Out of order, so that the first few are spread all round and can rule a place out.
      const points = outline(form, POINTS).map((_, i, all) => all[(i * 17) % all.length]);
      const offsets = (by: number) =>
        Int32Array.from(
          points,
          ({ x, y, nx, ny }) => Math.round(2 * (y + by * ny)) * SIDE + Math.round(2 * (x + by * nx)),
        );
      return { form, inner: offsets(-INSIDE), outer: offsets(OUTSIDE), tips: tipsOf(form) };
    });
  });
}

/** Just beyond the ends of arms, which is all that tells a cross from two lines that cross. */
function tipsOf({ shape, radius }: Form): number[] {
  if (!shape.hasArms) return [];
  const tips = shape.corners(radius + 1.5, 0).filter((_, i) => i % 3 === 0);
  return tips.map(([x, y]) => Math.round(2 * y) * SIDE + Math.round(2 * x));
}

let probes: ReturnType<typeof makeProbes> | undefined;

/** High where the step from ink to paper is alike all round. Of two such outlines the larger and stronger wins. */
function scoreAt(
  ink: Float32Array,
  at: number,
  { inner, outer, tips, form }: ReturnType<typeof makeProbes>[number],
): number {
  let steps = 0;
  let squares = 0;
  let inside = 0;
  let misses = 0;
  for (let i = 0; i < inner.length; i++) {
    const within = ink[at + inner[i]];
    const step = within - ink[at + outer[i]];
    inside += within;
    if (step < FAINTEST_EDGE) {
      if (++misses > 3 + 0.4 * i) return 0;
    } else {
      steps += step;
      squares += step * step;
    }
  }
  const mean = steps / inner.length;
  const ended = tips.filter((tip) => ink[at + tip] < 0.6 * mean).length;
  if (2 * ended < tips.length) return 0;
  const evenness = (mean * steps) / squares;
  const tipFactor = tips.length ? 0.6 + (0.4 * ended) / tips.length : 1;
  // On so small a scale any bend or end of a line is a blob.
  const speckFactor = Math.min(1, 0.45 + 0.17 * form.radius * form.shape.reach);
  return (
    speckFactor * tipFactor * evenness * Math.sqrt(steps / inside) * (mean / FULL) ** 0.15 * (form.radius / 5) ** 0.08
  );
}

/** The best outline of each shape around the click, best first. */
export function silhouettesAt(raster: Raster, click: ImagePoint, smallestReach: number): Silhouette[] {
  const [cx, cy] = [Math.round(click.px), Math.round(click.py)];
  const map = { left: cx - HALF, top: cy - HALF, width: 2 * HALF, height: 2 * HALF };
  const contrasts = new Float32Array(map.width * map.height).map((_, i) =>
    inkAt(raster, map.left + (i % map.width), map.top + Math.floor(i / map.width)),
  );
  if (!contrasts.some((value) => value > FAINTEST_EDGE)) return [];
  const ink = new Float32Array(SIDE * SIDE);
  for (let i = 0; i < ink.length; i++) {
    ink[i] = FULL * sample(map, contrasts, map.left + (i % SIDE) / 2, map.top + Math.floor(i / SIDE) / 2);
  }
  const best = new Map<Form['shape'], Silhouette>();
  for (const probe of (probes ??= makeProbes())) {
    const { form } = probe;
    const reach = form.radius * form.shape.reach;
    if (reach < smallestReach) continue;
    const [span, step] = [Math.ceil(reach + CLICK_SLACK), reach < 4 ? 0.5 : 1];
    let toBeat = best.get(form.shape)?.score ?? 0;
    for (let dy = -span; dy <= span; dy += step) {
      for (let dx = -span; dx <= span; dx += step) {
        if (dx * dx + dy * dy > span * span) continue;
        const score = scoreAt(ink, 2 * (HALF + dy) * SIDE + 2 * (HALF + dx), probe);
        if (score <= toBeat) continue;
        if (form.shape.distance(click.px - cx - dx, click.py - cy - dy, form.radius, form.radius) > CLICK_SLACK)
          continue;
        toBeat = score;
        best.set(form.shape, { form, px: cx + dx, py: cy + dy, score });
      }
    }
  }
  return [...best.values()].sort((a, b) => b.score - a.score);
}
