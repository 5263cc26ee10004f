// Starts the recogniser from its files, on the same WebAssembly runtime in the browser and in Node.
import { classesIn, STRIP_HEIGHT, type Recognise } from './recognise.ts';

export async function startRecogniser(
  files: Record<'model' | 'dictionary' | 'runtime', Uint8Array>,
): Promise<Recognise> {
  const { env, InferenceSession, Tensor } = await import('onnxruntime-web/wasm');
  // Threads would need the page to be isolated, which a static host cannot promise.
  env.wasm.numThreads = 1;
  env.wasm.wasmBinary = files.runtime;
  const session = await InferenceSession.create(files.model, { logSeverityLevel: 3 });
  const classes = classesIn(new TextDecoder().decode(files.dictionary));
  let previous: Promise<unknown> = Promise.resolve();
  return (planes, width) => {
    // The runtime takes one run at a time.
    const run = previous.then(() =>
      session.run({ [session.inputNames[0]]: new Tensor('float32', planes, [1, 3, STRIP_HEIGHT, width]) }),
    );
    previous = run.catch(() => undefined);
    return run.then((outputs) => ({ likelihoods: outputs[session.outputNames[0]].data as Float32Array, classes }));
  };
}
