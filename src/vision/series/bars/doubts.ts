import { median, pairs } from 'd3-array';
import type { Doubt, FoundPoint } from '../../../core/project/finds/found.ts';
import { centreOf } from '../../../core/drawing/boxes.ts';
import { between } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { gapIn } from '../even-row.ts';
import type { AlikeRow } from './alike.ts';
import { boxIn, breadth, middleU, pointIn } from './block.ts';

/** `points` are in order across the bars. */
export function doubtsAbout({ recognition }: FigureAnalysis, row: AlikeRow, points: readonly FoundPoint[]): Doubt[] {
  const { view, seed, nearMisses, isSeen } = row;
  const across = (point: FoundPoint) => (view.isFlat ? point.py : point.px);
  const steps = pairs(points, (a, b) => ({ a, b, length: across(b) - across(a) }));
  const usual = median(steps, ({ length }) => length) ?? 0;
  const doubts: Doubt[] = [];

  const doubled = steps.find(({ length }) => length < 0.6 * breadth(seed));
  if (doubled) {
    doubts.push({
      reason: 'Two bars were found in one place.',
      at: doubled.b,
      remedy: { kind: 'remove', points: [doubled.b] },
    });
  }
  const gap = gapIn(points.map(across));
  if (gap !== undefined) {
    const [before, after] = points.slice(gap).map((point) => point.details?.base ?? point);
    const at = between(before, after, 0.5);
    doubts.push({ reason: 'The row has a gap here, where a bar may be too short to find.', at });
  }
  const missed = nearMisses.find((block) =>
    points.every((point) => Math.abs(across(point) - middleU(block)) > Math.max(breadth(seed), 0.7 * usual)),
  );
  if (missed) {
    const [tip, base] = (view.isFlat ? [missed.v1, missed.v0] : [missed.v0, missed.v1]).map((v) =>
      pointIn(view, middleU(missed), v),
    );
    doubts.push({
      reason: 'This bar looks nearly the same, and was left out.',
      at: tip,
      remedy: { kind: 'add', points: [{ ...tip, details: { base } }] },
    });
  }
  const at = centreOf(boxIn(view, seed));
  if (!isSeen && likelihoodAt(recognition, 'bar', at) < 0.5) doubts.push({ reason: 'This may not be a bar.', at });
  else if (points.length === 1) doubts.push({ reason: 'No other bar like this one was found.', at });
  return doubts;
}
