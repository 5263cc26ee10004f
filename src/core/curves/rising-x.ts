// Programs that interpolate, such as NumPy, misread a curve whose X falls, and give no error.
import { pairs, range, sum } from 'd3-array';
import { calibrate } from '../axes/kinds.ts';
import type { ImagePoint } from '../geometry/points.ts';
import { reversed, vertexOf, type Line } from '../geometry/sequences.ts';
import type { Axes } from '../project/document.ts';

/** Of a stroke's way along X: the share that may run against the rest, as the noise of a trace does. */
const MOST_BACKWARD = 0.05;

/** The X of a pixel. Undefined where X goes round, or is a share. */
function placeAlongX(axes?: Axes): ((at: ImagePoint) => number) | undefined {
  const calibration = axes && calibrate(axes).calibration;
  if (!calibration) return ({ px }) => px;
  return calibration.xPeriod || axes.kind === 'ternary' ? undefined : (at) => calibration.toData(at).x;
}

/**
 * The strokes of a curve that is a function of X, each turned to rise in X, and in order of X. A curve that turns back
 * keeps its order of drawing, which may be that of time. Without axes, X rises to the right.
 */
export function inRisingX(strokes: readonly Line[], axes?: Axes): readonly Line[] {
  const xOf = placeAlongX(axes);
  if (!xOf) return strokes;
  const ways = strokes.map((stroke) => {
    const xs = range(stroke.size()).map((index) => xOf(vertexOf(stroke, index)));
    const steps = pairs(xs, (from, to) => to - from);
    const [on, back] = [1, -1].map((sign) => sum(steps, (step) => Math.max(0, sign * step)));
    return {
      isFunction: Math.min(on, back) <= MOST_BACKWARD * (on + back),
      line: back > on ? reversed(stroke) : stroke,
      start: Math.min(xs[0], xs[xs.length - 1]),
    };
  });
  if (!ways.every(({ isFunction }) => isFunction)) return strokes;
  return ways.sort((a, b) => a.start - b.start).map(({ line }) => line);
}
