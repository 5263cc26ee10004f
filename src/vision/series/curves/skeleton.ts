// Turns the pixels of one ink into branches that run between junctions and free ends.
import { direction, distance, dot, itemNear, lastOf, type Point } from '../../image/plane.ts';
import { centreOf, inkAhead, INKED, type Cover } from './cover.ts';
import { neighbourOffsets, thinned } from './thin.ts';

export interface BranchPoint extends Point {
  /** Where both flanks of a narrow peak have run together: -1 on the left flank, 1 on the right. */
  readonly flank?: number;
}

export interface Joint {
  readonly at: Point;
  /** Of the largest disc of ink around it. */
  readonly radius: number;
  /** A branch that starts and ends here is listed twice. */
  branches: Branch[];
}

export interface Branch {
  points: BranchPoint[];
  from: Joint;
  to: Joint;
}

export const WIDEST_STROKE = 64;
const COMPASS = Array.from({ length: 8 }, (_, k) => ({
  px: Math.cos((k * Math.PI) / 4),
  py: Math.sin((k * Math.PI) / 4),
}));
const WALKED = 2;
const JOINT = 3;

export const radiusAt = (cover: Cover, at: Point) =>
  COMPASS.reduce((least, way) => inkAhead(cover, at, way, INKED, least), WIDEST_STROKE / 2);

function walkBranches(cover: Cover, inked: readonly number[]): Set<Joint> {
  const { mask, pixels } = thinned(inked, cover.stride, cover.levels.length);
  const offsets = neighbourOffsets(cover.stride);
  const joints = new Map<number, Joint>();
  const degreeOf = (i: number) => {
    let degree = 0;
    for (let k = 0; k < 8; k++) if (mask[i + offsets[k]] !== 0) degree++;
    return degree;
  };
  const addJoint = (first: number) => {
    const at = centreOf(cover, first);
    const joint: Joint = { at, radius: radiusAt(cover, at), branches: [] };
    const cluster = [first];
    mask[first] = JOINT;
    for (const i of cluster) {
      joints.set(i, joint);
      if (degreeOf(i) < 3) continue;
      for (const offset of offsets) {
        if (mask[i + offset] !== 1 || degreeOf(i + offset) < 3) continue;
        mask[i + offset] = JOINT;
        cluster.push(i + offset);
      }
    }
    return joint;
  };
  const walk = (from: Joint, start: number, first: number) => {
    const points = [centreOf(cover, start), centreOf(cover, first)];
    let [before, here] = [start, first];
    while (mask[here] !== JOINT) {
      mask[here] = WALKED;
      let k = 0;
      while (mask[here + offsets[k]] === 0 || here + offsets[k] === before) k++;
      before = here;
      here += offsets[k];
      points.push(centreOf(cover, here));
    }
    const branch = { points, from, to: joints.get(here) ?? from };
    from.branches.push(branch);
    branch.to.branches.push(branch);
  };
  const walkFrom = (joint: Joint, i: number) => {
    for (const offset of offsets) {
      const leadsToJoint = offset > 0 && mask[i + offset] === JOINT && joints.get(i + offset) !== joint;
      if (mask[i + offset] === 1 || leadsToJoint) walk(joint, i, i + offset);
    }
  };
  for (const i of pixels) if (mask[i] === 1 && degreeOf(i) !== 2) addJoint(i);
  for (const [i, joint] of joints) walkFrom(joint, i);
  // What is left are closed loops.
  for (const i of pixels) if (mask[i] === 1) walkFrom(addJoint(i), i);
  return new Set(joints.values());
}

const farJoint = (branch: Branch, joint: Joint) => (branch.from === joint ? branch.to : branch.from);
const leaving = (branch: Branch, joint: Joint) => (branch.from === joint ? branch.points : branch.points.toReversed());

/** Makes one branch of two that meet at a joint, with `middle` between them. */
function fuse(joint: Joint, first: Branch, second: Branch, middle: readonly BranchPoint[] = []) {
  const [from, to] = [farJoint(first, joint), farJoint(second, joint)];
  const before = first.to === joint ? first.points : first.points.toReversed();
  Object.assign(first, { points: before.concat(middle, leaving(second, joint).slice(1)), from, to });
  to.branches = to.branches.map((branch) => (branch === second ? first : branch));
  joint.branches = [];
}

/**
 * The flanks of a narrow peak run together, and thin to a fork with one stem. Where the stem is upright and lies between
 * the flanks, the curve goes up it and back. Otherwise it is where two curves start together.
 */
function foldPeak(joint: Joint, stem: Branch): boolean {
  const flanks = joint.branches.filter((branch) => branch !== stem);
  if (flanks.length !== 2 || flanks[0] === flanks[1]) return false;
  const tip = farJoint(stem, joint);
  const up = direction(joint.at, tip.at);
  const along = (flank: Branch, steps: number) => itemNear(leaving(flank, joint), Math.round(steps));
  const feet = flanks.map((flank) => along(flank, 4 * joint.radius + 6));
  const isUpright = Math.abs(up.px) < 0.5 || distance(joint.at, tip.at) < 3;
  if (!isUpright || feet.some((foot) => dot(direction(joint.at, foot), up) > -0.4)) return false;
  const [left, right] = feet[0].px < feet[1].px ? [0, 1] : [1, 0];
  const liesAside = along(flanks[left], 40).px > tip.at.px + 2 || along(flanks[right], 40).px < tip.at.px - 2;
  if (liesAside) return false;

  const rise = leaving(stem, joint);
  const onFlank = (flank: number) => rise.slice(0, -1).map((point) => ({ ...point, flank }));
  fuse(joint, flanks[left], flanks[right], [...onFlank(-1), { ...lastOf(rise), flank: 0 }, ...onFlank(1).reverse()]);
  tip.branches = [];
  return true;
}

const isStem = (branch: Branch, joint: Joint) => farJoint(branch, joint).branches.length === 1;

/** Removes what thinning makes of a ragged edge or a square end. */
function prune(joint: Joint) {
  const isBurr = (branch: Branch) =>
    branch.points.length <= 1.2 * joint.radius + 2.5 && (isStem(branch, joint) || branch.from === branch.to);
  const burrs = joint.branches.filter(isBurr);
  if (burrs.length === 1 && foldPeak(joint, burrs[0])) return;
  for (const burr of burrs) if (burr.from !== burr.to) farJoint(burr, joint).branches = [];
  joint.branches = joint.branches.filter((branch) => !burrs.includes(branch));
  const [first, second] = joint.branches;
  if (joint.branches.length === 2 && first !== second) fuse(joint, first, second);
  else if (joint.branches.length === 0) addDot(joint);
}

function addDot(joint: Joint) {
  joint.branches = [{ points: [joint.at], from: joint, to: joint }];
}

/** A joint with one branch is a free end. A dot is a branch of one point. */
export function findBranches(cover: Cover, inked: readonly number[]): Branch[] {
  const joints = [...walkBranches(cover, inked)];
  for (const joint of joints) if (joint.branches.length === 0) addDot(joint);
  for (const joint of joints) if (joint.branches.length > 1) prune(joint);
  for (const joint of joints) {
    if (joint.branches.length === 3) joint.branches.some((branch) => isStem(branch, joint) && foldPeak(joint, branch));
  }
  return [...new Set(joints.flatMap((joint) => joint.branches))];
}
