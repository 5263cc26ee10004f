import { detailsAt, fromStrokes, strokesOf } from '../../curves/strokes.ts';
import { editedGeometry, GeometryEditor } from '../../geometry/geometry-editor.ts';
import { multiLineString, sequencesOf } from '../../geometry/geometry.ts';
import { asLine, type Line } from '../../geometry/sequences.ts';
import type { Series } from '../document.ts';
import { withDoubts } from '../finds/doubts.ts';
import { inherited, settledAlong } from '../finds/settle-doubts.ts';
import { editSeries, type Edit } from './edit.ts';

/** Each stroke as `change` makes it from a copy, given the index of its first point. An emptied stroke is dropped. */
export function editedStrokes(series: Series, change: (stroke: Line, start: number) => Line): Line[] {
  let end = 0;
  const operation = GeometryEditor.sequenceOperation((stroke) => {
    end += stroke.size();
    return change(asLine(stroke), end - stroke.size());
  });
  return sequencesOf(editedGeometry(multiLineString(strokesOf(series)), operation)).map(asLine);
}

/** Takes back what strokes drawn since `before` did to the series, and keeps all other changes. */
export const restoreLine = (name: string, before: Series): Edit =>
  editSeries(name, before.id, (series) => {
    const { kind, points, breaks, doubts = [] } = before;
    return withDoubts({ ...series, kind, points, breaks, details: detailsAt(points, [before, series]) }, doubts);
  });

/** Makes a series the curve of these strokes. Its points keep their details, as do those that come from `donors`. */
export function setStrokes(name: string, id: string, strokes: readonly Line[], donors: readonly Series[] = []): Edit {
  return editSeries(name, id, (series, figure) => {
    const { points, breaks } = fromStrokes(strokes);
    const details = detailsAt(points, [...donors, series]);
    const curve = settledAlong({ ...series, kind: 'curve', points, breaks, details }, series, figure);
    return withDoubts(curve, [...(curve.doubts ?? []), ...inherited(curve, series, donors, figure)]);
  });
}
