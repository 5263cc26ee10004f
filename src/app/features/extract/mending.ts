// What clicks and drags do to a trace. Each changes one stretch of one stroke.
import { least } from 'd3-array';
import { nearestOn } from '../../../core/curves/along.ts';
import { foundPointsOf } from '../../../core/curves/splice.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { directionOf, fixedIndices, isWaypoint, type Correction } from '../../../core/curves/waypoints.ts';
import { isRing } from '../../../core/geometry/geometry.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import type { Doubt, Series } from '../../../core/project/document.ts';
import { dismissDoubt } from '../../../core/project/edits/doubts.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { mendedSeries, mendTrace } from '../../../core/project/edits/found.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import type { Drag } from '../../canvas/tool.ts';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED, type Session } from '../../store/editor.ts';
import { lostDetailsNotice } from '../../store/lost-details.ts';
import { inform } from '../../store/notices.ts';
import { currentView, focusOn } from '../../store/viewport.ts';
import { pointerSearcher } from '../../worker/searcher.ts';
import { takeUp } from './extracting.ts';
import { dropPreview, searchesDone, searchForKeeps, showPreview, type Search } from './search.ts';
import { useExtraction } from './state.ts';

/** In screen pixels. */
const REACH = 9;

/** An end or a waypoint, which can be dragged. */
interface Handle extends ImagePoint {
  readonly stroke: number;
  readonly index: number;
  readonly isEnd: boolean;
}

type Plan = (curve: Series) => { readonly stroke: number; readonly correction: Correction } | undefined;

const isTrace = (series: Series) =>
  isLine(series) && series.visible && series.route !== undefined && series.points.size() > 1;

/** The active series, where it is a trace. */
export function traceInHand(session: Session): Series | undefined {
  const series = activeSeriesOf(session)?.series;
  return series && isTrace(series) ? series : undefined;
}

export const handlesOf = (curve: Series): Handle[] =>
  strokesOf(curve).flatMap((line, stroke) =>
    (line.size() > 1 ? fixedIndices(line) : [])
      .map((index) => ({ ...vertexOf(line, index), stroke, index, isEnd: index === 0 || index === line.size() - 1 }))
      .filter(({ index, isEnd }) => isEnd || isWaypoint(line, index)),
  );

const reach = () => REACH / currentView().scale;

function handleNear(curve: Series, at: ImagePoint): Handle | undefined {
  const near = handlesOf(curve).filter((handle) => pixelDistance(handle, at) <= reach());
  return least(near, (handle) => pixelDistance(handle, at));
}

function strokeNear(curve: Series, at: ImagePoint, within = Infinity): number | undefined {
  const near = strokesOf(curve).flatMap((line, stroke) => {
    const place = line.size() > 1 ? nearestOn(line, at, within) : undefined;
    return place ? { stroke, ...place } : [];
  });
  return least(near, ({ distance }) => distance)?.stroke;
}

/** The trace that a drag would take hold of: the one in hand anywhere, or another by an end. */
export function traceAt(session: Session, at: ImagePoint): Series | undefined {
  const inHand = traceInHand(session);
  if (inHand && (handleNear(inHand, at) ?? strokeNear(inHand, at, reach() / 2)) !== undefined) return inHand;
  const missOf = ({ points }: Series) =>
    Math.min(...[0, points.size() - 1].map((index) => pixelDistance(vertexOf(points, index), at)));
  const near = session.figure.series.filter((series) => isTrace(series) && missOf(series) <= reach());
  return least(near, missOf);
}

function mending(plan: Plan, seriesId?: string, settled?: Doubt): Search {
  const current = () =>
    seriesId ? currentSession().figure.series.find(({ id }) => id === seriesId) : traceInHand(currentSession());
  return async () => {
    const curve = current();
    const step = curve && plan(curve);
    if (!step) return undefined;
    const points = foundPointsOf(strokesOf(curve)[step.stroke]);
    const { searchMask } = currentSession().figure;
    const mend = await pointerSearcher.run((vision) => vision.mend(points, step.correction, searchMask));
    // The mend counts the points as they were, so it cannot follow an undo that came meanwhile.
    if (current()?.points !== curve.points) {
      return { take: () => inform('The trace changed meanwhile, so it was not mended. Try again.') };
    }
    if (!mend) return { take: () => inform('No path leads there, so the trace was not mended.') };
    return {
      preview: mendedSeries(curve, step.stroke, mend),
      take() {
        const edit = mendTrace(curve.id, step.stroke, mend);
        applyEdit(settled ? together(edit.name, dismissDoubt(curve.id, settled), edit) : edit, {
          also: NOTHING_SELECTED,
        });
        const loss = lostDetailsNotice(curve);
        if (loss) inform(loss);
      },
    };
  };
}

/** Adds a waypoint, or takes away the one that is there. A click on the far end of a line that turns back closes it. */
export function toggleWaypoint(at: ImagePoint): void {
  const { mode, lastClick: after } = useExtraction.getState();
  const isGuided = mode === 'guided';
  const plan: Plan = (curve) => {
    const handle = handleNear(curve, at);
    const stroke = handle?.stroke ?? strokeNear(curve, at);
    if (stroke === undefined) return undefined;
    if (!handle) return { stroke, correction: { kind: 'add', at, after, isGuided } };
    if (!handle.isEnd) return { stroke, correction: { kind: 'remove', index: handle.index, isGuided } };
    const line = strokesOf(curve)[stroke];
    const otherEnd = vertexOf(line, line.size() - 1 - handle.index);
    const comesRound = after && pixelDistance(after, otherEnd) <= reach() && fixedIndices(line).length > 2;
    const closes = comesRound && !directionOf(line) && !isRing(line);
    return { stroke, correction: closes ? { kind: 'close' } : { kind: 'move', index: handle.index, at } };
  };
  searchForKeeps(mending(plan));
}

/** Settles a doubt by leading the trace through the waypoint that it proposes. */
export function mendVia(seriesId: string, doubt: Doubt, at: ImagePoint): Promise<void> {
  const plan: Plan = (curve) => {
    const stroke = strokeNear(curve, doubt.at);
    return stroke === undefined ? undefined : { stroke, correction: { kind: 'add', at } };
  };
  searchForKeeps(mending(plan, seriesId, doubt));
  return searchesDone();
}

/** Moves the end or the waypoint under the pointer, or pulls a new waypoint out of the trace. */
export function dragTrace(from: ImagePoint): Drag | undefined {
  const grabbed = traceAt(currentSession(), from);
  if (!grabbed) return undefined;
  takeUp(grabbed);
  const grabbedHandle = handleNear(grabbed, from);
  let at = from;
  const planTo =
    (to: ImagePoint): Plan =>
    (curve) => {
      // An earlier mend may have landed since the drag began.
      const handle = grabbedHandle && handleNear(curve, grabbedHandle);
      if (handle) return { stroke: handle.stroke, correction: { kind: 'move', index: handle.index, at: to } };
      const stroke = strokeNear(curve, from);
      return stroke === undefined ? undefined : { stroke, correction: { kind: 'pull', from, at: to } };
    };
  return {
    move(to) {
      at = to;
      useExtraction.setState({ dragged: to });
      focusOn(to);
      showPreview(mending(planTo(to), grabbed.id));
    },
    end(isCancelled) {
      useExtraction.setState({ dragged: undefined });
      if (isCancelled) dropPreview();
      else searchForKeeps(mending(planTo(at), grabbed.id));
    },
  };
}
