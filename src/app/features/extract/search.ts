// Asks the worker for what the pointer would do: for show while it moves, and for keeps on a click.
import type { Series } from '../../../core/project/document.ts';
import { viewKey } from '../../picture/pictures.ts';
import { useEditor } from '../../store/editor.ts';
import { complain, messageOf } from '../../store/notices.ts';
import { latestOnly } from '../../worker/latest.ts';
import { forgetFailure } from '../../worker/surveys.ts';
import { Cancelled } from '../../worker/running.ts';
import { pointerSearcher } from '../../worker/searcher.ts';
import { useExtraction } from './state.ts';

export interface Outcome {
  readonly preview?: Series;
  /** Puts it into the document. */
  take(): void;
}

/** Reads the document only once it is called. Gives nothing where there is nothing left to do. */
export type Search = () => Promise<Outcome | undefined>;

const whenFree = latestOnly();
let previewRound = 0;

export function showPreview(search: Search): void {
  const [round, asked] = [previewRound, placeInHand()];
  const isWanted = () => round === previewRound && placeInHand() === asked;
  whenFree(async () => {
    // A failure is reported when the user asks for the result.
    const outcome = isWanted() ? await search().catch(() => undefined) : undefined;
    if (isWanted()) useExtraction.setState({ preview: outcome?.preview });
  });
}

export function dropPreview(): void {
  previewRound++;
  useExtraction.setState({ preview: undefined });
}

let queue = Promise.resolve();
let cancellations = 0;

/** In the order of the user's clicks, each started only once the one before is in the document. */
export function searchForKeeps(search: Search): void {
  const asked = placeInHand();
  const count = (change: number) => useExtraction.setState(({ awaited }) => ({ awaited: awaited + change }));
  count(1);
  forgetFailure();
  queue = queue
    .then(async () => {
      const outcome = placeInHand() === asked ? await search() : undefined;
      if (placeInHand() === asked) outcome?.take();
    })
    .catch((error: unknown) => {
      if (!(error instanceof Cancelled)) complain(`${messageOf(error)} Your work is unharmed; try again.`);
    })
    .finally(() => {
      count(-1);
      dropPreview();
    });
}

/** Once every search asked for so far has ended, in whatever way. */
export const searchesDone = () => queue;

export function cancelSearches(): void {
  cancellations++;
  pointerSearcher.cancel();
}

function placeInHand(): string {
  const { session } = useEditor.getState();
  return session ? [cancellations, session.slot.id, session.figure.id, viewKey(session.figure)].join() : '';
}
