import { useSession } from '../../store/editor.ts';
import { useReading } from '../axes/proposal/state.ts';
import { wantsProposal } from './watch.ts';

/** A glance has offered axes, and the series will follow the close look, which can take many seconds. */
export function useLookingClosely(): boolean {
  const isReading = useReading(({ progress, offers }) => progress !== undefined && offers.length > 0);
  return useSession(wantsProposal) && isReading;
}
