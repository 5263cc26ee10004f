// Which places belong to each selected series. A small network, fitted on drawn charts, weighs the evidence at each.
import { sort } from 'd3-array';
import type { Point } from '../../../image/plane.ts';
import type { FigureAnalysis } from '../../../layout/analysis.ts';
import type { MarkerProposal } from '../proposal.ts';
import { evidenceAt, type Evidence } from './evidence.ts';
import { placesFor, Spots, type Place } from './places.ts';
import { rowOf } from './row.ts';
import fitted from './weights.json' with { type: 'json' };

export interface Weighed extends Place {
  /** That the series has a marker here. */
  readonly likelihood: number;
}

export interface Membership {
  readonly members: readonly Weighed[];
  readonly leftOut: readonly Weighed[];
}

/** In sizes: a place that was not proposed is no marker of its own so near to another. */
const SAME_MARKER = 0.45;
/** In log odds. Published figures are tidier than the gallery's, and what is proposed in them is more often right. */
const TRUST_IN_PROPOSALS = 1.4;

/** `all` are the plot's series, and `isWanted` tells where this one may lie. */
export async function placesAndEvidence(
  analysis: FigureAnalysis,
  own: MarkerProposal,
  all: readonly MarkerProposal[],
  isWanted: (at: Point) => boolean,
) {
  const rivals = all.flatMap((other) => (other === own ? [] : other.chosen));
  const chosen = sort(own.chosen, ({ px }) => px);
  const others = [...rivals, ...analysis.recognition.markers.filter(isWanted)];
  const places = placesFor(analysis, { ...own, chosen }, rowOf(chosen, own.example.size), others).filter(
    (at) => at.origin === 'proposed' || isWanted(at),
  );
  return { places, evidence: await evidenceAt(analysis, own, all, places) };
}

/** Each row of a layer is a bias, and then a weight for each value of the layer before. */
function likelihoodOf(evidence: Evidence): number {
  let values = fitted.inputs.map((name) => evidence[name]);
  for (const [depth, layer] of fitted.layers.entries()) {
    const before = depth ? values.map((value) => Math.max(0, value)) : values;
    values = layer.map((row) => {
      let total = row[0];
      for (let k = 0; k < before.length; k++) total += row[k + 1] * before[k];
      return total;
    });
  }
  return 1 / (1 + Math.exp(-values[0] - TRUST_IN_PROPOSALS * evidence.proposed));
}

export function membershipOf(places: readonly Place[], evidence: readonly Evidence[], size: number): Membership {
  const weighed = sort(
    places.map((place, k) => ({ ...place, likelihood: likelihoodOf(evidence[k]) })),
    ({ origin, likelihood }) => -likelihood - Number(origin === 'proposed' && likelihood > 0.5),
  );
  const spots = new Spots(SAME_MARKER * size);
  const apart = weighed.filter((at) => spots.take(at) || at.origin === 'proposed');
  return {
    members: apart.filter(({ likelihood }) => likelihood > 0.5),
    leftOut: apart.filter(({ likelihood }) => likelihood <= 0.5),
  };
}
