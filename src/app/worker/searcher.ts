// The page's side of a vision worker, which starts when needed and again after it has ended.
import { wrap, type Remote } from 'comlink';
import { newId } from '../../core/project/create.ts';
import { drawingIn } from '../picture/pages.ts';
import { pictureFor, sourceOf, viewKey } from '../picture/pictures.ts';
import { currentSession, type Session } from '../store/editor.ts';
import type { Vision } from './vision.worker.ts';

/** The user stopped the search, or went on to another figure. */
export class Cancelled extends Error {}

interface Running {
  readonly remote: Remote<Vision>;
  /** Of the calls under way. */
  readonly rejecters: Set<(reason: Error) => void>;
  readonly end: (reason: Error) => void;
  figure?: { readonly key: string; readonly loaded: Promise<void> };
}

class Searcher {
  #running?: Running;

  /** On the figure now in hand. */
  run<Result>(task: (vision: Remote<Vision>) => Promise<Result>): Promise<Result> {
    const session = currentSession();
    const key = viewKey(session.figure);
    if (this.#running?.rejecters.size && this.#running.figure?.key !== key) this.cancel();
    const running = (this.#running ??= this.#start());
    if (running.figure?.key !== key) running.figure = { key, loaded: load(running.remote, session) };
    const { remote, rejecters, figure } = running;
    figure.loaded.catch(() => (running.figure = undefined));
    return new Promise((resolve, reject) => {
      rejecters.add(reject);
      figure.loaded
        .then(() => task(remote))
        .finally(() => rejecters.delete(reject))
        .then(resolve, reject);
    });
  }

  /** A search cannot be interrupted, so its worker goes with it. */
  cancel(): void {
    this.#running?.end(new Cancelled());
  }

  #start(): Running {
    const worker = new Worker(new URL('./vision.worker.ts', import.meta.url), { type: 'module' });
    const running: Running = {
      remote: wrap<Vision>(worker),
      rejecters: new Set(),
      end: (reason) => {
        worker.terminate();
        if (this.#running === running) this.#running = undefined;
        for (const reject of running.rejecters) reject(reason);
      },
    };
    const died = () => running.end(new Error('The search stopped unexpectedly, perhaps for lack of memory.'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      died();
    });
    if ('locks' in navigator) {
      const lock = `worker ${newId()}`;
      void running.remote.holdLock(lock).then(() => navigator.locks.request(lock, died));
    }
    return running;
  }
}

async function load(remote: Remote<Vision>, { history: { present }, figure }: Session): Promise<void> {
  const [picture, drawing] = await Promise.all([
    pictureFor(present, figure),
    drawingIn(sourceOf(present, figure), figure),
  ]);
  await remote.load({ ...picture, levels: picture.levels.slice(0, 1) }, drawing);
}

/** Two, so that a click never waits for labels to be read. */
export const [pointerSearcher, wholeSearcher] = [new Searcher(), new Searcher()];
