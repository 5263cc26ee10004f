// Puts found series into the document, and says what came.
import { createSeries } from '../../../core/project/create.ts';
import { bodyOf } from '../../../core/project/series/point-ends.ts';
import type { Axes, Series } from '../../../core/project/document.ts';
import { changeAxis } from '../../../core/project/edits/axes.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { addFoundSeries, filledSeries } from '../../../core/project/edits/found.ts';
import type { RoutedSeries } from '../../../core/project/finds/found.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { isSameSeries } from '../../../core/project/cautions/same-series.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, updateSession } from '../../store/editor.ts';

/** The series of the figure that has this ink already. */
export function twinOf(found: RoutedSeries): Series | undefined {
  const candidate = filledSeries(createSeries('', []), found);
  return currentSession().figure.series.find((series) => isSameSeries(series, candidate));
}

/** Returns the new series, of which the first becomes the active one. */
export const takeSeries = (found: readonly RoutedSeries[]) =>
  takeInPanels([{ axes: currentSession().table.axes, found }]);

interface PanelFinds {
  readonly axes: Axes;
  readonly found: readonly RoutedSeries[];
}

/** As one step of undo. */
export function takeInPanels(finds: readonly PanelFinds[], gesture?: string): Series[] {
  const { table, activeSeriesId, figure: before } = currentSession();
  const edits = finds.flatMap(({ axes, found }) => [
    addFoundSeries(axes.id, found, activeSeriesId),
    ...categoriesFor(axes, found),
  ]);
  applyEdit(together('extract series', ...edits), { gesture, also: NOTHING_SELECTED });
  const added = currentSession().figure.series.filter((series) => !before.series.includes(series));
  updateSession({ activeSeriesId: added.find(({ axesId }) => axesId === table.axes.id)?.id ?? activeSeriesId });
  return added;
}

/** Bars and boxes stand on categories, which need no marks, unless the user has begun to mark that axis. */
function categoriesFor(axes: Axes, found: readonly RoutedSeries[]): Edit[] {
  const bodies = found.map(({ points: [first] }) => bodyOf(first, first.details));
  const [body] = bodies;
  const hasBins = found.some((each) => kindOf(each).isBin?.(each.points[0].details));
  if (!body || bodies.includes(undefined) || hasBins || axes.kind !== 'xy') return [];
  const name = Math.abs(body[0].px - body[1].px) > Math.abs(body[0].py - body[1].py) ? 'y' : 'x';
  const isOpen = !axes[name].marks.length && ![axes.x.scale, axes.y.scale].includes('category');
  return isOpen ? [changeAxis(axes.id, name, { scale: 'category' })] : [];
}
