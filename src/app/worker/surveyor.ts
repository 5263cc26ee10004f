// The page's side of the survey worker, which starts when needed and ends when it has long been idle.
import { proxy, type Remote } from 'comlink';
import { type SearchNetworks } from '../../vision/recognise/network.ts';
import { viewKey } from '../picture/pictures.ts';
import type { Session } from '../store/editor.ts';
import { figureForWorker, Running } from './running.ts';
import { runtime } from './runtime.ts';
import { isStartFailure } from './start-failure.ts';
import type { SurveyWorker } from './survey.worker.ts';

/** WebAssembly gives its memory back only with its worker. */
const IDLE_MILLISECONDS = 120_000;

let running: Running<SurveyWorker> | undefined;
let figure: { readonly key: string; readonly loaded: Promise<void> } | undefined;
let [surveys, idleTimer] = [0, 0];

function started(): Running<SurveyWorker> {
  if (running && !running.hasEnded) return running;
  figure = undefined;
  return (running = new Running(new Worker(new URL('./survey.worker.ts', import.meta.url), { type: 'module' })));
}

/** Where the runtime fails to start, it is fetched afresh and tried once more, on one thread. */
async function call<Result>(task: (remote: Remote<SurveyWorker>) => Promise<Result>): Promise<Result> {
  try {
    return await started().call(task);
  } catch (error) {
    if (!isStartFailure(error)) throw error;
    return await started().call(task);
  } finally {
    clearTimeout(idleTimer);
    idleTimer = window.setTimeout(() => running?.isBusy || running?.end(), IDLE_MILLISECONDS);
  }
}

export function survey<Result>(session: Session, task: (remote: Remote<SurveyWorker>) => Promise<Result>) {
  const key = viewKey(session.figure);
  surveys++;
  return call(async (remote) => {
    if (figure?.key !== key) {
      const loaded = figureForWorker(session).then((sent) =>
        figure?.loaded === loaded ? remote.load(sent, proxy(runtime)) : undefined,
      ) as Promise<void>;
      figure = { key, loaded };
      loaded.catch(() => figure?.loaded === loaded && (figure = undefined));
    }
    await figure.loaded;
    return task(remote);
  }).finally(() => surveys--);
}

/** A survey cannot be interrupted, so its worker goes with it. */
export function abandonSurveys(): void {
  if (surveys) running?.end();
}

export const compare = (name: keyof SearchNetworks, input: Float32Array, shape: readonly number[]) =>
  call((remote) => remote.compare(name, input, shape, proxy(runtime)));

/** A failure is reported when a search needs the networks. */
export const warmUpSurveyor = () => void call((remote) => remote.warmUp(proxy(runtime))).catch(() => undefined);
