import { pixelDistance } from '../geometry/points.ts';
import type { AxesOfKind } from '../project/document.ts';
import { calibrated, numbered, type AxesKind } from './calibration.ts';
import { hasValue, markProblems } from './mark-problems.ts';
import { linear } from './scales.ts';

const endName = numbered('S');

/** A map or micrograph, with one scale in every direction. The X marks are the scale bar's ends; the first is the origin unless an anchor is. */
export const map: AxesKind<AxesOfKind<'map'>> = {
  guide: () => [
    {
      group: 'x',
      title: 'Scale bar',
      needed: ['the start of the scale bar', 'the end of the scale bar'],
      name: endName,
    },
    { group: 'anchors', title: 'Origin', needed: [], further: 'the place that is 0, 0', most: 1, name: () => 'Origin' },
  ],
  calibrate({ x, anchors = [], yRuns }) {
    const problems = markProblems(x, endName);
    const ends = x.marks.filter(hasValue);
    if (problems.length || ends.length < 2) return { problems };
    const length = Math.abs(ends[1].value - ends[0].value);
    const across = length / pixelDistance(ends[0], ends[1]);
    const down = yRuns === 'down' ? across : -across;
    const origin = anchors.at(0) ?? ends[0];
    return calibrated({
      scales: { x: linear, y: linear },
      ranges: { x: [0, length], y: [0, length] },
      toData: ({ px, py }) => ({ x: (px - origin.px) * across, y: (py - origin.py) * down + 0 }),
      toPixel: (point) => ({ px: origin.px + point.x / across, py: origin.py + point.y / down }),
    });
  },
};
