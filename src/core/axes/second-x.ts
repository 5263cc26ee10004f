// A second scale along X, such as °C above 1000/T. It gives each X another value, and has no say in where points lie.
import { pixelDistance } from '../geometry/points.ts';
import type { Axis } from '../project/document.ts';
import { numbered, refusal, type Calibration, type CalibrationResult, type MarkGuide } from './calibration.ts';
import { hasValue, markProblems, OUT_OF_ORDER } from './mark-problems.ts';
import { rulerOf } from './ruler.ts';

export const SECOND_X_GUIDE: MarkGuide = {
  group: 'secondX',
  title: 'Second X axis',
  needed: ['start', 'far end'].map((end) => `a labelled tick near the ${end} of the second X scale`),
  further: 'a labelled tick on the second X scale',
  name: numbered('T'),
};

/** A faulty second scale leaves X and Y in use. */
export function withSecondX(calibration: Calibration, axis: Axis): CalibrationResult {
  const problems = markProblems(axis, SECOND_X_GUIDE.name);
  if (problems.length || axis.marks.filter(hasValue).length < 2) return { calibration, problems };
  const { scales, ranges } = calibration;
  const [start, end] = ranges.x.map((x) => calibration.toPixel({ x, y: ranges.y[0] }));
  const [low, high] = ranges.x.map((x) => scales.x.forward(x));
  const pixelsTo = (x: number) => (pixelDistance(start, end) * (scales.x.forward(x) - low)) / (high - low);
  const ruler = rulerOf(axis, (mark) => pixelsTo(calibration.toData(mark).x));
  if (!ruler) return { calibration, ...refusal(axis.marks, OUT_OF_ORDER) };
  const residuals = new Map([...calibration.residuals, ...ruler.residuals]);
  return { problems, calibration: { ...calibration, residuals, secondXAt: (x) => ruler.valueAt(pixelsTo(x)) } };
}
