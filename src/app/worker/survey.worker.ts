// Runs the networks, for both searchers: it surveys the figure in hand, and matches markers.
import { expose } from 'comlink';
import { surveyorOf } from '../../vision/survey.ts';
import { holdLock, takeFigure, type SentFigure } from './in-worker.ts';
import { networksOn } from './networks.ts';
import type { Runtime } from './runtime.ts';

let loaded: ReturnType<typeof surveyorOf> | undefined;

function surveyor() {
  if (!loaded) throw new Error('No figure is loaded.');
  return loaded;
}

const api = {
  holdLock,

  load(figure: SentFigure, runtime: Runtime): void {
    loaded = surveyorOf(takeFigure(figure), networksOn(runtime));
  },

  glance: () => surveyor().plotAtAGlance(),
  stated: () => surveyor().stated(),
  seen: () => surveyor().seen(),

  match: (input: Float32Array, shape: readonly number[], runtime: Runtime) => networksOn(runtime).matcher(input, shape),

  /** Compiles what a survey runs, while the user is still choosing a file. */
  async warmUp(runtime: Runtime): Promise<void> {
    const [{ recogniser, reader, matcher }, side] = [networksOn(runtime), 160];
    await recogniser(new Float32Array(3 * side * side), [1, 3, side, side]);
    await reader(new Float32Array(24 * side), [1, 1, 24, side]);
    await matcher(new Float32Array(2 * 3 * 40 * 40), [2, 3, 40, 40]);
  },
};

export type SurveyWorker = typeof api;

expose(api);
