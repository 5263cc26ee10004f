// Edits that a worker is still refining, such as a click on its way to a marker's centre.
import { create } from 'zustand';
import type { Edit } from '../../core/project/edits/edit.ts';
import { amendEdits } from './editor.ts';

/** Milliseconds. The worker may be waiting for the recogniser, and the edits are usable as they are. */
const LONGEST_WAIT = 1500;

export const usePending = create<{ edits: readonly Promise<void>[] }>(() => ({ edits: [] }));

const forget = (gone: readonly Promise<void>[]) =>
  usePending.setState(({ edits }) => ({ edits: edits.filter((each) => !gone.includes(each)) }));

/** Amends the document once the refinement comes, unless a file has been written without it. */
export function refineLater(refinement: Promise<Edit | undefined>): void {
  const pending: Promise<void> = refinement
    .then((edit) => {
      if (edit && usePending.getState().edits.includes(pending)) amendEdits(edit);
    })
    .finally(() => forget([pending]));
  usePending.setState(({ edits }) => ({ edits: [...edits, pending] }));
}

/** So that a file written straight after a click holds the numbers that stay on screen: late refinements are dropped. */
export async function pendingEdits(): Promise<void> {
  const { edits } = usePending.getState();
  if (!edits.length) return;
  await Promise.race([Promise.allSettled(edits), new Promise((done) => setTimeout(done, LONGEST_WAIT))]);
  forget(edits);
}
