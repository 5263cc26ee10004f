import { pixelDistance } from '../geometry/points.ts';
import type { AxesOfKind } from '../project/document.ts';
import { calibrated, refusal, type AxesKind } from './calibration.ts';
import { turn } from './plane.ts';
import { linear } from './scales.ts';

/** A triangle lower than this share of its longest side is a line. */
const MIN_HEIGHT = 0.05;

/** X and Y are the shares of the first two corners of any triangle; the third has the rest of the total. */
export const ternary: AxesKind<AxesOfKind<'ternary'>> = {
  guide: () => [
    {
      group: 'anchors',
      title: 'Corners',
      needed: ['first', 'second', 'third'].map((which) => `the corner that is all of the ${which} component`),
      name: (index) => 'ABC'.charAt(index),
    },
  ],
  calibrate({ anchors = [], total }) {
    if (anchors.length < 3) return { problems: [] };
    const [a, b, c] = anchors;
    const whole = turn(a, b, c);
    const longest = Math.max(pixelDistance(a, b), pixelDistance(b, c), pixelDistance(c, a));
    if (Math.abs(whole) <= MIN_HEIGHT * longest ** 2) {
      return refusal(anchors, 'The three corners lie on one line. Drag each to its corner of the triangle.');
    }
    return calibrated({
      scales: { x: linear, y: linear },
      ranges: { x: [0, total], y: [0, total] },
      toData: (point) => ({ x: (total * turn(point, b, c)) / whole, y: (total * turn(a, point, c)) / whole }),
      toPixel: ({ x, y }) => ({
        px: c.px + (x * (a.px - c.px) + y * (b.px - c.px)) / total,
        py: c.py + (x * (a.py - c.py) + y * (b.py - c.py)) / total,
      }),
    });
  },
};
