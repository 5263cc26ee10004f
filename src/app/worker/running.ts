// The page's hold on a worker: its calls fail, rather than hang, once it has ended or died.
import { wrap, type Remote } from 'comlink';
import { newId } from '../../core/project/create.ts';
import { pictureFor } from '../picture/pictures.ts';
import type { Session } from '../store/editor.ts';
import type { holdLock } from './in-worker.ts';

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
        .then(resolve, reject);
    });
  }

  /** For work whose result and failure matter to no one. */
  callAside(task: (remote: Remote<Api>) => Promise<unknown>): void {
    task(this.#remote).catch(() => undefined);
  }

  end(reason: Error = new Cancelled()): void {
    this.#worker.terminate();
    this.hasEnded = true;
    for (const reject of this.#rejecters) reject(reason);
  }
}

/** A worker has no use for the smaller levels. */
export async function fullSizePicture({ history, figure }: Session) {
  const picture = await pictureFor(history.present, figure);
  return { ...picture, levels: picture.levels.slice(0, 1) };
}
