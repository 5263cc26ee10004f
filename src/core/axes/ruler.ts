import { extent } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';
import type { Axis } from '../project/document.ts';
import { fitAxis, lengthInPixels } from './axis-fit.ts';
import type { Range } from './calibration.ts';
import { hasValue, MIN_MARK_DISTANCE, scaleOfAxis } from './mark-problems.ts';
import { piecewise, type Scale } from './scales.ts';

/** An axis whose value depends on one distance in pixels, such as that from a centre. */
export interface Ruler {
  readonly scale: Scale;
  readonly range: Range;
  readonly residuals: readonly (readonly [markId: string, pixels: number])[];
  valueAt(distance: number): number;
  distanceOf(value: number): number;
}

/** Needs two marks with values. Undefined where their distances do not follow their values. */
export function rulerOf(axis: Axis, distanceTo: (point: ImagePoint) => number): Ruler | undefined {
  const marks = axis.marks.filter(hasValue);
  const base = scaleOfAxis(axis);
  const fit = fitAxis(marks.map((mark) => ({ px: distanceTo(mark), py: 0, place: base.forward(mark.value) })));
  if (!(lengthInPixels(fit) >= MIN_MARK_DISTANCE / 2)) return undefined;
  const { centre, step } = fit;
  const placeAt = (distance: number) => centre.place + (distance - centre.px) / step.px;
  const knots = marks.map((mark) => ({ ...mark, place: placeAt(distanceTo(mark)) }));
  const scale = axis.piecewise ? piecewise(base, knots) : base;
  const [low = NaN, high = NaN] = extent(marks, ({ value }) => value);
  return (
    scale && {
      scale,
      range: [low, high],
      residuals: knots.map(({ id, value, place }) => [id, (place - scale.forward(value)) * Math.abs(step.px)]),
      valueAt: (distance) => scale.inverse(placeAt(distance)),
      distanceOf: (value) => centre.px + (scale.forward(value) - centre.place) * step.px,
    }
  );
}
