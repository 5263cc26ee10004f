// Two series with their bars on one side may share a stem, and each then takes the first cap on it. The marker that
// lies further along the stem more often has the further cap, and the stem behind it is the other's. Both stay flagged.
import type { FoundPoint } from '../../core/project/finds/found.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { distance } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { whiskersOf } from '../series/markers/error-bars.ts';
import type { FoundMarkers } from '../series/markers/describe.ts';
import type { Whisker } from '../series/whiskers/ends.ts';

type Side = 'yLow' | 'yHigh';

/** In pixels. */
const SAME_CAP = 2;

export function withCapsShared(analysis: FigureAnalysis, all: readonly FoundMarkers[]): FoundMarkers[] {
  const oneSided = all.flatMap((series) =>
    series.points.flatMap((at) => {
      const side: Side = at.details?.yHigh ? 'yHigh' : 'yLow';
      const end = endsOf(at.details).length === 1 ? at.details?.[side] : undefined;
      return end ? { series, at, side, end } : [];
    }),
  );
  return all.map((series) => {
    const whiskers: Partial<Record<Side, Whisker[]>> = {};
    function withOwnCap(point: FoundPoint, k: number): FoundPoint {
      const { details } = point;
      const behind = oneSided.find(({ series: other, at, side, end }) => {
        const back = details?.[side === 'yHigh' ? 'yLow' : 'yHigh'];
        const isShared = distance(details?.[side] ?? point, end) < SAME_CAP && distance(at, end) > distance(point, end);
        return other !== series && isShared && (!back || distance(back, at) < other.reach + SAME_CAP);
      });
      if (!behind) return point;
      const { side, end } = behind;
      const isFurther = (cap: FoundPoint) => distance(cap, point) > distance(end, point) + SAME_CAP;
      const next = (whiskers[side] ??= whiskersOf(analysis, series.points, series.reach, side))
        .at(k)
        ?.caps.find(isFurther);
      const across = Object.entries(details ?? {}).filter(([name]) => name === 'xLow' || name === 'xHigh');
      return next ? { ...point, details: { ...Object.fromEntries(across), [side]: next } } : point;
    }
    return { ...series, points: series.points.map(withOwnCap) };
  });
}
