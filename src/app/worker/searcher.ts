// The page's side of a vision worker, which starts when needed and again after it has ended.
import { proxy, type Remote } from 'comlink';
import { viewKey } from '../picture/pictures.ts';
import { currentSession, type Session } from '../store/editor.ts';
import { awaitSurvey } from './surveys.ts';
import { Cancelled, figureForWorker, Running } from './running.ts';
import { compare, warmUpSurveyor } from './surveyor.ts';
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

  /** Loads the worker's code, while the user is still choosing a file. */
  warmUp(): void {
    this.#started();
    warmUpSurveyor();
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
  const key = viewKey(session.figure);
  const passed = <Result>(result: Promise<Result>) =>
    result.catch((error: unknown) => {
      // By way of the worker it would come back as a plain error.
      if (error instanceof Cancelled) running.end();
      throw error;
    });
  const surveys = {
    glance: () => passed(awaitSurvey(key, 'glance')),
    stated: () => passed(awaitSurvey(key, 'stated')),
    seen: () => passed(awaitSurvey(key, 'seen')),
    matcher: (input: Float32Array, shape: readonly number[]) => passed(compare('matcher', input, shape)),
    identity: (input: Float32Array, shape: readonly number[]) => passed(compare('identity', input, shape)),
  };
  return running.call(async (vision) => vision.load(await figureForWorker(session), proxy(surveys)));
}

/** Two, so that a click never waits for labels to be read. */
export const [pointerSearcher, wholeSearcher] = [new Searcher(), new Searcher()];
