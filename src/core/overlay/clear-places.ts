// Where each series stands clear of the others.
import { range, sum } from 'd3-array';
import Flatbush from 'flatbush';
import { lengthOf, pointAlong } from '../curves/along.ts';
import { strokesOf } from '../curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { vertexOf, type Line } from '../geometry/sequences.ts';
import type { Series } from '../project/document.ts';
import { isLine } from '../project/series/kinds.ts';
import { remembered } from '../remembered.ts';

/** So many places stand for a series, however many points it has, and so many of those are tried. */
const [MOST_PLACES, MOST_TRIED] = [300, 24];

interface ClearPlace extends ImagePoint {
  /** In the figure's pixels: the way to the nearest other series. */
  readonly clearance: number;
}

/** Its points, thinned out, or places evenly along its line. */
export const placesOn = remembered((series: Series): readonly ImagePoint[] =>
  isLine(series)
    ? evenlyAlong(strokesOf(series))
    : spreadOver(series.points.size(), MOST_PLACES).map((index) => vertexOf(series.points, index)),
);

function evenlyAlong(strokes: readonly Line[]): ImagePoint[] {
  const step = sum(strokes, lengthOf) / MOST_PLACES || 1;
  return strokes.flatMap((stroke) =>
    range(0, lengthOf(stroke) + step / 2, step).map((along) => pointAlong(stroke, along)),
  );
}

/** Indices, each in the middle of an equal share. */
function spreadOver(size: number, most: number): number[] {
  const count = Math.min(size, most);
  return range(count).map((k) => Math.floor(((k + 0.5) * size) / count));
}

class ClearPlaces {
  private readonly places: readonly (ImagePoint & { readonly seriesId: string })[];
  private readonly index?: Flatbush;

  constructor(all: readonly Series[]) {
    this.places = all.flatMap((series) => placesOn(series).map((place) => ({ ...place, seriesId: series.id })));
    if (!this.places.length) return;
    this.index = new Flatbush(this.places.length);
    for (const { px, py } of this.places) this.index.add(px, py);
    this.index.finish();
  }

  /** From a place to the nearest series but this one, and `reach` at most. */
  clearance(at: ImagePoint, { id }: Series, reach: number): number {
    const nearest = this.index?.neighbors(at.px, at.py, 1, reach, (k) => this.places[k].seriesId !== id).at(0);
    return nearest === undefined ? reach : pixelDistance(at, this.places[nearest]);
  }

  /** Spread over the series, in its order. */
  along(series: Series, reach: number): ClearPlace[] {
    const own = placesOn(series);
    return spreadOver(own.length, MOST_TRIED).map((k) => ({
      ...own[k],
      clearance: this.clearance(own[k], series, reach),
    }));
  }
}

/** Made once for each list, since every series in it asks. */
export const clearPlacesOf = remembered((all: readonly Series[]) => new ClearPlaces(all));
