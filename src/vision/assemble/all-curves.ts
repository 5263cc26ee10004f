// The curves of a plot. Ridges that nothing accounts for are traced, and the traces that add most are kept.
import { greatest, pairs, range, sum } from 'd3-array';
import { heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, type Box } from '../../core/image/region.ts';
import { blobsOf, type Blob } from '../image/blobs.ts';
import { difference, fromHex } from '../image/colour.ts';
import { densified, gridOf } from '../image/plane.ts';
import { centreOfCell, likelihoodAt } from '../recognise/recognition.ts';
import { edgesOf } from '../series/bands/stacked.ts';
import type { TracedCurve } from '../series/curves/describe.ts';
import { armsOf } from '../series/curves/fan.ts';
import { rejoined } from '../series/curves/rejoin.ts';
import { traceCurve } from '../series/curves/trace.ts';
import type { Claims } from './claims.ts';
import { isEdgeOfFill, isFurniture } from './roles.ts';
import { cellsWhere, giveUp, inTime, withDoubt, type Search } from './search.ts';

/** Of traces that are no plain new curve. They count by their length too, in diagonals, so that a tangle comes to an end. */
const [MOST_TRACES, MOST_EDGES, MOST_LENGTH] = [32, 8, 22];
/** Of 255. */
const [CLEAR_LINE, CLEAR_EDGE] = [128, 170];
/** Of the plot's size: the shortest curve, and the shortest stretch of ridge that is worth a trace. */
const [SHORTEST_CURVE, SHORTEST_STRETCH] = [0.18, 0.05];
/** Of a curve's own length: what must be its alone, and what must be so for it to be sure. */
const [LEAST_OWN, SURELY_OWN] = [0.3, 0.6];
const LEAST_SUPPORT = 0.55;
const [SAME_INK, MOST_MERGED] = [45, 0.15];

interface Candidate {
  readonly curve: TracedCurve;
  /** A cell apart. */
  readonly places: readonly ImagePoint[];
}

const shareOfPlot = (box: Box, area: Box) => Math.max(widthOf(box) / widthOf(area), heightOf(box) / heightOf(area));

/** Most curves are functions of X. One that runs back far may have changed to another where they cross. */
const turnsBack = ({ points }: TracedCurve) =>
  sum(pairs(points), ([a, b]) => Math.abs(b.px - a.px)) > 1.3 * widthOf(boxAround(points));

export function allCurves(search: Search): TracedCurve[] {
  const { claims, analysis } = search;
  const before = claims.copy();
  let left = candidatesOf(search);
  const kept: TracedCurve[] = [];
  const freeIn = ({ isFree }: Claims, { places }: Candidate) => places.filter(isFree).length / places.length;
  const ownOf = (candidate: Candidate) => freeIn(claims, candidate);
  const worth = (candidate: Candidate) =>
    candidate.places.length *
    ownOf(candidate) ** 2 *
    candidate.curve.support ** 2 *
    0.7 ** (candidate.curve.doubts?.length ?? 0) *
    (turnsBack(candidate.curve) ? 0.4 : 1);
  for (let best; (best = greatest((left = left.filter((each) => ownOf(each) > LEAST_OWN)), worth));) {
    const shared = best.places.filter((at) => !claims.isFree(at));
    const isShared = ownOf(best) < SURELY_OWN * freeIn(before, best) || freeIn(before, best) < SURELY_OWN;
    kept.push(
      isShared
        ? withDoubt(best.curve, 'Much of this trace runs along another series, as here.', shared[shared.length >> 1])
        : best.curve,
    );
    claims.claimLine(best.curve.points, 0.4 * analysis.recognition.cell);
    left.splice(left.indexOf(best), 1);
  }
  const whole = rejoined(analysis, kept, claims.isFree);
  return whole
    .map((curve) => doubtedIfMerged(curve, whole, analysis.recognition.cell))
    .sort((a, b) => a.points[0].py - b.points[0].py);
}

/** Where two curves of one ink have run as one, nothing says which is which after they part. */
function doubtedIfMerged(curve: TracedCurve, all: readonly TracedCurve[], cell: number): TracedCurve {
  if (curve.doubts?.length) return curve;
  const isAlike = ({ colour }: TracedCurve) => difference(fromHex(colour), fromHex(curve.colour)) < SAME_INK;
  const others = all.filter((other) => other !== curve && isAlike(other));
  const near = gridOf(
    others.flatMap(({ points }) => densified(points, cell / 2)),
    (at) => at,
    2 * cell,
  );
  const places = densified(curve.points, cell);
  const merged = places.filter((at) => near(at, cell).length);
  if (merged.length < MOST_MERGED * places.length) return curve;
  return withDoubt(curve, 'Another curve of the same ink runs along this one, as here.', merged[merged.length >> 1]);
}

function candidatesOf(search: Search): Candidate[] {
  const { analysis, region, area, claims } = search;
  const { recognition } = analysis;
  const { maps, cell, columns, rows } = recognition;
  let ridges = cellsWhere(
    search,
    (index) =>
      (maps.line[index] > CLEAR_LINE || maps.fillEdge[index] > CLEAR_EDGE) && maps.legendKey[index] < CLEAR_LINE,
  );
  const tried = claims.copy();
  tried.claimLine([...search.corners, search.corners[0]], cell);
  const candidates: Candidate[] = [];
  let [traces, edges, length] = [0, 0, 0];
  function trace(at: ImagePoint): Candidate | undefined {
    const curve = inTime(search, () => traceCurve(analysis, at, region));
    const places = curve ? densified(curve.points, cell) : [];
    const isCurve =
      curve && curve.support > LEAST_SUPPORT && shareOfPlot(boxAround(curve.points), area) > SHORTEST_CURVE;
    if (!isCurve || curve.doubts?.length || places.filter(tried.isFree).length < SURELY_OWN * places.length) {
      traces++;
      length += (places.length * cell) / Math.hypot(widthOf(area), heightOf(area));
    }
    tried.claimAround(at, 6 * cell);
    if (!curve) return undefined;
    tried.claimLine(curve.points, Math.max(1.1 * cell, curve.style.width / 2));
    const parts = isCurve && !isFurniture(search, curve) ? [curve] : [];
    const partsOf = (whole: TracedCurve) =>
      isEdgeOfFill(recognition, whole) ? edgesOf(whole, cell) : armsOf(whole, recognition);
    for (const part of parts.flatMap(partsOf))
      candidates.push({ curve: part, places: part === curve ? places : densified(part.points, cell) });
    return { curve, places };
  }
  while (!search.cut.isOutOfTime) {
    const mask = new Uint8Array(columns * rows);
    for (const index of ridges) mask[index] = Number(tried.isFreeCell(index));
    const stretches = blobsOf(mask, columns).filter((blob) => shareOfPlot(blob, area) * cell > SHORTEST_STRETCH);
    const longest = greatest(stretches, (blob) => blob.area);
    if (!longest) break;
    if (traces >= MOST_TRACES || length >= MOST_LENGTH) {
      if (stretches.some((blob) => shareOfPlot(blob, area) * cell > SHORTEST_CURVE)) giveUp(search, 'curves');
      break;
    }
    const at = clearestIn(search, longest, mask);
    const isEdge = likelihoodAt(recognition, 'line', at) < 0.5;
    if (isEdge && ++edges === MOST_EDGES) ridges = ridges.filter((index) => maps.line[index] > CLEAR_LINE);
    const first = trace(at);
    // A wrong turn is mostly not taken from the other side.
    const ends =
      first && (first.curve.doubts?.length || turnsBack(first.curve))
        ? [0.12, 0.88].map((share) => first.places[Math.floor(share * first.places.length)])
        : [];
    for (const end of !isEdge && length < MOST_LENGTH / 2 ? ends : []) trace(end);
  }
  return candidates;
}

/** The cell of a stretch where its line is surest and stands most alone. */
function clearestIn({ analysis: { recognition } }: Search, { runs }: Blob, free: Uint8Array): ImagePoint {
  const { maps, columns } = recognition;
  const cells = range(0, runs.length, 3).flatMap((k) =>
    range(runs[k + 1], runs[k + 2]).map((x) => runs[k] * columns + x),
  );
  const every = Math.ceil(cells.length / 300);
  const around = range(-5, 6).flatMap((dy) => range(-5, 6).map((dx) => dy * columns + dx));
  function clearness(index: number): number {
    let [own, other] = [0, 0];
    for (const near of around.map((by) => index + by).filter((at) => at >= 0 && at < free.length)) {
      own += free[near];
      other +=
        (maps.line[near] * (1 - free[near]) +
          maps.marker[near] +
          maps.text[near] +
          maps.grid[near] / 2 +
          maps.whisker[near]) /
        255;
    }
    // One line across the window fills about two cells in each of its rows.
    return Math.max(maps.line[index], 0.8 * maps.fillEdge[index]) / 8 - Math.abs(own - 24) / 2 - other;
  }
  return centreOfCell(
    recognition,
    greatest(
      cells.filter((_, k) => k % every === 0),
      clearness,
    ) ?? cells[0],
  );
}
