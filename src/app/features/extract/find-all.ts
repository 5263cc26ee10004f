import { proxy } from 'comlink';
import { viewKey } from '../../picture/pictures.ts';
import { currentSession, updateSession, useEditor } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { Cancelled, wholeSearcher } from '../../worker/searcher.ts';
import { useExtraction } from './state.ts';
import { takeSeries, twinOf } from './take.ts';

/** Adds every series of the plot in hand that the figure lacks, as one step of undo. */
export async function findAllSeries(): Promise<void> {
  const { table, figure } = currentSession();
  const { region } = useExtraction.getState();
  const show = (text?: string) => useExtraction.setState({ findingAll: text });
  const showLoading = (share: number) => show(share < 1 ? `Loading the reader, ${Math.round(share * 100)}%` : FINDING);
  show(FINDING);
  try {
    const found = await wholeSearcher.run((vision) =>
      vision.allSeries({ axes: table.axes, region }, proxy(showLoading)),
    );
    const now = useEditor.getState().session;
    if (now?.table.axes.id !== table.axes.id || viewKey(now.figure) !== viewKey(figure)) return;
    const fresh = found.filter((series) => !twinOf(series));
    if (fresh.length) useExtraction.setState({ toReview: takeSeries(fresh).map(({ id }) => id) });
    else if (found.length) inform(`Found ${found.length} series, and none is new.`);
    else inform('No series was found. Click one with the Extract tool, or trace it in Guided mode.');
    updateSession({ tool: 'extract' });
  } catch (error) {
    if (!(error instanceof Cancelled)) complain(`Could not find the series. ${messageOf(error)}`);
  } finally {
    show(undefined);
  }
}

const FINDING = 'Finding the series…';

export const stopFinding = () => wholeSearcher.cancel();
