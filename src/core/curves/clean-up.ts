import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { isRing, lineString, sequencesOf } from '../geometry/geometry.ts';
import { pixelDistance } from '../geometry/points.ts';
import { asLine, concatenated, vertexOf, withoutRepeats, type Line } from '../geometry/sequences.ts';
import { GeometrySnapper } from '../snap/geometry-snapper.ts';
import { between, distancesOf, lengthOf } from './along.ts';
import { closed } from './loops.ts';
import { simplified } from './reshape.ts';

/** Of the tolerance: how closely the outline that is searched for folds follows the line. */
const OUTLINE_SHARE = 0.25;

/** In tolerances: the least way out and back that makes a fold. Anything shorter is a corner, or noise. */
const MIN_FOLD = 3;

type Span = readonly [from: number, to: number];

/**
 * Cuts out spikes and slivers: wherever the line goes out and comes back within the tolerance of itself. Snapping its
 * outline to itself collapses them, and the line's other vertices stay unmoved. A true peak that narrow is cut too.
 */
export function withoutFolds(line: Line, tolerance: number): { line: Line; folds: number } {
  // Z carries the distance along the line through the snapping.
  const outline = simplified(new AffineCoordinateSequence(line.xy, distancesOf(line)), OUTLINE_SHARE * tolerance);
  const [snapped] = sequencesOf(GeometrySnapper.snapToSelf(lineString(outline), tolerance));
  const folds = foldsOf(asLine(snapped), tolerance).filter(([from, to]) => to - from >= MIN_FOLD * tolerance);
  if (!folds.length) return { line, folds: 0 };
  const cuts = [0, ...folds.flat(), Infinity];
  const parts = Array.from({ length: folds.length + 1 }, (_, k) => between(line, cuts[2 * k], cuts[2 * k + 1]));
  const rest = withoutRepeats(concatenated(parts));
  // A line that is nothing but a fold is somebody's data, not a flaw.
  if (lengthOf(rest) <= MIN_FOLD * tolerance) return { line, folds: 0 };
  return { line: isRing(line) ? closed(rest) : rest, folds: folds.length };
}

/** Walks the line, and steps back whenever it returns to the vertex before the last. */
function foldsOf(snapped: Line, tolerance: number): Span[] {
  const path: { index: number; reached: number }[] = [];
  const folds: Span[] = [];
  for (let index = 0; index < snapped.size(); index++) {
    const along = snapped.getZ(index);
    const isBackAt = (step?: { index: number }) =>
      step !== undefined && pixelDistance(vertexOf(snapped, step.index), vertexOf(snapped, index)) < tolerance;
    if (isBackAt(path.at(-1))) continue;
    if (isBackAt(path.at(-2))) {
      path.pop();
      const { reached } = path[path.length - 1];
      while (folds.length && folds[folds.length - 1][1] > reached) folds.pop();
      folds.push([reached, along]);
    } else path.push({ index, reached: along });
  }
  return folds;
}
