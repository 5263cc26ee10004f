import { oneTableAPlot, yAxesWith } from '../../../core/project/panels/panels.ts';
import { currentSession, updateSession } from '../../store/editor.ts';
import { dismissNotice } from '../../store/notices.ts';
import type { Panel } from '../../store/proposal/state.ts';
import { send } from '../../store/proposal/store.ts';

/** For the panel in hand, or for all that have axes. */
export function findAllSeries(inEveryPanel: boolean): void {
  const session = currentSession();
  const panels = (inEveryPanel ? oneTableAPlot(session) : [session.table]).map((table): Panel => {
    const [axes, ...second] = yAxesWith(table.axes, session);
    return { name: axes.name, axes, hasSecondY: second.length > 0 };
  });
  dismissNotice();
  updateSession({ tool: 'extract' });
  send({ type: 'series asked', panels });
}
