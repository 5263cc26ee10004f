// Series that cover each other, what is no series, and how far each result can be trusted.
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { judgeSeries } from '../../bench/charts/judge.js';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../src/core/project/document.ts';
import { assessed, signOf } from '../../src/vision/assess/confidence.ts';
import { allSeries, seriesAt } from '../../src/vision/digitize.ts';
import { disc, line, ring } from '../marks.ts';
import { imageOf, pixelAt, spot } from '../pdf.ts';

const sampled = (height, end = 0.95) => range(0.05, end + 0.001, 0.01).map((u) => [u, height(u)]);
const findAll = async (...parts) => allSeries(await imageOf(...parts), { axes: blankAxes('') });
const follows = (found, shares) =>
  judgeSeries({ kind: 'curve', points: shares.map((share) => Object.values(pixelAt(...share))) }, found).isClean;
const [RED, BLUE] = ['0.85 0.1 0.1 RG 1.4 w', '0.1 0.2 0.85 RG 1.4 w'];
const rising = (u) => 0.2 + 0.6 * u;
/** From 0 to 1, and the same each time. */
const noise = (k) => Math.abs(43758.5453 * Math.sin(12.9898 * k)) % 1;

test('a curve that merges into another goes on with it, flagged, for Find all and for a click', async () => {
  const [under, over] = [sampled((u) => rising(u) + 2 * Math.max(0, 0.55 - u) ** 2), sampled(rising)];
  const chart = await imageOf(line(under, RED), line(over, BLUE));
  const { series } = await allSeries(chart, { axes: blankAxes('') });
  expect(series.map((found) => [follows(found, under), follows(found, over)])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(series.map(({ points }) => points.at(-1).uncertainty >= DOUBTFUL_UNCERTAINTY)).toEqual([true, false]);
  expect((await seriesAt(chart, [pixelAt(...under[10])])).points).toEqual(series[0].points);
  expect(series[0].confidence).toBeLessThan(series[1].confidence);
});

test('a solid curve that ends at a dashed one cannot be hidden under it', async () => {
  const solid = sampled((u) => rising(u) + 0.5 * (0.6 - u), 0.6);
  const { series } = await findAll(line(solid, RED), line(sampled(rising), `${BLUE} [5 3] 0 d`));
  expect(series.map(({ points }) => points.at(-1).px)).toEqual(
    [0.6, 0.95].map((u) => expect.closeTo(pixelAt(u, 0).px, -1.3)),
  );
});

test('noise is one curve, with its tips', async () => {
  const noisy = range(150).map((k) => [0.05 + 0.006 * k, 0.3 + 0.002 * k + 0.12 * noise(k)]);
  const { series } = await findAll(line(noisy, '0.1 0.2 0.85 RG 0.6 w 1 j'));
  const isReached = (share) =>
    series[0].points.some(({ px, py }) => Math.hypot(px - pixelAt(...share).px, py - pixelAt(...share).py) < 3);
  const tips = noisy.filter(([, v], k) => k % 149 && (v - noisy[k - 1][1]) * (v - noisy[k + 1][1]) > 0);
  expect(series).toHaveLength(1);
  expect(tips.filter(isReached).length).toBeGreaterThan(0.85 * tips.length);
});

const mosaic = (left, bottom, columns, rows) =>
  range(columns * rows)
    .map((k) => {
      const [x, y] = spot(left, bottom);
      const colour = [0, 0.3, 0.7].map((by) => noise(k + by).toFixed(2)).join(' ');
      return `q ${colour} rg ${x + 4 * (k % columns)} ${y + 4 * Math.floor(k / columns)} 4 4 re f Q`;
    })
    .join(' ');

test('a picture beside a curve gives a remark and no series, and one that fills the plot gives only that', async () => {
  const beside = await findAll(
    mosaic(0.05, 0.55, 24, 20),
    line(
      sampled((u) => 0.1 + 0.6 * u * u),
      RED,
    ),
  );
  expect([beside.series.map(({ kind }) => kind), beside.remarks.map(({ code }) => code)]).toEqual([
    ['curve'],
    ['picture'],
  ]);
  expect(await findAll(mosaic(0, 0, 70, 50))).toMatchObject({
    series: [],
    remarks: [{ text: expect.stringContaining('heat map') }],
  });
});

test('a cloud of markers gives a remark and no series', async () => {
  const normal = (k) => Math.sqrt(-2 * Math.log(noise(k) + 1e-4)) * Math.cos(2 * Math.PI * noise(k + 0.5));
  const dots = range(1, 6000).map((k) =>
    disc([0.5 + 0.11 * normal(k), 0.5 + 0.11 * normal(k + 0.25)], '0.1 0.45 0.7', 2.6),
  );
  expect(await findAll(dots.join(' '))).toMatchObject({
    series: [],
    remarks: [{ text: expect.stringContaining('cloud') }],
  });
});

test('a series is sure from a confidence of 0.75, and under that has its weightiest sign as a doubt', () => {
  const at = { px: 1, py: 2 };
  const results = range(0, 1.01, 0.1).map((strength) =>
    assessed({
      kind: 'curve',
      route: 'image',
      points: [at],
      signs: ['leftOver', 'fork', 'shorter', 'unknown'].flatMap((name) => signOf(name, strength, name, at)),
    }),
  );
  expect(results.map(({ doubts }) => doubts.length === 0)).toEqual(results.map(({ confidence }) => confidence >= 0.75));
  expect([results[0].doubts, results.at(-1).confidence < 0.5]).toEqual([[], true]);
  expect(results.at(-1).doubts.map(({ reason }) => reason)).not.toContain('unknown');
});

test('two signs with one reason give it once', () => {
  const at = { px: 1, py: 2 };
  const signs = ['short', 'shorter', 'faint'].flatMap((name) => signOf(name, 1, name.slice(0, 5), at));
  const { doubts } = assessed({ kind: 'curve', route: 'image', points: [at], signs });
  expect(doubts.map(({ reason }) => reason).sort()).toEqual(['faint', 'short']);
});

test('a loop with sharp tips is one closed curve', async () => {
  const branch = (side) => sampled((u) => 0.5 + side * 1.2 * (u - 0.05) * (0.95 - u));
  const { series } = await findAll(line([...branch(1), ...branch(-1).reverse()], RED));
  expect(series.map(({ points }) => points.at(-1))).toEqual([series[0].points[0]]);
});

test('a profile that swings from side to side is one curve', async () => {
  const profile = range(0.03, 0.97, 0.004).map((v) => [0.5 + 0.25 * Math.sin(20 * v) + 0.08 * Math.sin(41 * v), v]);
  const { series } = await findAll(line(profile, BLUE));
  expect(series.map((found) => follows(found, profile))).toEqual([true]);
});

test('two limits that fan out from one point are two curves', async () => {
  const limits = [1, -1].map((side) => sampled((u) => 0.5 + side * 0.4 * (1 - Math.exp(-3 * (u - 0.05)))));
  const { series } = await findAll(...limits.map((limit) => line(limit, RED)));
  expect(series.map((found) => limits.findIndex((limit) => follows(found, limit))).sort()).toEqual([0, 1]);
});

test('a peak that ends on a grid line does not climb it', async () => {
  const peak = sampled((u) => 0.15 + 0.5 * Math.exp(-(((u - 0.4) / 0.04) ** 2)));
  const grid = range(0.2, 0.9, 0.2).map((u) =>
    line(
      [
        [u, 0],
        [u, 1],
      ],
      '0.7 G 0.6 w',
    ),
  );
  const { series } = await findAll(...grid, line(peak, '0 G 1.4 w'));
  expect(series.map(({ points }) => Math.min(...points.map(({ py }) => py)))).toEqual([
    expect.closeTo(pixelAt(0, 0.65).py, -0.7),
  ]);
});

test('black lines that swap at a crossing add no curve to the markers that they join', async () => {
  const xs = range(0.1, 0.95, 0.2);
  const [a, b] = [
    [0.9, 0.85, 0.45, 0.4, 0.1],
    [0.7, 0.55, 0.44, 0.3, 0.25],
  ].map((vs) => vs.map((v, k) => [xs[k], v]));
  const { series } = await findAll(line(a, '0.6 w'), line(b, '0.6 w'), ...a.map((at) => disc(at)), ...b.map(ring));
  expect(series.map(({ kind, points }) => [kind, points.length])).toEqual([
    ['markers', 5],
    ['markers', 5],
  ]);
});
