import { useSession } from '../../store/editor.ts';
import { wantsSeries } from '../../store/proposal/state.ts';
import { useProposal } from '../../store/proposal/store.ts';

/** A glance has offered axes, and the series will follow the close look, which can take many seconds. */
export function useLookingClosely(): boolean {
  const isReading = useProposal(({ axes }) => axes.stage === 'reading' && axes.offers.length > 0);
  return useSession(wantsSeries) && isReading;
}
