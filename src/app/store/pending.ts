// Edits that a worker is still refining, such as a click on its way to a marker's centre.
import { create } from 'zustand';

/** Milliseconds. The worker may be busy with a long search, and the edits are usable as they are. */
const LONGEST_WAIT = 5000;

export const usePending = create<{ edits: readonly Promise<unknown>[] }>(() => ({ edits: [] }));

export function markPending(edit: Promise<unknown>): void {
  usePending.setState(({ edits }) => ({ edits: [...edits, edit] }));
  void edit.finally(() => usePending.setState(({ edits }) => ({ edits: edits.filter((each) => each !== edit) })));
}

/** So that a file written straight after a click holds the numbers that stay on screen. */
export async function pendingEdits(): Promise<void> {
  const { edits } = usePending.getState();
  if (edits.length)
    await Promise.race([Promise.allSettled(edits), new Promise((done) => setTimeout(done, LONGEST_WAIT))]);
}
