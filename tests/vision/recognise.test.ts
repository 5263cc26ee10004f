// The stages below the series: resampling, tiles, the choice of size, and the matcher.
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { chartOf } from '../../src/vision/chart.ts';
import { planesOf } from '../../src/vision/image/resample.ts';
import { matchesOf } from '../../src/vision/recognise/matches.ts';
import { glanceAt, recognise } from '../../src/vision/recognise/recognise.ts';
import { recognitionAt } from '../../src/vision/recognise/tiles.ts';
import { disc, square } from '../marks.ts';
import { imageOf, pixelAt } from '../pdf.ts';

const rasterOf = (width, height, greyAt) => ({
  width,
  height,
  data: Uint8Array.from({ length: 4 * width * height }, (_, i) =>
    greyAt((i >> 2) % width, Math.floor((i >> 2) / width)),
  ),
});

/** Answers in every map with the darkness of each cell's first pixel, and with `attribute` in every attribute. */
const echo =
  (attribute) =>
  async (input, [, , height, width]) => {
    const area = (height * width) / 4;
    const dark = (i) => 1 - input[2 * Math.floor((i % area) / (width / 2)) * width + 2 * (i % (width / 2))];
    const planes = (count) => Float32Array.from({ length: count * area }, (_, i) => dark(i));
    return [planes(17), new Float32Array(25 * area).fill(attribute), planes(6), planes(24)];
  };

test.each([0.2, 0.7, 1, 2.5])('a ramp keeps its place at %s times the size', (scale) => {
  const planes = planesOf(
    rasterOf(240, 40, (x) => x),
    scale,
    { left: 20, top: 2, width: 8, height: 2 },
  );
  expect([...planes.slice(0, 8)].map((value) => 255 * value)).toEqual(
    range(8).map((x) => expect.closeTo((20.5 + x) / scale - 0.5, -0.3)),
  );
});

test('tiles join into the maps of one run', async () => {
  const raster = rasterOf(700, 420, (x, y) => (7 * x + 13 * y) % 251);
  const [whole, tiled] = await Promise.all([1152, 256].map((tile) => recognitionAt(raster, 1, echo(0), tile)));
  expect(tiled.maps.line).toEqual(whole.maps.line);
  const traitsOf = ({ traits, traitsAt, columns }) => traits.slice(traitsAt[100 * columns + 200]).slice(0, 30);
  expect([...traitsOf(tiled)]).toEqual(Array(30).fill(whole.maps.line[100 * whole.columns + 200]));
  expect(whole.maps.line[100 * whole.columns + 200]).toBe(255 - ((7 * 400 + 13 * 200) % 251));
});

test('a figure with large text and thick lines is looked at again, smaller', async () => {
  const raster = rasterOf(320, 240, (x) => (x < 20 ? 0 : 255));
  const [usual, large] = await Promise.all(
    [0, Math.log(2)].map(async (size) => recognise(raster, echo(size), await glanceAt(raster, echo(size)))),
  );
  expect([usual.cell, large.cell]).toEqual([2, expect.closeTo(3.77, 1)]);
});

test('a figure is recognised once, and again only after a failure', async () => {
  let calls = 0;
  const raster = rasterOf(32, 32, () => 0);
  const recogniser = (...input) => (calls++ ? echo(0)(...input) : Promise.reject(new Error('offline')));
  const chart = chartOf({ raster }, { recogniser });
  await expect(chart.analysis()).rejects.toThrow('offline');
  expect(await chart.analysis()).toBe(await chart.analysis());
  expect(calls).toBe(2);
});

test('the matcher tells the likes of a marker from other shapes and colours', async () => {
  const rows = [0.8, 0.5, 0.2].map((v) => [0.2, 0.5, 0.8].map((u) => [u, v]));
  const chart = await imageOf(
    ...rows[0].map((at) => disc(at)),
    ...rows[1].map((at) => square(at)),
    ...rows[2].map((at) => disc(at, '1 0 0')),
  );
  const analysis = await chart.analysis();
  const matches = await matchesOf(analysis, { ...pixelAt(...rows[0][0]), size: 12 }, analysis.recognition.markers);
  expect(matches.filter(({ alike }) => alike > 0.5).sort((a, b) => a.px - b.px)).toMatchObject(
    rows[0].map((at) => ({ px: expect.closeTo(pixelAt(...at).px, -0.3), py: expect.closeTo(pixelAt(...at).py, -0.3) })),
  );
});
