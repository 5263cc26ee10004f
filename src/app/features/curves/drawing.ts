// The stroke being drawn. Each click goes into the document at once, so that undo takes back one click.
import { create } from 'zustand';
import { lengthOf } from '../../../core/curves/along.ts';
import { joinedStrokes } from '../../../core/curves/join-strokes.ts';
import { closedIfNear } from '../../../core/curves/loops.ts';
import { redrawn } from '../../../core/curves/repair.ts';
import { simplified } from '../../../core/curves/reshape.ts';
import { splineThrough } from '../../../core/curves/spline.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { lineThrough, vertexOf, type Line } from '../../../core/geometry/sequences.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { setStrokes } from '../../../core/project/edits/curves.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries, changeSeries } from '../../../core/project/edits/series.ts';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED, type Session } from '../../store/editor.ts';
import { currentView } from '../../store/viewport.ts';
import { useCurveSettings } from './settings.ts';

/** Screen pixels within which a second click is on the same spot. */
const SAME_SPOT = 5;
/** Screen pixels under which a drag is a click that slipped. */
const MIN_DRAG = 12;
/** Screen pixels of a hand's path that are only the steps of the pointer. */
const JITTER = 0.75;

interface Start {
  readonly at: ImagePoint;
  readonly seriesId?: string;
}

export const useDrawing = create<{ start?: Start; freehand?: readonly ImagePoint[] }>(() => ({}));

interface Draft {
  readonly start: Start;
  readonly clicks: readonly ImagePoint[];
  /** The series before the stroke. */
  readonly base: Series;
}

/** By the points that each click led to, so that the draft follows undo and redo. */
const drafts = new WeakMap<Line, Draft>();

function draftIn(session: Session, start?: Start): Draft | undefined {
  const points = activeSeriesOf(session)?.series.points;
  const draft = points && drafts.get(points);
  return draft?.start === start ? draft : undefined;
}

/** Those of the unfinished stroke. */
export function clicksIn(session: Session, start?: Start): readonly ImagePoint[] {
  return draftIn(session, start)?.clicks ?? (start && start.seriesId === session.activeSeriesId ? [start.at] : []);
}

export const finishStroke = () => useDrawing.setState({ start: undefined, freehand: undefined });

/** A click on the last one finishes the stroke, and one on the first closes it. */
export function addClick(at: ImagePoint): void {
  const session = currentSession();
  const clicks = clicksIn(session, useDrawing.getState().start);
  const isOn = (click: ImagePoint) => pixelDistance(at, click) * currentView().scale <= SAME_SPOT;
  if (!clicks.length) useDrawing.setState({ start: { at, seriesId: session.activeSeriesId } });
  else if (isOn(clicks[clicks.length - 1])) finishStroke();
  else if (clicks.length > 2 && isOn(clicks[0])) {
    setClicks([...clicks, clicks[0]]);
    finishStroke();
  } else setClicks([...clicks, at]);
}

/** Also redraws the unfinished stroke. */
export function setShape(shape: 'straight' | 'smooth'): void {
  useCurveSettings.setState({ shape });
  const clicks = clicksIn(currentSession(), useDrawing.getState().start);
  if (clicks.length > 2) setClicks(clicks);
}

function setClicks(clicks: readonly ImagePoint[]): void {
  const { start } = useDrawing.getState();
  const base = draftIn(currentSession(), start)?.base ?? seriesToDrawIn();
  addStroke(base, shaped(clicks));
  const points = activeSeriesOf(currentSession())?.series.points;
  if (start && points) drafts.set(points, { start, clicks, base });
}

export function addFreehand(path: readonly ImagePoint[]): void {
  const { scale } = currentView();
  const line = simplified(lineThrough(path), JITTER / scale);
  if (lengthOf(line) * scale < MIN_DRAG) {
    addClick(path[0]);
    return;
  }
  finishStroke();
  const stroke = shaped(Array.from({ length: line.size() }, (_, index) => vertexOf(line, index)));
  addStroke(seriesToDrawIn(), closedIfNear(stroke, useCurveSettings.getState().joinTolerance));
}

export const shaped = (points: readonly ImagePoint[]) =>
  lineThrough(useCurveSettings.getState().shape === 'smooth' ? splineThrough(points) : points);

export const canDrawIn = ({ kind, points }: Series) => kind === 'curve' || !points.size();

/** A new series, where the active one holds markers or bars. */
function seriesToDrawIn(): Series {
  const session = currentSession();
  const active = activeSeriesOf(session)?.series;
  return active && canDrawIn(active) ? active : createSeries(session.table.axes.id, session.figure.series);
}

function addStroke(base: Series, stroke: Line): void {
  const { joinTolerance } = useCurveSettings.getState();
  const before = strokesOf(base);
  const strokes = redrawn(before, stroke, joinTolerance) ?? withStroke(before, stroke, joinTolerance);
  const exists = currentSession().figure.series.some(({ id }) => id === base.id);
  const prepare = exists ? changeSeries(base.id, { visible: true }) : addSeries(base);
  applyEdit(together('draw', prepare, setStrokes('draw', base.id, strokes, [base])), {
    also: { ...NOTHING_SELECTED, activeSeriesId: base.id },
  });
}

/** Strokes that join up into a loop are closed as well. */
function withStroke(strokes: readonly Line[], stroke: Line, tolerance: number): Line[] {
  const joined = joinedStrokes([...strokes, stroke], tolerance);
  return joined.length === 1 && strokes.length ? [closedIfNear(joined[0], tolerance)] : joined;
}
