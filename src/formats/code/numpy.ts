import type { Listing } from './listing.ts';
import { scriptOf, wrapped, type Dialect } from './script.ts';

/** Python reads every escape that JSON writes. */
const text = (own: string) => JSON.stringify(own);

const NUMPY: Dialect = {
  opening: 'import numpy as np',
  comment: '#',
  assignment: (name, value) => `${name} = ${value}`,
  text,
  list({ kind, values }) {
    if (kind === 'text') return `[${wrapped(values.map(text))}]`;
    return kind === 'date'
      ? `np.array([${wrapped(values.map((date) => text(date || 'NaT')))}], dtype="datetime64[ms]")`
      : `np.array([${wrapped(values.map((value) => value || 'np.nan'))}], dtype=float)`;
  },
  log: 'np.log',
  exp: 'np.exp',
  divide: '/',
  dateAsNumber: (dates) => `${dates}.astype(float)`,
  // A later series takes the same names, and must not change this function.
  interpolator: ({ x, y, at, yFrom, knots }) => `def y_at(at, *, xp=${x}, fp=${y}):
    at = np.asarray(at, dtype=${knots.x.kind === 'date' ? '"datetime64[ms]"' : 'float'})
    return ${yFrom(`np.interp(${at}, xp, fp, left=np.nan, right=np.nan)`)}\n`,
};

export const numpyCode = (listing: Listing) => scriptOf(listing, NUMPY);
