// Which series of two extractions are the same, by where they lie on the picture.
import { cross, max, mean, range, sort } from 'd3-array';
import { lengthOf, nearestOn, pointAlong } from '../../curves/along.ts';
import { strokesOf } from '../../curves/strokes.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { distanceToVertex } from '../../geometry/segments.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import type { Series } from '../document.ts';
import { isLine } from '../series/kinds.ts';
import type { AxesReader } from '../table/axes-reader.ts';
import { ownNameOf, rememberedByPair, type Pair, type Side } from './sides.ts';

const SAMPLES = 32;
/** From this likeness on, two series are one. */
const ALIKE = 0.4;

/** In pixels: how far apart two people's points can be and still be meant for the same ink. */
export const reachOn = ({ grain }: Pick<AxesReader, 'grain'>) => 12 * grain;

/** Places spread over the whole series. */
export function samplesOf(series: Series): ImagePoint[] {
  const size = series.points.size();
  const spread = (many: number, end: number) => range(many).map((k) => (many > 1 ? (k * end) / (many - 1) : 0));
  if (!isLine(series))
    return spread(Math.min(size, SAMPLES), size - 1).map((at) => vertexOf(series.points, Math.round(at)));
  const total = strokesOf(series).reduce((sum, stroke) => sum + lengthOf(stroke), 0) || 1;
  return strokesOf(series).flatMap((stroke) =>
    spread(Math.ceil((SAMPLES * lengthOf(stroke)) / total) || 1, lengthOf(stroke)).map((along) =>
      pointAlong(stroke, along),
    ),
  );
}

function distanceTo(series: Series, at: ImagePoint, reach: number): number {
  if (isLine(series))
    return strokesOf(series).reduce((least, stroke) => nearestOn(stroke, at, least)?.distance ?? least, reach);
  let least = reach;
  for (let index = 0; index < series.points.size(); index++)
    least = Math.min(least, distanceToVertex(series.points.xy, index, at.px, at.py));
  return least;
}

/** 1 where all these places lie on the series, and 0 where none is within reach. */
export const closeness = (places: readonly ImagePoint[], series: Series, reach: number) =>
  mean(places, (at) => 1 - distanceTo(series, at, reach) / reach) ?? 0;

/** Points clicked along a curve can stand for it. With error bars or bodies they are something else. */
const canPair = (a: Series, b: Series) => isLine(a) === isLine(b) || !(isLine(a) ? b : a).details.size;

/** Takes the candidates in their order, and each item once. */
export function greedyPairs<A, B>(candidates: Iterable<readonly [A, B]>): (readonly [A, B])[] {
  const [firsts, seconds] = [new Set<A>(), new Set<B>()];
  return [...candidates].filter(([a, b]) => {
    if (firsts.has(a) || seconds.has(b)) return false;
    firsts.add(a);
    seconds.add(b);
    return true;
  });
}

/** Of each to the other. */
const likenessOf = rememberedByPair((pair) =>
  pair.map((own, k) => closeness(samplesOf(own.series), pair[1 - k].series, reachOn(pair[0].table))),
);

/** The likest first, and like kinds before unlike ones. Series that lie apart still pair where their names say so. */
export function pairedSeries(first: Side, second: Side): Pair[] {
  const isOnlyPair = first.series.length === 1 && second.series.length === 1;
  const scored = cross(first.series, second.series)
    .filter(([a, b]) => canPair(a.series, b.series))
    .flatMap((pair) => {
      const [a, b] = pair;
      const both = likenessOf(pair);
      const isNamesake = isOnlyPair ? a.series.name === b.series.name : isSameName(a.series, b.series);
      const isAlike = (max(both) ?? 0) >= ALIKE;
      const rank = isAlike ? (isLine(a.series) === isLine(b.series) ? 2 : 1) : 0;
      return isAlike || isNamesake ? { pair, score: rank + (mean(both) ?? 0) + (isNamesake ? 1e-3 : 0) } : [];
    });
  const pairs = greedyPairs(sort(scored, ({ score }) => -score).map(({ pair }) => pair));
  return sort(pairs, ([a]) => first.series.indexOf(a));
}

export const isSameName = (a: Series, b: Series) => ownNameOf(a) !== undefined && ownNameOf(a) === ownNameOf(b);
