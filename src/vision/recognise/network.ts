// Runs a trained network, on whichever build of ONNX Runtime the browser or Node has loaded.
import type * as Onnx from 'onnxruntime-web';
import { takingTurns } from '../../core/turns.ts';

/** Gives the outputs in the order in which the network lists them. */
export type Network = (input: Float32Array, shape: readonly number[]) => Promise<Float32Array[]>;

export type Networks = Readonly<Record<'recogniser' | 'reader', Network>> & SearchNetworks;

/** These compare with an example, so they cannot run before the search does. */
export type SearchNetworks = Readonly<Record<'matcher' | 'identity', Network>>;

export interface Runtime {
  readonly onnx: Pick<typeof Onnx, 'InferenceSession' | 'Tensor'>;
  readonly options?: Onnx.InferenceSession.SessionOptions;
}

/** A runtime takes one task at a time, whichever network it is for. */
const inTurn = takingTurns();

export async function openNetwork({ onnx, options }: Runtime, weights: Uint8Array): Promise<Network> {
  const session = await inTurn(() => onnx.InferenceSession.create(weights, { logSeverityLevel: 3, ...options }));
  return async (input, shape) => {
    const feeds = { [session.inputNames[0]]: new onnx.Tensor('float32', input, shape) };
    const outputs = await inTurn(() => session.run(feeds));
    return session.outputNames.map((name) => outputs[name].data as Float32Array);
  };
}
