import type { Axes, AxesOfKind } from '../project/document.ts';
import type { AxesKind } from './calibration.ts';
import { map } from './map.ts';
import { perspective } from './perspective.ts';
import { pixels } from './pixels.ts';
import { polar } from './polar.ts';
import { recorder } from './recorder.ts';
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

export const kindOf = (axes: Axes): AxesKind => KINDS[axes.kind];

export const calibrate = (axes: Axes) => kindOf(axes).calibrate(axes);
