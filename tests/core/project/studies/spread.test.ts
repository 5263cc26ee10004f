// What follows from error bars depends on what the points are, and on whether the bars bear that out.
import { describe, expect, test } from 'vitest';
import { changeAxis } from '../../../../src/core/project/edits/axes.ts';
import { together } from '../../../../src/core/project/edits/edit.ts';
import { setEnds } from '../../../../src/core/project/edits/ends.ts';
import { changeSeries } from '../../../../src/core/project/edits/series.ts';
import { setCentre, setMeaning, setSide, setSizes, sizesOf } from '../../../../src/core/project/edits/studies.ts';
import { valuesIn } from '../../../../src/core/project/table/spread-rows.ts';
import { statedSpread } from '../../../../src/core/project/studies/stated-spread.ts';
import { tableOf, valuesOf } from '../../../../src/core/project/table/table.ts';
import { barred, cautionsIn, csvOf, rowsOf } from '../../../barred.ts';
import { axesOf, firstTable, projectWith, seriesOf } from '../../../projects.ts';

const EVEN = [0.5, 0.5];
/** From 1 to 4, round 2. */
const DOUBLING = [1, 2];
/** By qnorm(0.975) and qt(0.975, 15). */
const [Z, T] = [1.959964, 2.13145];

const edited = (project, edit, value) => edit(seriesOf(project)[0].id, value).apply(project);
const titled = (project, title) => changeAxis(axesOf(project).id, 'y', { title }).apply(project);
const summaryOf = (project) =>
  csvOf(project, { form: 'summary', digits: 3 }).map((line) => line.split(',').slice(4).join());

function statisticsOf(project) {
  const { sd, se, logSe, estimate } = valuesOf(rowsOf(project)[0]);
  return { sd, se, logSe, ...estimate };
}

test.each([
  ['mean', 'ci95', EVEN, { sd: (0.5 * 4) / T }],
  ['median', 'sd', EVEN, { sd: 0.5 }],
  ['difference', 'ci95', EVEN, { se: 0.5 / Z }],
  ['difference', 'se', EVEN, { se: 0.5 }],
  ['ratio', 'ci95', DOUBLING, { logSe: Math.LN2 / Z }],
  ['ratio', 'ci95', [0, 2], { logSe: Math.LN2 / Z }],
  ['geometric-mean', 'ci95', DOUBLING, { logSe: Math.LN2 / T }],
  ['geometric-mean', 'se', DOUBLING, { logSe: Math.LN2 }],
  ['geometric-mean', 'sd', DOUBLING, { logSe: Math.LN2 / 4 }],
  ['mean', 'range', [0.5, 1.9], { mean: 2, sd: 0.678415 }],
])('a %s with its %s gives only what follows', (centre, meaning, arms, wanted) => {
  const project = edited(barred([arms], meaning, [16]), setCentre, centre);
  const close = Object.entries(wanted).map(([field, value]) => [field, expect.closeTo(value, 4)]);
  expect(statisticsOf(project)).toEqual(Object.fromEntries(close));
  expect(cautionsIn(project)).toEqual([]);
});

test.each([
  ['mean', 'sd', [0.2, 0.6], 'uneven error bars at 1 point, which give no SD'],
  ['mean', 'ci95', DOUBLING, 'geometric means or ratios'],
  ['difference', 'ci95', [0.2, 0.6], 'uneven error bars'],
  ['ratio', 'ci95', [1, 1], 'not even on a log scale'],
  ['ratio', 'ci95', [2.5, 1], 'not even on a log scale'],
  ['median', 'ci95', EVEN, 'none follows from the 95% CI'],
  ['median', 'range', [0.5, 0], 'lacks one end of its range'],
])('a %s with its %s of %j gives nothing, and says why', (centre, meaning, arms, caution) => {
  const project = edited(barred([arms], meaning, [16]), setCentre, centre);
  expect(statisticsOf(project)).toEqual({});
  expect(cautionsIn(project)).toEqual([expect.stringContaining(caution)]);
});

test('a false arm of a pixel does not halve the SD', () => {
  expect(statisticsOf(barred([[0.01, 0.5]], 'se', [9]))).toEqual({ sd: expect.closeTo(1.5) });
});

test('bars on one side only leave the other unread, and it comes back', () => {
  const both = barred([[0.2, 0.6]], 'sd');
  const [upper, lower] = ['upper', 'lower'].map((side) => edited(both, setSide, side));
  expect([upper, lower, edited(upper, setSide, undefined)].map((project) => csvOf(project, { digits: 3 }))).toEqual([
    ['series,x,y,y high,sd', 'Drug,1,2,2.6,0.6'],
    ['series,x,y,y low,sd', 'Drug,1,2,1.8,0.2'],
    ['series,x,y,y low,y high', 'Drug,1,2,1.8,2.6'],
  ]);
});

test('skewed quartiles and ranges keep their estimate, with a caution', () => {
  for (const meaning of ['quartiles', 'range']) {
    const project = barred([[0.2, 0.6], EVEN], meaning, [80]);
    expect(cautionsIn(project)).toEqual([expect.stringContaining(`“Drug” is skewed at 1 point, by its ${meaning}`)]);
    expect(statisticsOf(project).mean).toBeGreaterThan(2);
  }
});

test('the summary heads nothing but a mean `mean`', () => {
  const of = (title, arms, meaning) => summaryOf(titled(barred([arms], meaning, [16]), title));
  expect([
    of('Days, mean (range)', [0.5, 1.9], 'range'),
    of('Median CRP', EVEN, 'ci95'),
    of('Median CRP', EVEN, undefined),
    of('Geometric mean titre', DOUBLING, 'ci95'),
    of('Odds ratio', DOUBLING, 'ci95'),
    of('Mean difference', EVEN, 'ci95'),
  ]).toEqual([
    ['mean,sd,n,from,estimated', '2,0.678,16,range,1'],
    ['mean,sd,n,from,estimated,median', ',,16,95% CI,0,2'],
    ['mean,sd,n,from,estimated,median', ',,16,,0,2'],
    ['mean,sd,n,from,estimated,geometric mean,log se', ',,16,95% CI,0,2,0.325'],
    ['mean,sd,n,from,estimated,effect,log se', ',,16,95% CI,0,2,0.354'],
    ['mean,sd,n,from,estimated,effect,se', ',,16,95% CI,0,2,0.255'],
  ]);
});

describe('what the points are', () => {
  test.each([
    ['Hazard ratio (95% CI)', 'ci95', 'ratio'],
    ['HR (95% CI)', 'ci95', 'ratio'],
    ['Geometric mean ratio', 'ci95', 'ratio'],
    ['log odds ratio', 'ci95', 'difference'],
    ['Standardised mean difference (95% CI)', 'ci95', 'difference'],
    ['GMT', 'ci95', 'geometric-mean'],
    ['HR (bpm)', 'se', 'mean'],
    ['Albumin/creatinine ratio', 'se', 'mean'],
    ['Temperature difference', 'se', 'mean'],
    ['Mean difference', 'sd', 'mean'],
    ['Median fluorescence (mean ± SEM)', 'se', 'mean'],
    ['Mean arterial pressure (IQR)', 'quartiles', 'median'],
  ])('follows from the title “%s”', (title, meaning, centre) => {
    const table = firstTable(titled(barred([EVEN], meaning), title));
    expect(valuesIn(table.series[0], table).centre).toBe(centre);
  });

  test.each([
    ['Data are geometric means with 95% CI.', 'geometric-mean'],
    ['Points are means. Bars show the range.', 'mean'],
    ['Median and 95% confidence interval.', 'median'],
    ['Median survival was a year. Mean ± SD.', undefined],
    ['Hazard ratio 0.71 (95% CI 0.5 to 0.9). Bars show the SD.', undefined],
  ])('is offered from the caption “%s”', (caption, centre) => {
    const project = barred([EVEN]);
    const table = firstTable(project);
    expect(statedSpread(table.series[0], table, { ...project.figures[0], caption }).centre).toBe(centre);
  });

  test('follows a new name', () => {
    const before = barred([EVEN], 'ci95', [16]);
    const after = edited(before, changeSeries, { name: 'Mean difference' });
    const [{ sd, se }] = tableOf(after.figures[0], axesOf(after), firstTable(before)).series[0].rows;
    expect([sd, se]).toEqual([undefined, expect.closeTo(0.5 / Z)]);
  });
});

/** Points in the order of their clicks, each with one arm of half a unit. */
function clicked(places, end, meaning, ns) {
  const project = projectWith({ series: { Trials: places } });
  const [{ id }] = seriesOf(project);
  const ends = places.map(([px, py], k) =>
    setEnds(id, k, { [end]: end === 'xHigh' ? { px: px + 50, py } : { px, py: py - 50 } }),
  );
  return together('', ...ends, setMeaning(id, meaning), setSizes(id, ns)).apply(project);
}
const PLACES = [
  [400, 200],
  [200, 300],
  [300, 100],
];

test('a list of n runs from left to right, whatever the order of the clicks', () => {
  const project = clicked(PLACES, 'yHigh', 'se', [4, 9, 16]);
  expect(rowsOf(project).map(({ x, n, sd }) => [Math.round(x), n, Number(sd.toFixed(3))])).toEqual([
    [3, 16, 2],
    [1, 4, 1],
    [2, 9, 1.5],
  ]);
  expect(sizesOf(seriesOf(project)[0])).toEqual([4, 9, 16]);
});

test('a forest plot without a title gives the SE of its effects, and its n runs from the top down', () => {
  expect(rowsOf(clicked(PLACES, 'xHigh', 'ci95', [4, 9, 16])).map(({ n, sd, se }) => [n, sd, se])).toEqual(
    [9, 16, 4].map((n) => [n, undefined, expect.closeTo(0.5 / Z, 4)]),
  );
});
