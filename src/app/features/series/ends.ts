// Pulling error bars out of a point, and dragging their ends, the base of a bar or the parts of a box.
import { least } from 'd3-array';
import type { Calibration } from '../../../core/axes/calibration.ts';
import { pixelDistance, shifted, type ImagePoint } from '../../../core/geometry/points.ts';
import type { AxisName } from '../../../core/project/document.ts';
import { setEnds, type Ends } from '../../../core/project/edits/ends.ts';
import { countSelected, selectingOnly } from '../../store/selection.ts';
import { applyEdit, currentSession, type Session } from '../../store/editor.ts';
import { currentView, focusOn } from '../../store/viewport.ts';
import { pointAt, reach } from '../../canvas/grab.ts';
import type { Drag } from '../../canvas/tool.ts';
import { axisOf, isErrorBarEnd, offset, OPPOSITES, setHandles, type Handle } from '../../canvas/looks/handles.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

/** Screen pixels from its point within which a dragged end is removed. */
const REMOVAL_DISTANCE = 2;

/** Those of the one selected point. */
export function selectedHandles({ table, selection }: Session, scale: number): Handle[] {
  if (countSelected(selection) !== 1) return [];
  const [[seriesId, [index]]] = selection;
  const own = table.series.find(({ series }) => series.id === seriesId);
  return own?.series.visible ? lookOf(own.series).handlesOf(own, index, table, scale) : [];
}

/** A point that is nearer than any handle wins. */
export function handleAt(at: ImagePoint): Handle | undefined {
  const session = currentSession();
  const shown = session.table.series.filter(({ series }) => series.visible);
  const handles = [
    ...selectedHandles(session, currentView().scale),
    ...shown.flatMap((own) => [...own.series.details.keys()].flatMap((index) => setHandles(own, index))),
  ];
  const nearest = least(handles, (handle) => pixelDistance(at, handle.at));
  const distance = nearest ? pixelDistance(at, nearest.at) : Infinity;
  return distance <= reach() && !pointAt(at, undefined, distance) ? nearest : undefined;
}

/** The end keeps to its axis. With `mirrors`, the opposite end follows at the same distance. */
export function dragEndAt(from: ImagePoint, mirrors: boolean): Drag | undefined {
  const handle = handleAt(from);
  if (!handle) return undefined;
  const { seriesId, point, name } = handle;
  const { pixel, landing, index } = point;
  const { table, figure } = currentSession();
  const also = selectingOnly({ seriesId, index });
  const { outliers = [] } = figure.series.find(({ id }) => id === seriesId)?.details.get(index) ?? {};
  function endsWith(end: ImagePoint, isGone: boolean): Ends {
    if (typeof name === 'number') return { outliers: outliers.toSpliced(name, 1, ...(isGone ? [] : [end])) };
    if (!isErrorBarEnd(name)) return { [name]: end };
    const kept = (at: ImagePoint) => (isGone ? undefined : at);
    return { [name]: kept(end), ...(mirrors && { [OPPOSITES[name]]: kept(shifted(pixel, offset(end, pixel))) }) };
  }
  return {
    move(to) {
      const end = onAxis(pixel, shifted(pixel, offset(landing, to)), axisOf(name, point, table), table.calibration);
      const isGone = pixelDistance(end, pixel) * currentView().scale < REMOVAL_DISTANCE;
      applyEdit(setEnds(seriesId, index, endsWith(end, isGone)), { gesture: 'drag', also });
      focusOn(to);
    },
  };
}

/** The place with the value of `to` on one axis, and that of `point` on the other. */
function onAxis(point: ImagePoint, to: ImagePoint, axis: AxisName, calibration?: Calibration): ImagePoint {
  const place = calibration?.toPixel({ ...calibration.toData(point), [axis]: calibration.toData(to)[axis] });
  if (place && Number.isFinite(place.px + place.py)) return place;
  return axis === 'x' ? { ...point, px: to.px } : { ...point, py: to.py };
}
