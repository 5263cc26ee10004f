// The series that a search of whole plots has found. None of them is in the document until the user accepts it.
import { create } from 'zustand';
import type { Project, Series } from '../../../core/project/document.ts';
import type { FoundAxes, RoutedSeries } from '../../../core/project/found.ts';
import { isSameSeries } from '../../../core/project/same-series.ts';
import { viewKey } from '../../picture/pictures.ts';
import type { Session } from '../../store/editor.ts';

/** A plot with axes in the document, or one whose axes are on offer. */
export interface Panel {
  readonly name: string;
  readonly axesId?: string;
  readonly corners?: FoundAxes['corners'];
  readonly hasSecondY: boolean;
}

export interface Proposed {
  readonly panel: Panel;
  readonly found: RoutedSeries;
  /** As it would be in the document. */
  readonly series: Series;
  readonly isOnSecondY: boolean;
  readonly isTicked: boolean;
}

export interface Proposal {
  /** The `placeOf` the figure that was searched. */
  readonly place?: string;
  /** Absent once the search has ended. */
  readonly progress?: string;
  readonly proposed: readonly Proposed[];
  /** What is known to be missing, as sentences. */
  readonly gaps: readonly string[];
  /** The project before the proposal was accepted. Undo leads back to it, and so to the proposal. */
  readonly acceptedIn?: Project;
}

export const NO_PROPOSAL: Proposal = { proposed: [], gaps: [] };

export const useProposal = create<Proposal>(() => NO_PROPOSAL);

export const placeOf = (session?: Session) =>
  session && [session.slot.id, session.figure.id, viewKey(session.figure)].join();

export const isOpen = (session: Session, { place, acceptedIn }: Proposal) =>
  place === placeOf(session) && (!acceptedIn || acceptedIn === session.history.present);

/** Without those that the figure has by now. */
export const newAmong = (proposed: readonly Proposed[], known: readonly Series[]) =>
  proposed.filter(({ series }) => !known.some((other) => isSameSeries(other, series)));

export function changeProposed(which: readonly Proposed[], changes: Partial<Proposed>): void {
  useProposal.setState(({ proposed }) => ({
    proposed: proposed.map((each) => (which.includes(each) ? { ...each, ...changes } : each)),
  }));
}
