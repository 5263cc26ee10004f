// Pulling error bars out of a point, and dragging their ends, the base of a bar or the parts of a box.
import { greatest, least } from 'd3-array';
import type { Calibration } from '../../../core/axes/calibration.ts';
import { pixelDistance, shifted, type ImagePoint } from '../../../core/geometry/points.ts';
import { END_NAMES, ERROR_BAR_ENDS, type AxisName } from '../../../core/project/document.ts';
import { setEnds, type EndName, type Ends } from '../../../core/project/edits/ends.ts';
import type { Row, SeriesTable, Table } from '../../../core/project/table/table.ts';
import { countSelected, selectingOnly } from '../../store/selection.ts';
import { applyEdit, currentSession, type Session } from '../../store/editor.ts';
import { currentView, focusOn } from '../../store/viewport.ts';
import { pointAt, reach } from '../../canvas/grab.ts';
import type { Drag } from '../../canvas/tool.ts';

/** Screen pixels from a point to the handle of an end that it does not have yet. */
const OFFER_DISTANCE = 26;
/** Screen pixels from its point within which a dragged end is removed. */
const REMOVAL_DISTANCE = 2;

const OPPOSITES = { xLow: 'xHigh', xHigh: 'xLow', yLow: 'yHigh', yHigh: 'yLow' } as const;

interface Handle {
  readonly seriesId: string;
  readonly point: Row;
  /** An outlier goes by its index. */
  readonly name: EndName | number;
  /** Where it is drawn: it goes along with a point that snapping moved. */
  readonly at: ImagePoint;
  readonly isSet: boolean;
}

const offset = (from: ImagePoint, to: ImagePoint): ImagePoint => ({ px: to.px - from.px, py: to.py - from.py });

const scaled = ({ px, py }: ImagePoint, factor: number): ImagePoint => ({ px: px * factor, py: py * factor });

function setHandles({ series, vertices }: SeriesTable, index: number): Handle[] {
  const point = vertices[index];
  const details = series.details.get(index) ?? {};
  const ends = [...END_NAMES.map((name) => [name, details[name]] as const), ...(details.outliers?.entries() ?? [])];
  return ends.flatMap(([name, end]) =>
    end ? { seriesId: series.id, point, name, at: shifted(point.landing, offset(point.pixel, end)), isSet: true } : [],
  );
}

/** Those of the one selected marker or bar, with an offer for each end that it lacks. */
export function selectedHandles({ table, selection }: Session, scale: number): Handle[] {
  if (countSelected(selection) !== 1) return [];
  const [[seriesId, [index]]] = selection;
  const own = table.series.find(({ series }) => series.id === seriesId);
  if (!own?.series.visible || own.series.kind === 'curve') return [];
  const point = own.vertices[index];
  const set = setHandles(own, index);
  if (own.series.kind === 'boxes') return [...set, ...boxOffers(own, index, set, table, scale)];
  const offers = ERROR_BAR_ENDS.flatMap((name) => {
    const axis = axisOf(name, point, table);
    if (set.some((handle) => handle.name === name) || table.axes[axis].scale === 'category') return [];
    const opposite = set.find((handle) => handle.name === OPPOSITES[name]);
    const rising = risingWay(point.pixel, axis, table.calibration);
    const way = opposite ? offset(opposite.at, point.landing) : scaled(rising, name.endsWith('Low') ? -1 : 1);
    const at = shifted(point.landing, scaled(way, OFFER_DISTANCE / scale / Math.hypot(way.px, way.py)));
    return { seriesId, point, name, at, isSet: false };
  });
  return [...set, ...offers];
}

/** Outwards from each end of a box, the next part that it lacks: a quartile, a whisker, then one more outlier. */
function boxOffers(
  { series, vertices }: SeriesTable,
  index: number,
  set: readonly Handle[],
  table: Table,
  scale: number,
): Handle[] {
  const point = vertices[index];
  const axis = axisOf('q1', point, table);
  const rising = risingWay(point.pixel, axis, table.calibration);
  const heightOf = ({ at }: Pick<Handle, 'at'>) =>
    (at.px - point.landing.px) * rising.px + (at.py - point.landing.py) * rising.py;
  const outlier = series.details.get(index)?.outliers?.length ?? 0;
  return (
    [
      ['q1', `${axis}Low`],
      ['q3', `${axis}High`],
    ] as const
  ).map((names, side) => {
    const sign = side ? 1 : -1;
    const outermost =
      greatest([{ at: point.landing }, ...set], (handle) => sign * heightOf(handle))?.at ?? point.landing;
    const name = names.find((each) => set.every((handle) => handle.name !== each)) ?? outlier;
    const at = shifted(outermost, scaled(rising, (sign * OFFER_DISTANCE) / scale / Math.hypot(rising.px, rising.py)));
    return { seriesId: series.id, point, name, at, isSet: false };
  });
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

const isErrorBarEnd = (name: Handle['name']): name is keyof typeof OPPOSITES => name in OPPOSITES;

function axisOf(name: Handle['name'], { bar, box }: Row, { axes }: Table): AxisName {
  if (!isErrorBarEnd(name)) return (bar ?? box)?.along ?? (axes.y.scale === 'category' ? 'x' : 'y');
  return name.startsWith('x') ? 'x' : 'y';
}

/** The place with the value of `to` on one axis, and that of `point` on the other. */
function onAxis(point: ImagePoint, to: ImagePoint, axis: AxisName, calibration?: Calibration): ImagePoint {
  const place = calibration?.toPixel({ ...calibration.toData(point), [axis]: calibration.toData(to)[axis] });
  if (place && Number.isFinite(place.px + place.py)) return place;
  return axis === 'x' ? { ...point, px: to.px } : { ...point, py: to.py };
}

/** A short step from a point towards higher values. */
function risingWay(point: ImagePoint, axis: AxisName, calibration?: Calibration): ImagePoint {
  if (!calibration) return axis === 'x' ? { px: 1, py: 0 } : { px: 0, py: -1 };
  const data = calibration.toData(point);
  return offset(point, calibration.toPixel({ ...data, [axis]: data[axis] + calibration.pixelSize(data)[axis] }));
}
