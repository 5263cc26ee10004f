// What a stroke drawn by hand does to the curve that it is drawn in.
import { overlapOf, inOrderOfX, withSpanReplaced, type Span, type XDirection } from './along-x.ts';
import { vertexOf, type Line } from '../geometry/sequences.ts';
import { lengthOf, nearestOn } from './along.ts';
import { joinedStrokes, OVERSHOOT } from './join-strokes.ts';
import { closedIfNear } from './loops.ts';
import { redrawn } from './repair.ts';

/** The stroke runs over X values at which the curve had its one Y. */
export interface Clash {
  readonly span: Span;
  /** The curve with both lines. */
  readonly both: readonly Line[];
  /** With the stroke in place of the old stretch. Absent where the stroke itself turns back. */
  readonly replaced?: readonly Line[];
}

/** A stroke that branches off the curve is taken to redraw it. Any other that clashes is added beside it. */
export function withNewStroke(
  strokes: readonly Line[],
  stroke: Line,
  tolerance: number,
  direction?: XDirection,
): { strokes: readonly Line[]; clash?: Clash } {
  const between = redrawn(strokes, stroke, tolerance);
  if (between) return { strokes: between };
  const joined = joinedStrokes([...strokes, stroke], tolerance);
  const both = joined.length === 1 && strokes.length ? [closedIfNear(joined[0], tolerance)] : joined;
  if (!direction || !strokes.length || overlapOf(strokes, direction)) return { strokes: both };
  const span = overlapOf(both, direction);
  if (!span) return { strokes: inOrderOfX(both, direction) };
  const replaced = overlapOf([stroke], direction) ? undefined : withSpanReplaced(strokes, stroke, direction);
  return {
    strokes: replaced && branchesOff(strokes, stroke, tolerance) ? replaced : both,
    clash: { span, both, replaced },
  };
}

/** An end of it lies on the curve, well inside that one's ends. */
function branchesOff(strokes: readonly Line[], stroke: Line, tolerance: number): boolean {
  const ends = [vertexOf(stroke, 0), vertexOf(stroke, stroke.size() - 1)];
  return strokes.some((old) =>
    ends.some((end) => {
      const along = nearestOn(old, end, tolerance)?.along ?? 0;
      return Math.min(along, lengthOf(old) - along) > OVERSHOOT * tolerance;
    }),
  );
}
