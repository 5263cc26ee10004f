import type { Listing } from './listing.ts';
import { scriptOf, wrapped, type Dialect } from './script.ts';

/** In ASCII, so that it means the same in every locale. An R string cannot hold NUL or half a surrogate pair. */
function text(own: string): string {
  const escaped = own
    .replace(/[\0\p{Cs}]/gu, '\ufffd')
    .replace(/["\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[^ -~]/gu, (sign) => `\\U{${sign.codePointAt(0)?.toString(16)}}`);
  return `"${escaped}"`;
}

const R: Dialect = {
  comment: '#',
  assignment: (name, value) => `${name} <- ${value}`,
  text,
  list({ kind, values }) {
    if (kind === 'text') return `c(${wrapped(values.map(text))})`;
    return kind === 'date'
      ? `as.POSIXct(c(${wrapped(values.map((date) => (date ? text(date) : 'NA')))}), format = "%Y-%m-%dT%H:%M:%OS", tz = "UTC")`
      : `c(${wrapped(values.map((value) => value || 'NA'))})`;
  },
  log: 'log',
  exp: 'exp',
  divide: '/',
  dateAsNumber: (dates) => `as.numeric(as.POSIXct(${dates}, tz = "UTC"))`,
  // A later series takes the same names, and must not change this function.
  interpolator: ({ x, y, at, yFrom }) => `y_at <- local({
    line <- approxfun(${x}, ${y}, ties = "ordered", na.rm = FALSE)
    function(at) ${yFrom(`line(${at})`)}
})`,
};

export const rCode = (listing: Listing) => scriptOf(listing, R);
