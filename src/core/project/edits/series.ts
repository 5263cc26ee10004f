import type { Series } from '../document.ts';
import { editFigures, editSeries, holds, type Edit } from './edit.ts';

export function addSeries(series: Series): Edit {
  return editFigures(
    'add series',
    (figure) => holds(figure.axes, series.axesId),
    (figure) => ({ ...figure, series: [...figure.series, series] }),
  );
}

export function removeSeries(id: string): Edit {
  return editFigures(
    'delete series',
    (figure) => holds(figure.series, id),
    (figure) => ({ ...figure, series: figure.series.filter((series) => series.id !== id) }),
  );
}

export function changeSeries(
  id: string,
  changes: Partial<Pick<Series, 'axesId' | 'kind' | 'name' | 'colour' | 'visible' | 'snaps'>>,
): Edit {
  return editSeries('change series', id, (series) => ({ ...series, ...changes }));
}
