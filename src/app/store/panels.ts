import type { ImagePoint } from '../../core/geometry/points.ts';
import { unusedName } from '../../core/project/create.ts';
import type { Axes, Figure } from '../../core/project/document.ts';
import { addAxes } from '../../core/project/edits/figures.ts';
import { axesForPlot, sortIntoPanels } from '../../core/project/edits/panels.ts';
import { tableAt, vacantPlotAt } from '../../core/project/panels/panels.ts';
import type { Table } from '../../core/project/table/table.ts';
import { inWords, quoted } from '../../core/text/parsed.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, showAxes, type Session } from './editor.ts';
import { inform, offer } from './notices.ts';
import { startOnItsYAxis } from './y-axes.ts';

/** What gives a place its values. There is nothing in a panel that has no axes yet. */
export const tableFor = (session: Session, at: ImagePoint): Table | undefined =>
  vacantPlotAt(session, at) ? undefined : tableAt(session, at);

/** Adds axes to the figure, under a name that is free. */
export function takeUpNewAxes(make: (name: string) => Axes, also?: Partial<Session>): void {
  const { figure } = currentSession();
  const axes = make(unusedName('Axes', figure.axes));
  applyEdit(addAxes(figure.id, [axes]), { axesId: axes.id, also: { ...NOTHING_SELECTED, ...also } });
}

/** Takes up the axes of the panel at a place. A panel without any gets those that were read for it. */
export function enterPanelAt(at: ImagePoint): void {
  const session = currentSession();
  const vacant = vacantPlotAt(session, at);
  if (vacant) {
    const added = axesForPlot(vacant, session.figure.axes);
    applyEdit(addAxes(session.figure.id, added), { axesId: added[0].id, also: NOTHING_SELECTED });
    inform(`This panel has axes of its own, now “${added[0].name}”. Check them against the chart.`);
  } else {
    const table = tableAt(session, at);
    if (table !== session.table) showAxes(table.axes.id);
  }
  if (['add', 'draw'].includes(session.tool)) startOnItsYAxis(at);
}

/** For points that were placed before the panels, or their axes, were known. Those that `settled` had stay. */
export function settleInPanels({ settled, gesture }: { settled?: Figure; gesture?: string }): void {
  const sorting = sortIntoPanels(currentSession(), settled);
  if (!sorting) return;
  applyEdit(sorting.edit, { gesture, also: NOTHING_SELECTED });
  const names = inWords(sorting.names.map(quoted));
  offer(
    `Some points lie in another panel, and are now read on its axes: ${names}. Check them against the chart.`,
    undefined,
  );
}
