// The stroke being drawn. Each click goes into the document at once, so that undo takes back one click.
import { create } from 'zustand';
import { lengthOf } from '../../../core/curves/along.ts';
import { closedIfNear } from '../../../core/curves/loops.ts';
import { withNewStroke } from '../../../core/curves/new-stroke.ts';
import { simplified } from '../../../core/curves/reshape.ts';
import { splineThrough } from '../../../core/curves/spline.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { lineThrough, vertexOf, type Line } from '../../../core/geometry/sequences.ts';
import { createSeries } from '../../../core/project/create.ts';
import { xDirectionOf } from '../../../core/project/series/curve/x-direction.ts';
import type { Series } from '../../../core/project/document.ts';
import { restoreLine, setStrokes } from '../../../core/project/edits/curves.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries, changeSeries } from '../../../core/project/edits/series.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import {
  activeSeriesOf,
  applyEdit,
  currentSession,
  NOTHING_SELECTED,
  useEditor,
  type Session,
} from '../../store/editor.ts';
import { currentView } from '../../store/viewport.ts';
import { clashIn, useClash } from './clash.ts';
import { useCurveSettings } from './settings.ts';

/** Screen pixels within which a second click is on the same spot. */
const SAME_SPOT = 5;
/** Screen pixels under which a drag is a click that slipped. */
const MIN_DRAG = 12;
/** Screen pixels of a hand's path that are only the steps of the pointer. */
const JITTER = 0.75;

/** The stroke after one of its clicks. */
interface Draft {
  readonly clicks: readonly ImagePoint[];
  /** The series' points then, by which the draft follows undo and redo. */
  readonly points: Line;
}

interface OpenStroke {
  /** The series before the stroke. The document gets a new one only with the second click. */
  readonly base: Series;
  readonly activeSeriesId?: string;
  readonly drafts: readonly Draft[];
}

export const useDrawing = create<{ open?: OpenStroke; freehand?: readonly ImagePoint[] }>(() => ({}));

const NO_CLICKS: readonly ImagePoint[] = [];

/** Undo rebuilds the points of a long series, so they are compared by value. */
const isSameLine = ({ xy: a }: Line, { xy: b }: Line) =>
  a === b || (a.length === b.length && a.every((value, k) => value === b[k]));

const pointsIn = ({ figure }: Session, base: Series) => (figure.series.find(({ id }) => id === base.id) ?? base).points;

/** Those of the unfinished stroke. There are none in another series, or once its points were changed in another way. */
export function clicksIn(session: Session, { open } = useDrawing.getState()): readonly ImagePoint[] {
  if (!open || ![open.base.id, open.activeSeriesId].includes(session.activeSeriesId)) return NO_CLICKS;
  const now = pointsIn(session, open.base);
  return open.drafts.findLast(({ points }) => isSameLine(points, now))?.clicks ?? NO_CLICKS;
}

export function useOpenStroke(): readonly ImagePoint[] {
  const drawing = useDrawing();
  return useEditor(({ session }) => (session ? clicksIn(session, drawing) : NO_CLICKS));
}

export const finishStroke = () => useDrawing.setState({ open: undefined, freehand: undefined });

/** A click on the last one finishes the stroke, and one on the first closes it. */
export function addClick(at: ImagePoint): void {
  const session = currentSession();
  const clicks = clicksIn(session);
  const isOn = (click: ImagePoint) => pixelDistance(at, click) * currentView().scale <= SAME_SPOT;
  if (!clicks.length) {
    const [base, { activeSeriesId }] = [seriesToDrawIn(), session];
    useDrawing.setState({ open: { base, activeSeriesId, drafts: [{ clicks: [at], points: base.points }] } });
  } else if (isOn(clicks[clicks.length - 1])) finishStroke();
  else if (clicks.length > 2 && isOn(clicks[0])) {
    setClicks([...clicks, clicks[0]]);
    finishStroke();
  } else setClicks([...clicks, at]);
}

/** An edit of its own, since the last step of undo may be anything else. */
export function takeBackClick(): void {
  const clicks = clicksIn(currentSession());
  if (clicks.length > 1) setClicks(clicks.slice(0, -1));
  else finishStroke();
}

/** Also redraws the unfinished stroke. */
export function setShape(shape: 'straight' | 'smooth'): void {
  useCurveSettings.setState({ shape });
  const clicks = clicksIn(currentSession());
  if (clicks.length > 2) setClicks(clicks);
}

function setClicks(clicks: readonly ImagePoint[]): void {
  const { open } = useDrawing.getState();
  if (!open) return;
  if (clicks.length > 1) addStroke(open.base, shaped(clicks));
  else applyEdit(restoreLine('draw', open.base), { also: NOTHING_SELECTED });
  const draft = { clicks, points: pointsIn(currentSession(), open.base) };
  useDrawing.setState({ open: { ...open, drafts: [...open.drafts, draft] } });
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

export const canDrawIn = (series: Series) => isLine(series) || !series.points.size();

/** A new series, where the active one holds markers or bars. */
function seriesToDrawIn(): Series {
  const session = currentSession();
  const active = activeSeriesOf(session)?.series;
  return active && canDrawIn(active) ? active : createSeries(session.table.axes.id, session.figure.series);
}

function addStroke(base: Series, stroke: Line): void {
  const { table } = currentSession();
  const direction = xDirectionOf(base, table.axes, table);
  const { joinTolerance } = useCurveSettings.getState();
  const { strokes, clash } = withNewStroke(strokesOf(base), stroke, joinTolerance, direction);
  drawOver(base, strokes);
  const result = activeSeriesOf(currentSession())?.series;
  useClash.setState({ clash: clash && { ...clash, base, stroke, result, isReplaced: strokes === clash.replaced } });
}

function drawOver(base: Series, strokes: readonly Line[]): void {
  const present = currentSession().figure.series.filter(({ id }) => id === base.id);
  const prepare = present.length
    ? [restoreLine('draw', base), changeSeries(base.id, { visible: true })]
    : [addSeries(base)];
  applyEdit(together('draw', ...prepare, setStrokes('draw', base.id, strokes, present)), {
    also: { ...NOTHING_SELECTED, activeSeriesId: base.id },
  });
}

export type Answer = 'replace' | 'both' | 'series';

export function settleClash(answer: Answer): void {
  const session = currentSession();
  const clash = clashIn(session);
  if (!clash) return;
  const { base, stroke, both, replaced = both, isReplaced } = clash;
  finishStroke();
  if (answer === 'series') {
    const [name, series] = ['make new series', createSeries(session.table.axes.id, session.figure.series)];
    applyEdit(together(name, restoreLine(name, base), addSeries(series), setStrokes(name, series.id, [stroke])), {
      also: { ...NOTHING_SELECTED, activeSeriesId: series.id },
    });
  } else if (isReplaced === (answer === 'replace')) useClash.setState({ clash: undefined });
  else drawOver(base, isReplaced ? both : replaced);
}
