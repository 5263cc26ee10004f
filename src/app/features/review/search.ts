// Searches whole plots in the background, and proposes what they hold.
import { axesFromFound } from '../../../core/axes/create-axes.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Axes } from '../../../core/project/document.ts';
import { isUnsure } from '../../../core/project/doubts.ts';
import { filledSeries } from '../../../core/project/edits/found.ts';
import { unfoundInWords, type FoundAxes, type PlotFinds } from '../../../core/project/found.ts';
import { oneTableAPlot, yAxesWith } from '../../../core/project/panels.ts';
import type { Table } from '../../../core/project/table.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { currentSession, updateSession } from '../../store/editor.ts';
import { complain, dismissNotice, inform, messageOf } from '../../store/notices.ts';
import { forgetFailure } from '../../worker/recognitions.ts';
import { Cancelled } from '../../worker/running.ts';
import { wholeSearcher } from '../../worker/searcher.ts';
import { doubtsIn } from '../axes/proposal/state.ts';
import { newAmong, NO_PROPOSAL, placeOf, useProposal, type Panel, type Proposed } from './state.ts';

interface Target {
  readonly panel: Panel;
  /** Those with the left Y axis. */
  readonly axes: Axes;
}

let round = 0;

/** For a figure that has just opened: the plots whose axes were read without doubt. */
export async function proposeUnasked(offers: readonly FoundAxes[]): Promise<void> {
  const nameOf = (offer: FoundAxes) => offer.name || `Panel ${offers.indexOf(offer) + 1}`;
  const sure = offers.filter((offer) => !doubtsIn(offer).length);
  const targets = sure.map((offer) => ({
    panel: { name: nameOf(offer), corners: offer.corners, hasSecondY: offer.secondY !== undefined },
    axes: axesFromFound(offer, ''),
  }));
  const gaps = offers
    .filter((offer) => !sure.includes(offer))
    .map((offer) => `${quoted(nameOf(offer))} is left out, because its axes could not be read.`);
  if (targets.length) await propose(targets, gaps);
}

function targetOf(table: Table): Target {
  const [axes, ...second] = yAxesWith(table.axes, currentSession());
  return { panel: { name: axes.name, axesId: axes.id, hasSecondY: second.length > 0 }, axes };
}

/** For a figure whose axes were accepted before it had been looked at closely. */
export async function proposeInHand(): Promise<void> {
  await propose([targetOf(currentSession().table)], []);
}

/** For the panel in hand, or for all that have axes. */
export async function findAllSeries(inEveryPanel: boolean): Promise<void> {
  const session = currentSession();
  const targets = (inEveryPanel ? oneTableAPlot(session) : [session.table]).map(targetOf);
  dismissNotice();
  forgetFailure();
  updateSession({ tool: 'extract' });
  if (!(await propose(targets, []))) return;
  const { proposed } = useProposal.getState();
  const { series, searchMask } = currentSession().figure;
  if (!proposed.length) {
    const dimmed = searchMask ? ' Dimmed parts are not searched.' : '';
    inform(`No series was found. Click one with the Extract tool, or trace it in Guided mode.${dimmed}`);
  } else if (!newAmong(proposed, series).length) inform(`Found ${proposed.length} series, and none is new.`);
}

/** Says whether every panel was searched. What the earlier ones gave is kept in any case. */
async function propose(targets: readonly Target[], gaps: readonly string[]): Promise<boolean> {
  const [own, session] = [++round, currentSession()];
  const region = session.figure.searchMask;
  let left = targets;
  useProposal.setState({ ...NO_PROPOSAL, place: placeOf(session), gaps }, true);
  for (const [index, target] of targets.entries()) {
    const { panel, axes } = target;
    const progress = targets.length > 1 ? `Searching panel ${index + 1} of ${targets.length}…` : 'Finding the series…';
    useProposal.setState({ progress });
    try {
      const finds = await wholeSearcher.run((vision) =>
        vision.allSeries({ axes, region, hasSecondY: panel.hasSecondY }),
      );
      if (own !== round) return false;
      add(panel, finds);
      left = left.filter((other) => other !== target);
    } catch (error) {
      if (own !== round) return false;
      if (error instanceof Cancelled) break;
      const retry = { label: 'Try again', run: () => void propose(targets, gaps) };
      complain(`Could not find the series of ${quoted(panel.name)}. ${messageOf(error)}`, retry);
    }
  }
  const unsearched = left.map(({ panel }) => `${quoted(panel.name)} was not searched.`);
  useProposal.setState((now) => ({ progress: undefined, gaps: [...now.gaps, ...unsearched] }));
  return !left.length;
}

function add(panel: Panel, { series, onSecondY, unfound, cutShort }: PlotFinds): void {
  const { proposed: before, gaps } = useProposal.getState();
  const proposed: Proposed[] = [...before];
  for (const found of [...series, ...onSecondY]) {
    const siblings = [
      ...currentSession().figure.series.filter(({ points }) => points.size()),
      ...proposed.map((each) => each.series),
    ];
    const filled = filledSeries(createSeries('', siblings), found);
    proposed.push({ panel, found, series: filled, isOnSecondY: onSecondY.includes(found), isTicked: !isUnsure(found) });
  }
  const isEmpty = proposed.length === before.length;
  const gap = isEmpty ? `No series was found in ${quoted(panel.name)}.` : unfound.length ? unfoundInWords(unfound) : [];
  useProposal.setState({ proposed, gaps: gaps.concat(gap, cutShort ?? []) });
}

export const stopSearching = () => wholeSearcher.cancel();

export function withdrawProposal(): void {
  round++;
  if (useProposal.getState().progress) stopSearching();
  useProposal.setState(NO_PROPOSAL, true);
}
