// How far a scan is turned: the angle at which the edges of its lines and text fall into the fewest rows and columns.
import { greatest, range } from 'd3-array';
import type { Grey } from './grey.ts';

const FAINTEST_EDGE = 15;
const MOST_EDGES = 30_000;
const STEEPEST = (6 * Math.PI) / 180;
/** A level page wins unless a turn is this much sharper: one gently sloping curve must not turn it. */
const CLEAR_GAIN = 1.12;

/** In radians, clockwise. Exactly 0 for a level page. */
export function tiltOf(grey: Grey, grain: number): number {
  const side = Math.max(grey.width, grey.height);
  const contrast = Math.min(45, FAINTEST_EDGE + 8 * grain);
  const [level, upright] = [edgesOf(grey, contrast, false), edgesOf(grey, contrast, true)];
  const sharpness = (angle: number, bin: number) =>
    profileEnergy(level, -Math.tan(angle), bin, side) + profileEnergy(upright, Math.tan(angle), bin, side);
  let best = 0;
  for (let [reach, step] = [STEEPEST, STEEPEST / 30]; reach * side > 0.5; [reach, step] = [step, step / 4]) {
    const bin = Math.max(1, (step * side) / 4);
    const angles = range(-reach, reach + step / 2, step).map((turn) => best + turn);
    best = greatest(angles, (angle) => sharpness(angle, bin)) ?? 0;
  }
  const squaresUprights = profileEnergy(upright, Math.tan(best), 1, side) > 0.9 * profileEnergy(upright, 0, 1, side);
  return Math.abs(best) * side > 1 && squaresUprights && sharpness(best, 1) > CLEAR_GAIN * sharpness(0, 1) ? best : 0;
}

/** Pairs of (along, across), where darkness falls most steeply over `stride`. */
function edgesOf({ width, dark }: Grey, contrast: number, isUpright: boolean): Float32Array {
  const stride = isUpright ? 1 : width;
  const found: number[] = [];
  for (let i = 2 * stride; i < dark.length - 2 * stride; i++) {
    const fall = dark[i - stride] - dark[i + stride];
    if (fall > contrast && fall > dark[i - 2 * stride] - dark[i] && fall >= dark[i] - dark[i + 2 * stride])
      found.push(i);
  }
  const every = Math.ceil(found.length / MOST_EDGES);
  const edges = new Float32Array(found.length && 2 * Math.ceil(found.length / every));
  for (let k = 0; k < edges.length; k += 2) {
    const i = found[(k / 2) * every];
    edges[k + Number(isUpright)] = i % width;
    edges[k + Number(!isUpright)] = Math.floor(i / width);
  }
  return edges;
}

/** Of the projection profile. Over neighbouring bins in pairs, so that it does not matter where the bins' borders fall. */
function profileEnergy(edges: Float32Array, slope: number, bin: number, side: number): number {
  const counts = new Float64Array(Math.ceil((1.4 * side) / bin) + 2);
  const margin = 0.5 + Math.ceil(0.15 * side);
  for (let k = 0; k < edges.length; k += 2) counts[((edges[k + 1] + slope * edges[k] + margin) / bin) | 0]++;
  let total = 0;
  for (let k = 1; k < counts.length; k++) total += (counts[k] + counts[k - 1]) ** 2;
  return total;
}
