// The signs that a trace is wrong. Their limits were set on published figures: docs/measurements.md says how well they do.
import { greatest, least, pairs } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { Doubt } from '../../../core/project/finds/found.ts';
import { between, distance, nearestOnLine } from '../../image/plane.ts';
import type { TracedCurve } from './describe.ts';
import type { Tracer } from './tracer.ts';
import type { Rival, Walk } from './walk.ts';

export const ON_A_RULE = 'This looks like a grid line or a reference line.';

/** In cells: how far from the trace another way must lead, to be another way. */
export const FORK_APART = 10;
const SEQUEL_APART = 25;
/** Of what a way can pay. */
const NARROW_LEAD = 0.55;
/** In steps. */
const LONGEST_HIDDEN_END = 17;
const LEAST_SUPPORT = 0.8;

export function doubtsAbout({ cover }: Tracer, walk: Walk, curve: TracedCurve): Doubt[] {
  const { cell } = cover.analysis.recognition;
  const leadsAway = (cells: number) => (rival: Rival) => nearestOnLine(rival.via, curve.points).away >= cells * cell;
  const via = (reason: string, { at, via }: Rival): Doubt => ({ reason, at, remedy: { kind: 'via', at: via } });
  const fork = least(
    walk.rivals.filter(({ lead }) => lead < NARROW_LEAD).filter(leadsAway(FORK_APART)),
    ({ lead }) => lead,
  );
  const hidden = walk.hiddenEnds.filter(({ length }) => length > LONGEST_HIDDEN_END);
  return [
    ...(fork ? [via('The curve could also take the other way from here.', fork)] : []),
    ...walk.sequels
      .filter(leadsAway(SEQUEL_APART))
      .map((sequel) => via('A line like this one goes on from this end.', sequel)),
    ...hidden.map(([at]) => ({
      reason: 'From here on the curve is not seen, and the trace follows another line.',
      at,
    })),
    ...(hidden.length ? [] : unseenIn(curve)),
  ];
}

export function unseenIn({ points, support }: TracedCurve): Doubt[] {
  const unseen = pairs(points).filter((ends) =>
    ends.every(({ uncertainty = 0 }) => uncertainty >= DOUBTFUL_UNCERTAINTY),
  );
  const longest = greatest(unseen, ([a, b]) => (a.uncertainty ?? 0) + distance(a, b) / 1e3);
  if (!longest || support >= LEAST_SUPPORT) return [];
  return [{ reason: 'Much of the trace is not on the curve’s own ink, as here.', at: between(...longest, 0.5) }];
}
