// Runs a trained network, on the same WebAssembly runtime in the browser and in Node.
import { takingTurns } from '../../core/turns.ts';

/** Gives the outputs in the order in which the network lists them. */
export type Network = (input: Float32Array, shape: readonly number[]) => Promise<Float32Array[]>;

/** The runtime takes one task at a time, whichever network it is for. */
const inTurn = takingTurns();

export async function openNetwork(weights: Uint8Array, runtime: Uint8Array): Promise<Network> {
  const { env, InferenceSession, Tensor } = await import('onnxruntime-web/wasm');
  // Threads would need the page to be isolated, which a static host cannot promise.
  env.wasm.numThreads = 1;
  env.wasm.wasmBinary = runtime;
  const session = await inTurn(() => InferenceSession.create(weights, { logSeverityLevel: 3 }));
  return async (input, shape) => {
    const outputs = await inTurn(() => session.run({ [session.inputNames[0]]: new Tensor('float32', input, shape) }));
    return session.outputNames.map((name) => outputs[name].data as Float32Array);
  };
}
