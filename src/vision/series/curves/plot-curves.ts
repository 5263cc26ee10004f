// The curves of one plot, found once for Find all and for every click.
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Ground } from '../ground.ts';
import { chosenCurves, type ChosenCurves } from './choose.ts';
import type { TracedCurve } from './describe.ts';
import { measured } from './measure.ts';
import type { Proposal } from './proposal.ts';
import { ridgesIn, type RidgeKind, type Ridges } from './ridges.ts';
import { signsOf } from './signs.ts';
import { withUnseenEnds } from './together.ts';

export interface PlotCurve extends Proposal {
  /** Its cells, and those at its ends where it lies under others. */
  readonly track: readonly number[];
  /** Measures it at the first call. */
  readonly traced: () => TracedCurve;
}

export interface PlotCurves extends Pick<ChosenCurves, 'cut'> {
  readonly ridges: Ridges;
  readonly curves: readonly PlotCurve[];
}

/** An area's outline runs on down its upright ends, which are no data. */
function withoutUprightEnds({ analysis }: Ridges, track: readonly number[]): number[] {
  const xs = track.map((cell) => cell % analysis.recognition.columns);
  const first = xs.findIndex((x) => x > xs[0] + 1);
  return track.slice(Math.max(0, first - 1), xs.findLastIndex((x) => x < xs[xs.length - 1] - 1) + 2);
}

export function curvesAmong(ridges: Ridges, chosen: readonly Proposal[], { region }: Ground): PlotCurve[] {
  const tracks = withUnseenEnds(ridges, chosen);
  return chosen.map((own, k) => {
    const track = ridges.kind === 'edge' && own.cells.length > 8 ? withoutUprightEnds(ridges, own.cells) : tracks[k];
    const measure = () => {
      const curve = measured(
        ridges,
        track,
        own.start,
        chosen.flatMap((other) => (other === own ? [] : [other.cells])),
        region,
      );
      return { ...curve, signs: signsOf(ridges, own, track, curve, chosen) };
    };
    let traced: TracedCurve | undefined;
    return { ...own, track, traced: () => (traced ??= measure()) };
  });
}

const recentCurves = recentResults<Promise<PlotCurves>>(8);

export const curvesIn = (analysis: FigureAnalysis, ground: Ground, kind: Exclude<RidgeKind, 'rule'>) =>
  recentCurves(analysis, JSON.stringify([kind, ground]), async () => {
    const ridges = ridgesIn(analysis, ground, kind);
    const { curves, cut } = await chosenCurves(ridges, kind === 'line' ? ground.keys : []);
    return { ridges, cut, curves: curvesAmong(ridges, curves, ground) };
  });
