import { pairs } from 'd3-array';
import type { Listing } from './listing.ts';
import { scriptOf, wrapped, type Dialect } from './script.ts';

/** Between single quotes nothing is an escape, so a control character is joined on by its code. */
function text(own: string): string {
  const quoted = `'${own.replaceAll("'", "''")}'`;
  const joined = quoted.replace(/[\p{Cc}\u2028\u2029]/gu, (sign) => `', char(${sign.charCodeAt(0)}), '`);
  return joined === quoted ? quoted : `[${joined}]`;
}

const column = (items: readonly string[]) => wrapped(items, ' ...', ';');

const RISING = `% interp1 refuses a repeated X, so each is moved back by the least that a number can change.
for k = numel(x_places) - 1:-1:1
    x_places(k) = min(x_places(k), x_places(k + 1) - eps(max(abs(x_places([1, end])))));
end
`;

const MATLAB: Dialect = {
  comment: '%',
  assignment: (name, value) => `${name} = ${value};`,
  text,
  list({ kind, values }) {
    if (kind === 'text') return `{${column(values.map(text))}}`;
    return kind === 'date'
      ? `datetime({${column(values.map(text))}}, 'InputFormat', 'yyyy-MM-dd''T''HH:mm:ss.SSS')`
      : `[${column(values.map((value) => value || 'NaN'))}]`;
  },
  log: 'log',
  exp: 'exp',
  divide: './',
  dateAsNumber: (dates) => `posixtime(datetime(${dates}))`,
  interpolator({ x, y, at, yFrom, knots }) {
    const repeats = pairs(knots.x.values).some(([a, b]) => a === b || Number(a) === Number(b));
    const interpolator = `y_at = @(at) ${yFrom(`interp1(${repeats ? 'x_places' : x}, ${y}, ${at})`)};`;
    return repeats ? `x_places = ${x};\n${RISING}${interpolator}` : interpolator;
  },
};

export const matlabCode = (listing: Listing) => scriptOf(listing, MATLAB);
