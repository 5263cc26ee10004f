import type { Axes } from '../document.ts';
import type { FitChoice } from '../fits/parts.ts';
import { editSeries } from './edit.ts';

export const setFit = (seriesId: string, fit?: FitChoice) =>
  editSeries(fit ? 'fit' : 'remove fit', seriesId, (series) => ({ ...series, fit }));

/** The model that is a straight line on these axes. */
export function usualFit({ x, y }: Axes): FitChoice {
  if (y.scale !== 'log') return { model: 'line' };
  return { model: x.scale === 'log' ? 'power' : 'exponential' };
}
