// Between the marks on either side of a break, values are a guess: nothing says where the scale jumps.
import { pairs } from 'd3-array';
import { hasValue, scaleOfAxis } from '../../axes/mark-problems.ts';
import { zeroMarkOf } from '../../axes/zero-on-log.ts';
import { pixelDistance } from '../../geometry/points.ts';
import { AXIS_NAMES, type Axis } from '../document.ts';
import type { Table } from '../table/table.ts';

/** A stretch in which a pixel is worth this many times more than beside it holds a break. At an end, less is a change of step. */
const JUMP = { between: 1.5, atEnd: 3 };
/** Pixels from a mark within which a point is on it. */
const ON_MARK = 1.5;

/** A sentence for each break that has points in it. */
export function pointsInBreaks({ axes, series }: Table): string[] {
  return AXIS_NAMES.flatMap((name) =>
    breaksOf(axes[name])
      .filter(({ low, high }) =>
        series.some(({ rows }) =>
          rows.some(
            ({ [name]: value, pixelSize }) =>
              Math.min(value - low.value, high.value - value) > ON_MARK * pixelSize[name],
          ),
        ),
      )
      .map(
        ({ low, high }) =>
          `The ${name.toUpperCase()} axis jumps between ${low.text} and ${high.text}, so values in between are a guess. Add a mark on each side of the break.`,
      ),
  );
}

function breaksOf(axis: Axis) {
  if (!axis.piecewise && !zeroMarkOf(axis)) return [];
  const scale = scaleOfAxis(axis);
  const marks = axis.marks.filter(hasValue).sort((a, b) => a.value - b.value);
  const stretches = pairs(marks, (low, high) => ({
    low,
    high,
    step: (scale.forward(high.value) - scale.forward(low.value)) / pixelDistance(low, high),
  }));
  return stretches.filter(({ step }, k) => {
    const beside = stretches.filter((_, other) => Math.abs(other - k) === 1).map((other) => other.step);
    return beside.length > 0 && step > (beside.length > 1 ? JUMP.between : JUMP.atEnd) * Math.max(...beside);
  });
}
