import { chained, inverted, transformed, type Matrix } from '../geometry/matrix.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { AxesOfKind } from '../project/document.ts';
import { calibrated, numbered, refusal, type AxesKind, type CalibrationResult } from './calibration.ts';
import { withMarks } from './create-axes.ts';
import { calibrateDial } from './dial.ts';
import { hasValue, markProblems } from './mark-problems.ts';
import { turn } from './plane.ts';

const [radiusName, angleName] = [numbered('R'), numbered('θ')];

/** Spokes at less than about 5° give no shape. */
const MIN_SINE = 0.09;

/** X is the angle and Y the radius, which need not be 0 at the centre. A negative angle on a mark makes angles signed. */
export const polar: AxesKind<AxesOfKind<'polar'>> = {
  guide: () => [
    {
      group: 'anchors',
      title: 'Centre',
      needed: ['the centre of the chart'],
      further: 'each of two points a quarter turn apart on one ring, if the chart is squashed or sheared',
      most: 3,
      name: (index) => (index ? `Rim ${index}` : 'Centre'),
    },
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
    const { anchors = [] } = axes;
    if (anchors.length < 3) return calibrateRound(axes);
    const [centre, a, b] = anchors;
    if (!(Math.abs(turn(centre, a, b)) > MIN_SINE * pixelDistance(centre, a) * pixelDistance(centre, b)))
      return refusal(anchors, 'The two rim marks must be a quarter turn apart. Drag them to two spokes.');
    const toRound = rounding(centre, a, b);
    const round = withMarks(axes, (marks) => marks.map((mark) => ({ ...mark, ...transformed(mark, toRound) })));
    const { calibration, problems } = calibrateRound(round);
    if (!calibration) return { problems };
    const toImage = inverted(toRound);
    return calibrated(
      {
        ...calibration,
        toData: (point) => calibration.toData(transformed(point, toRound)),
        toPixel: (point) => transformed(calibration.toPixel(point), toImage),
      },
      calibration.residuals,
    );
  },
};

function calibrateRound(axes: AxesOfKind<'polar'>): CalibrationResult {
  const { anchors = [], x, y, angleUnit, clockwise } = axes;
  const problems = [...markProblems(y, radiusName), ...markProblems(x, angleName)];
  const angles = x.marks.filter(hasValue);
  if (problems.length || !anchors.length || !angles.length || y.marks.filter(hasValue).length < 2) return { problems };
  const period = angleUnit === 'degrees' ? 360 : 2 * Math.PI;
  const start = angles.some(({ value }) => value < 0) ? -period / 2 : 0;
  return calibrateDial(axes, { start, period, clockwise, bend: () => 0 });
}

/** Keeps the centre and `a`, and takes `b` to a right angle from it, at the same distance. */
function rounding(centre: ImagePoint, a: ImagePoint, b: ImagePoint): Matrix {
  const [u, v] = [a, b].map(({ px, py }) => [px - centre.px, py - centre.py]);
  const side = Math.sign(turn(centre, a, b));
  return chained(inverted([u[0], u[1], v[0], v[1], centre.px, centre.py]), [
    u[0],
    u[1],
    -side * u[1],
    side * u[0],
    centre.px,
    centre.py,
  ]);
}
