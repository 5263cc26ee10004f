// Recognises one figure. That takes seconds, which neither searcher can spare.
import { expose } from 'comlink';
import { recognise } from '../../vision/recognise/recognise.ts';
import type { Picture } from '../picture/picture.ts';
import { holdLock, takeRaster } from './in-worker.ts';
import { recogniser } from './networks.ts';
import type { Runtime } from './runtime.ts';

const api = {
  holdLock,
  recognise: (picture: Picture, runtime: Runtime) => recognise(takeRaster(picture), recogniser(runtime)),
};

export type Recogniser = typeof api;

expose(api);
