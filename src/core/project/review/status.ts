// How far a person vouches for a series.
import type { Series } from '../document.ts';

export type SeriesStatus = 'unchecked' | 'checked' | 'corrected';

/** A person has seen each point that they placed by hand. One correction says nothing of the other points. */
export const awaitsCheck = ({ route, isChecked }: Series) => route !== undefined && !isChecked;

export const statusOf = (series: Series): SeriesStatus =>
  series.isCorrected ? 'corrected' : awaitsCheck(series) ? 'unchecked' : 'checked';
