// The page's side of a vision worker, which starts when needed and again after it has ended.
import { proxy, type Remote } from 'comlink';
import { drawingIn } from '../picture/pages.ts';
import { sourceOf, viewKey } from '../picture/pictures.ts';
import { currentSession, type Session } from '../store/editor.ts';
import { awaitRecognition } from './recognitions.ts';
import { Cancelled, fullSizePicture, Running } from './running.ts';
import { runtime } from './runtime.ts';
import type { Vision } from './vision.worker.ts';

class Searcher {
  #running?: Running<Vision>;
  #figure?: { readonly key: string; readonly loaded: Promise<void> };

  /** On the figure now in hand. */
  run<Result>(task: (vision: Remote<Vision>) => Promise<Result>): Promise<Result> {
    const session = currentSession();
    const key = viewKey(session.figure);
    if (this.#running?.isBusy && this.#figure?.key !== key) this.cancel();
    const running = this.#started();
    if (this.#figure?.key !== key) this.#figure = { key, loaded: load(running, session) };
    const { loaded } = this.#figure;
    loaded.catch(() => {
      if (this.#figure?.loaded === loaded) this.#figure = undefined;
    });
    return running.call((vision) => loaded.then(() => task(vision)));
  }

  /** It does not count as busy, so that a figure which opens meanwhile takes the worker over. */
  warmUp(): void {
    this.#started().callAside((vision) => vision.warmUp(proxy(runtime)));
  }

  #started(): Running<Vision> {
    if (this.#running && !this.#running.hasEnded) return this.#running;
    this.#figure = undefined;
    return (this.#running = new Running(
      new Worker(new URL('./vision.worker.ts', import.meta.url), { type: 'module' }),
    ));
  }

  /** A search cannot be interrupted, so its worker goes with it. */
  cancel(): void {
    this.#running?.end();
  }
}

function load(running: Running<Vision>, session: Session): Promise<void> {
  const { history, figure } = session;
  const recognised = () =>
    awaitRecognition(viewKey(figure)).catch((error: unknown) => {
      // By way of the worker it would come back as a plain error.
      if (error instanceof Cancelled) running.end();
      throw error;
    });
  return running.call(async (vision) => {
    const [picture, drawing] = await Promise.all([
      fullSizePicture(session),
      drawingIn(sourceOf(history.present, figure), figure),
    ]);
    await vision.load({ picture, drawing }, proxy(recognised), proxy(runtime));
  });
}

/** Two, so that a click never waits for labels to be read. */
export const [pointerSearcher, wholeSearcher] = [new Searcher(), new Searcher()];
