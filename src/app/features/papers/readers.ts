// The workers that read queued charts.
import { proxy } from 'comlink';
import { takingTurns } from '../../../core/turns.ts';
import { drawingIn, pictureIn } from '../../picture/pages.ts';
import { messageOf } from '../../store/notices.ts';
import type { QueueReader } from '../../worker/queue.worker.ts';
import { Running } from '../../worker/running.ts';
import { runtime } from '../../worker/runtime.ts';
import { changeCharts, type QueuedChart } from './state.ts';

/** Each takes up to half a gigabyte. */
const MOST_READERS = 3;

/** Only a few files stay open, so one must be done with before the next is touched. */
export const inTurn = takingTurns();

export class Readers {
  readonly #all: Running<QueueReader>[] = [];
  readonly #busy = new Set<Running<QueueReader>>();

  /** Does nothing while all are busy: each asks for more by the change that it makes when it is done. */
  offer(chart: QueuedChart): void {
    if (this.#busy.size >= Math.max(1, Math.min(MOST_READERS, navigator.hardwareConcurrency - 1))) return;
    const reader = this.#all.find((each) => !each.hasEnded && !this.#busy.has(each)) ?? this.#started();
    this.#busy.add(reader);
    changeCharts([chart], { isBeingRead: true });
    const { source, view } = chart;
    void reader
      .call(async (remote) => {
        const [picture, drawing] = await inTurn(
          async () => [await pictureIn(source, view), await drawingIn(source, view)] as const,
        );
        return {
          readings: await remote.read({ ...picture, levels: picture.levels.slice(0, 1) }, drawing, proxy(runtime)),
        };
      })
      .catch((error: unknown) => ({ failure: messageOf(error) }))
      .then((result) => {
        this.#busy.delete(reader);
        changeCharts([chart], { ...result, isBeingRead: false });
      });
  }

  end(): void {
    for (const reader of this.#all) reader.end();
  }

  #started(): Running<QueueReader> {
    const reader = new Running<QueueReader>(
      new Worker(new URL('../../worker/queue.worker.ts', import.meta.url), { type: 'module' }),
    );
    this.#all.push(reader);
    return reader;
  }
}
