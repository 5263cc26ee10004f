import { expect, test } from 'vitest';
import { firstTable, projectWith, seriesOf, withFound } from '../../projects.ts';

const found = (places, more = {}, axes = {}) =>
  withFound(projectWith(axes), { kind: 'curve', points: places.map((px, k) => [px, 400 - 20 * k]), ...more });
const xsOf = (project) => firstTable(project).series[0].rows.map(({ x }) => Math.round(100 * x) / 100);

test.each([
  ['drawn from the right', [600, 400, 200], [1, 3, 5]],
  ['with an upright step', [600, 400, 400, 200], [1, 3, 3, 5]],
  ['with the noise of a trace', [600, 400, 401, 200], [1, 3.01, 3, 5]],
  ['that turns back', [600, 200, 500], [5, 1, 4]],
])('a found curve %s', (_, places, xs) => {
  expect(xsOf(found(places))).toEqual(xs);
});

test('on an axis that rises to the left, a curve runs to the left', () => {
  expect(xsOf(found([200, 400, 600], {}, { x: [6, 0] }))).toEqual([1, 3, 5]);
});

test('strokes come in order of X, and each point keeps its Y', () => {
  const project = found([500, 700, 300, 200, 100], { breaks: [2] });
  expect(xsOf(project)).toEqual([0, 1, 2, 4, 6]);
  expect(firstTable(project).series[0].rows.map(({ pixel }) => pixel.py)).toEqual([320, 340, 360, 400, 380]);
  expect(seriesOf(project)[0].breaks).toEqual([3]);
});
