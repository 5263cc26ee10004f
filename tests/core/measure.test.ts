import { expect, test } from 'vitest';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { readAxesJson } from '../../src/formats/axes-json.ts';
import { crossingsOf } from '../../src/core/curves/crossings.ts';
import { measure } from '../../src/core/measure/measure.ts';
import { contradictions } from '../../src/core/project/cautions/label-check.ts';
import { firstTable, projectWith, seriesOf } from '../projects.ts';

const points = (...pairs) => pairs.map(([px, py]) => ({ px, py }));
const valuesOf = (kind, corners, project = projectWith()) =>
  Object.fromEntries(
    measure({ kind, points: points(...corners) }, firstTable(project)).map(({ name, value, unit }) => [
      name,
      `${Number(value.toFixed(6))}${unit}`,
    ]),
  );

test('distance, angle and area are in the units of the axes', () => {
  const triangle = [
    [100, 500],
    [400, 500],
    [400, 100],
  ];
  expect(valuesOf('distance', [triangle[0], triangle[2]])).toEqual({ length: '5', dx: '3', dy: '4' });
  expect(valuesOf('angle', triangle)).toEqual({ angle: '90°' });
  expect(valuesOf('area', triangle)).toEqual({ area: '6', perimeter: '12' });
});

test('a slanted line between unlike axes has its length in pixels, and a crossed outline no area', () => {
  expect(
    valuesOf(
      'distance',
      [
        [100, 500],
        [400, 100],
      ],
      projectWith({ y: [0, 400] }),
    ),
  ).toEqual({ length: '500px', dx: '3', dy: '400' });
  expect(
    valuesOf('area', [
      [0, 0],
      [9, 9],
      [9, 0],
      [0, 9],
    ]).area,
  ).toBe('NaN');
});

test('markers cross as the lines that join them from left to right', () => {
  const [peak, level] = seriesOf(
    projectWith({
      series: {
        peak: [
          [300, 400],
          [100, 400],
          [200, 200],
        ],
        level: [
          [0, 300],
          [500, 300],
        ],
      },
    }),
  );
  expect(crossingsOf(peak, level)).toEqual(points([150, 300], [250, 300]));
});

const tick = (px, py, value) => ({ px, py, value, text: String(value) });
const plotWith = (scale, [low, middle, high]) => ({
  corners: points([100, 100], [700, 100], [700, 500], [100, 500]),
  x: { scale, title: '', ticks: [tick(100, 500, low), tick(400, 500, middle), tick(700, 500, high)] },
  y: { scale: 'linear', title: '', ticks: [tick(100, 500, 0), tick(100, 100, 4)] },
});

test.each([
  [{ x: [0, 6] }, plotWith('linear', [0, 3, 6]), []],
  [{ x: [1, 100] }, plotWith('log', [1, 10, 100]), ['The chart’s X labels are on a log scale, but yours is linear.']],
  [
    { x: [1, 5], xScale: 'log' },
    plotWith('log', [10, 1000, 1e5]),
    ['Where the chart’s X label reads 100000, your axes give 5.'],
  ],
])('typed values are held against the labels: %j', (typed, plot, expected) => {
  expect(contradictions(firstTable(projectWith(typed)), [plot]).map(({ text }) => text)).toEqual(expected);
});

test('a 0 on a log X axis, which stands off the Y axis, puts no Y label in doubt', () => {
  const marksAt = (...places) => ({ points: places.map(([px, py, value]) => ({ px, py, value })) });
  const x = { scale: 'log', ...marksAt([130, 500, 0], [400, 500, 10], [700, 500, 100]) };
  const axes = readAxesJson(JSON.stringify({ x, y: marksAt([100, 500, 0], [100, 100, 4]) }));
  const plot = plotWith('log', [null, 10, 100]);
  expect(contradictions({ axes, ...calibrate(axes) }, [plot])).toEqual([]);
});
