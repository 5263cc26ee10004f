import type { XDirection } from '../../../curves/along-x.ts';
import { vertexOf } from '../../../geometry/sequences.ts';
import type { Axes, Series } from '../../document.ts';
import type { AxesReader } from '../../table/axes-reader.ts';
import { reachOf } from './past-ends.ts';

const RIGHT = { px: 1, py: 0 };

/** As it is at the middle of a series. Nothing on a dial, a map or the like, where no curve need be a function of X. */
export function xDirectionOf(series: Series, axes: Axes, { calibration, grain }: AxesReader): XDirection | undefined {
  if (axes.kind !== 'xy' && axes.kind !== 'perspective') return undefined;
  const slack = reachOf(series, grain).margin;
  if (!calibration || !series.points.size()) return { way: RIGHT, slack };
  const { px, py } = vertexOf(series.points, series.points.size() >> 1);
  const x = (right: number, down: number) => calibration.toData({ px: px + right, py: py + down }).x;
  const [across, down] = [x(1, 0) - x(0, 0), x(0, 1) - x(0, 0)];
  const size = Math.hypot(across, down);
  return { way: size > 0 && size < Infinity ? { px: across / size, py: down / size } : RIGHT, slack };
}
