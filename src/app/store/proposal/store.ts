import { create } from 'zustand';
import { useEditor } from '../editor.ts';
import type { Effect, ProposalEvent } from './events.ts';
import { NO_PROPOSAL, type Proposal } from './state.ts';
import { transition } from './transition.ts';

export const useProposal = create<Proposal>(() => NO_PROPOSAL);

let perform: ((effect: Effect) => void) | undefined;

/** Effects need the workers, which lie above the store. */
export function performEffectsWith(performer: (effect: Effect) => void): void {
  perform = performer;
}

/** The one way in which the proposal changes. */
export function send(event: ProposalEvent): void {
  const [next, ...effects] = transition(useProposal.getState(), event, useEditor.getState().session);
  useProposal.setState(next, true);
  for (const effect of effects) perform?.(effect);
}
