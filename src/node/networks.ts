// Runs the networks in Node. Each loads when it is first needed. The app's counterpart is app/worker/networks.ts.
import { readdir, readFile } from 'node:fs/promises';
import { once } from '../core/once.ts';
import type { TimeCheck } from '../core/time-limit.ts';
import { chartOf, type Chart } from '../vision/chart.ts';
import { openNetwork, type Network } from '../vision/recognise/network.ts';
import type { Figure } from '../vision/survey.ts';
import { chosenRuntime } from './runtimes.ts';

/** A checkout has `model`. The package has only the app's copy, whose name carries a hash. */
const WEIGHT_FOLDERS = ['../../model/', '../app/assets/'];

const runtime = once(chosenRuntime);

async function weightsOf(name: string): Promise<Uint8Array> {
  const pattern = new RegExp(`^${name}(-[\\w-]{8})?\\.onnx$`);
  for (const folder of WEIGHT_FOLDERS.map((path) => new URL(path, import.meta.url))) {
    const file = (await readdir(folder).catch(() => [])).find((each) => pattern.test(each));
    if (file) return readFile(new URL(file, folder));
  }
  throw new Error(`The weights of the ${name} are missing. Install Plotsnap again.`);
}

function network(name: string): Network {
  const opened = once(async () => openNetwork(await runtime(), await weightsOf(name)));
  return async (...input) => (await opened())(...input);
}

const [recogniser, matcher, identity, reader] = ['recogniser', 'matcher', 'identity', 'reader'].map(network);

export const analysable = (figure: Figure, checkTime?: TimeCheck): Chart =>
  chartOf(figure, { recogniser, matcher, identity, reader }, checkTime);
