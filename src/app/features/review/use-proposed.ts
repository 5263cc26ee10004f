import { useMemo } from 'react';
import { useSession } from '../../store/editor.ts';
import { isOpen, newAmong, useProposal } from './state.ts';

/** The series now on offer. */
export function useProposed() {
  const proposal = useProposal();
  const known = useSession(({ figure }) => figure.series);
  const isShown = useSession((session) => isOpen(session, proposal));
  return useMemo(() => (isShown ? newAmong(proposal.proposed, known) : []), [isShown, proposal.proposed, known]);
}
