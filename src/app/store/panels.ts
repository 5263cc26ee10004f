import { axesFromFound } from '../../core/axes/create-axes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { unusedName } from '../../core/project/create.ts';
import { addAxes } from '../../core/project/edits/figures.ts';
import { tableAt, vacantPlotAt } from '../../core/project/panels.ts';
import type { Table } from '../../core/project/table.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, showAxes, type Session } from './editor.ts';
import { inform } from './notices.ts';

/** What gives a place its values. There is nothing in a panel that has no axes yet. */
export const tableFor = (session: Session, at: ImagePoint): Table | undefined =>
  vacantPlotAt(session, at) ? undefined : tableAt(session, at);

/** Takes up the axes of the panel at a place. A panel without any gets those that were read for it. */
export function enterPanelAt(at: ImagePoint): void {
  const session = currentSession();
  const vacant = vacantPlotAt(session, at);
  if (vacant) {
    const axes = axesFromFound(vacant, unusedName('Axes', session.figure.axes));
    applyEdit(addAxes(session.figure.id, [axes]), { axesId: axes.id, also: NOTHING_SELECTED });
    inform(`This panel has axes of its own, now “${axes.name}”. Check them against the chart.`);
    return;
  }
  const table = tableAt(session, at);
  if (table !== session.table) showAxes(table.axes.id);
}
