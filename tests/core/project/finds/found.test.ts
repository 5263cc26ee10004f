import { expect, test } from 'vitest';
import { createSeries } from '../../../../src/core/project/create.ts';
import { addFoundSeries, filledSeries } from '../../../../src/core/project/edits/found.ts';
import { isSameSeries } from '../../../../src/core/project/cautions/same-series.ts';
import { axesOf, projectWith, seriesOf } from '../../../projects.ts';

function found(kind, ys, more = {}) {
  const points = ys.map((py, index) => ({ px: 100 + 50 * index, py }));
  return { kind, colour: '#000000', route: 'image', points, ...more };
}

test('found series fill empty ones first, and a typed name outranks the legend', () => {
  const before = projectWith({ series: { Full: [[1, 1]], Typed: [], 'Series 3': [] } });
  const all = ['a', 'b', 'c'].map((name) => found('markers', [200, 300], { name }));
  const after = seriesOf(addFoundSeries(axesOf(before).id, all).apply(before));
  expect(after.map(({ name, points }) => [name, points.size()])).toEqual([
    ['Full', 1],
    ['Typed', 2],
    ['b', 2],
    ['c', 2],
  ]);
});

test('uncertainties and error bars come along', () => {
  const details = { yLow: { px: 5, py: 9 } };
  const points = [
    { px: 1, py: 2, uncertainty: 3 },
    { px: 5, py: 6, details },
  ];
  const series = filledSeries(createSeries('axes', []), found('markers', [], { points }));
  expect([...series.points.m]).toEqual([3, NaN]);
  expect([...series.details]).toEqual([[1, details]]);
});

test('a series is the same only where all of each lies on the other', () => {
  const [whole, again, part, branch, markers] = [
    found('curve', [200, 210, 220, 230]),
    found('curve', [200.5, 210.5, 220, 229]),
    found('curve', [200, 210]),
    found('curve', [200, 210, 220, 280]),
    found('markers', [200, 210, 220, 230]),
  ].map((each) => filledSeries(createSeries('axes', []), each));
  expect([again, part, branch, markers].map((other) => isSameSeries(whole, other))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
