// One small chart for each kind of thing that misleads a search for markers.
import { range } from 'd3-array';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { analysable } from '../../src/node/networks.ts';
import { seriesAt } from '../../src/vision/digitize.ts';
import { disc, errorBar, line, ring, square } from '../marks.ts';
import { imageOf, pixelAt, spot, text } from '../pdf.ts';

const near = (share, digits = -0.3) => {
  const { px, py } = pixelAt(...share);
  return { px: expect.closeTo(px, digits), py: expect.closeTo(py, digits) };
};
const seriesOf = (height) => range(0.1, 0.95, 0.11).map((u) => [u, height(u)]);
const [rising, falling] = [seriesOf((u) => 0.15 + 0.7 * u * u), seriesOf((u) => 0.9 - 0.65 * Math.sqrt(u))];

test('rings are found on a band and a line, and not among round letters', async () => {
  const band = `0.8 0.85 1 rg ${spot(0.3, 0.02).join(' ')} 110 190 re f 0 g`;
  const chart = await imageOf(
    band,
    line(rising, '0.8 w'),
    ...rising.map(ring),
    text('Good cool room 2000', ...spot(0.05, 0.85), { size: 13 }),
  );
  const found = await seriesAt(chart, [pixelAt(...rising[0])]);
  expect(found).toMatchObject({ kind: 'markers', points: rising.map((at) => near(at)), doubts: [] });
});

test('two series with one marker are told apart by the lines that join them', async () => {
  const upper = rising.map(([u, v]) => [u, v + 0.2]);
  const chart = await imageOf(
    ...[rising, upper].flatMap((series) => [line(series, '0.8 w'), ...series.map((at) => disc(at))]),
  );
  expect((await seriesAt(chart, [pixelAt(...upper[2])])).points).toMatchObject(upper.map((at) => near(at)));
});

test('the line leads to a marker that another hides, which is flagged, and not to a crossing', async () => {
  const other = falling.with(2, rising[2]);
  const chart = await imageOf(
    line(rising, '0.8 w'),
    ...rising.map(square),
    line(other, '0.8 w [3 2] 0 d'),
    ...other.map((at) => disc(at, '1 0 0', 9)),
  );
  const { points } = await seriesAt(chart, [pixelAt(...rising[7])]);
  expect(points).toMatchObject(rising.map((at) => near(at, -0.6)));
  expect(points.filter(({ uncertainty }) => uncertainty >= 1)).toEqual([points[2]]);
});

test('a fit through a cloud does not thin it out', async () => {
  const cloud = range(30).map((k) => [0.06 + 0.03 * k, 0.25 + 0.015 * k + 0.14 * Math.sin(2.4 * k) ** 3]);
  const chart = await imageOf(
    line(
      [
        [0.06, 0.25],
        [0.93, 0.685],
      ],
      '0.8 w',
    ),
    ...cloud.map((at) => disc(at)),
  );
  expect((await seriesAt(chart, [pixelAt(...cloud[4])], { kind: 'markers' })).points).toMatchObject(
    cloud.map((at) => near(at)),
  );
});

test('an error bar ends at its own cap, though a neighbour’s stands on the same stem', async () => {
  const upper = rising.map(([u, v]) => [u, v + 0.2]);
  const chart = await imageOf(
    ...rising.map((at) => errorBar(at, 0.07, 0.07) + ' ' + disc(at)),
    ...upper.map((at) => errorBar(at, 0.1, 0.05) + ' ' + ring(at)),
  );
  const { points } = await seriesAt(chart, [pixelAt(...rising[3])]);
  expect(points.map(({ details }) => details)).toMatchObject(
    rising.map(([u, v]) => ({ yLow: near([u, v - 0.07]), yHigh: near([u, v + 0.07]) })),
  );
});

test('markers in heaps are not sure', async () => {
  const heaps = range(36).map((k) => [0.3 + 0.2 * (k % 3) + 0.02 * Math.sin(5 * k), 0.5 + 0.05 * Math.cos(2.3 * k)]);
  const chart = await imageOf(...[[0.1, 0.8], ...heaps].map((at) => disc(at)));
  expect((await seriesAt(chart, [pixelAt(0.1, 0.8)])).doubts).not.toEqual([]);
});

test('a cap under another series’ marker mirrors the cap that is seen', async () => {
  const covering = [
    [rising[2][0], rising[2][1] + 0.07],
    [0.2, 0.8],
    [0.5, 0.9],
  ];
  const chart = await imageOf(
    ...rising.map((at) => `${errorBar(at, 0.07, 0.07)} ${disc(at)}`),
    ...covering.map((at) => `${errorBar(at, 0.03, 0.12)} ${ring(at)}`),
  );
  const { points } = await seriesAt(chart, [pixelAt(...rising[5])]);
  expect(points[2].details.yHigh).toMatchObject(near(covering[0]));
});

test('points with labels are no legend', async () => {
  const labels = ['Bergen', 'Quito'].map((name, k) =>
    text(name, spot(...falling[2 + 3 * k])[0] + 7, spot(...falling[2 + 3 * k])[1] - 3),
  );
  const chart = await imageOf(...falling.map((at) => disc(at)), ...labels);
  expect((await seriesAt(chart, [pixelAt(...falling[0])])).points).toMatchObject(falling.map((at) => near(at)));
});

test('thin rings of two hues stay two series, though JPEG has washed them out', async () => {
  const ringOf = (colour) => (at) => `${disc(at, colour, 8)} ${disc(at, '1 1 1', 6.2)}`;
  const { raster } = await imageOf(
    ...rising.map(ringOf('0.75 0.22 0.17')),
    ...rising.map(([u, v]) => ringOf('0.56 0.27 0.68')([u, v + 0.15])),
  );
  const jpeg = await sharp(raster.data, { raw: { width: raster.width, height: raster.height, channels: 4 } })
    .blur(0.6)
    .jpeg({ quality: 60 })
    .toBuffer();
  const { points } = await seriesAt(analysable({ raster: await decodeRaster(jpeg) }), [pixelAt(...rising[3])]);
  expect(points).toMatchObject(rising.map((at) => near(at)));
});

test('a gap in an even row of joined markers is not filled', async () => {
  const chart = await imageOf(line(rising, '0.8 w'), ...rising.toSpliced(3, 1).map(square));
  const { points } = await seriesAt(chart, [pixelAt(...rising[6])]);
  expect(points).toMatchObject(rising.toSpliced(3, 1).map((at) => near(at)));
});

test('a marker counts though another series’ line hides the links to it', async () => {
  const level = seriesOf(() => 0.5);
  const chart = await imageOf(line(level, '0.8 w'), line(level.slice(3, 6), '0 0.6 0 RG 2 w'), ...level.map(square));
  expect((await seriesAt(chart, [pixelAt(...level[0])])).points).toMatchObject(level.map((at) => near(at)));
});

test('a line that runs on ends at a marker, though another hides it', async () => {
  const other = falling.with(0, rising[0]).map(([u, v], k) => [u, k ? v + 0.25 : v]);
  const chart = await imageOf(
    line(rising, '0.8 w'),
    ...rising.map(square),
    ...other.map((at) => disc(at, '1 0 0', 10)),
  );
  expect((await seriesAt(chart, [pixelAt(...rising[4])])).points).toMatchObject(rising.map((at) => near(at, -0.6)));
});

test('level markers before the name of their line are no legend', async () => {
  const level = [...rising.slice(0, 3), ...[0.43, 0.48, 0.53].map((u) => [u, 0.6])];
  const [x, y] = spot(0.56, 0.6);
  const chart = await imageOf(line(level, '0.8 w'), ...level.map((at) => disc(at)), text('Treated', x, y - 3));
  expect((await seriesAt(chart, [pixelAt(...level[1])])).points).toMatchObject(level.map((at) => near(at)));
});

test('two points above each other, each before a word, are no legend', async () => {
  const ends = [0.5, 0.43].map((v) => [0.7, v]);
  const labels = ['r = 0.45', 'p < 0.01'].map((name, k) =>
    text(name, spot(...ends[k])[0] + 9, spot(...ends[k])[1] - 3),
  );
  const chart = await imageOf(...[...rising.slice(0, 4), ...ends].map((at) => disc(at)), ...labels);
  expect((await seriesAt(chart, [pixelAt(...rising[0])])).points).toHaveLength(6);
});
