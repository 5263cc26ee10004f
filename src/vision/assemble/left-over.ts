// What looks like data on the page must be explained by a series. This also checks a file's paths against their page.
import { least } from 'd3-array';
import { centreOf, grown, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import { phrasesOf } from '../../core/drawing/phrases.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isInBox } from '../../core/image/region.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { blobsOf } from '../image/blobs.ts';
import { distance, leastBy } from '../image/plane.ts';
import { cellsWhere, withDoubt, type Search } from './search.ts';

/** The recogniser's likelihoods: of a marker, and of a line in 255. */
const [CLEAR_MARKER, CLEAR_LINE] = [0.7, 190];
const FEWEST_MARKERS = 3;
/** Of the plot's side. */
const SHORTEST_LINE = 0.25;

export function claimSeries({ claims, analysis: { recognition } }: Search, { kind, points, style }: FoundSeries): void {
  const reach = (style?.width ?? 0) / 2 + recognition.cell;
  if (kind === 'curve') claims.claimLine(points, reach);
  for (const point of points) {
    if (kind === 'markers') claims.claimAround(point, reach);
    if (point.details) claims.claimBox(boxAround([point, ...endsOf(point.details)], reach));
  }
}

/** A place where ink that looks like data is not claimed. */
export function leftOverIn(search: Search): ImagePoint | undefined {
  const { analysis, claims, area } = search;
  const { recognition, drawing, layout } = analysis;
  const { maps, columns, rows, cell } = recognition;
  const writing = [...(drawing ? phrasesOf(drawing) : []), ...layout.notes].map(({ box }) => box);
  for (const box of [...writing, ...layout.legend.map(({ sample }) => sample)]) claims.claimBox(box);
  const inner = grown(area, -2 * cell);
  const markers = recognition.markers.filter(
    (at) => at.likelihood > CLEAR_MARKER && isInBox(at, inner) && claims.isFree(at),
  );
  if (markers.length >= FEWEST_MARKERS) return markers[0];
  const mask = new Uint8Array(columns * rows);
  for (const index of cellsWhere(
    search,
    (k) => maps.line[k] > CLEAR_LINE && maps.fillEdge[k] < CLEAR_LINE / 2 && claims.isFreeCell(k),
  ))
    mask[index] = 1;
  const line = blobsOf(mask, columns).find(
    (blob) =>
      Math.min(widthOf(blob), heightOf(blob)) > 4 &&
      cell * Math.max(widthOf(blob) / widthOf(area), heightOf(blob) / heightOf(area)) > SHORTEST_LINE,
  );
  return line && { px: line.runs[1] * cell, py: line.runs[0] * cell };
}

/** The doubt goes to the nearest series. All that the paths give must have been claimed. */
export function withLeftOver<Found extends FoundSeries>(search: Search, all: readonly Found[]): Found[] {
  const at = leftOverIn(search);
  const nearest =
    at &&
    least(all, ({ points }) => distance(leastBy(points, (point) => distance(point, at)) ?? centreOf(search.area), at));
  return all.map((series) =>
    at && series === nearest
      ? withDoubt(series, 'The ink here belongs to no series, and may be part of this one.', at)
      : series,
  );
}
