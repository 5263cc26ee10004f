// Does what the proposal's state machine asks for, and tells it what came of that. Nothing is decided here.
import { axesFromFound } from '../../../core/axes/create-axes.ts';
import { createSeries } from '../../../core/project/create.ts';
import { isUnsure } from '../../../core/project/finds/doubts.ts';
import { filledSeries } from '../../../core/project/edits/found.ts';
import { unfoundInWords } from '../../../core/project/finds/found.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { viewKey } from '../../picture/pictures.ts';
import { checkAgainstLabels, currentSession } from '../../store/editor.ts';
import { complain, inform, messageOf } from '../../store/notices.ts';
import { settleInPanels } from '../../store/panels.ts';
import type { Effect } from '../../store/proposal/events.ts';
import type { Panel, Proposed } from '../../store/proposal/state.ts';
import { send, useProposal } from '../../store/proposal/store.ts';
import { forgetFailure, isRecognised } from '../../worker/surveys.ts';
import { Cancelled } from '../../worker/running.ts';
import { pointerSearcher, wholeSearcher } from '../../worker/searcher.ts';
import { newAmong } from './use-proposed.ts';

export function perform(effect: Effect): void {
  switch (effect.type) {
    case 'read':
    case 'search': {
      const { job } = effect;
      if (!isAwaited(job)) return;
      forgetFailure();
      (effect.type === 'read' ? read(job) : search(job, effect.panel)).catch((error: unknown) =>
        send(
          error instanceof Cancelled ? { type: 'cancelled', job } : { type: 'failed', job, reason: messageOf(error) },
        ),
      );
      return;
    }
    case 'cancel':
      wholeSearcher.cancel();
      return;
    case 'find ticks':
      // Marks then stay where they are clicked.
      findTicks().catch(() => undefined);
      return;
    case 'use plots':
      checkAgainstLabels(effect.plots);
      if (effect.settled) settleInPanels({ settled: effect.settled });
      return;
    case 'report search':
      reportSearch();
      return;
    case 'complain':
      complain(effect.text, { label: 'Try again', run: () => send(effect.retry) });
  }
}

export const warmUpReading = () => wholeSearcher.warmUp();

function isAwaited(job: number): boolean {
  const { axes, series } = useProposal.getState();
  return [axes, series].some((part) => 'job' in part && part.job === job);
}

async function read(job: number): Promise<void> {
  const plot = isRecognised(viewKey(currentSession().figure)) ? undefined : await glance();
  if (plot) send({ type: 'glimpsed', job, plot });
  if (isAwaited(job)) send({ type: 'plots read', job, plots: await wholeSearcher.run((vision) => vision.plots()) });
}

/** What goes wrong here goes wrong in the close reading too, and is reported there. */
const glance = () =>
  wholeSearcher
    .run((vision) => vision.glance())
    .catch((error: unknown) => (error instanceof Cancelled ? Promise.reject(error) : undefined));

async function findTicks(): Promise<void> {
  const { place } = useProposal.getState();
  send({ type: 'ticks found', place, plots: await pointerSearcher.run((vision) => vision.plots()) });
}

const NONE_FOUND = 'No series was found';

async function search(job: number, panel: Panel): Promise<void> {
  const axes = 'axes' in panel ? panel.axes : axesFromFound(panel.offer, '');
  const asked = { axes, region: currentSession().figure.searchMask, hasSecondY: panel.hasSecondY };
  const finds = await wholeSearcher.run((vision) => vision.allSeries(asked));
  const { series, onSecondY, unfound, cutShort, remarks = [] } = finds;
  if (!isAwaited(job)) return;
  const siblings = [
    ...currentSession().figure.series.filter(({ points }) => points.size()),
    ...useProposal.getState().series.proposed.map((each) => each.series),
  ];
  const proposed = [...series, ...onSecondY].map((found): Proposed => {
    const filled = filledSeries(createSeries('', siblings), found);
    siblings.push(filled);
    return { panel, found, finds, series: filled, isOnSecondY: onSecondY.includes(found), isTicked: !isUnsure(found) };
  });
  const none = remarks.length ? [] : `${NONE_FOUND} in ${quoted(panel.name)}.`;
  const gap = !proposed.length ? none : unfound.length ? unfoundInWords(unfound) : [];
  send({ type: 'panel searched', job, proposed, gaps: [gap, cutShort ?? [], remarks.map(({ text }) => text)].flat() });
}

function reportSearch(): void {
  const { proposed, gaps } = useProposal.getState().series;
  const { series, searchMask } = currentSession().figure;
  if (!proposed.length) {
    const dimmed = searchMask ? ' Dimmed parts are not searched.' : '';
    const why = gaps.filter((gap) => !gap.startsWith(NONE_FOUND)).join(' ');
    inform(`${NONE_FOUND}. ${why || 'Click one with the Extract tool, or trace it in Guided mode.'}${dimmed}`);
  } else if (!newAmong(proposed, series).length) inform(`Found ${proposed.length} series, and none is new.`);
}
