// All that differs between the two extractions of a figure. It is derived, so a correction by hand settles too.
import { sum } from 'd3-array';
import { remembered } from '../../remembered.ts';
import { quoted } from '../../text/parsed.ts';
import { hasNoPoints, type Figure } from '../document.ts';
import { isLine } from '../series/kinds.ts';
import { axesDifferences } from './axes-differences.ts';
import { compareCurves } from './curve-differences.ts';
import type { Difference } from './difference.ts';
import { pairedSeries } from './likeness.ts';
import type { Agreement } from './parts.ts';
import { comparePoints } from './point-differences.ts';
import { loneFigure, loneSeries, statementDifferences } from './series-differences.ts';
import { rememberedByPair, sidesOf, type Pair, type Second } from './sides.ts';

export interface Compared {
  /** The points of the first extraction that the second has too, those of curves included. */
  readonly paired: number;
  readonly agreement: Agreement;
  /** Every value that differs, and all that only one has. */
  readonly differences: readonly Difference[];
  readonly axes: readonly Difference[];
  /** Sentences on what could not be compared. */
  readonly omissions: readonly string[];
  /** What to settle next: axes that differ stand in for the values that are read on them. */
  readonly open: readonly Difference[];
}

export const comparedIn = remembered((figure: Figure) => (figure.second ? compare(figure, figure.second) : merged([])));

export function merged(parts: readonly Partial<Compared>[]): Compared {
  const total = (field: keyof Agreement) => sum(parts, ({ agreement }) => agreement?.[field]);
  return {
    paired: sum(parts, ({ paired }) => paired),
    agreement: {
      points: total('points'),
      agreeingPoints: total('agreeingPoints'),
      curves: total('curves'),
      agreeingCurves: total('agreeingCurves'),
    },
    differences: parts.flatMap(({ differences = [] }) => differences),
    axes: parts.flatMap(({ axes = [] }) => axes),
    omissions: parts.flatMap(({ omissions = [] }) => omissions),
    open: parts.flatMap(({ open = [] }) => open),
  };
}

const listed = (differences: readonly Difference[]) => ({ differences, open: differences });

function compare(figure: Figure, second: Second): Compared {
  const sides = sidesOf(figure, second);
  const [only] = sides.filter(({ extraction }) => extraction === second.onlyIn);
  // Once the first person has put points on a figure that was the second's alone, both have it.
  if (second.onlyIn === 'first' || (second.onlyIn && hasNoPoints(figure)))
    return merged([listed([loneFigure(figure, second, only)])]);
  const pairs = pairedSeries(...sides);
  const disputes = axesDifferences(pairs);
  const axes = disputes.map(({ difference }) => difference);
  const disputed = new Set(disputes.flatMap((dispute) => dispute.pairs));
  const paired = new Set(pairs.flat());
  const lone = sides.flatMap((side, k) =>
    side.series.filter((own) => !paired.has(own)).map((own) => loneSeries(own, sides[1 - k])),
  );
  const unset = pairs.filter((pair) => pair.every(({ table }) => !table.calibration));
  const names = unset.map(([{ series }]) => quoted(series.name)).join(', ');
  const omissions = names ? [`Not compared in ${quoted(figure.name)}, where neither has set the axes: ${names}.`] : [];
  return merged([
    { axes, open: axes, omissions },
    listed(lone),
    ...pairs.filter((pair) => !unset.includes(pair)).map((pair) => comparePair(pair, disputed.has(pair))),
  ]);
}

const isCurve = (pair: Pair) => pair.some(({ series }) => isLine(series));

const compareValues = rememberedByPair((pair) => (isCurve(pair) ? compareCurves : comparePoints)(pair));

function comparePair(pair: Pair, isOnDisputedAxes: boolean): Partial<Compared> {
  const { paired, agreeing, differences } = compareValues(pair);
  const [statements, values] = [statementDifferences(pair), differences].map((list) =>
    list.map((difference) => ({ ...difference, secondSeries: pair[1].series })),
  );
  return {
    paired,
    agreement: isCurve(pair)
      ? { points: 0, agreeingPoints: 0, curves: 1, agreeingCurves: agreeing }
      : { points: paired, agreeingPoints: agreeing, curves: 0, agreeingCurves: 0 },
    differences: [...statements, ...values],
    open: isOnDisputedAxes ? statements : [...statements, ...values],
  };
}
