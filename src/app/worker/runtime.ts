// The WebAssembly that runs the networks. The page fetches it once, for all its workers, however often they restart.
import gpuUrl from 'onnxruntime-web/ort-wasm-simd-threaded.jspi.wasm?url';
import url from 'onnxruntime-web/ort-wasm-simd-threaded.wasm?url';
import { once } from '../../core/once.ts';
import { fetchFile } from './fetch-file.ts';

export interface Build {
  /** A blob reaches a worker without being copied. */
  readonly code: Blob;
  readonly threads: number;
  readonly hasGpu: boolean;
  /** An earlier one failed to start, so no file may come from the browser's cache. */
  readonly isRetry: boolean;
}

export type Runtime = () => Promise<Build>;

const MOST_THREADS = 4;
const WHAT = 'The code that reads figures';
/** A module whose one function makes a vector. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** The build for graphics cards suspends WebAssembly while it waits for one. */
async function hasAdapter(): Promise<boolean> {
  if (!('gpu' in navigator && 'Suspending' in WebAssembly)) return false;
  return Boolean(await navigator.gpu.requestAdapter().catch(() => null));
}

/** After a build has failed to start, the plainest is tried. */
async function fetchBuild(isRetry: boolean): Promise<Build> {
  if (!('WebAssembly' in globalThis) || !WebAssembly.validate(Uint8Array.from(SIMD_PROBE))) {
    throw new Error(
      'This browser has no WebAssembly SIMD, which reading a figure needs. Update the browser, or set the axes and points by hand.',
    );
  }
  const threads = crossOriginIsolated && !isRetry ? Math.min(navigator.hardwareConcurrency, MOST_THREADS) : 1;
  // It is not stored for use offline.
  const forGpu = !isRetry && (await hasAdapter()) && (await fetchFile(gpuUrl, WHAT).catch(() => undefined));
  const code = new Blob([forGpu || (await fetchFile(url, WHAT, isRetry))]);
  return { code, threads, hasGpu: Boolean(forGpu), isRetry };
}

let build = once(() => fetchBuild(false));

export const runtime: Runtime = () => build();

export function forgetRuntime(): void {
  build = once(() => fetchBuild(true));
}
