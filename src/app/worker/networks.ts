// Opens the networks in a worker, each when it is first needed. The command line's counterpart is node/networks.ts.
import identityUrl from '../../../model/identity.onnx?url';
import matcherUrl from '../../../model/matcher.onnx?url';
import readerUrl from '../../../model/reader.onnx?url';
import recogniserUrl from '../../../model/recogniser.onnx?url';
import { once } from '../../core/once.ts';
import { openNetwork, type Network, type Networks } from '../../vision/recognise/network.ts';
import { fetchFile } from './fetch-file.ts';
import type { Runtime } from './runtime.ts';
import { startFailure } from './start-failure.ts';

const started = once(async (runtime: Runtime) => {
  const { code, threads, ...rest } = await runtime();
  try {
    const onnx = await (rest.hasGpu ? import('onnxruntime-web/jspi') : import('onnxruntime-web/wasm'));
    Object.assign(onnx.env.wasm, { numThreads: threads, wasmBinary: await code.arrayBuffer() });
    return { onnx, ...rest };
  } catch (error) {
    throw startFailure(error);
  }
});

/** A graphics card pays for large inputs only. */
function network(url: string, what: string, isLarge = false): (runtime: Runtime) => Network {
  const opened = once(async (runtime: Runtime): Promise<Network> => {
    const { onnx, hasGpu, isRetry } = await started(runtime);
    const weights = await fetchFile(url, what, isRetry);
    const provider = hasGpu && isLarge ? 'webgpu' : 'wasm';
    const options = { executionProviders: [provider], enableMemPattern: false };
    const run = await openNetwork({ onnx, options }, weights).catch((error: unknown) => {
      throw startFailure(error);
    });
    // A card can be lost, or be too small for a tile.
    return provider === 'wasm'
      ? run
      : (...input) => run(...input).catch((error: unknown) => Promise.reject(startFailure(error)));
  });
  return (runtime) => async (input, shape) => (await opened(runtime))(input, shape);
}

const recogniser = network(recogniserUrl, 'The recogniser', true);
const matcher = network(matcherUrl, 'The marker matcher');
const identity = network(identityUrl, 'The network that tells series apart');
const reader = network(readerUrl, 'The label reader');

export const networksOn = (runtime: Runtime): Networks => ({
  recogniser: recogniser(runtime),
  matcher: matcher(runtime),
  identity: identity(runtime),
  reader: reader(runtime),
});
