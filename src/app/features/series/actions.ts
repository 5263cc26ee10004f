import type { ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { editSeries } from '../../../core/project/edits/edit.ts';
import { addPoint } from '../../../core/project/edits/points.ts';
import { addSeries, changeSeries, removeSeries } from '../../../core/project/edits/series.ts';
import { counted } from '../../../core/text/format-number.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { focusSoon } from '../../ui/focus-soon.ts';
import { selectingOnly } from '../../store/selection.ts';
import { takesData } from '../axes/marks.ts';

function blankSeries(): Series {
  const { table, figure } = currentSession();
  return createSeries(table.axes.id, figure.series);
}

/** A tool that takes data stays in hand. */
export function startSeries(): void {
  const series = blankSeries();
  const { tool } = currentSession();
  applyEdit(addSeries(series), {
    also: { ...NOTHING_SELECTED, activeSeriesId: series.id, tool: takesData(tool) ? tool : 'add' },
  });
  focusSoon(seriesFieldId(series.id));
}

export const seriesFieldId = (seriesId: string) => `series-${seriesId}`;

export function deleteSeries({ id, name, points }: Series): void {
  applyEdit(removeSeries(id), { also: NOTHING_SELECTED });
  if (points.size()) inform(`Deleted “${name}” and its ${counted(points.size(), 'point')}. Undo brings it back.`);
}

export function toggleVisibility({ id, visible }: Series): void {
  applyEdit(changeSeries(id, { visible: !visible }), { also: NOTHING_SELECTED });
}

/** Adds to the active series, which is made or shown first where needed, so that no click goes unseen. */
export function addPointAt(at: ImagePoint) {
  const active = activeSeriesOf(currentSession())?.series;
  const series = active ?? blankSeries();
  const prepare = active ? changeSeries(series.id, { visible: true }) : addSeries(series);
  const point = { seriesId: series.id, index: kindOf(series).indexOfAdded(series, at, currentSession().figure) };
  applyEdit(together('add point', prepare, addPoint(series.id, at)), { also: selectingOnly(point) });
  return point;
}

/** A found series keeps the colour of its ink, which searches go by. */
export function chooseColour({ id }: Series, overlayColour: string): void {
  const edit = editSeries('change colour', id, (series) => ({ ...series, overlayColour }));
  applyEdit(edit, { gesture: `colour ${id}` });
}
