// Decides whether a placed marker is really one of the clicked kind, and not a crossing, another shape or another colour.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { colourOnPaper, inkAt, paperAt } from '../../image/background.ts';
import { difference } from '../../image/colour.ts';
import type { Drawing } from './drawing.ts';
import { fitForm, inkOf, patchAround } from './fit-form.ts';
import { sample } from './ink-map.ts';
import { coreColours, type Seed } from './seed.ts';
import { isOpen, outline, reachOf, SHAPES, type Form } from './shapes.ts';

const POINTS = 48;
/** Shares of the outline. */
const LEAST_SEEN = 0.14;
const LEAST_SEEN_OF_STROKES = 0.4;
const LONGEST_STRAY_ARC = 0.3;
/** A rival must leave less than this share of the marker's own error. */
const RIVAL_MARGIN = 0.55;

/** The shares of the outline that show as an edge, and that run through ink that no marker explains. */
export function edgeEvidence({ map, drawn }: Drawing, form: Form, { px, py }: ImagePoint) {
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

function hasOwnColour(seed: Seed, at: ImagePoint): boolean {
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

function rivalsOf(form: Form): Form[] {
  const others = SHAPES.filter(({ name }) => name !== form.shape.name && name !== 'pentagon');
  const line = Math.min(form.stroke || 1.3, 0.5 * form.radius);
  const sized = (shape: Form['shape'], stroke: number) => ({
    ...form,
    shape,
    stroke,
    radius: (form.radius + reachOf(form) / shape.reach) / 2,
  });
  const sameFill = others
    .filter((shape) => form.shape.hasArms || !shape.hasArms)
    .map((shape) => sized(shape, shape.hasArms || isOpen(form) ? line : 0));
  const otherFill = [form.shape, ...others.slice(0, 3)]
    .filter((shape) => !shape.hasArms)
    .map((shape) => sized(shape, isOpen(form) ? 0 : line));
  return [...sameFill, ...otherFill];
}

/** Whether one marker of another shape, or of a quite different size, explains the place clearly better. */
function hasBetterRival({ map }: Drawing, { form, misfit }: Seed, at: ImagePoint): boolean {
  const patch = patchAround(map, at, 1.25 * reachOf(form) + 0.5);
  const ink = inkOf(patch);
  const own = fitForm(patch, { ...at, form }, ['px', 'py', 'radius'], 0.12);
  const isGood = (cost: number) => cost < (0.06 + 2 * misfit) * ink;
  if (Math.abs(own.form.radius - form.radius) > 0.4 + 0.15 * form.radius && isGood(own.cost)) return true;
  if (own.cost < 0.15 + 0.004 * ink) return false;
  return rivalsOf(form)
    .map((rival) => fitForm(patch, { ...at, form: rival }, ['radius', 'px', 'py'], 0.5))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 2)
    .map((rival) => fitForm(patch, rival, ['radius', 'px', 'py'], 0.12))
    .some(({ cost }) => cost + 0.1 < RIVAL_MARGIN * own.cost && isGood(cost));
}

export function showsEnoughEdge(drawing: Drawing, { form }: Seed, at: ImagePoint): boolean {
  const { seen, stray, longestArc } = edgeEvidence(drawing, form, at);
  if (seen < (form.stroke > 0 ? LEAST_SEEN_OF_STROKES : LEAST_SEEN)) return false;
  return seen > 0.6 || (longestArc < LONGEST_STRAY_ARC && seen > 1.6 * stray);
}

export const isOfItsKind = (drawing: Drawing, seed: Seed, at: ImagePoint) =>
  hasOwnColour(seed, at) && !hasBetterRival(drawing, seed, at);
