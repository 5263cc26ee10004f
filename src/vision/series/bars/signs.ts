import { greatest, mean, median, pairs } from 'd3-array';
import type { FoundPoint, Sign } from '../../../core/project/finds/found.ts';
import { signOf } from '../../assess/confidence.ts';
import { between, ramp } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { gapIn, isStep } from './even-row.ts';
import type { AlikeRow } from './alike.ts';
import { breadth, middleU, pointIn } from './block.ts';

/** `points` are in order across the bars. */
export function signsOf({ recognition }: FigureAnalysis, row: AlikeRow, points: readonly FoundPoint[]): Sign[] {
  const { view, seed, nearMisses } = row;
  const across = (point: FoundPoint) => (view.isFlat ? point.py : point.px);
  const baseOf = (point: FoundPoint) => point.details?.base ?? point;
  const steps = pairs(points, (a, b) => ({ a, b, length: across(b) - across(a) }));
  const usual = median(steps, ({ length }) => length) ?? 0;
  const doubled = steps.find(({ length }) => length < 0.6 * breadth(seed))?.b;
  const gap = gapIn(points.map(across));
  const missed = nearMisses.find((block) =>
    points.every((point) => Math.abs(across(point) - middleU(block)) > Math.max(breadth(seed), 0.7 * usual)),
  );
  const [tip, base] = missed
    ? (view.isFlat ? [missed.v1, missed.v0] : [missed.v0, missed.v1]).map((v) => pointIn(view, middleU(missed), v))
    : [];
  const unseenAt = (point: FoundPoint) => ramp(likelihoodAt(recognition, 'barEnd', point), 0.4, 0.1);
  const uneven = steps.filter(({ length }) => !isStep(length, usual));
  return [
    ...signOf(
      'doubled',
      1,
      'Two bars were found in one place.',
      doubled,
      doubled && { kind: 'remove', points: [doubled] },
    ),
    ...(gap === undefined
      ? []
      : signOf(
          'gap',
          1,
          'The row has a gap here, where a bar may be too short to find.',
          between(baseOf(points[gap]), baseOf(points[gap + 1]), 0.5),
        )),
    ...signOf('uneven', Math.sqrt(uneven.length / steps.length), 'The bars do not stand evenly here.', uneven.at(0)?.b),
    ...(missed
      ? signOf('missed', 1, 'This bar looks nearly the same, and was left out.', tip, {
          kind: 'add',
          points: [{ ...tip, details: { base } }],
        })
      : []),
    ...signOf(
      'faint',
      Math.sqrt(mean(points, unseenAt) ?? 0),
      'This may not be the end of a bar.',
      greatest(points, unseenAt),
    ),
    ...signOf('few', 1 / points.length, 'Few bars like this one were found.', points[0]),
  ];
}
