import type { Axes, AxesOfKind } from '../project/document.ts';
import type { AxesKind, CalibrationResult } from './calibration.ts';
import { COLOUR_BAR_GUIDE, colourBarOf } from './colour-bar.ts';
import { map } from './map.ts';
import { perspective } from './perspective.ts';
import { pixels } from './pixels.ts';
import { polar } from './polar.ts';
import { recorder } from './recorder.ts';
import { SECOND_X_GUIDE, withSecondX } from './second-x.ts';
import { ternary } from './ternary.ts';
import { xy } from './xy.ts';

const KINDS: { readonly [Kind in Axes['kind']]: AxesKind<AxesOfKind<Kind>> } = {
  xy,
  perspective,
  polar,
  ternary,
  map,
  pixels,
  recorder,
};

const kindOf = (axes: Axes): AxesKind => KINDS[axes.kind];

/** The marks that the axes take, in the order in which they are placed. */
export const guidesOf = (axes: Axes) => [
  ...kindOf(axes).guide(axes),
  ...(axes.secondX ? [SECOND_X_GUIDE] : []),
  ...(axes.z ? [COLOUR_BAR_GUIDE] : []),
];

/** A faulty colour bar leaves X and Y in use. */
export function calibrate(axes: Axes): CalibrationResult {
  const own = kindOf(axes).calibrate(axes);
  const { calibration, problems } = own.calibration && axes.secondX ? withSecondX(own.calibration, axes.secondX) : own;
  if (!axes.z) return { calibration, problems };
  const colours = colourBarOf(axes.z);
  const residuals = new Map([...(calibration?.residuals ?? []), ...(colours.bar?.ruler.residuals ?? [])]);
  return { calibration: calibration && { ...calibration, residuals }, problems: [...problems, ...colours.problems] };
}
