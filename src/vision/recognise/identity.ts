// Asks the identity network "is this that series?" about cells, from the features that the recogniser kept for them.
import type { Network } from './network.ts';
import { FEATURE_COUNT, LAYER_COUNT, type Recognition } from './recognition.ts';

/** The columns of the network's answer. */
const KINDS = ['line', 'marker', 'bar'] as const;

/** The mean features of some cells of one series. */
export type Query = Float32Array;

/** For each cell that is asked about, the likelihood that it is of the query's series. */
export type Asker = (query: Query) => Promise<Float32Array>;

export function queryOf(
  { traits, traitsAt }: Recognition,
  cells: ArrayLike<number>,
  weightOf: (k: number) => number = () => 1,
): Query {
  const query = new Float32Array(FEATURE_COUNT);
  let total = 0;
  for (let k = 0; k < cells.length; k++) {
    const start = traitsAt[cells[k]];
    const weight = start && weightOf(k);
    for (let f = 0; weight && f < FEATURE_COUNT; f++) query[f] += weight * traits[start + LAYER_COUNT + f];
    total += weight;
  }
  return query.map((sum) => sum / (255 * total || 1));
}

export function askerAbout(
  { recognition, identity }: { readonly recognition: Recognition; readonly identity: Network },
  kind: (typeof KINDS)[number],
  cells: ArrayLike<number>,
): Asker {
  const { traits, traitsAt } = recognition;
  const rows = new Float32Array((1 + cells.length) * FEATURE_COUNT);
  for (let k = 0; k < cells.length; k++) {
    const start = traitsAt[cells[k]] + LAYER_COUNT;
    for (let f = 0; f < FEATURE_COUNT; f++) rows[(1 + k) * FEATURE_COUNT + f] = traits[start + f] / 255;
  }
  const column = KINDS.indexOf(kind);
  return async (query) => {
    const likelihoods = new Float32Array(cells.length);
    if (!cells.length) return likelihoods;
    const input = rows.slice();
    input.set(query);
    const [answers] = await identity(input, [1 + cells.length, FEATURE_COUNT]);
    for (let k = 0; k < cells.length; k++) likelihoods[k] = answers[KINDS.length * k + column];
    return likelihoods;
  };
}
