import type { DataPoint } from '../../geometry/points.ts';
import type { Axes, AxisName } from '../document.ts';
import type { FitChoice } from '../fits/parts.ts';
import { editSeries } from './edit.ts';

export const setFit = (seriesId: string, fit?: FitChoice) =>
  editSeries(fit ? 'fit' : 'remove fit', seriesId, (series) => ({ ...series, fit }));

/** The model that is a straight line on these axes, as far as the values have logarithms. */
export function usualFit(axes: Axes, rows: readonly DataPoint[]): FitChoice {
  const isLog = (name: AxisName) => axes[name].scale === 'log' && rows.every((row) => row[name] > 0);
  if (!isLog('y')) return { model: 'line' };
  return { model: isLog('x') ? 'power' : 'exponential' };
}
