// What clicks and drags do in the Extract tool.
import { nearestOn } from '../../../core/curves/along.ts';
import { endsOf, waypointIndex } from '../../../core/curves/waypoints.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import type { Series } from '../../../core/project/document.ts';
import { retrace } from '../../../core/project/edits/found.ts';
import type { Drag } from '../../canvas/tool.ts';
import {
  activeSeriesOf,
  applyEdit,
  currentSession,
  NOTHING_SELECTED,
  showAxes,
  updateSession,
  type Session,
} from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { enterPanelAt } from '../../store/panels.ts';
import { currentView, focusOn } from '../../store/viewport.ts';
import { dropPreview, previewAt, searchForKeeps } from './search.ts';
import { useExtraction } from './state.ts';
import { described, takeSeries, twinOf } from './take.ts';

/** In screen pixels. */
const REACH = 9;

const NOTHING_THERE = {
  auto: 'Nothing to extract there. Click right on a curve, a marker or a bar.',
  curve: 'No curve there. Click right on its line, or try Guided.',
  markers: 'No marker there. Click the middle of one that stands clear.',
  bars: 'No bar there. Click inside one.',
  guided: 'No path joins those points. Click right on the curve’s line.',
};

/** The waypoints that gave each trace. They are not saved: without them a curve has its two ends. */
const routes = new Map<string, readonly ImagePoint[]>();

/** Names a trace by its shape, which undo and redo bring back but any edit changes. */
const traceKey = ({ id, points }: Series) => [id, points.size(), points.xy.reduce((sum, value) => sum + value)].join();

export const waypointsOf = (curve: Series) => routes.get(traceKey(curve)) ?? endsOf(curve.points);

/** The active series, where it is a curve that tracing can replace. */
export function routableCurve(session: Session): Series | undefined {
  const series = activeSeriesOf(session)?.series;
  return series?.kind === 'curve' && series.visible && series.route && series.points.size() > 1 ? series : undefined;
}

const reach = () => REACH / currentView().scale;

function waypointNear(curve: Series, at: ImagePoint): number {
  return waypointsOf(curve).findIndex((point) => pixelDistance(point, at) <= reach());
}

export function isOverRoute(at: ImagePoint): boolean {
  const curve = routableCurve(currentSession());
  return (
    curve !== undefined && (waypointNear(curve, at) >= 0 || nearestOn(curve.points, at, reach() / 2) !== undefined)
  );
}

export function extractAt(at: readonly ImagePoint[]): void {
  searchForKeeps(() => ({
    at,
    take(found) {
      const { mode } = useExtraction.getState();
      if (!found) {
        inform(NOTHING_THERE[mode]);
        return;
      }
      enterPanelAt(found.points[found.points.length >> 1]);
      const twin = twinOf(found);
      const series = twin ?? takeSeries([found])[0];
      if (twin) {
        showAxes(twin.axesId);
        updateSession({ activeSeriesId: twin.id });
      } else if (at.length > 1) routes.set(traceKey(series), at);
      inform(twin ? `That is “${twin.name}” already.` : `Extracted ${described(series)} as “${series.name}”.`);
      if (mode === 'guided') useExtraction.setState({ guidedId: series.id });
    },
  }));
}

/** A click on a waypoint between the ends takes it away; anywhere else it adds one. */
export function toggleWaypoint(at: ImagePoint): void {
  reroute((curve) => {
    const [waypoints, hit] = [waypointsOf(curve), waypointNear(curve, at)];
    if (hit < 0) return waypoints.toSpliced(waypointIndex(curve.points, waypoints, at), 0, at);
    return hit > 0 && hit < waypoints.length - 1 ? waypoints.toSpliced(hit, 1) : waypoints.with(hit, at);
  });
}

/** Moves the waypoint under the pointer, or pulls a new one out of the curve. */
export function dragWaypoint(from: ImagePoint): Drag | undefined {
  const curve = routableCurve(currentSession());
  if (!curve || !isOverRoute(from)) return undefined;
  const [waypoints, hit] = [waypointsOf(curve), waypointNear(curve, from)];
  const between = Math.min(Math.max(waypointIndex(curve.points, waypoints, from), 1), waypoints.length - 1);
  let dragged = waypoints;
  return {
    move(to) {
      dragged = hit < 0 ? waypoints.toSpliced(between, 0, to) : waypoints.with(hit, to);
      useExtraction.setState({ dragged });
      focusOn(to);
      previewAt(dragged);
    },
    end(isCancelled) {
      useExtraction.setState({ dragged: undefined });
      if (isCancelled) dropPreview();
      else reroute(() => dragged);
    },
  };
}

function reroute(waypointsFor: (curve: Series) => readonly ImagePoint[]): void {
  searchForKeeps(() => {
    const curve = routableCurve(currentSession());
    if (!curve) return undefined;
    const at = waypointsFor(curve);
    return {
      at,
      take(found) {
        if (!found) {
          inform(NOTHING_THERE.guided);
          return;
        }
        applyEdit(retrace(curve.id, found), { also: NOTHING_SELECTED });
        const traced = currentSession().figure.series.find(({ id }) => id === curve.id);
        if (traced) routes.set(traceKey(traced), at);
      },
    };
  });
}
