import { readFileSync } from 'node:fs';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { analysable } from '../../src/node/networks.ts';
import { allSeries } from '../../src/vision/digitize.ts';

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
