// The part of a figure that shows what a series looks like in print.
import { greatest, min } from 'd3-array';
import { centreOf, widthOf } from '../drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { vertexOf } from '../geometry/sequences.ts';
import type { Raster } from '../image/raster.ts';
import { boxAround } from '../image/region.ts';
import type { Figure, Series } from '../project/document.ts';
import { kindOf } from '../project/series/kinds.ts';
import { bodyOf } from '../project/series/point-ends.ts';
import { clearPlacesOf, placesOn } from './clear-places.ts';
import { inkMap } from './ink-map.ts';

/** Of the figure's longer side: the width of a symbol that was not measured, and the least of a line that shows its dashes. */
const USUAL = { symbol: 1 / 70, stretch: 1 / 28 };
/** Across a sample: so many widths of a marker or of a line, or gaps between dashes. */
const ACROSS = { symbols: 2.4, lines: 9, gaps: 5 };

interface Sample {
  readonly centre: ImagePoint;
  /** In the figure's pixels. */
  readonly width: number;
}

/** Against a clearance of the sample's whole width: solid ink all over it, and a place that is in doubt. */
const COST = { ink: 2, doubt: 0.5 };

/**
 * Its clearest marker, the levellest of its clear stretches, or the inside of its longest bar or box. `all` are the
 * series about it. With the figure's `raster`, of any size, ink that no series has is avoided too.
 */
export function sampleOf(
  series: Series,
  figure: Pick<Figure, 'width' | 'height'>,
  all: readonly Series[],
  raster?: Raster,
): Sample | undefined {
  const { pen, points, details, doubts = [] } = series;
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
  const [own, inkIn] = [placesOn(series), inkMap(figure, [], raster)];
  const centre = greatest(clearPlacesOf(all).along(series, width), (place) => {
    const near = own.filter((other) => pixelDistance(other, place) < width / 2);
    const neighbour = min(near, (other) => pixelDistance(other, place) || undefined) ?? width;
    const room = isLine ? place.clearance + widthOf(boxAround(near)) / 2 : Math.min(place.clearance, neighbour);
    const isDoubted = doubts.some(({ at }) => pixelDistance(at, place) < width / 2);
    return room / width - COST.ink * inkIn(boxAround([place], width / 2)) - (isDoubted ? COST.doubt : 0);
  });
  return centre && { centre, width };
}
