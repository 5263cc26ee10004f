// The ends of error bars. The recogniser says whether there is one and roughly where; the pixels say exactly where.
import { range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { distance, gridOf } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt, type MapName, type Recognition } from '../../recognise/recognition.ts';
import { measuredStems, type Heading, type Root, type Stem } from './stems.ts';

/** Likelihoods. */
const [FAINTEST_END, CLEAR_END, FAINTEST_STEM] = [0.06, 0.3, 0.15];
/** Of the likelihood of the clearest end on a stem: what another must have. */
const BESIDE_CLEAREST = 0.6;
/** In cells: how long a stem may be out of sight, and how far apart two readings of one end may be. */
const [LONGEST_GAP, SAME_END] = [3, 1.5];
/** The share of the roots that must have an end. */
const LEAST_SHARE = 0.3;

export interface Whisker extends Stem {
  /** Whether nothing else stands on its stem, so that its end is surely its own. */
  readonly isAlone: boolean;
  /** Whether a cap may be there, if only run into other ink or under a marker. */
  readonly mayEndAt: (at: ImagePoint) => boolean;
}

interface SeenEnd extends ImagePoint {
  readonly likelihood: number;
}

/** The peaks of the map of ends along the stem that leaves a root, nearest first, and how far the stem is seen. */
function alongStem(recognition: Recognition, root: Root, { dx, dy }: Heading, clearance: number) {
  const { cell } = recognition;
  const placeAt = (by: number, aside = 0) => ({
    px: root.px + dx * by + dy * aside,
    py: root.py + dy * by + dx * aside,
  });
  const level = (name: MapName, by: number) =>
    Math.max(...[-0.6, 0, 0.6].map((aside) => likelihoodAt(recognition, name, placeAt(by, aside * cell))));
  const step = cell / 4;
  const ends: SeenEnd[] = [];
  let [reach, lastSeen] = [0, clearance];
  for (let by = clearance; by - lastSeen < LONGEST_GAP * cell && by < (root.room ?? Infinity); by += step) {
    const likelihood = level('whiskerEnd', by);
    if (level('whisker', by) > FAINTEST_STEM) reach = lastSeen = by;
    else if (by > clearance + cell && level('marker', by) > FAINTEST_STEM) lastSeen = by + clearance;
    const isPeak = () =>
      range(step, cell + step, step).every(
        (off) => level('whiskerEnd', by - off) < likelihood && level('whiskerEnd', by + off) <= likelihood,
      );
    if (likelihood > FAINTEST_END && isPeak()) ends.push({ ...placeAt(by), likelihood });
  }
  const meetsMarker = range(clearance + cell, reach + cell, step).some((by) => level('marker', by) > CLEAR_END);
  // The edge of a bar, with the stem going on from it, looks like a cap.
  const isRoot = (end: SeenEnd) => ends.length > 1 && distance(end, root) < clearance + cell;
  return { ends: ends.filter((end) => !isRoot(end)), reach, meetsMarker };
}

/** The end of each root's error bar in one direction. Stems are looked for from `clearance` pixels away. */
export function whiskerEnds(
  { raster, recognition }: FigureAnalysis,
  roots: readonly Root[],
  heading: Heading,
  clearance: number,
  longestArm: number,
): Whisker[] {
  const stems = roots.map((root) => alongStem(recognition, root, heading, clearance));
  const needed = Math.max(1, (LEAST_SHARE * roots.length) / 2);
  if (stems.filter(({ reach }) => reach).length < needed) return [];
  const measured = measuredStems(raster, roots, heading, clearance, longestArm);
  // The middle of a long stem is out of sight of both its ends, and passes for a line. There the ink bridges it.
  const isBridged = (end?: ImagePoint) => end && likelihoodAt(recognition, 'whiskerEnd', end) > CLEAR_END / 2;
  const seenCount = stems.filter(
    ({ ends, reach }, k) => reach && (ends.length || isBridged(measured.at(k)?.end)),
  ).length;
  if (seenCount < needed) return [];
  const markersNear = gridOf(
    recognition.markers.filter(({ likelihood }) => likelihood > CLEAR_END),
    (marker) => marker,
    8 * recognition.cell,
  );
  const ends = stems.map(({ ends: seen, reach, meetsMarker }, k): Whisker => {
    const { end: exact, caps = [], inked = reach, isCrossedAt } = measured.at(k) ?? {};
    const isOnMarker = (at: ImagePoint) =>
      markersNear(at, 1.2 * clearance).some((marker) => distance(marker, at) < marker.size / 2 + 0.5);
    const least = Math.max(CLEAR_END, ...seen.map(({ likelihood }) => BESIDE_CLEAREST * likelihood));
    const clear = seen.filter(({ likelihood }) => likelihood > least);
    const isNear = (at: ImagePoint) => exact && distance(at, exact) < SAME_END * recognition.cell;
    // A stem may stop at a streak of a scan, which is faintly an end too.
    const isConfirmed = (caps.some(isNear) ? seen : clear).some(isNear);
    const first = !isConfirmed && reach && clear.length ? clear[0] : exact;
    // The rim of a ring on the stem looks like a cap.
    const isBeyond = (cap: ImagePoint) =>
      first && distance(roots[k], cap) > distance(roots[k], first) && !isOnMarker(cap);
    const end = (first && isOnMarker(first) ? [...caps, ...clear].find(isBeyond) : undefined) ?? first;
    const endsThere = end !== undefined && inked < distance(roots[k], end) + 2 * recognition.cell;
    return {
      end: end && { px: end.px, py: end.py },
      caps: caps.filter((cap) => !isOnMarker(cap)),
      inked,
      isAlone: endsThere && caps.length < 2 && !meetsMarker,
      mayEndAt: (at) => isOnMarker(at) || (isCrossedAt?.(distance(roots[k], at)) ?? false),
    };
  });
  return ends.filter(({ end }) => end).length < LEAST_SHARE * roots.length ? [] : ends;
}
