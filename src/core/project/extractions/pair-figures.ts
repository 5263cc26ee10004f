// Lays the work of a second project over the figures of the first, however the two were cropped, turned and ordered.
import { cross, greatest, max, mean, sort } from 'd3-array';
import { chained, IDENTITY, inverted, transformed, type Matrix } from '../../geometry/matrix.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { boxAround, isInBox } from '../../image/region.ts';
import { seriesOn, type Axes, type Figure, type Project, type Source } from '../document.ts';
import { createReader } from '../table/axes-reader.ts';
import { closeness, greedyPairs, reachOn, samplesOf } from './likeness.ts';

/** One set of axes of the second project, with the series on it. */
export interface Panel {
  readonly figure: Figure;
  readonly axes: Axes;
}

export interface Laid extends Panel {
  /** From its own pixels to those of the figure that it lies over. */
  readonly matrix: Matrix;
}

export interface FigurePairs {
  /** By figure of the first project. Those that only it has are absent. */
  readonly laid: ReadonlyMap<Figure, readonly Laid[]>;
  /** What only the second project has. */
  readonly left: readonly Panel[];
}

/** Added to the likeness of a panel that is laid by its place. In one picture, only a near-perfect lay by values beats that. */
const TRUST_IN_PLACE = { samePicture: 0.85, otherPicture: -0.1 };

/** The least likeness of two figures that have neither their picture nor their name in common. */
const SAME_FIGURE = 0.7;

export const isSameFile = (a: Source, b: Source) =>
  a.bytes.length > 0 && a.bytes.length === b.bytes.length && a.bytes.every((byte, k) => byte === b.bytes[k]);

export function pairFigures(first: Project, second: Project): FigurePairs {
  const twins = new Map(
    second.sources.map((source) => [source.id, first.sources.filter((own) => isSameFile(own, source))]),
  );
  const showsSame = (a: Figure, b: Figure) =>
    (a.page ?? 1) === (b.page ?? 1) &&
    twins.get(b.sourceId)?.some(({ id }) => id === a.sourceId) &&
    (shareInside([centreOf(b)], byPlacement(b, a), a) > 0 || shareInside([centreOf(a)], byPlacement(a, b), b) > 0);
  const hosts = new Map(
    second.figures.map((figure) => [figure, first.figures.filter((own) => showsSame(own, figure))]),
  );
  const laid = new Map([...hosts.values()].flat().map((host): [Figure, Laid[]] => [host, []]));
  const lookAlikes = pairedByLook(
    second.figures.filter((figure) => !hosts.get(figure)?.length),
    first.figures.filter((own) => !laid.has(own)),
  );
  for (const [, host] of lookAlikes) laid.set(host, []);
  const left: Panel[] = [];
  for (const [figure, same] of hosts) {
    const candidates = [...same, ...lookAlikes.flatMap(([own, host]) => (own === figure ? host : []))];
    for (const axes of figure.axes) {
      const places = placesOf({ figure, axes });
      const options = candidates
        .map((host) => ({ host, ...bestLay({ figure, axes }, host, same.length > 0) }))
        .filter(({ host, matrix }) => !same.length || !places.length || shareInside(places, matrix, host) > 0);
      const best = greatest(
        options,
        ({ host, matrix, likeness }) =>
          likeness + shareInside(places, matrix, host) + (host.name === figure.name ? 0.1 : 0),
      );
      if (best) laid.get(best.host)?.push({ figure, axes, matrix: best.matrix });
      else left.push({ figure, axes });
    }
  }
  return { laid, left };
}

/** Figures from different files: those whose values are the same, in all that one of the two has, or whose names are. */
function pairedByLook(figures: readonly Figure[], hosts: readonly Figure[]) {
  const likeness = (from: Figure, to: Figure) =>
    max(from.axes, (axes) => bestLay({ figure: from, axes }, to, false).likeness) ?? 0;
  const scored = cross(figures, hosts).flatMap((pair) => {
    const [a, b] = pair;
    const score = Math.max(likeness(a, b), likeness(b, a)) + (a.name === b.name ? SAME_FIGURE : 0);
    return score >= SAME_FIGURE ? { pair, score } : [];
  });
  return greedyPairs(sort(scored, ({ score }) => -score).map(({ pair }) => pair));
}

/**
 * By its place in the picture, which shows a mistyped axis for what it is, or by its values, which needs no common picture.
 */
function bestLay(panel: Panel, host: Figure, isSamePicture: boolean) {
  const places = placesOf(panel);
  const reach = max(host.axes, (axes) => reachOn(createReader(axes))) ?? 0;
  const scored = (matrix: Matrix, bonus: number) => {
    const moved = places.map((at) => transformed(at, matrix));
    const likeness = mean(moved, (at) => max(host.series, (series) => closeness([at], series, reach))) ?? 0;
    return { matrix, likeness, score: likeness + bonus };
  };
  const inPlace = scored(
    byPlacement(panel.figure, host),
    TRUST_IN_PLACE[isSamePicture ? 'samePicture' : 'otherPicture'],
  );
  const byValue = host.axes.flatMap((axes) => {
    const matrix = byValues(panel.axes, axes, places);
    return matrix ? scored(matrix, 0) : [];
  });
  return greatest([inPlace, ...byValue], ({ score }) => score) ?? inPlace;
}

const placesOf = ({ figure, axes }: Panel) => seriesOn(figure, axes).flatMap((series) => samplesOf(series));

const centreOf = ({ width, height }: Figure): ImagePoint => ({ px: width / 2, py: height / 2 });

const shareInside = (places: readonly ImagePoint[], matrix: Matrix, { width, height }: Figure) =>
  mean(places, (at) => Number(isInBox(transformed(at, matrix), { left: 0, top: 0, right: width, bottom: height }))) ??
  0;

const byPlacement = (from: Figure, to: Figure) =>
  chained(inverted(from.placement ?? IDENTITY), to.placement ?? IDENTITY);

/** The affine map that takes three corners of these places to where `to` has their values. */
function byValues(from: Axes, to: Axes, places: readonly ImagePoint[]): Matrix | undefined {
  const [source, target] = [from, to].map((axes) => createReader(axes).calibration);
  if (!source || !target || !places.length) return undefined;
  const { left, top, right, bottom } = boxAround(places, 1);
  const [origin, across, down] = [
    { px: left, py: top },
    { px: right, py: top },
    { px: left, py: bottom },
  ].map((corner) => target.toPixel(source.toData(corner)));
  const fromUnit: Matrix = [
    across.px - origin.px,
    across.py - origin.py,
    down.px - origin.px,
    down.py - origin.py,
    origin.px,
    origin.py,
  ];
  const matrix = chained(inverted([right - left, 0, 0, bottom - top, left, top]), fromUnit);
  return [...matrix, ...inverted(matrix)].every(Number.isFinite) ? matrix : undefined;
}
