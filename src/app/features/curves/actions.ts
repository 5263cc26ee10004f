// Reshaping a whole curve. Each action says what it did, since a change of a pixel or two is hard to see.
import { sum } from 'd3-array';
import { lengthOf } from '../../../core/curves/along.ts';
import { withoutFolds } from '../../../core/curves/clean-up.ts';
import { bridgedStrokes, joinedStrokes } from '../../../core/curves/join-strokes.ts';
import { closed, closedIfNear } from '../../../core/curves/loops.ts';
import { resampled, simplified } from '../../../core/curves/reshape.ts';
import { snappedToCurve, snappedToMarkers } from '../../../core/curves/snap-to-series.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { isRing } from '../../../core/geometry/geometry.ts';
import { concatenated, withoutRepeats, type Line } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { editedStrokes, setStrokes } from '../../../core/project/edits/curves.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { removeSeries } from '../../../core/project/edits/series.ts';
import { handingOver } from '../../../core/project/edits/handover.ts';
import { counted } from '../../../core/text/format-number.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { applyEdit, NOTHING_SELECTED } from '../../store/editor.ts';
import { lostDetailsNotice } from '../../store/lost-details.ts';
import { complain, inform } from '../../store/notices.ts';
import { useCurveSettings } from './settings.ts';

const MOST_RESAMPLED = 200_000;

const settings = () => useCurveSettings.getState();

const sizeOf = (strokes: readonly Line[]) => sum(strokes, (stroke) => stroke.size());

const fromTo = (series: Series, strokes: readonly Line[]) =>
  `from ${series.points.size().toLocaleString('en')} to ${counted(sizeOf(strokes), 'point')}`;

export function cleanUp(series: Series): void {
  const { tolerance } = settings();
  let folds = 0;
  const unfolded = editedStrokes(series, (stroke) => {
    const result = withoutFolds(withoutRepeats(stroke), tolerance);
    folds += result.folds;
    return result.line;
  });
  const joined = joinedStrokes(unfolded, tolerance);
  const strokes = joined.map((stroke) => closedIfNear(stroke, tolerance));
  const done = [
    [folds, 'spike', 'removed'],
    [unfolded.length - joined.length, 'gap', 'joined'],
    [strokes.filter(isRing).length - joined.filter(isRing).length, 'loop', 'closed'],
  ] as const;
  const report = done.filter(([count]) => count > 0).map(([count, noun, verb]) => `${counted(count, noun)} ${verb}`);
  const said = report.join(', ') || 'repeated points removed';
  reshape('clean up', series, strokes, `Cleaned up: ${said}.`, `There is nothing to clean up within ${tolerance} px.`);
}

export function simplify(series: Series): void {
  const { tolerance } = settings();
  const strokes = editedStrokes(series, (stroke) => simplified(stroke, tolerance));
  const report = `Simplified ${fromTo(series, strokes)}, within ${tolerance} px.`;
  reshape('simplify', series, strokes, report, `No point can go without moving the curve over ${tolerance} px.`);
}

export function resample(series: Series): void {
  const { spacing } = settings();
  if (sum(strokesOf(series), lengthOf) / spacing > MOST_RESAMPLED) {
    complain(`A step of ${spacing} px would give over ${counted(MOST_RESAMPLED, 'point')}. Choose a longer one.`);
    return;
  }
  const strokes = editedStrokes(series, (stroke) => resampled(stroke, spacing));
  reshape('resample', series, strokes, `Resampled ${fromTo(series, strokes)}.`, 'The points are already even.');
}

export function snapToSeries(series: Series, target: Series): void {
  const { tolerance } = settings();
  const strokes = editedStrokes(series, (stroke) =>
    isLine(target)
      ? snappedToCurve(stroke, strokesOf(target), tolerance)
      : snappedToMarkers(stroke, target.points, tolerance),
  );
  const report = `Snapped to “${target.name}” where it runs within ${tolerance} px.`;
  reshape('snap to series', series, strokes, report, `Nothing more runs within ${tolerance} px of “${target.name}”.`);
}

const asOneLine = (strokes: readonly Line[]) => bridgedStrokes(joinedStrokes(strokes, settings().joinTolerance));

export function joinOwnStrokes(series: Series): void {
  const strokes = strokesOf(series);
  const name = 'join parts';
  applyEdit(setStrokes(name, series.id, [asOneLine(strokes)]), { also: NOTHING_SELECTED });
  inform(`Joined ${counted(strokes.length, 'part')} into one line.`);
}

/** The other curve becomes part of this one. Gaps within either stay. */
export function joinCurve(series: Series, other: Series): void {
  const all = [...strokesOf(series), ...strokesOf(other)];
  const strokes = all.length > 2 ? joinedStrokes(all, settings().joinTolerance) : [asOneLine(all)];
  const name = 'join curves';
  const join = together(name, setStrokes(name, series.id, strokes, [other]), removeSeries(other.id));
  applyEdit(handingOver(join), { also: NOTHING_SELECTED });
  inform(`“${other.name}” is now part of “${series.name}”.`);
}

export function closeLoop(series: Series): void {
  const loop = closed(closedIfNear(asOneLine(strokesOf(series)), settings().joinTolerance));
  if (isRing(loop)) reshape('close loop', series, [loop], 'Closed the loop.', 'The loop is already closed.');
  else inform('A loop needs at least three points.');
}

function reshape(name: string, series: Series, strokes: readonly Line[], report: string, ifUnchanged: string): void {
  const { xy } = concatenated(strokes);
  const isSame = xy.length === series.points.xy.length && xy.every((value, k) => value === series.points.xy[k]);
  if (isSame && strokes.length === strokesOf(series).length) {
    inform(ifUnchanged);
    return;
  }
  applyEdit(setStrokes(name, series.id, strokes), { also: NOTHING_SELECTED });
  const loss = lostDetailsNotice(series);
  inform(loss ? `${report} ${loss}` : report);
}
