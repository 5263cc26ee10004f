import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { AxesOfKind } from '../project/document.ts';
import { numbered, type AxesKind } from './calibration.ts';
import { calibrateDial } from './dial.ts';
import { hasValue, markProblems } from './mark-problems.ts';
import { circleCentre, turn } from './plane.ts';

const [valueName, timeName] = [numbered('V'), numbered('T')];

/** A circular chart recorder. X is the time, for one turn from the first time mark; Y the value. The Y marks lie on one time line. */
export const recorder: AxesKind<AxesOfKind<'recorder'>> = {
  guide: () => [
    { group: 'anchors', title: 'Centre', needed: ['the centre of the disc'], name: () => 'Centre' },
    {
      group: 'y',
      title: 'Value',
      needed: [
        'where any curved time line meets an inner labelled ring',
        'where the same time line meets a middle labelled ring',
        'where the same time line meets an outer labelled ring',
      ],
      further: 'where the same time line meets another labelled ring',
      name: valueName,
    },
    {
      group: 'x',
      title: 'Time',
      needed: ['the outer end of the time line at which the recording starts'],
      further: 'the outer end of another labelled time line',
      name: timeName,
    },
  ],
  calibrate(axes) {
    const { anchors = [], x, y, period, clockwise } = axes;
    const problems = [...markProblems(y, valueName), ...markProblems(x, timeName)];
    const start = x.marks.find(hasValue)?.value;
    const hasArc = y.marks.length >= 3 && y.marks.filter(hasValue).length >= 2;
    if (problems.length || !anchors.length || start === undefined || !hasArc) return { problems };
    return calibrateDial(axes, { start, period, clockwise, bend: penArc(anchors[0], y.marks) });
  },
};

/** A pen arm longer than this, in pixels, draws a straight line. */
const LONGEST_ARM = 1e7;

/** The pen swings about a pivot. Gives the angle between pen and pivot, seen from the centre, by the law of cosines. */
function penArc(centre: ImagePoint, marks: readonly ImagePoint[]): (distance: number) => number {
  const outwards = marks.toSorted((a, b) => pixelDistance(centre, a) - pixelDistance(centre, b));
  const [inner, middle, outer] = [0, marks.length >> 1, marks.length - 1].map((index) => outwards[index]);
  const pivot = circleCentre(inner, middle, outer);
  const [arm, reach] = [pixelDistance(pivot, middle), pixelDistance(pivot, centre)];
  if (!(arm < LONGEST_ARM)) return () => 0;
  const side = -Math.sign(turn(centre, pivot, middle));
  return (distance) => {
    const cosine = (distance ** 2 + reach ** 2 - arm ** 2) / (2 * distance * reach) || 0;
    return side * Math.acos(Math.min(Math.max(cosine, -1), 1));
  };
}
