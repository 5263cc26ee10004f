// Says what kind of series a click is on, so that the user need not.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Series } from '../../core/project/document.ts';
import { distance } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { likelihoodAt } from '../recognise/recognition.ts';
import { alikeRow } from '../series/bars/alike.ts';
import { findBoxes } from '../series/boxes/find-boxes.ts';
import { ridgeAt, ridgeNear } from '../series/curves/look.ts';
import { markerAt } from '../series/markers/seed.ts';

/** Likelihoods. A faint marker counts only where nothing else is. */
const [CLEAR, CLEAR_MARKER] = [0.5, 0.35];

/** Undefined on bare paper, text, axes and grids. */
export function kindAt(analysis: FigureAnalysis, at: ImagePoint): Series['kind'] | undefined {
  const { recognition } = analysis;
  const isInBar = Math.max(likelihoodAt(recognition, 'bar', at), likelihoodAt(recognition, 'barEnd', at)) > CLEAR;
  const marker = markerAt(recognition, at);
  if (marker && marker.likelihood > CLEAR_MARKER) return 'markers';
  if (isInBar && findBoxes(analysis, at, { mustBePlain: true })) return 'boxes';
  const ridge = ridgeNear(recognition, at);
  const isOnLine =
    ridge && distance(ridge, at) < 2 * recognition.cell && likelihoodAt(recognition, 'line', ridge) > CLEAR;
  if (isOnLine) return 'curve';
  if (isInBar) return 'bars';
  if (likelihoodAt(recognition, 'text', at) > CLEAR) return undefined;
  if (marker && marker.likelihood > (ridge ? ridgeAt(recognition, ridge) : 0)) return 'markers';
  // Deep inside a large bar the map of bars fades, as neither end is in sight.
  const row = ridge ? undefined : alikeRow(analysis, at);
  return row && (row.isSeen || row.blocks.length > 1) ? 'bars' : ridge && 'curve';
}
