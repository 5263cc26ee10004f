import { bisectLeft } from 'd3-array';
import { fromStrokes } from '../../curves/strokes.ts';
import { makeWaypoint } from '../../curves/waypoints.ts';
import { shifted, type ImagePoint } from '../../geometry/points.ts';
import { isVertexAt } from '../../geometry/segments.ts';
import { concatenated, filtered, subLine, vertexOf, type Line } from '../../geometry/sequences.ts';
import { ascending } from '../series/append-points.ts';
import { kindOf } from '../series/kinds.ts';
import type { Indices } from '../series/series-kind.ts';
import { endsOf, withMovedEnds } from '../series/point-ends.ts';
import type { Figure, PointDetails, PointSelection, Project, Series } from '../document.ts';
import { movedDoubt, withDoubts } from '../finds/doubts.ts';
import { settledAt } from '../finds/settle-doubts.ts';
import { awaitsCheck } from '../review/status.ts';
import { editedStrokes } from './curves.ts';
import { editFigures, editSeries, holds, together, type Edit } from './edit.ts';
import { handingOver } from './handover.ts';

export const addPoint = (seriesId: string, at: ImagePoint): Edit =>
  editSeries('add point', seriesId, (series, figure) =>
    settledAt(kindOf(series).withPoint(series, at, figure), figure, () => [at]),
  );

/** Moves a point that still lies at `click`. Any other document is left the very same. */
export function centrePoint(seriesId: string, index: number, click: ImagePoint, centre: ImagePoint): Edit {
  const indexIn = (series: Series) => kindOf(series).indexOfClicked(series, click, index);
  const canMove = (series: Series, figure: Figure) => {
    const own = series.id === seriesId ? indexIn(series) : -1;
    if (own < 0 || !isVertexAt(series.points.xy, own, click.px, click.py)) return false;
    return kindOf(series).keepsOrder(series, own, centre, figure);
  };
  const move = editSeries('centre point', seriesId, (series) =>
    withEachPoint(series, new Set([indexIn(series)]), (stroke, own) => stroke.xy.set([centre.px, centre.py], 2 * own)),
  );
  const applies = ({ figures }: Project) => figures.some((figure) => figure.series.some((own) => canMove(own, figure)));
  return { ...move, apply: (project) => (applies(project) ? move.apply(project) : project) };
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
    editSeries(name, id, (series, figure) => change(series, kindOf(series).withTwins(series, indices), figure)),
  );
  return together(name, ...edits);
}

const placesOf = ({ points, details }: Series, indices: Indices) =>
  [...indices].flatMap((index) => [vertexOf(points, index), ...endsOf(details.get(index))]);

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
    const staysLoop = removed.has(start) && kindOf(series).closesAgain(stroke, rest);
    if (staysLoop) count++;
    return staysLoop ? concatenated([rest, subLine(rest, 0, 1)]) : rest;
  });
  const details = [...series.details].map(([index, own]) => [newIndices[index], own] as const);
  const rest = { ...series, ...fromStrokes(strokes), details: new Map(details.filter(([index]) => index >= 0)) };
  return settledAt(rest, figure, () => placesOf(series, removed));
}

/** An empty series takes the kind of what it gets. Points that nobody has checked stay so. */
function withPointsOf(target: Series, source: Series, indices: Indices, figure: Figure): Series {
  const taker = {
    ...target,
    ...(!target.points.size() && { kind: source.kind }),
    ...(awaitsCheck(source) && { route: target.route ?? source.route, isChecked: undefined }),
  };
  return kindOf(taker).withPointsOf(taker, source, indices, kindOf(source), figure);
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
