// The places at which a person checks a series, and what can be moved at each.
import { least, range, sort } from 'd3-array';
import { pixelDistance, shifted, type ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import type { Doubt, FoundPoint, Series } from '../document.ts';
import { remedyFor } from '../edits/doubts.ts';
import { together, type Edit } from '../edits/edit.ts';
import { setEnds, type EndName } from '../edits/ends.ts';
import { movePoints } from '../edits/points.ts';
import { isLine } from '../series/kinds.ts';
import { liesFlat } from '../series/place-order.ts';
import type { Row, SeriesTable } from '../table/table.ts';

export type Spot = { readonly at: ImagePoint } & (
  | { readonly row: Row; readonly offered?: undefined }
  /** A point that a doubt would add. */
  | { readonly row?: undefined; readonly offered: FoundPoint }
);

export type Part = EndName | 'point';

/** On a curve that is not read at listed values. */
const EVEN_STEPS = 12;

/** From the top down, as they lie on most charts. */
const PARTS: readonly Part[] = ['yHigh', 'xHigh', 'q3', 'point', 'q1', 'xLow', 'yLow', 'base'];

/** Each point, with those that `doubt` would add. Of a curve: its rows or else even steps, and the places in `also`. */
export function spotsOf({ series, rows, vertices }: SeriesTable, also: readonly ImagePoint[], doubt?: Doubt): Spot[] {
  const spotOf = (row: Row): Spot => ({ at: row.pixel, row });
  if (!isLine(series)) {
    const remedy = doubt && remedyFor(series, doubt);
    const offers = remedy?.kind === 'add' ? remedy.points.map((offered): Spot => ({ at: offered, offered })) : [];
    const field = liesFlat(series) ? 'py' : 'px';
    return sort([...vertices.map(spotOf), ...offers], ({ at }) => at[field]);
  }
  const steps = () =>
    range(EVEN_STEPS).map((k) => vertices[Math.round((k * (vertices.length - 1)) / (EVEN_STEPS - 1))]);
  const usual = rows !== vertices && rows.length ? rows : vertices.length > EVEN_STEPS ? steps() : vertices;
  const doubted = also.flatMap((at) => least(vertices, ({ pixel }) => pixelDistance(pixel, at)) ?? []);
  return sort(new Set([...usual, ...doubted]), ({ index }) => index).map(spotOf);
}

/** The point itself, and each end that any point of the series has. */
export function partsOf(series: Series): Part[] {
  const all = isLine(series) ? [] : [...series.details.values()];
  return PARTS.filter((part) => part === 'point' || all.some((details) => details[part]));
}

export const placeOfPart = ({ details }: Series, { at, row, offered }: Spot, part: Part) =>
  part === 'point' ? at : (offered ? offered.details : details.get(row.index))?.[part];

/** The vertices that decide where a row lies: on a curve, the two that it lies between. */
export function verticesAt({ points, breaks }: Series, { index, pixel }: Row): Set<number> {
  const own = vertexOf(points, index);
  if (!pixelDistance(own, pixel)) return new Set([index]);
  const detour = (other: number) =>
    pixelDistance(pixel, vertexOf(points, other)) - pixelDistance(own, vertexOf(points, other));
  const neighbours = [index - 1, index + 1].filter(
    (other) => other >= 0 && other < points.size() && !breaks.includes(Math.max(index, other)),
  );
  return new Set([index, least(neighbours, detour) ?? index]);
}

/** An end that the point lacks starts from the point. A marker is moved alone, since its caps were measured apart. */
export function movePart(series: Series, row: Row, part: Part, by: ImagePoint): Edit {
  const { id, details } = series;
  if (part !== 'point')
    return setEnds(id, row.index, { [part]: shifted(details.get(row.index)?.[part] ?? row.pixel, by) });
  const move = movePoints(new Map([[id, verticesAt(series, row)]]), by);
  const ends = details.get(row.index);
  return ends && !isLine(series) ? together(move.name, move, setEnds(id, row.index, ends)) : move;
}
