// Asks the worker what lies at some points: for show while the pointer moves, and for keeps on a click.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import { filledSeries } from '../../../core/project/edits/found.ts';
import type { RoutedSeries } from '../../../core/project/found.ts';
import { viewKey } from '../../picture/pictures.ts';
import { activeSeriesOf, currentSession, useEditor } from '../../store/editor.ts';
import { complain, messageOf } from '../../store/notices.ts';
import { latestOnly } from '../../worker/latest.ts';
import { Cancelled, pointerSearcher } from '../../worker/searcher.ts';
import { useExtraction } from './state.ts';

type Search = Promise<RoutedSeries | undefined>;

let last: { readonly key: string; readonly region: unknown; readonly search: Search } | undefined;

/** A click that follows a preview at the same place gets that very result. */
function search(at: readonly ImagePoint[]): Search {
  const { mode, region } = useExtraction.getState();
  const kind = at.length > 1 || mode === 'guided' ? 'curve' : mode === 'auto' ? undefined : mode;
  const key = JSON.stringify([viewKey(currentSession().figure), at, kind]);
  if (last?.key !== key || last.region !== region) {
    last = { key, region, search: pointerSearcher.run((vision) => vision.seriesAt(at, { kind, region })) };
    last.search.catch(() => (last = undefined));
  }
  return last.search;
}

const whenFree = latestOnly();
let previewRound = 0;

export function previewAt(at: readonly ImagePoint[]): void {
  const round = previewRound;
  whenFree(async () => {
    if (round !== previewRound) return;
    // A failure is reported when the user asks for the result.
    const found = await search(at).catch(() => undefined);
    const { session } = useEditor.getState();
    if (round !== previewRound || !session) return;
    const active = activeSeriesOf(session)?.series;
    const isForActive = active && (!active.points.size() || useExtraction.getState().dragged);
    const blank = isForActive ? active : createSeries(session.table.axes.id, session.figure.series);
    useExtraction.setState({ preview: found && filledSeries(blank, found) });
  });
}

export function dropPreview(): void {
  previewRound++;
  useExtraction.setState({ preview: undefined });
}

let queue = Promise.resolve();
let cancellations = 0;

/**
 * In the order of the user's clicks, each planned only once the one before is in the document. `plan` gives the points
 * to search at, and what to do with the result.
 */
export function searchForKeeps(
  plan: () => { readonly at: readonly ImagePoint[]; readonly take: (found?: RoutedSeries) => void } | undefined,
): void {
  const asked = placeInHand();
  const count = (change: number) => useExtraction.setState(({ awaited }) => ({ awaited: awaited + change }));
  count(1);
  queue = queue
    .then(async () => {
      const step = placeInHand() === asked ? plan() : undefined;
      const found = step && (await search(step.at));
      if (placeInHand() === asked) step?.take(found);
    })
    .catch((error: unknown) => {
      if (!(error instanceof Cancelled)) complain(`${messageOf(error)} Your work is unharmed; try again.`);
    })
    .finally(() => {
      count(-1);
      dropPreview();
    });
}

export function cancelSearches(): void {
  cancellations++;
  pointerSearcher.cancel();
}

function placeInHand(): string {
  const { session } = useEditor.getState();
  return session ? [cancellations, session.slot.id, session.figure.id, viewKey(session.figure)].join() : '';
}
