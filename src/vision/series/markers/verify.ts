// Decides whether a placed marker is really one of the clicked kind, and not a crossing or another colour.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import { colourOnPaper, inkAt, paperAt } from '../../image/background.ts';
import { difference } from '../../image/colour.ts';
import type { Drawing } from './drawing.ts';
import { sample } from './ink-map.ts';
import { coreColours, type Seed } from './seed.ts';
import { isOpen, outline, type Form } from './shapes.ts';

const POINTS = 48;
/** Shares of the outline. */
const LEAST_SEEN = 0.14;
const LEAST_SEEN_OF_STROKES = 0.4;
const LONGEST_STRAY_ARC = 0.3;

/** The share of a marker that may fall on bare paper. */
const [MOST_ABSENT_FILL, MOST_ABSENT_STROKE] = [0.06, 0.14];
/** A marker that shows less of its outline than this is flagged. */
const SURE_SHARE = 0.3;
const CLEAR_UNCERTAINTY = 0.1;

export const mostAbsenceOf = ({ form, misfit }: Seed) =>
  (form.stroke > 0 ? MOST_ABSENT_STROKE : MOST_ABSENT_FILL) + Math.min(0.05, misfit);

export const uncertaintyOf = (drawing: Drawing, form: Form, marker: ImagePoint) =>
  edgeEvidence(drawing, form, marker).seen < SURE_SHARE ? DOUBTFUL_UNCERTAINTY : CLEAR_UNCERTAINTY;

/** The shares of the outline that show as an edge, and that run through ink that no marker explains. */
function edgeEvidence({ map, drawn }: Drawing, form: Form, { px, py }: ImagePoint) {
  const depth = form.stroke > 0 ? Math.min(form.stroke / 2, 1) : 0.5 + 0.3 * form.softness;
  const beyond = 0.6 + 0.4 * form.softness;
  const step = 0.5 * (form.stroke > 0 ? Math.min(1, form.stroke / (form.softness + 0.5)) : 1);
  let [seen, stray, arc, longestArc] = [0, 0, 0, 0];
  const points = outline(form, POINTS);
  for (const { x, y, nx, ny } of [...points, ...points]) {
    const at = (layer: ArrayLike<number>, by: number) => sample(map, layer, px + x + by * nx, py + y + by * ny);
    const outside = at(map.least, beyond);
    const isStray = outside - at(drawn, beyond) > 0.5;
    if (at(map.least, -depth) - outside > step) seen++;
    if (isStray) stray++;
    arc = isStray ? arc + 1 : 0;
    longestArc = Math.max(longestArc, arc);
  }
  return { seen: seen / POINTS / 2, stray: stray / POINTS / 2, longestArc: longestArc / POINTS };
}

/** An open marker shows paper inside, unless it lies on other ink. Otherwise it is the rim of a filled one. */
function isEmpty({ raster, form, ink }: Seed, at: ImagePoint): boolean {
  const paper = paperAt(raster, at.px, at.py);
  const faint = 0.3 * difference(ink.colour, paper);
  const core = coreColours(raster, { ...at, form }, 0.7);
  if (form.radius - form.stroke < 2 || core.some((colour) => difference(colour, paper) < faint)) return true;
  const beside = outline(form, POINTS).filter(
    ({ x, y, nx, ny }) => inkAt(raster, at.px + x + 2 * nx, at.py + y + 2 * ny) > faint,
  );
  return beside.length > 0.35 * POINTS;
}

export function hasOwnColour(seed: Seed, at: ImagePoint): boolean {
  const { raster, form, ink } = seed;
  const contrast = difference(ink.colour, paperAt(raster, at.px, at.py));
  if (ink.isThin) {
    // Only a stroke this wide shows its full colour anywhere.
    const along =
      form.stroke < 2.2
        ? []
        : outline(form, POINTS).map(({ x, y, nx, ny }) =>
            colourOnPaper(raster, at.px + x - (nx * form.stroke) / 2, at.py + y - (ny * form.stroke) / 2),
          );
    const own = along.filter((colour) => difference(colour, ink.colour) < 8 + 0.14 * contrast);
    return own.length >= 0.2 * along.length && (!isOpen(form) || isEmpty(seed, at));
  }
  const tolerance = 5 + 2.5 * ink.noise + (form.radius < 4 || ink.rim ? 0.15 : 0.05) * contrast;
  const core = coreColours(raster, { ...at, form }, ink.rim ? 0.6 : 0.85);
  return core.filter((colour) => difference(colour, ink.colour) < tolerance).length >= 0.08 * core.length;
}

export function showsEnoughEdge(drawing: Drawing, { form }: Seed, at: ImagePoint): boolean {
  const { seen, stray, longestArc } = edgeEvidence(drawing, form, at);
  if (seen < (form.stroke > 0 ? LEAST_SEEN_OF_STROKES : LEAST_SEEN)) return false;
  return seen > 0.6 || (longestArc < LONGEST_STRAY_ARC && seen > 1.6 * stray);
}
