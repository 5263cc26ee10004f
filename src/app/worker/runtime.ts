// The WebAssembly that runs the networks. The page fetches it once, for all its workers, however often they restart.
import url from 'onnxruntime-web/ort-wasm-simd-threaded.wasm?url';
import { fetchFile } from './fetch-file.ts';
import { once } from '../../core/once.ts';

/** A blob reaches a worker without being copied. */
export const runtime = once(async () => new Blob([await fetchFile(url, 'The code that reads figures')]));

export type Runtime = typeof runtime;
