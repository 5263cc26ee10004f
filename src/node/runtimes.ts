// The builds of ONNX Runtime for Node: the native one where it is installed, and else WebAssembly.
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type { Runtime } from '../vision/recognise/network.ts';
import { causeOf, usageFailure } from './failure.ts';

const MOST_THREADS = 4;

async function native(): Promise<Runtime> {
  // Left to itself, this build reports its use to its makers.
  process.env.ORT_DISABLE_TELEMETRY = '1';
  return {
    onnx: await import('onnxruntime-node'),
    options: {
      intraOpNumThreads: Math.min(availableParallelism(), MOST_THREADS),
      // A thread that spins between runs takes a core from the search, or from another figure.
      extra: { session: { intra_op: { allow_spinning: '0' } } },
      // No two inputs have one size, and a plan for each would only hold memory.
      enableMemPattern: false,
    },
  };
}

async function wasm(): Promise<Runtime> {
  // V8 would spend seconds on optimising code that runs once. Only the inner loops of the networks are worth it.
  setFlagsFromString('--wasm-tiering-budget=50000000');
  const onnx = await import('onnxruntime-web/wasm');
  onnx.env.wasm.numThreads = 1;
  onnx.env.wasm.wasmBinary = await readFile(
    new URL(import.meta.resolve('onnxruntime-web/ort-wasm-simd-threaded.wasm')),
  );
  return { onnx };
}

export function chosenRuntime(name = process.env.PLOTSNAP_RUNTIME): Promise<Runtime> {
  if (!name) return native().catch(wasm);
  if (name === 'wasm') return wasm();
  if (name !== 'native') throw usageFailure(`PLOTSNAP_RUNTIME is “${name}”, and can only be “native” or “wasm”.`);
  return native().catch((error: unknown) => {
    throw usageFailure(`PLOTSNAP_RUNTIME asks for onnxruntime-node, which did not load. ${causeOf(error)}`);
  });
}
