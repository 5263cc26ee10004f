// The matcher misses markers that other ink spoils, as on hatching or in a heap. A clear marker that no series has
// taken goes to the one that the identity network finds it most like.
import { greatestIndex, sort } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../core/project/document.ts';
import { distance } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { askerAbout, queryOf } from '../recognise/identity.ts';
import { cellAt, likelihoodAt, type SeenMarker } from '../recognise/recognition.ts';
import { errorBarsOf } from '../series/markers/error-bars.ts';
import type { FoundMarkers } from '../series/markers/find-markers.ts';
import { oneMoreAt } from '../series/markers/one-more.ts';

/** Likelihoods. */
const [ALIKE, NO_DATA] = [0.6, 0.15];

function withMore(analysis: FigureAnalysis, series: FoundMarkers, strays: readonly SeenMarker[]): FoundMarkers {
  const { points, odds, reach, isJoined } = series;
  const added = strays
    .filter((at) => points.every((own) => (isJoined ? Math.abs(own.px - at.px) : distance(own, at)) > reach / 2))
    .map((at) => {
      const fit = oneMoreAt(analysis, points, at)?.point;
      const { px, py } = fit && distance(fit, at) < reach / 2 ? fit : at;
      return { px, py, uncertainty: DOUBTFUL_UNCERTAINTY };
    });
  if (!added.length) return series;
  const bars = errorBarsOf(analysis, [...added, ...points], reach);
  const barred = added.map((point, k) =>
    Object.keys(bars[k].ends).length ? { ...point, details: bars[k].ends } : point,
  );
  const all = sort(
    [...points, ...barred].map((point, k) => ({ point, odds: odds.at(k) ?? 0 })),
    ({ point }) => point.px,
  );
  return { ...series, points: all.map(({ point }) => point), odds: all.map((each) => each.odds) };
}

export async function withStraysTaken(
  analysis: FigureAnalysis,
  all: readonly FoundMarkers[],
  left: readonly SeenMarker[],
): Promise<FoundMarkers[]> {
  const { recognition } = analysis;
  const strays = left.filter((at) =>
    (['legendKey', 'text', 'annotation'] as const).every((name) => likelihoodAt(recognition, name, at) < NO_DATA),
  );
  const ask = askerAbout(
    analysis,
    'marker',
    strays.map((at) => cellAt(recognition, at)),
  );
  const likeness: Float32Array[] = [];
  for (const { points, odds } of all) {
    const cells = points.map((at) => cellAt(recognition, at));
    likeness.push(await ask(queryOf(recognition, cells, (k) => Number(odds[k] > 0))));
  }
  const ownerOf = (k: number) => greatestIndex(likeness, (each) => each[k]);
  return all.map((series, n) =>
    withMore(
      analysis,
      series,
      strays.filter((_, k) => ownerOf(k) === n && likeness[n][k] > ALIKE),
    ),
  );
}
