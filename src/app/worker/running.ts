// The page's hold on a worker: its calls fail, rather than hang, once it has ended or died.
import { wrap, type Remote } from 'comlink';
import { newId } from '../../core/project/create.ts';
import { drawingIn } from '../picture/pages.ts';
import { pictureFor, sourceOf } from '../picture/pictures.ts';
import type { Session } from '../store/editor.ts';
import type { holdLock, SentFigure } from './in-worker.ts';
import { forgetRuntime } from './runtime.ts';
import { isStartFailure } from './start-failure.ts';

/** The user stopped the search, or went on to another figure. */
export class Cancelled extends Error {}

interface Watchable {
  readonly holdLock: typeof holdLock;
}

export class Running<Api extends Watchable> {
  readonly #worker: Worker;
  readonly #remote: Remote<Api>;
  /** Of the calls under way. */
  readonly #rejecters = new Set<(reason: Error) => void>();
  hasEnded = false;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#remote = wrap<Api>(worker);
    const died = () => this.end(new Error('The search stopped unexpectedly, perhaps for lack of memory.'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that did not load gives an event without a message.
      if (event instanceof ErrorEvent) died();
      else this.end(new Error('The search could not be loaded. Check the connection.'));
    });
    if ('locks' in navigator) {
      const lock = `worker ${newId()}`;
      void (this.#remote as Remote<Watchable>).holdLock(lock).then(() => navigator.locks.request(lock, died));
    }
  }

  get isBusy(): boolean {
    return this.#rejecters.size > 0;
  }

  call<Result>(task: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#rejecters.add(reject);
      task(this.#remote)
        .finally(() => this.#rejecters.delete(reject))
        .catch((error: unknown) => {
          if (isStartFailure(error) && !this.hasEnded) {
            // The runtime cannot start twice in one worker.
            forgetRuntime();
            this.end(error);
          }
          throw error;
        })
        .then(resolve, reject);
    });
  }

  end(reason: Error = new Cancelled()): void {
    this.#worker.terminate();
    this.hasEnded = true;
    for (const reject of this.#rejecters) reject(reason);
  }
}

/** The figure in hand, as a worker takes it. That has no use for the picture's smaller levels. */
export async function figureForWorker({ history, figure }: Session): Promise<SentFigure> {
  const [picture, drawing] = await Promise.all([
    pictureFor(history.present, figure),
    drawingIn(sourceOf(history.present, figure), figure),
  ]);
  return { picture: { ...picture, levels: picture.levels.slice(0, 1) }, drawing };
}
