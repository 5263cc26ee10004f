// One small chart for each way in which box plots are drawn.
import { expect, test } from 'vitest';
import { axesFromFound, blankAxes } from '../../src/core/axes/create-axes.ts';
import { allSeries, plotsOf, seriesAt } from '../../src/vision/digitize.ts';
import { disc, line, ring } from '../marks.ts';
import { chartOf, frame, imageOf, path, pixelAt } from '../pdf.ts';

const HALF = 0.045;
const FIVES = [
  [0.12, 0.3, 0.38, 0.5, 0.7],
  [0.3, 0.45, 0.6, 0.68, 0.82],
  [0.1, 0.22, 0.3, 0.46, 0.55],
];
const upright = (u, v) => [u, v];
const flat = (u, v) => [v, u];

function box(
  u,
  [low, q1, median, q3, high],
  { fill = '1 1 1', dashes = '', caps = true, notch = 0, turn = upright } = {},
) {
  const across = (v, half) => [turn(u - half, v), turn(u + half, v)];
  const side = (way) =>
    [
      [q1, HALF],
      ...(notch
        ? [
            [median - 0.04, HALF],
            [median, notch],
            [median + 0.04, HALF],
          ]
        : []),
      [q3, HALF],
    ].map(([v, half]) => turn(u + way * half, v));
  return [
    line([turn(u, q1), turn(u, low)], `0.8 w ${dashes}`),
    line([turn(u, q3), turn(u, high)], `0.8 w ${dashes}`),
    ...(caps ? [low, high].map((v) => line(across(v, HALF / 2), '0.8 w')) : []),
    `q ${fill} rg 0.8 w ${path([...side(-1), ...side(1).reverse()])} b Q`,
    line(across(median, notch || HALF), '1.8 w'),
  ].join(' ');
}

const near = (share) => ({
  px: expect.closeTo(pixelAt(...share).px, -0.3),
  py: expect.closeTo(pixelAt(...share).py, -0.3),
});

function wanted(u, five, turn = upright) {
  const [low, q1, median, q3, high] = five.map((v) => near(turn(u, v)));
  return {
    ...median,
    details: { q1, q3, ...(turn === flat ? { xLow: low, xHigh: high } : { yLow: low, yHigh: high }) },
  };
}

const placeOf = (k) => 0.2 + 0.3 * k;

test.each([
  ['hollow', {}],
  ['with dashed whiskers', { fill: '0.8 0.8 0.8', dashes: '[3 3] 0 d' }],
  ['without caps', { fill: '0.6 0.7 0.9', caps: false }],
  ['notched', { fill: '0.6 0.7 0.9', notch: HALF / 2 }],
  ['flat', { fill: '0.9 0.7 0.6', turn: flat }],
])('one click gives the five numbers of boxes that are %s', async (_, style) => {
  const { turn = upright } = style;
  const chart = await imageOf(...FIVES.map((five, k) => box(placeOf(k), five, style)));
  const points = FIVES.map((five, k) => wanted(placeOf(k), five, turn));
  expect(await seriesAt(chart, [pixelAt(...turn(placeOf(1), 0.51))], { kind: 'boxes' })).toMatchObject({
    kind: 'boxes',
    points: turn === flat ? points.reverse() : points,
    doubts: [],
  });
});

test('a median may lie on a quartile', async () => {
  const fives = FIVES.with(0, [0.12, 0.3, 0.3, 0.5, 0.7]);
  const chart = await imageOf(...fives.map((five, k) => box(placeOf(k), five, { fill: '0.8 0.8 0.8' })));
  expect(await seriesAt(chart, [pixelAt(placeOf(0), 0.4)])).toMatchObject({
    kind: 'boxes',
    points: fives.map((five, k) => wanted(placeOf(k), five)),
  });
});

test('grouped boxes are a series for each fill, and their outliers are no series', async () => {
  const groups = [
    [-0.055, '0.6 0.7 0.9', FIVES],
    [0.055, '0.95 0.7 0.5', FIVES.toReversed()],
  ];
  const outlier = [placeOf(0) - 0.055, 0.85];
  const chart = await imageOf(
    ...groups.flatMap(([shift, fill, fives]) => fives.map((five, k) => box(placeOf(k) + shift, five, { fill }))),
    ring(outlier),
  );
  const [plot] = await plotsOf(chart);
  const { series } = await allSeries(chart, { plot, axes: axesFromFound(plot, '') });
  expect(series).toMatchObject(
    groups.map(([shift, , fives]) => ({
      kind: 'boxes',
      points: fives.map((five, k) => wanted(placeOf(k) + shift, five)),
    })),
  );
  expect(series[0].points.map(({ details }) => details.outliers)).toEqual([[near(outlier)], [], []]);
});

test('the cells of a grid that markers interrupt are no boxes', async () => {
  const grid = [0.2, 0.4, 0.6, 0.8].flatMap((at) =>
    [upright, flat].map((turn) => line([turn(at, 0), turn(at, 1)], '0.65 G 0.8 w')),
  );
  const onLines = [0.2, 0.4, 0.6, 0.8].map((u) => disc([u, 0.5], '0.9 0.1 0.1', 12));
  const chart = await imageOf(...grid, ...onLines);
  for (const u of [0.3, 0.5, 0.7]) expect(await seriesAt(chart, [pixelAt(u, 0.3)], { kind: 'boxes' })).toBeUndefined();
});

test('the boxes of a PDF are no bars and lines', async () => {
  const chart = await chartOf(
    [frame(), ...FIVES.map((five, k) => box(placeOf(k), five, { fill: '0.6 0.7 0.9' }))].join(' '),
  );
  const boxes = { kind: 'boxes', points: FIVES.map((five, k) => wanted(placeOf(k), five)) };
  expect(await seriesAt(chart, [pixelAt(placeOf(1), 0.51)])).toMatchObject(boxes);
  expect((await allSeries(chart, { axes: blankAxes('') })).series).toMatchObject([boxes]);
});
