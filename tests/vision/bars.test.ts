// One small chart for each kind of thing that misleads a search for bars.
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { seriesAt } from '../../src/vision/digitize.ts';
import { disc, errorBar, line } from '../marks.ts';
import { chartOf, frame, imageOf, pixelAt, spot, text } from '../pdf.ts';

const BREADTH = 0.07;
const box = ([u, v]) => `${spot(u - BREADTH / 2, 0).join(' ')} ${280 * BREADTH} ${200 * v} re`;
const filled = (tip, grey) => `q ${grey} g 0.8 w ${box(tip)} B Q`;
const hatched = (tip) =>
  `q ${box(tip)} W n 0.6 w ${range(-200, 400, 4)
    .map((x) => `${x} 60 m ${x + 200} 260 l`)
    .join(' ')} S Q q 0.8 w ${box(tip)} S Q`;
const tipsOf = (first, heights) => heights.map((v, k) => [first + 0.24 * k, v]);
const near = (share) => ({
  px: expect.closeTo(pixelAt(...share).px, -0.6),
  py: expect.closeTo(pixelAt(...share).py, -0.3),
});
const inside = ([u, v]) => [pixelAt(u, v / 3)];

test('white, hatched and black bars that touch are three series, with their error bars', async () => {
  const series = [
    tipsOf(0.07, [0.4, 0.62, 0.1, 0.7]),
    tipsOf(0.14, [0.55, 0.3, 0.45, 0.8]),
    tipsOf(0.21, [0.3, 0.5, 0.6, 0.35]),
  ];
  const [white, lined, black] = series;
  const chart = await imageOf(
    ...series.flat().map((tip) => errorBar(tip, 0, 0.08)),
    ...white.map((tip) => filled(tip, 1)),
    ...lined.map(hatched),
    ...black.map((tip) => filled(tip, 0)),
  );
  for (const tips of series) {
    expect(await seriesAt(chart, inside(tips[1]))).toMatchObject({
      kind: 'bars',
      points: tips.map(([u, v]) => ({ ...near([u, v]), details: { yHigh: near([u, v + 0.08]) } })),
      doubts: [],
    });
  }
});

test('letters on pale bars do not cut them, and a gap in the row is a doubt', async () => {
  const tips = [0, 1, 2, 4, 5, 6].map((k) => [0.1 + 0.13 * k, 0.3 + 0.25 * Math.sin(k) ** 2]);
  const chart = await imageOf(
    ...tips.map(
      (tip) => `${filled(tip, 0.9)} ${text('ab', ...spot(tip[0], tip[1] - 0.06), { anchor: 0.5, size: 13 })}`,
    ),
  );
  const { points, doubts } = await seriesAt(chart, inside(tips[1]));
  expect(points).toMatchObject(tips.map(near));
  expect(doubts[0]).toMatchObject({ reason: expect.stringContaining('gap'), at: near([0.49, 0]) });
});

test('a very short bar, and one that a line cuts, are found where the row has room for them', async () => {
  const tips = [0.02, 0.4, 0.55, 0.07, 0.5, 0.7, 0.6].map((v, k) => [0.1 + 0.13 * k, v]);
  const chart = await imageOf(
    ...tips.map((tip) => `q 0.3 0.4 0.9 rg ${box(tip)} f Q`),
    line(
      [
        [0.3, 0.75],
        [0.47, 0.02],
        [0.52, 0.06],
        [0.7, 0.85],
      ],
      '1 0.4 0.2 RG 2.5 w',
    ),
  );
  expect((await seriesAt(chart, inside(tips[5]))).points).toMatchObject(tips.map(near));
});

test('bars with a grid line through each are no boxes with whiskers', async () => {
  const tips = [0.45, 0.7, 0.4, 0.3, 0.75, 0.6].map((v, k) => [0.2 * k, v]).slice(1, 5);
  const chart = await imageOf(
    ...range(0.2, 0.9, 0.2).flatMap((at) => [
      line(
        [
          [at, 0],
          [at, 1],
        ],
        '0.65 G 0.8 w',
      ),
      line(
        [
          [0, at],
          [1, at],
        ],
        '0.65 G 0.8 w',
      ),
    ]),
    ...tips.map((tip) => `q 0 0.45 0.7 rg ${box(tip)} f Q`),
  );
  expect(await seriesAt(chart, inside(tips[0]))).toMatchObject({ kind: 'bars', points: tips.map(near) });
});

test('bars of a point or two stand at the categories that the others leave free', async () => {
  const tips = [0.8, 0.008, 0.012, 0.45, 0.01, 0.85].map((v, k) => [(k + 0.5) / 6, v]);
  const page = frame({ x: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'], at: { x: tips.map(([u]) => u) } });
  const { raster } = await chartOf(`q 0.2 0.6 0.2 rg ${tips.map(box).join(' ')} f Q ${page}`);
  expect((await seriesAt(analysable({ raster }), inside(tips[0]))).points).toMatchObject(tips.map(near));
});

test('a dot on the cap of a bar’s error bar does not lengthen it', async () => {
  const tips = tipsOf(0.14, [0.4, 0.55, 0.5, 0.3]);
  const chart = await imageOf(
    ...tips.map((tip) => `${filled(tip, 0.85)} ${errorBar(tip, 0.08, 0.08)}`),
    disc([tips[2][0], 0.592]),
  );
  const { points } = await seriesAt(chart, inside(tips[0]));
  expect(points.map(({ details }) => details.yHigh)).toEqual(tips.map(([u, v]) => near([u, v + 0.08])));
});
