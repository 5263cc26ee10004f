// How a figure's pixels move when it is turned or cropped, and how large it is afterwards.
import { boxAround, type Box } from '../image/region.ts';
import { chained, transformed, type Matrix } from './matrix.ts';
import type { ImagePoint } from './points.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Reframing extends Size {
  readonly matrix: Matrix;
}

/** Clockwise, with room for all four corners. Quarter turns are exact. */
export function turning({ width, height }: Size, degrees: number): Reframing {
  const exact = (value: number) => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => exact(of((degrees * Math.PI) / 180)));
  const turn: Matrix = [cos, sin, -sin, cos, 0, 0];
  const corners = [0, width].flatMap((px) => [0, height].map((py) => transformed({ px, py }, turn)));
  const { matrix, ...size } = cropping(boxAround(corners));
  return { matrix: chained(turn, matrix), ...size };
}

/** On whole pixels, so that none is resampled. */
export function cropping({ left, top, right, bottom }: Box): Reframing {
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { matrix: [1, 0, 0, 1, -x, -y], width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
}

/** The smallest turn, in degrees clockwise, that makes a line level or upright. */
export function levelling(from: ImagePoint, to: ImagePoint): number {
  const degrees = (Math.atan2(to.py - from.py, to.px - from.px) * 180) / Math.PI;
  return Math.round(degrees / 90) * 90 - degrees;
}
