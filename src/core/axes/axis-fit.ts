import { extent, mean, sum } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';

/** A mark's pixel, and the place of its value on the axis's scale. */
export interface Sample extends ImagePoint {
  readonly place: number;
}

/** An axis as a line in the image: it passes through `centre`, and moves by `step` for each unit of place. */
export interface AxisFit {
  readonly centre: Sample;
  readonly step: ImagePoint;
  /** From the lowest mark's place to the highest's. */
  readonly span: number;
}

/** Least squares of pixels on places, since the typed values are exact and the clicks are not. */
export function fitAxis(samples: readonly Sample[]): AxisFit {
  const average = (field: keyof Sample) => mean(samples, (sample) => sample[field]) ?? NaN;
  const centre = { px: average('px'), py: average('py'), place: average('place') };
  const [low = NaN, high = NaN] = extent(samples, ({ place }) => place);
  const span = high - low;
  // Shares of the span, because squares of values such as 1e-200 would underflow.
  const share = ({ place }: Sample) => (place - centre.place) / span;
  const spread = sum(samples, (sample) => share(sample) ** 2);
  const slope = (field: 'px' | 'py') => sum(samples, (s) => share(s) * (s[field] - centre[field])) / spread / span;
  return { centre, span, step: { px: slope('px'), py: slope('py') } };
}

export const lengthInPixels = ({ step, span }: AxisFit) => Math.hypot(step.px, step.py) * span;

/** The clockwise turn, in radians, from the nearest edge direction of the image. */
export function tiltOf({ step }: AxisFit): number {
  const quarters = Math.atan2(step.py, step.px) / (Math.PI / 2);
  return ((quarters - Math.round(quarters)) * Math.PI) / 2;
}

/** The same axis, made parallel to the nearest edge of the image. */
export function squared(fit: AxisFit): AxisFit {
  const { px, py } = fit.step;
  return { ...fit, step: Math.abs(px) >= Math.abs(py) ? { px, py: 0 } : { px: 0, py } };
}

/** How far across its axis a careful pair of clicks may still drift: in pixels, or as a share of a long axis. */
const CLICK_DRIFT = { pixels: 4, share: 0.004 };

/** True when clicks alone are unlikely to explain the tilt. Two axes that turn the same way add their evidence. */
export function isClearlyTilted(x: AxisFit, y: AxisFit): boolean {
  const [xDrift, yDrift] = [x, y].map((fit) => Math.sin(tiltOf(fit)) * lengthInPixels(fit));
  const longest = Math.max(lengthInPixels(x), lengthInPixels(y));
  const clickDrift = Math.max(CLICK_DRIFT.pixels, CLICK_DRIFT.share * longest);
  return Math.max(Math.abs(xDrift), Math.abs(yDrift), Math.abs(xDrift + yDrift)) > 2 * clickDrift + 1e-6;
}
