import type { AxesOfKind } from '../project/document.ts';
import { numbered, type AxesKind } from './calibration.ts';
import { calibrateDial } from './dial.ts';
import { hasValue, markProblems } from './mark-problems.ts';

const [radiusName, angleName] = [numbered('R'), numbered('θ')];

/** X is the angle and Y the radius, which need not be 0 at the centre. A negative angle on a mark makes angles signed. */
export const polar: AxesKind<AxesOfKind<'polar'>> = {
  guide: () => [
    { group: 'anchors', title: 'Centre', needed: ['the centre of the chart'], name: () => 'Centre' },
    {
      group: 'y',
      title: 'Radius',
      needed: ['anywhere on an inner labelled ring', 'anywhere on an outer labelled ring'],
      further: 'anywhere on a labelled ring',
      name: radiusName,
    },
    {
      group: 'x',
      title: 'Angle',
      needed: ['the outer end of a labelled spoke'],
      further: 'the outer end of another labelled spoke',
      name: angleName,
    },
  ],
  calibrate(axes) {
    const { anchors = [], x, y, angleUnit, clockwise } = axes;
    const problems = [...markProblems(y, radiusName), ...markProblems(x, angleName)];
    const angles = x.marks.filter(hasValue);
    if (problems.length || !anchors.length || !angles.length || y.marks.filter(hasValue).length < 2)
      return { problems };
    const period = angleUnit === 'degrees' ? 360 : 2 * Math.PI;
    const start = angles.some(({ value }) => value < 0) ? -period / 2 : 0;
    return calibrateDial(axes, { start, period, clockwise, bend: () => 0 });
  },
};
