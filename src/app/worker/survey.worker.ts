// Runs the networks, for both searchers: it surveys the figure in hand, and compares marks for the searches.
import { expose } from 'comlink';
import { type SearchNetworks } from '../../vision/recognise/network.ts';
import { FEATURE_COUNT } from '../../vision/recognise/recognition.ts';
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

  compare: (name: keyof SearchNetworks, input: Float32Array, shape: readonly number[], runtime: Runtime) =>
    networksOn(runtime)[name](input, shape),

  /** Compiles what a survey runs, while the user is still choosing a file. */
  async warmUp(runtime: Runtime): Promise<void> {
    const [{ recogniser, reader, matcher, identity }, side] = [networksOn(runtime), 160];
    await recogniser(new Float32Array(3 * side * side), [1, 3, side, side]);
    await reader(new Float32Array(24 * side), [1, 1, 24, side]);
    await matcher(new Float32Array(2 * 3 * 40 * 40), [2, 3, 40, 40]);
    await identity(new Float32Array(side * FEATURE_COUNT), [side, FEATURE_COUNT]);
  },
};

export type SurveyWorker = typeof api;

expose(api);
