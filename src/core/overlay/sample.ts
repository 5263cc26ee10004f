// The part of a figure that shows what a series looks like in print.
import { greatest, min } from 'd3-array';
import { centreOf } from '../drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { vertexOf } from '../geometry/sequences.ts';
import { boxAround } from '../image/region.ts';
import type { Figure, Series } from '../project/document.ts';
import { kindOf } from '../project/series/kinds.ts';
import { bodyOf } from '../project/series/point-ends.ts';
import { placesOn, type ClearPlaces } from './clear-places.ts';

/** Of the figure's longer side: the width of a symbol that was not measured, and the least of a line that shows its dashes. */
const USUAL = { symbol: 1 / 70, stretch: 1 / 28 };
/** Across a sample: so many widths of a marker or of a line, or gaps between dashes. */
const ACROSS = { symbols: 2.4, lines: 9, gaps: 5 };

export interface Sample {
  readonly centre: ImagePoint;
  /** In the figure's pixels. */
  readonly width: number;
}

/** Its clearest marker, the levellest of its clear stretches, or the inside of its longest bar or box. */
export function sampleOf(
  series: Series,
  figure: Pick<Figure, 'width' | 'height'>,
  places: ClearPlaces,
): Sample | undefined {
  const { pen, points, details } = series;
  const side = Math.max(figure.width, figure.height);
  const bodies = [...details].flatMap(([index, own]) =>
    [bodyOf(vertexOf(points, index), own)].filter((ends) => !!ends),
  );
  const longest = greatest(bodies, (ends) => pixelDistance(...ends));
  if (longest) return { centre: centreOf(boxAround(longest)), width: 0.8 * (pen?.width ?? USUAL.symbol * side) };

  const { isLine } = kindOf(series);
  const width = isLine
    ? Math.max(USUAL.stretch * side, ACROSS.lines * (pen?.width ?? 0), ACROSS.gaps * (pen?.gap ?? 0))
    : ACROSS.symbols * (pen?.width ?? USUAL.symbol * side);
  const own = placesOn(series);
  const centre = greatest(places.along(series, width), (place) => {
    const near = own.filter((other) => pixelDistance(other, place) < width / 2);
    const { left, right } = boxAround(near);
    if (isLine) return place.clearance + (right - left) / 2;
    const neighbour = min(near, (other) => pixelDistance(other, place) || undefined) ?? width;
    // The first point often lies on the axis.
    return Math.min(place.clearance, neighbour) - (pixelDistance(own[0], place) ? 0 : width / 2);
  });
  return centre && { centre, width };
}
