import { hasNoPoints } from '../../../core/project/document.ts';
import { useEditor, type Session, type ToolName } from '../../store/editor.ts';
import { awaitsMarks, offersFor, useReading } from '../axes/proposal/state.ts';
import { placeOf, useProposal } from './state.ts';

export const searching = () => import('./search.ts');

/** Whoever takes up one of these has chosen to work by hand. */
const HAND_TOOLS: readonly ToolName[] = ['calibrate', 'add', 'draw'];

const isByHand = (session?: Session) => session !== undefined && HAND_TOOLS.includes(session.tool);

export const wantsProposal = (session: Session) => !isByHand(session) && hasNoPoints(session.figure);

/** Proposes the series of an untouched figure once its axes are read, and gets out of the way of work by hand. */
export function watchForProposals(): void {
  useReading.subscribe(({ plots }, before) => {
    if (!plots.length || plots === before.plots) return;
    searching().then(({ proposeInHand, proposeUnasked }) => {
      const { session } = useEditor.getState();
      if (!session || !wantsProposal(session)) return undefined;
      const isTakenAtAGlance = !before.plots.length && before.offers.length > 0 && !awaitsMarks(session.table.axes);
      return isTakenAtAGlance ? proposeInHand() : proposeUnasked(offersFor(session, useReading.getState()).open);
    }, ignore);
  });
  useEditor.subscribe(({ session }, { session: before }) => {
    const { place } = useProposal.getState();
    if (place && (place !== placeOf(session) || (isByHand(session) && !isByHand(before))))
      searching().then(({ withdrawProposal }) => withdrawProposal(), ignore);
  });
}

const ignore = () => undefined;
