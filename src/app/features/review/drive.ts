// Tells the proposal's state machine what happens in the editor, and has its effects carried out.
import { viewKey } from '../../picture/pictures.ts';
import { lacksImage, useEditor, type Session } from '../../store/editor.ts';
import { messageOf } from '../../store/notices.ts';
import { usePreferences } from '../../store/preferences.ts';
import { performEffectsWith, send, useProposal } from '../../store/proposal/store.ts';

/** Leaves the network and the processor to the first screen. */
const FIRST_SCREEN_MILLISECONDS = 1000;

const effects = () => import('./effects.ts');

const placeOf = ({ slot, figure }: Session) => [slot.id, figure.id, viewKey(figure)].join();

/** Work by hand goes on whatever becomes of a proposal. */
export function driveProposals(): void {
  // One after the other, so that no job starts before the last has been cancelled.
  let queue = Promise.resolve();
  performEffectsWith((effect) => {
    const { place } = useProposal.getState();
    queue = queue
      .then(effects)
      .then(({ perform }) => {
        if (effect.type === 'cancel' || place === useProposal.getState().place) perform(effect);
      })
      .catch((error: unknown) => {
        if ('job' in effect) send({ type: 'failed', job: effect.job, reason: messageOf(error) });
        else reportError(error);
      });
  });
  useEditor.subscribe(({ session }, { session: before }) => {
    if (!session) send({ type: 'project closed' });
    else if (session.figure !== before?.figure && placeOf(session) !== useProposal.getState().place) {
      const reads = usePreferences.getState().readsAxes && !lacksImage(session);
      send({ type: 'figure shown', place: placeOf(session), view: viewKey(session.figure), reads });
    } else if (before && session.tool !== before.tool) send({ type: 'tool changed', from: before.tool });
  });
  setTimeout(() => {
    if (!usePreferences.getState().readsAxes || useEditor.getState().session) return;
    effects().then(
      ({ warmUpReading }) => warmUpReading(),
      () => undefined,
    );
  }, FIRST_SCREEN_MILLISECONDS);
}
