import { bisectLeft, range } from 'd3-array';
import { AffineCoordinateSequence } from '../../geometry/affine-coordinate-sequence.ts';
import type { Coordinate } from '../../geometry/coordinate-sequence.ts';
import { shifted, type ImagePoint } from '../../geometry/points.ts';
import { ERROR_BAR_ENDS, type PointDetails, type PointSelection, type Series } from '../document.ts';
import { editFigures, editSeries, holds, together, type Edit } from './edit.ts';

/** A point with all that belongs to it, on its way between series. */
interface LoosePoint {
  readonly coordinate: Coordinate;
  readonly details?: PointDetails;
}

export function addPoint(seriesId: string, { px, py }: ImagePoint): Edit {
  return editSeries('add point', seriesId, (series) => appended(series, [{ coordinate: { x: px, y: py } }]));
}

export function movePoints(selection: PointSelection, by: ImagePoint): Edit {
  return editSelected('move points', selection, (series, indices) => {
    const points = series.points.copy();
    const details = new Map(series.details);
    for (const index of indices) {
      points.setX(index, points.getX(index) + by.px);
      points.setY(index, points.getY(index) + by.py);
      const own = details.get(index);
      if (own) details.set(index, withShiftedEnds(own, by));
    }
    return { ...series, points, details };
  });
}

export const deletePoints = (selection: PointSelection): Edit => editSelected('delete points', selection, without);

/** Moves points to the end of another series of their figure. Those already in it stay where they are. */
export function transferPoints(selection: PointSelection, targetId: string): Edit {
  return editFigures(
    'move points to series',
    (figure) => holds(figure.series, targetId),
    (figure) => {
      const leaving = (series: Series) => (series.id === targetId ? undefined : selection.get(series.id));
      const arriving = figure.series.flatMap((series) =>
        loosePoints(
          series,
          [...(leaving(series) ?? [])].sort((a, b) => a - b),
        ),
      );
      const series = figure.series.map((each) => {
        const indices = leaving(each);
        if (indices) return without(each, indices);
        return each.id === targetId ? appended(each, arriving) : each;
      });
      return { ...figure, series };
    },
  );
}

function editSelected(
  name: string,
  selection: PointSelection,
  change: (series: Series, indices: ReadonlySet<number>) => Series,
): Edit {
  return together(
    name,
    ...[...selection].map(([id, indices]) => editSeries(name, id, (series) => change(series, indices))),
  );
}

function loosePoints({ points, details }: Series, indices: readonly number[]): LoosePoint[] {
  return indices.map((index) => ({ coordinate: points.getCoordinate(index), details: details.get(index) }));
}

function withPoints(series: Series, points: readonly LoosePoint[]): Series {
  return {
    ...series,
    points: AffineCoordinateSequence.fromCoordinates(points.map(({ coordinate }) => coordinate)),
    details: new Map(points.flatMap(({ details }, index) => (details ? [[index, details] as const] : []))),
  };
}

function appended(series: Series, added: readonly LoosePoint[]): Series {
  return withPoints(series, [...loosePoints(series, range(series.points.size())), ...added]);
}

function without(series: Series, removed: ReadonlySet<number>): Series {
  const kept = range(series.points.size()).filter((index) => !removed.has(index));
  const breaks = new Set(series.breaks.map((start) => bisectLeft(kept, start)));
  return {
    ...withPoints(series, loosePoints(series, kept)),
    breaks: [...breaks].filter((start) => start > 0 && start < kept.length),
  };
}

function withShiftedEnds(details: PointDetails, by: ImagePoint): PointDetails {
  return ERROR_BAR_ENDS.reduce((moved, name) => {
    const end = details[name];
    return end ? { ...moved, [name]: shifted(end, by) } : moved;
  }, details);
}
