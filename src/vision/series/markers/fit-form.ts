// Fits one marker's place, size and stroke to the pixels around it. Lines that leave it are left out of the account.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { clamp } from '../../image/colour.ts';
import { FULL, sample, type InkMap } from './ink-map.ts';
import { coverage, type Form } from './shapes.ts';

export interface Placed extends ImagePoint {
  readonly form: Form;
}

export interface Fit extends Placed {
  /** The sum of squared errors, in pixels. */
  readonly cost: number;
}

/** Four numbers to a pixel: its centre, and the least and the most of it that the marker may cover. */
export type Patch = Float32Array;

const DIRECTIONS = 72;
const MARGIN = 1.5;

/** The lines that run outward from a marker, and the neighbours that touch it. */
function spokesOf(map: InkMap, { px, py }: ImagePoint, reach: number) {
  const ring = reach + MARGIN + 0.7;
  const at = (i: number, distance: number) => {
    const angle = (2 * Math.PI * i) / DIRECTIONS;
    return sample(map, map.least, px + distance * Math.cos(angle), py + distance * Math.sin(angle));
  };
  const ink = Array.from({ length: DIRECTIONS }, (_, i) => at(i, ring));
  const start = ink.indexOf(Math.min(...ink));
  const spokes = [];
  let [sum, moment] = [0, 0];
  for (let i = start + 1; i <= start + DIRECTIONS; i++) {
    const value = ink[i % DIRECTIONS];
    if (value > 0.15 && i < start + DIRECTIONS) [sum, moment] = [sum + value, moment + value * i];
    else if (sum > 0) {
      const angle = (2 * Math.PI * moment) / sum / DIRECTIONS;
      spokes.push({ dx: Math.cos(angle), dy: Math.sin(angle), halfWidth: (Math.PI * ring * sum) / DIRECTIONS });
      [sum, moment] = [0, 0];
    }
  }
  return spokes;
}

export function patchAround(map: InkMap, centre: ImagePoint, reach: number): Patch {
  const spokes = spokesOf(map, centre, reach);
  const span = reach + MARGIN;
  const pixels: number[] = [];
  const [left, top] = [
    Math.max(map.left, Math.floor(centre.px - span)),
    Math.max(map.top, Math.floor(centre.py - span)),
  ];
  for (let y = top; y < Math.min(map.top + map.height, centre.py + span); y++) {
    for (let x = left; x < Math.min(map.left + map.width, centre.px + span); x++) {
      const [ox, oy] = [x + 0.5 - centre.px, y + 0.5 - centre.py];
      if (ox * ox + oy * oy > span * span) continue;
      let line = 0;
      for (const { dx, dy, halfWidth } of spokes) {
        if (ox * dx + oy * dy > -0.5) line = Math.max(line, clamp(halfWidth + 1 - Math.abs(ox * dy - oy * dx)));
      }
      const at = (y - map.top) * map.width + x - map.left;
      pixels.push(x + 0.5, y + 0.5, Math.max(0, map.least[at] / FULL - line), map.most[at] / FULL);
    }
  }
  return Float32Array.from(pixels);
}

function costOf(patch: Patch, form: Form, px: number, py: number): number {
  let cost = 0;
  for (let i = 0; i < patch.length; i += 4) {
    const drawn = coverage(form, patch[i] - px, patch[i + 1] - py);
    const error = Math.max(0, drawn - patch[i + 3], patch[i + 2] - drawn);
    cost += error * error;
  }
  return cost;
}

/** The cost of drawing nothing. */
export function inkOf(patch: Patch): number {
  let ink = 0;
  for (let i = 2; i < patch.length; i += 4) ink += patch[i] ** 2;
  return ink;
}

export type Freedom = 'px' | 'py' | 'radius' | 'stroke' | 'softness';
const LOWEST: Record<Freedom, number> = { px: -Infinity, py: -Infinity, radius: 1, stroke: 0.5, softness: 1 };

/** Descends from `start`, one freedom at a time, in steps from half a pixel down to `finest`. */
export function fitForm(patch: Patch, start: Placed, freedoms: readonly Freedom[], finest: number): Fit {
  const { shape } = start.form;
  const values = {
    px: start.px,
    py: start.py,
    radius: start.form.radius,
    stroke: start.form.stroke,
    softness: start.form.softness,
  };
  const form = (): Form => ({ shape, radius: values.radius, stroke: values.stroke, softness: values.softness });
  let cost = costOf(patch, form(), values.px, values.py);
  const tryStep = (freedom: Freedom, step: number) => {
    const before = values[freedom];
    values[freedom] += step;
    const isAllowed = values[freedom] >= LOWEST[freedom] && values.stroke <= 0.75 * values.radius;
    const next = isAllowed ? costOf(patch, form(), values.px, values.py) : Infinity;
    const isBetter = next < cost - 1e-4;
    if (isBetter) cost = next;
    else values[freedom] = before;
    return isBetter;
  };
  const free = freedoms.filter((freedom) => freedom !== 'stroke' || values.stroke > 0);
  for (let step = 0.5; step >= finest; step /= 2) {
    for (let round = 0; round < 8; round++) {
      if (!free.filter((freedom) => tryStep(freedom, step) || tryStep(freedom, -step)).length) break;
    }
  }
  return { form: form(), px: values.px, py: values.py, cost };
}
