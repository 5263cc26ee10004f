import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withEachSeries } from '../../../../src/core/project/series/all-series.ts';
import { cautionsOf } from '../../../../src/core/project/cautions/cautions.ts';
import { setSnapValues } from '../../../../src/core/project/edits/snap.ts';
import { impliedXs } from '../../../../src/core/project/table/implied-xs.ts';
import { axesOf, firstTable, projectWith } from '../../../projects.ts';

const ERRORS = [0.4, -0.5, 0.1, 0.6, -0.3, -0.6, 0.5];

/** Each series is [values, shift in pixels, or one for each value]. Every point is measured with an error. */
function chart(axes, series, like = { route: 'image' }) {
  const { calibration } = firstTable(projectWith(axes));
  const entries = series.map(([xs, shift = 0], s) => [
    `S${s}`,
    xs.map((x, k) => [
      calibration.toPixel({ x, y: 0 }).px + (shift[k] ?? shift) + ERRORS[(k + 3 * s) % ERRORS.length],
      450 - 60 * s - 7 * k,
    ]),
  ]);
  return withEachSeries(projectWith({ ...axes, series: Object.fromEntries(entries) }), (own) => ({ ...own, ...like }));
}

const implied = (project) => impliedXs([firstTable(project)]);
const snapped = (project) => setSnapValues(axesOf(project).id, implied(project)).apply(project);
const days = (...texts) => texts.map((text) => Date.parse(text));
const log = (...x) => ({ x, xScale: 'log' });
const dates = (...x) => ({ x, xScale: 'date' });

test.each([
  [{ x: [0, 24] }, [0, 0.25, 0.5, 1, 1.5, 2, 4, 8, 12, 24]],
  [{ x: [0, 200] }, [0, 12, 24, 48, 72, 168]],
  [{ x: [0, 600] }, [7, 56, 105, 154, 203, 252, 301]],
  [{ x: [-1, 1] }, [-0.9, -0.6, -0.3, 0, 0.3]],
  [{ x: [1950, 2020] }, [1951, 1964, 1999, 2013]],
  [{ x: [0, 6e-9] }, [1e-9, 2.5e-9, 4.2e-9]],
  [log(0.01, 1000), [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 300]],
  [log(1, 10_000), [16, 32, 64, 128, 256, 512, 1024, 2048]],
  [log(0.1, 100), [0.78125, 1.5625, 3.125, 6.25, 12.5, 25, 50, 100]],
  [dates('2021-01-01', '2021-06-01'), days('2021-01-31', '2021-02-28', '2021-03-17', '2021-05-01')],
  [dates('2010-01-01', '2020-01-01'), days('2011-01-01', '2012-04-01', '2015-08-01')],
  [dates('2021-01-01', '2021-01-02'), days('2021-01-01T06:00Z', '2021-01-01T09:30Z', '2021-01-01T17:00Z')],
])('the simplest values are found on %j', (axes, xs) => {
  expect(implied(chart(axes, [[xs]]))).toEqual(xs);
});

const weeks = [0, 2, 4, 8, 12];

// prettier-ignore
test.each([
  ['two about the middle', [[weeks, -6], [weeks, 6]]],
  ['three, widely', [[weeks, -22], [weeks], [weeks, 22]]],
  ['one on the value', [[weeks], [weeks, 9], [weeks, 18]]],
  ['unevenly', [[weeks, -7], [weeks, 17]]],
  ['with points missing', [[[0, 2, 4, 8], -18], [weeks], [[2, 4, 12], 18]]],
  ['from a common baseline', [[weeks, [0, -20, -20, -20, -20]], [weeks, [0, 20, 20, 20, 20]]].map(([xs, by]) => [xs, by.map((px) => px * 0.7)])],
  ['by jitter', [[weeks, [-4, 3, -2, 5, -5]], [weeks, [4, -5, 5, -3, 2]]]],
  ['as bars', [[weeks, -21], [weeks, 21]], { kind: 'bars', route: 'image' }],
  ['clicked by hand', [[weeks, [-8, -6, -7, -9, -6]], [weeks, [7, 8, 6, 8, 9]]], {}],
])('staggered series come together, without a caution: %s', (_, series, like) => {
  const project = chart({ x: [0, 12] }, series, like);
  expect(implied(project)).toEqual(weeks);
  expect(cautionsOf(firstTable(snapped(project)), project.figures[0])).toEqual([]);
});

test('staggered series come together on a log axis', () => {
  const doses = [0.1, 0.3, 1, 3, 10, 30];
  expect(
    implied(
      chart(log(0.1, 100), [
        [doses, -8],
        [doses, 8],
      ]),
    ),
  ).toEqual(doses);
});

test('series with values of their own keep them', () => {
  expect(implied(chart({ x: [0, 100] }, [[[0, 10, 20, 30]], [[4, 14, 24, 34]]]))).toHaveLength(8);
  expect(implied(chart({ x: [0, 12] }, [[[0, 3, 6, 9]], [[1, 4, 7, 10]]]))).toEqual([0, 1, 3, 4, 6, 7, 9, 10]);
  expect(implied(chart({ x: [0, 60] }, [[[0, 4, 8, 12]], [[2, 6, 10, 14]]]))).toEqual([0, 2, 4, 6, 8, 10, 12, 14]);
});

test('points that all lie near whole years are on them, also where the axis is 2 pixels off', () => {
  const years = [1990, 1991, 1993, 1994, 1997, 1998];
  expect(implied(chart({ x: [1989, 1999] }, [[years, -1.8]]))).toEqual(years);
});

test('two chance pairs in a scatter are no stagger', () => {
  expect(implied(chart({ x: [0, 60] }, [[[10, 30, 44]], [[11, 31, 55]]]))).toEqual([10, 11, 30, 31, 44, 55]);
});

test('replicates share their value', () => {
  expect(implied(chart({ x: [0, 6] }, [[[1, 1, 1, 2, 2, 2, 5, 5, 5]]]))).toEqual([1, 2, 5]);
});

test('in any scatter, distinct points keep distinct values, and none moves more than a pixel or so', () => {
  const places = fc.uniqueArray(fc.integer({ min: 0, max: 6000 }), { minLength: 1, maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(places, (tenths) => {
      // Evenly drawn, because the generator's own taste for near neighbours would look like replicates.
      const points = tenths.map((tenth, k) => [100 + ((tenth * 2741) % 6001) / 10, 100 + k]);
      const project = withEachSeries(projectWith({ series: { A: points } }), (own) => ({ ...own, route: 'image' }));
      const [{ rows, summary }] = firstTable(snapped(project)).series;
      expect(new Set(rows.map(({ x }) => x)).size).toBe(points.length);
      expect(summary.furthestSnap).toBeLessThan(1.6);
    }),
  );
});

test('a series that is off the list by itself still gets its caution', () => {
  const cautions = (series) => {
    const project = chart({ x: [0, 12], snap: '0, 2, 4, 8, 12' }, series);
    return cautionsOf(firstTable(project), project.figures[0]);
  };
  for (const series of [
    [[weeks, 20]],
    [
      [weeks, 20],
      [weeks, 20],
    ],
    [[weeks], [weeks, [0, 0, 0, 40, 0]]],
  ]) {
    expect(cautions(series)).toEqual(['Snapping moves some points a long way.']);
  }
});
