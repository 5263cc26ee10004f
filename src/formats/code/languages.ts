import { matlabCode } from './matlab.ts';
import { numpyCode } from './numpy.ts';
import { pgfplotsCode } from './pgfplots.ts';
import { rCode } from './r.ts';

/** By the name that the user sees. */
export const LANGUAGES = { NumPy: numpyCode, R: rCode, MATLAB: matlabCode, pgfplots: pgfplotsCode };
