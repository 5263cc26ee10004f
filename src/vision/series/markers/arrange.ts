// Explains the ink with as few markers as it takes: add the best, let each settle among its neighbours, drop the
// needless, and again. A marker that adds nothing to the picture, being wholly covered, cannot be found.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { TimeCheck } from '../../../core/time-limit.ts';
import type { Drawing } from './drawing.ts';
import { FULL } from './ink-map.ts';
import { isOpen, outline, reachOf, type Form } from './shapes.ts';

/** The share of a marker that it alone must explain. */
const LEAST_GAIN = 0.05;
const GAIN_LEVELS = [0.85, 0.7, 0.55, 0.4, 0.28, 0.18, 0.1, LEAST_GAIN];
const PROBES = 16;
const ROUNDS = 3;
/** In reaches of a marker: how far from a place another may hide. */
const SEARCH_REACH = 1.1;

/** Pixel centres near `places` where a marker could be: ink or cover nearly all round, some of it ours, and an edge somewhere. */
function candidatesOf({ map, span }: Drawing, form: Form, places: readonly ImagePoint[]): ImagePoint[] {
  const { left, top, width, height, least, most } = map;
  const points = outline(form, PROBES).map((_, i, all) => all[(i * 7) % all.length]);
  const offsets = (by: number) =>
    Int32Array.from(points, ({ x, y, nx, ny }) => Math.round(y + by * ny) * width + Math.round(x + by * nx));
  const [inner, outer] = [offsets(form.stroke > 0 ? -form.stroke / 2 : -Math.min(1.2, form.radius / 3)), offsets(1.5)];
  const allowedMisses = isOpen(form) ? 7 : 4;
  const found: ImagePoint[] = [];
  const reach = Math.ceil(SEARCH_REACH * reachOf(form));
  const tried = new Set<number>();
  for (const { px, py } of places) {
    for (let k = 0; k < (2 * reach + 1) ** 2; k++) {
      const x = Math.floor(px - left) - reach + (k % (2 * reach + 1));
      const y = Math.floor(py - top) - reach + Math.floor(k / (2 * reach + 1));
      const at = y * width + x;
      if (Math.min(x, y, width - 1 - x, height - 1 - y) <= span || tried.has(at)) continue;
      tried.add(at);
      let misses = 0;
      let edges = 0;
      for (let i = 0; i < inner.length && misses <= allowedMisses; i++) {
        if (most[at + inner[i]] < 0.25 * FULL) misses++;
        else if (least[at + inner[i]] - least[at + outer[i]] > 0.3 * FULL) edges++;
      }
      if (misses <= allowedMisses && edges >= 2) found.push({ px: left + (at % width) + 0.5, py: top + y + 0.5 });
    }
  }
  return found;
}

function addBest(
  drawing: Drawing,
  candidates: readonly ImagePoint[],
  mostAbsence: number,
  checkTime?: TimeCheck,
): ImagePoint[] {
  const added: ImagePoint[] = [];
  const queue = candidates.map((at) => ({ at, gain: drawing.gain(at) }));
  for (const level of GAIN_LEVELS) {
    // Half a pixel off, a thin stroke loses much of its gain, so places are tried from below the level.
    const worthTrying = level - 0.1;
    for (const entry of queue.filter(({ gain }) => gain > Math.max(0, worthTrying)).sort((a, b) => b.gain - a.gain)) {
      entry.gain = drawing.gain(entry.at);
      if (entry.gain <= Math.max(0, worthTrying)) continue;
      checkTime?.();
      const marker = drawing.settle(entry.at);
      if (drawing.absence(marker) > mostAbsence) entry.gain = 0;
      else if (marker.gain >= level) {
        drawing.add(marker);
        added.push(marker);
      }
    }
  }
  return added;
}

/** Moves each marker to its best place given the others, and takes out those that the others make needless. */
export function relax(drawing: Drawing, markers: readonly ImagePoint[]): ImagePoint[] {
  return markers.flatMap((marker) => {
    drawing.add(marker, -1);
    const settled = drawing.settle(marker);
    if (settled.gain < LEAST_GAIN) return [];
    drawing.add(settled);
    return [settled];
  });
}

/** Leaves the markers that it returns drawn. */
export function arrange(
  drawing: Drawing,
  form: Form,
  places: readonly ImagePoint[],
  mostAbsence: number,
  checkTime?: TimeCheck,
): ImagePoint[] {
  const candidates = candidatesOf(drawing, form, places);
  let markers: ImagePoint[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const added = addBest(drawing, candidates, mostAbsence, checkTime);
    if (!added.length) break;
    markers = relax(drawing, relax(drawing, [...markers, ...added]));
  }
  return markers;
}
