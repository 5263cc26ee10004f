import { useMemo } from 'react';
import type { Series } from '../../../core/project/document.ts';
import { isSameSeries } from '../../../core/project/cautions/same-series.ts';
import { useSession } from '../../store/editor.ts';
import { showsSeries, type Proposed } from '../../store/proposal/state.ts';
import { useProposal } from '../../store/proposal/store.ts';

/** Without those that the figure has by now. */
export const newAmong = (proposed: readonly Proposed[], known: readonly Series[]) =>
  proposed.filter(({ series }) => !known.some((other) => isSameSeries(other, series)));

/** The series now on offer. */
export function useProposed() {
  const offer = useProposal(({ series }) => series);
  const known = useSession(({ figure }) => figure.series);
  const isShown = useSession(({ history }) => showsSeries(offer, history.present));
  return useMemo(() => (isShown ? newAmong(offer.proposed, known) : []), [isShown, offer.proposed, known]);
}
