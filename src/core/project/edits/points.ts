import { bisectLeft } from 'd3-array';
import { xAt, xOf, type XDirection } from '../../curves/along-x.ts';
import { insertionOf } from '../../curves/insertion.ts';
import { foundPointsOf, spliced } from '../../curves/splice.ts';
import { fromStrokes, strokesOf } from '../../curves/strokes.ts';
import { makeWaypoint } from '../../curves/waypoints.ts';
import { isRing } from '../../geometry/geometry.ts';
import { shifted, type ImagePoint } from '../../geometry/points.ts';
import { isVertexAt } from '../../geometry/segments.ts';
import { concatenated, filtered, lineThrough, subLine, vertexOf, type Line } from '../../geometry/sequences.ts';
import { xDirectionOf } from '../table/curve-reading/x-direction.ts';
import { endsOf, withMovedEnds } from '../series/point-ends.ts';
import type { Figure, FoundPoint, PointDetails, PointSelection, Project, Series } from '../document.ts';
import { movedDoubt, withDoubts } from '../finds/doubts.ts';
import { createReader } from '../table/axes-reader.ts';
import { settledAt } from '../finds/settle-doubts.ts';
import { editedStrokes } from './curves.ts';
import { editFigures, editSeries, holds, together, type Edit } from './edit.ts';
import { handingOver } from './handover.ts';

type Indices = ReadonlySet<number>;

/** In a curve, at its place along the line. Otherwise at the end. */
export function addPoint(seriesId: string, at: ImagePoint): Edit {
  return editSeries('add point', seriesId, (series, figure) => {
    const added =
      series.kind === 'curve'
        ? withInserted(series, at, directionIn(figure, series))
        : { ...series, points: concatenated([series.points, lineThrough([at])]) };
    return settledAt(added, figure, () => [at]);
  });
}

function directionIn({ axes }: Figure, series: Series): XDirection | undefined {
  const own = axes.find(({ id }) => id === series.axesId);
  return own && xDirectionOf(series, own, createReader(own));
}

function withInserted(curve: Series, point: FoundPoint, direction?: XDirection): Series {
  const { stroke, index } = insertionOf(strokesOf(curve), point, direction);
  return spliced(curve, stroke, { start: index, end: index, points: [point] });
}

/** The index that `addPoint` would give the point. */
export function indexOfAdded(series: Series, figure: Figure, at: ImagePoint): number {
  if (series.kind !== 'curve') return series.points.size();
  const { stroke, index } = insertionOf(strokesOf(series), at, directionIn(figure, series));
  return (stroke && series.breaks[stroke - 1]) + index;
}

/** Of the last point that lies exactly there, or -1. */
function indexAt({ points }: Series, { px, py }: ImagePoint): number {
  let index = points.size() - 1;
  while (index >= 0 && !isVertexAt(points.xy, index, px, py)) index--;
  return index;
}

/** Moves a point that still lies at `click`. Any other document is left the very same. */
export function centrePoint(seriesId: string, index: number, click: ImagePoint, centre: ImagePoint): Edit {
  // Later clicks on a curve may have gone in before it.
  const indexIn = (series: Series) => (series.kind === 'curve' ? indexAt(series, click) : index);
  const canMove = (series: Series, figure: Figure) => {
    const own = series.id === seriesId ? indexIn(series) : -1;
    if (own < 0 || !isVertexAt(series.points.xy, own, click.px, click.py)) return false;
    const direction = series.kind === 'curve' ? directionIn(figure, series) : undefined;
    return !direction || !passesNeighbour(series, own, centre, direction);
  };
  const move = editSeries('centre point', seriesId, (series) =>
    withEachPoint(series, new Set([indexIn(series)]), (stroke, own) => stroke.xy.set([centre.px, centre.py], 2 * own)),
  );
  const applies = ({ figures }: Project) => figures.some((figure) => figure.series.some((own) => canMove(own, figure)));
  return { ...move, apply: (project) => (applies(project) ? move.apply(project) : project) };
}

/** Moving there would fold the curve back over its own X values. */
function passesNeighbour({ points }: Series, index: number, to: ImagePoint, direction: XDirection): boolean {
  const [before, after] = [xAt(points, index, direction), xOf(to, direction)];
  return [index - 1, index + 1].some((other) => {
    const x = xAt(points, other, direction);
    return (before - x) * (after - x) < 0;
  });
}

/** A point placed by hand is no longer in doubt. Shifting a whole series says nothing about any one of its points. */
export function movePoints(selection: PointSelection, by: ImagePoint): Edit {
  return editSelected('move points', selection, (series, indices, figure) => {
    const isPlaced = indices.size === 1 || indices.size < series.points.size();
    const moved = withEachPoint(series, indices, (stroke, index) => {
      stroke.xy[2 * index] += by.px;
      stroke.xy[2 * index + 1] += by.py;
      if (isPlaced) makeWaypoint(stroke, index);
    });
    const after = { ...moved, details: withShiftedDetails(series.details, indices, by) };
    if (isPlaced) return settledAt(after, figure, () => [series, after].flatMap((each) => placesOf(each, indices)));
    // The others are about the figure's ink, which stays where it is.
    const doubts = after.doubts?.map((doubt) =>
      doubt.remedy?.kind === 'remove' ? movedDoubt(doubt, (place) => shifted(place, by)) : doubt,
    );
    return withDoubts(after, doubts ?? []);
  });
}

/** The user has looked at these points and found them right. */
export const confirmPoints = (selection: PointSelection): Edit =>
  editSelected('confirm points', selection, (series, indices) => withEachPoint(series, indices, makeWaypoint));

export const deletePoints = (selection: PointSelection): Edit => editSelected('delete points', selection, without);

/** Moves points to another series of their figure. Those already in it stay where they are. */
export function transferPoints(selection: PointSelection, targetId: string): Edit {
  const transfer = editFigures(
    'move points to series',
    (figure) => holds(figure.series, targetId),
    (figure) => {
      const leaving = (series: Series) => (series.id === targetId ? undefined : selection.get(series.id));
      const receive = (target: Series, source: Series) => {
        const indices = leaving(source);
        return indices ? withPointsOf(target, source, indices, figure) : target;
      };
      const series = figure.series.map((each) => {
        const indices = leaving(each);
        if (indices) return without(each, indices, figure);
        return each.id === targetId ? figure.series.reduce(receive, each) : each;
      });
      return { ...figure, series };
    },
  );
  return handingOver(transfer);
}

function editSelected(
  name: string,
  selection: PointSelection,
  change: (series: Series, indices: Indices, figure: Figure) => Series,
) {
  const edits = [...selection].map(([id, indices]) =>
    editSeries(name, id, (series, figure) => change(series, withBothLoopEnds(series, indices), figure)),
  );
  return together(name, ...edits);
}

/** The two ends of a loop are one vertex to the user. */
function withBothLoopEnds(series: Series, indices: Indices): Indices {
  if (series.kind !== 'curve') return indices;
  const twins = strokesOf(series).flatMap((stroke, k) => {
    const start = k && series.breaks[k - 1];
    const ends = [start, start + stroke.size() - 1];
    return isRing(stroke) && ends.some((end) => indices.has(end)) ? ends : [];
  });
  return twins.length ? new Set([...indices, ...twins]) : indices;
}

const placesOf = ({ points, details }: Series, indices: Indices) =>
  [...indices].flatMap((index) => [vertexOf(points, index), ...endsOf(details.get(index))]);

const ascending = (indices: Indices) => Uint32Array.from(indices).sort();

function withEachPoint(series: Series, indices: Indices, change: (stroke: Line, index: number) => void): Series {
  const ordered = ascending(indices);
  const strokes = editedStrokes(series, (stroke, start) => {
    const own = ordered.subarray(bisectLeft(ordered, start), bisectLeft(ordered, start + stroke.size()));
    for (const index of own) change(stroke, index - start);
    return stroke;
  });
  return { ...series, points: strokes.length === 1 ? strokes[0] : concatenated(strokes) };
}

function without(series: Series, removed: Indices, figure: Figure): Series {
  const newIndices = new Int32Array(series.points.size()).fill(-1);
  let count = 0;
  const strokes = editedStrokes(series, (stroke, start) => {
    const rest = filtered(stroke, (index) => !removed.has(start + index));
    for (let index = start; index < start + stroke.size(); index++)
      if (!removed.has(index)) newIndices[index] = count++;
    const staysLoop = series.kind === 'curve' && isRing(stroke) && removed.has(start) && rest.size() > 2;
    if (staysLoop) count++;
    return staysLoop ? concatenated([rest, subLine(rest, 0, 1)]) : rest;
  });
  const details = [...series.details].map(([index, own]) => [newIndices[index], own] as const);
  const rest = { ...series, ...fromStrokes(strokes), details: new Map(details.filter(([index]) => index >= 0)) };
  return settledAt(rest, figure, () => placesOf(series, removed));
}

/**
 * An empty series takes the kind of what it gets. In a curve, each unbroken run of a curve's points is a stroke, and
 * other points go to their places along the line.
 */
function withPointsOf(target: Series, source: Series, indices: Indices, figure: Figure): Series {
  const size = target.points.size();
  const kind = size ? target.kind : source.kind;
  if (kind === 'curve' && source.kind !== 'curve') {
    const [found, direction] = [foundPointsOf(source.points), directionIn(figure, target)];
    const insert = (curve: Series, index: number) =>
      withInserted(curve, { ...found[index], details: source.details.get(index) }, direction);
    return [...ascending(indices)].reduce(insert, target);
  }
  const strokeStarts = new Set(source.breaks);
  const details = new Map(target.details);
  const breaks = [...target.breaks];
  ascending(indices).forEach((index, k) => {
    const own = source.details.get(index);
    if (own) details.set(size + k, own);
    const startsRun = strokeStarts.has(index) || !indices.has(index - 1);
    if (kind === 'curve' && startsRun && size + k > 0) breaks.push(size + k);
  });
  const points = concatenated([target.points, filtered(source.points, (index) => indices.has(index))]);
  return { ...target, kind, points, breaks, details };
}

function withShiftedDetails(details: Series['details'], indices: Indices, by: ImagePoint): Series['details'] {
  let moved: Map<number, PointDetails> | undefined;
  for (const index of indices) {
    const own = details.get(index);
    if (own)
      (moved ??= new Map(details)).set(
        index,
        withMovedEnds(own, (end) => shifted(end, by)),
      );
  }
  return moved ?? details;
}
