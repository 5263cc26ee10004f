// Opens the networks in a worker, each when it is first needed. The command line's counterpart is node/networks.ts.
import matcherUrl from '../../../model/matcher.onnx?url';
import readerUrl from '../../../model/reader.onnx?url';
import recogniserUrl from '../../../model/recogniser.onnx?url';
import { openNetwork, type Network } from '../../vision/recognise/network.ts';
import { fetchFile } from './fetch-file.ts';
import { once } from '../../core/once.ts';
import type { Runtime } from './runtime.ts';

async function started(runtime: Runtime) {
  const onnx = await import('onnxruntime-web/wasm');
  onnx.env.wasm.numThreads = 1;
  onnx.env.wasm.wasmBinary = await (await runtime()).arrayBuffer();
  return { onnx };
}

function network(url: string, what: string): (runtime: Runtime) => Network {
  const opened = once(async (runtime: Runtime) =>
    openNetwork(...(await Promise.all([started(runtime), fetchFile(url, what)]))),
  );
  return (runtime) => async (input, shape) => (await opened(runtime))(input, shape);
}

export const recogniser = network(recogniserUrl, 'The recogniser');
export const matcher = network(matcherUrl, 'The marker matcher');
export const reader = network(readerUrl, 'The label reader');
