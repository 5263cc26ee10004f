import { expect, test } from 'vitest';
import { setFit, usualFit } from '../../../src/core/project/edits/fits.ts';
import { fitOf } from '../../../src/core/project/fits/fit.ts';
import { readProjectFile, writeProjectFile } from '../../../src/formats/project-file.ts';
import { findR } from '../../programs.ts';
import { firstTable, projectWith, seriesOf } from '../../projects.ts';

const SCATTER = Array.from({ length: 14 }, (_, k) => [130 + 41 * k, 470 - 1.9 * k * k + 9 * Math.sin(7 * k)]);

function fitted(choice, { points = SCATTER, ...axes } = {}) {
  const project = projectWith({ ...axes, series: { a: points } });
  const table = firstTable(readProjectFile(writeProjectFile(setFit(seriesOf(project)[0].id, choice).apply(project))));
  return fitOf(table.series[0], table);
}

const near = (values) => values.map((value) => expect.closeTo(value, 6 - Math.log10(Math.abs(value))));

const runR = findR();

test.skipIf(!runR)('coefficients, their errors and the residuals are those of lm in R', { timeout: 60_000 }, () => {
  const cases = [
    ['y ~ x', { model: 'line' }],
    ['y ~ poly(x, 2, raw = TRUE)', { model: 'polynomial' }, { x: [1990, 2020] }],
    ['y ~ poly(x, 6, raw = TRUE)', { model: 'polynomial', degree: 6 }, { x: [0, 6e9], y: [0, 4e-12] }],
    ['log(y) ~ log(x)', { model: 'power' }],
    ['log(y) ~ x', { model: 'exponential' }],
  ].map(([formula, ...settings]) => ({ formula, fit: fitted(...settings).value }));
  const script = cases.map(
    ({ formula, fit }) => `x <- c(${fit.points.map(({ row }) => row.x)}); y <- c(${fit.points.map(({ row }) => row.y)})
      s <- summary(lm(${formula}))
      cat(sprintf("%.15g", c(t(coef(s)[, 1:2]), s$sigma, s$r.squared, s$df[2], resid(s)))); cat("\\n")`,
  );
  const lines = runR(script.join('\n')).split('\n');
  cases.forEach(({ formula, fit }, k) => {
    const named = (name) => fit.coefficients.find((each) => each.name === name);
    const coefficients = named('ln a') ? [named('ln a'), named('b')] : fit.coefficients;
    const ours = [
      ...coefficients.flatMap(({ value, standardError }) => [value, standardError]),
      ...[fit.residualError, fit.rSquared, fit.degreesOfFreedom],
      ...fit.points.map(({ residual }) => residual),
    ];
    expect(ours, formula).toEqual(near(lines[k].split(' ').map(Number)));
  });
});

test('an exponential gives back the law that its points were made from, and names its scale', () => {
  const points = [0, 1, 2, 3].map((x) => [100 + 100 * x, 500 - 100 * 3 * Math.exp(-0.7 * x)]);
  const { coefficients, yAt, notes } = fitted({ model: 'exponential' }, { points }).value;
  expect([coefficients[0].value, coefficients[1].value, yAt(1.5)]).toEqual(near([3, -0.7, 3 * Math.exp(-1.05)]));
  expect(notes[0]).toContain('on logarithms');
});

test('a value next to 0 is warned of, and a range of X leaves it out', () => {
  const points = [
    [100, 499.9],
    [200, 100],
    [300, 300],
    [400, 400],
    [500, 100],
  ];
  expect(fitted({ model: 'exponential' }, { points }).value.warning).toContain('at 1 point');
  const { warning, coefficients } = fitted({ model: 'exponential', from: 0.5, to: 3.5 }, { points }).value;
  expect([warning, coefficients[1].value]).toEqual([undefined, expect.closeTo(-Math.LN2, 9)]);
});

test('on dates, X counts days from the first point', () => {
  const points = [1, 2, 4].map((day) => [100 + 100 * day, 500 - 50 * day]);
  const { coefficients, notes } = fitted(
    { model: 'line' },
    { points, x: ['2020-01-01', '2020-01-07'], xScale: 'date' },
  ).value;
  expect(coefficients.map(({ value }) => value)).toEqual(near([0.5, 0.5]));
  expect(notes).toContain('x counts days since 2020-01-02.');
});

test.each([
  ['line', { points: SCATTER.slice(0, 2) }, 'at least 3 points, and has 2'],
  ['line', { points: [100, 200, 300].map((py) => [300 + py / 400, py]) }, '2 different X values, and has 1'],
  ['exponential', { y: [-1, 3] }, 'Y is 0 or less at 6 points'],
  ['power', { x: [-1, 5] }, 'X is 0 or less at 2 points'],
  ['power', { x: ['2020-01-01', '2020-01-07'], xScale: 'date' }, 'dates'],
  ['line', { xScale: 'category' }, 'categories'],
])('a %s is refused with a reason: %#', (model, settings, reason) => {
  expect(fitted({ model }, settings).error).toContain(reason);
});

test.each([
  [{ x: 1, y: 1 }, 'power'],
  [{ x: 0, y: 1 }, 'exponential'],
  [{ x: 1, y: -1 }, 'line'],
])('on log axes, a series with %j starts with a model that can be fitted', (row, model) => {
  expect(usualFit({ x: { scale: 'log' }, y: { scale: 'log' } }, [{ x: 2, y: 2 }, row])).toEqual({ model });
});
