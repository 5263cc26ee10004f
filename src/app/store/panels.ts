import { axesFromFound } from '../../core/axes/create-axes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { unusedName } from '../../core/project/create.ts';
import type { Axes } from '../../core/project/document.ts';
import { addAxes } from '../../core/project/edits/figures.ts';
import { tableAt, vacantPlotAt } from '../../core/project/panels.ts';
import type { Table } from '../../core/project/table.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, showAxes, type Session } from './editor.ts';
import { inform } from './notices.ts';

/** What gives a place its values. There is nothing in a panel that has no axes yet. */
export const tableFor = (session: Session, at: ImagePoint): Table | undefined =>
  vacantPlotAt(session, at) ? undefined : tableAt(session, at);

/** Adds axes to the figure, under a name that is free. */
export function takeUpNewAxes(make: (name: string) => Axes, also?: Partial<Session>): Axes {
  const { figure } = currentSession();
  const axes = make(unusedName('Axes', figure.axes));
  applyEdit(addAxes(figure.id, [axes]), { axesId: axes.id, also: { ...NOTHING_SELECTED, ...also } });
  return axes;
}

/** Takes up the axes of the panel at a place. A panel without any gets those that were read for it. */
export function enterPanelAt(at: ImagePoint): void {
  const session = currentSession();
  const vacant = vacantPlotAt(session, at);
  if (vacant) {
    const axes = takeUpNewAxes((name) => axesFromFound(vacant, vacant.name || name));
    inform(`This panel has axes of its own, now “${axes.name}”. Check them against the chart.`);
    return;
  }
  const table = tableAt(session, at);
  if (table !== session.table) showAxes(table.axes.id);
}
