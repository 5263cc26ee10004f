import { readFileSync } from 'node:fs';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { analysable } from '../../src/node/networks.ts';
import { allSeries } from '../../src/vision/digitize.ts';
import { disc, errorBar, line, ring, square } from '../marks.ts';
import { imageOf, path } from '../pdf.ts';

async function seriesIn(name) {
  const raster = await decodeRaster(readFileSync(`tests/fixtures/figures/${name}.png`), 1);
  return (await allSeries(analysable({ raster }), { axes: blankAxes('') })).series;
}

test('a long error bar is followed to its cap, and is no curve', async () => {
  const series = await seriesIn('skewed-quartiles');
  expect(series.map(({ name }) => name)).toEqual(['Drug (n = 80)']);
  expect(series[0].points.map(({ py, details }) => py - details.yHigh.py)).toEqual(
    range(6).map(() => expect.closeTo(159, -0.5)),
  );
});

test('a cap on the edge of a bar is no end of its error bar', async () => {
  const [{ points }] = await seriesIn('upward-error-bars');
  expect(points.map(({ details }) => Object.keys(details))).toEqual(range(4).map(() => ['base', 'yHigh']));
});

const drawnSeries = async (...parts) => (await allSeries(await imageOf(...parts), { axes: blankAxes('') })).series;
const XS = range(0.1, 0.95, 0.13);
const oneSidedBar = ([u, v], by) =>
  `${line(
    [
      [u, v],
      [u, v + by],
    ],
    '0.8 w',
  )} ${line(
    [
      [u - 0.012, v + by],
      [u + 0.012, v + by],
    ],
    '0.8 w',
  )}`;

test('series with their bars on one side each do not take each other’s, where they cross', async () => {
  const [falling, rising] = [(u) => 0.8 - 0.6 * u, (u) => 0.2 + 0.6 * u].map((height) => XS.map((u) => [u, height(u)]));
  const [upper, lower] = [rising.map(([u, v]) => [u, v + 0.04]), falling];
  const series = await drawnSeries(
    ...upper.map((at) => oneSidedBar(at, 0.13)),
    ...lower.map((at) => oneSidedBar(at, -0.13)),
    ...lower.map((at) => square(at)),
    ...upper.map(ring),
  );
  const sides = series.map(({ points }) => [...new Set(points.flatMap(({ details }) => Object.keys(details ?? {})))]);
  expect(sides.sort()).toEqual([['yHigh'], ['yLow']]);
});

test('a streak across a scan does not cut an error bar short', async () => {
  const points = XS.map((u) => [u, 0.5 + 0.1 * u]);
  const [{ points: found }] = await drawnSeries(
    ...points.map((at) => `${errorBar(at, 0.2, 0.2)} ${disc(at)}`),
    line(
      [
        [0.02, 0.66],
        [0.98, 0.66],
      ],
      '1 G 1 w',
    ),
  );
  expect(found.map(({ py, details }) => py - details.yHigh.py)).toEqual(points.map(() => expect.closeTo(80, -0.3)));
});

test('solid arrows that point at a line of markers are no series', async () => {
  const points = XS.map((u) => [u, 0.2 + 0.4 * u]);
  const arrow = ([u, v]) =>
    `0 g ${path([
      [u, v + 0.05],
      [u - 0.018, v + 0.09],
      [u + 0.018, v + 0.09],
    ])} f ${line(
      [
        [u, v + 0.09],
        [u, v + 0.14],
      ],
      '0.8 w',
    )}`;
  const series = await drawnSeries(
    line(points, '0.6 w'),
    ...points.map(ring),
    ...[1, 3, 4].map((k) => arrow(points[k])),
  );
  expect(series.map(({ points }) => points.length)).toEqual([7]);
});

test('two series with upward bars on one stem take a cap each', async () => {
  const [lower, upper] = [0.3, 0.37].map((v) => XS.map((u) => [u, v + 0.2 * u]));
  const series = await drawnSeries(
    ...[...lower, ...upper].map((at) => oneSidedBar(at, 0.2)),
    ...lower.map((at) => square(at)),
    ...upper.map((at) => disc(at)),
  );
  const lengths = series.flatMap(({ points }) => points.map(({ py, details }) => py - details.yHigh.py));
  expect(lengths).toEqual(range(14).map(() => expect.closeTo(80, -0.3)));
});
