// Looks through files for charts, and reads those that are ticked, while the user chooses.
import { figureFromPaper } from '../../../core/project/create.ts';
import type { Figure, Source } from '../../../core/project/document.ts';
import { pagesOf } from '../../picture/pages.ts';
import { thumbnailOf } from '../../picture/thumbnail.ts';
import { messageOf } from '../../store/notices.ts';
import type { Draft } from './draft.ts';
import { inTurn, Readers } from './readers.ts';
import { changeQueue, isPending, isTicked, takenFrom, useQueue, type Queue, type Taken } from './state.ts';

/** `siblings` are the figures of the project that the charts will join. Undefined when the user cancels. */
export function askForCharts(
  sources: readonly Source[],
  siblings: readonly Figure[],
  failures: readonly string[],
  draft: Draft,
) {
  useQueue.getState().queue?.answer();
  return new Promise<Taken | 'by hand' | undefined>((resolve) => {
    const ended = new AbortController();
    const readers = new Readers();
    const unsubscribe = useQueue.subscribe(({ queue }) => {
      if (!queue) return;
      void draft.keep(queue.charts).then((isKept) => isKept && !ended.signal.aborted && changeQueue({ isKept }));
      advance(queue, readers);
    });
    function answer(taken?: Taken | 'by hand'): void {
      ended.abort();
      unsubscribe();
      readers.end();
      useQueue.setState({ queue: undefined });
      resolve(taken);
    }
    const title = `Charts in ${sources.length > 1 ? `${sources.length} files` : `“${sources[0].name}”`}`;
    useQueue.setState({
      queue: { title, progress: 'Looking…', charts: [], failures, hasPages: sources.length === 1, answer },
    });
    void lookThrough(sources, siblings, ended.signal);
  });
}

async function lookThrough(sources: readonly Source[], siblings: readonly Figure[], ended: AbortSignal): Promise<void> {
  const change = (changes: (queue: Queue) => Partial<Queue>) => {
    const { queue } = useQueue.getState();
    if (queue && !ended.aborted) changeQueue(changes(queue));
  };
  const figures = [...siblings];
  for (const source of sources) {
    for (let [page, count] = [1, 1]; page <= count && !ended.aborted; page++) {
      await inTurn(async () => {
        const pages = await pagesOf(source.bytes);
        count = pages.pageCount;
        const place =
          sources.length > 1 ? `file ${sources.indexOf(source) + 1} of ${sources.length}` : `page ${page} of ${count}`;
        change(() => ({ progress: `Looking through ${place}…` }));
        for (const found of await pages.viewsOn(page)) {
          const figure = figureFromPaper(source, found, figures, sources.length > 1);
          const chart = { ...found, figure, source, thumbnail: thumbnailOf(await pages.picture(found.view)) };
          figures.push(figure);
          change(({ charts }) => ({ charts: [...charts, chart] }));
        }
      }).catch((error: unknown) =>
        change(({ failures }) => ({ failures: [...failures, `“${source.name}”: ${messageOf(error)}`] })),
      );
    }
  }
  change(() => ({ progress: undefined }));
}

function advance(queue: Queue, readers: Readers): void {
  const pending = queue.charts.filter((chart) => isTicked(chart) && isPending(chart));
  const next = pending.find(({ isBeingRead }) => !isBeingRead);
  if (next) readers.offer(next);
  else if (queue.isAwaited && !queue.progress && !pending.length) takeTicked(queue);
}

export function takeTicked({ charts, failures, answer }: Queue): void {
  const ticked = charts.filter(isTicked);
  const failedFiles = failures.map((text) => ({ file: '', text }));
  if (ticked.length) answer({ ...takenFrom(ticked), ...(failures.length && { failedFiles }) });
  else changeQueue({ isAwaited: false });
}
