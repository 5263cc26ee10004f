import { mean, sort, sum } from 'd3-array';
import { shareX, type Axes } from '../../../core/project/document.ts';
import { unfoundInWords, type PlotFinds } from '../../../core/project/found.ts';
import { oneTableAPlot, ownPart, plotOf } from '../../../core/project/panels.ts';
import { viewKey } from '../../picture/pictures.ts';
import { currentSession, updateSession, useEditor } from '../../store/editor.ts';
import { complain, dismissNotice, inform, messageOf } from '../../store/notices.ts';
import { forgetFailure } from '../../worker/recognitions.ts';
import { Cancelled } from '../../worker/running.ts';
import { wholeSearcher } from '../../worker/searcher.ts';
import { useExtraction } from './state.ts';
import { takeInPanels, twinOf, type PanelFinds } from './take.ts';

/** Adds every series that the figure lacks, from the panel in hand or from all, as one step of undo. */
export async function findAllSeries(inEveryPanel: boolean): Promise<void> {
  const session = currentSession();
  const tables = inEveryPanel ? oneTableAPlot(session) : [session.table];
  const finds: PanelFinds[] = [];
  const unfound: string[] = [];
  dismissNotice();
  forgetFailure();
  const isStillInHand = () => {
    const now = useEditor.getState().session?.figure;
    return now?.id === session.figure.id && viewKey(now) === viewKey(session.figure);
  };
  for (const [index, { axes }] of tables.entries()) {
    try {
      const text = tables.length > 1 ? `Searching panel ${index + 1} of ${tables.length}…` : 'Finding the series…';
      // On a plot with two Y axes, either may be in hand.
      const pair = session.figure.axes.filter(
        (other) => shareX(other, axes) && plotOf(other, session.plots) === plotOf(axes, session.plots),
      );
      const [left, right] =
        pair.length === 2 && plotOf(axes, session.plots)?.secondY
          ? sort(pair, ({ y }) => mean(y.marks, ({ px }) => px))
          : [axes, undefined];
      const found = await seriesOf(left, right !== undefined, text);
      finds.push(
        { axes: left, found: found.series },
        ...(right && found.onSecondY.length ? [{ axes: right, found: found.onSecondY }] : []),
      );
      unfound.push(...found.unfound);
    } catch (error) {
      // What the earlier panels gave is kept.
      if (error instanceof Cancelled) break;
      const retry = { label: 'Try again', run: () => void findAllSeries(inEveryPanel) };
      complain(`Could not find the series${tables.length > 1 ? ` of “${axes.name}”` : ''}. ${messageOf(error)}`, retry);
    }
    if (!isStillInHand()) break;
  }
  show(undefined);
  if (finds.length && isStillInHand()) take(finds, unfound);
}

const show = (text?: string) => useExtraction.setState({ findingAll: text });

function seriesOf(axes: Axes, hasSecondY: boolean, text: string): Promise<PlotFinds> {
  const region = currentSession().figure.searchMask;
  show(text);
  return wholeSearcher.run((vision) => vision.allSeries({ axes, region, hasSecondY }));
}

function take(finds: readonly PanelFinds[], unfound: readonly string[]): void {
  const session = currentSession();
  // The axes may have changed, or gone, during the search.
  const fresh = session.tables.flatMap((table) => {
    const all = finds.find(({ axes }) => axes.id === table.axes.id)?.found ?? [];
    const found = all
      .flatMap((series) => ownPart({ ...session, table }, series) ?? [])
      .filter((series) => !twinOf(series));
    return found.length ? { axes: table.axes, found } : [];
  });
  const count = sum(finds, ({ found }) => found.length);
  const empty = finds
    .filter(({ axes }) => !finds.some((other) => shareX(other.axes, axes) && other.found.length))
    .map(({ axes }) => `“${axes.name}”`);
  if (fresh.length) useExtraction.setState({ toReview: takeInPanels(fresh).map(({ id }) => id) });
  if (empty.length) {
    const where = count ? ` in ${new Intl.ListFormat('en-GB').format(empty)}` : '';
    inform(
      `No series was found${where}. Click one with the Extract tool, or trace it in Guided mode.${session.figure.searchMask ? ' Dimmed parts are not searched.' : ''}`,
    );
  } else if (!fresh.length) inform(`Found ${count} series, and none is new.`);
  else if (unfound.length) inform(`${unfoundInWords(unfound)} Click it with the Extract tool.`);
  updateSession({ tool: 'extract' });
}

export const stopFinding = () => wholeSearcher.cancel();
