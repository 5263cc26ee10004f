import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { judgeSeries } from '../../bench/charts/judge.js';
import { DOUBTFUL_UNCERTAINTY } from '../../src/core/project/document.ts';
import { seriesAt } from '../../src/vision/digitize.ts';
import { lengthOf, nearestOnLine } from '../../src/vision/image/plane.ts';
import { line } from '../marks.ts';
import { imageOf, path, pixelAt, spot } from '../pdf.ts';

const sampled = (height) => range(101).map((k) => [0.04 + 0.009 * k, height(0.04 + 0.009 * k)]);
const wave = sampled((u) => 0.5 + 0.3 * Math.sin(7 * u));
const slope = sampled((u) => 0.15 + 0.7 * u);

async function traced(content, ...shares) {
  return seriesAt(
    await imageOf(content),
    shares.map((share) => pixelAt(...share)),
  );
}

const follows = (found, shares) =>
  judgeSeries({ kind: 'curve', points: shares.map((share) => Object.values(pixelAt(...share))) }, found).isClean;

test.each([
  ['solid', '[]'],
  ['dashed', '[5 3]'],
  ['dotted, with dots wider than they are long', '2.2 w [1 3]'],
])('a %s curve goes straight through another in the same ink', async (_, style) => {
  const start = wave.find((_, k) => k >= 18);
  expect(follows(await traced(`${path(slope)} S ${style} 0 d ${path(wave)} S`, start), wave)).toBe(true);
});

test('a click by the end of a dotted curve does not turn round there, onto one that crosses it', async () => {
  const [up, down] = [sampled((u) => 0.45 + 0.3 * Math.sin(3 * u)), sampled((u) => 0.7 - 0.5 * Math.sin(2.5 * u))];
  const found = await traced(`0.4 G 1 w [1 1] 0 d ${path(up)} S [3 1.5] 0 d ${path(down)} S`, up[1]);
  expect(follows(found, up)).toBe(true);
});

test.each([
  ['whose flanks run together', 0.003, 0.014, 1],
  ['with one on the shoulder of another', 0.006, 0.02, 1.6],
  ['so tall that they pass for a frame', 0.008, 0.036, 1],
])('a spectrum keeps peaks %s', async (_, halfWidth, apart, width) => {
  const peak = (u, middle, height) => height / (1 + ((u - middle) / halfWidth) ** 2);
  const spectrum = range(0.04, 0.95, 0.0005).map((u) => [
    u,
    0.1 + peak(u, 0.25, 0.8) + peak(u, 0.6 - apart, 0.35) + peak(u, 0.6, 0.7) + peak(u, 0.8, 0.5),
  ]);
  expect(follows(await traced(`${width} w 1 j ${path(spectrum)} S`, spectrum[100]), spectrum)).toBe(true);
});

test.each([
  ['the stems of error bars without caps', [0.3, 0.5, 0.7], 0.15],
  ['censor ticks side by side', [0.3, 0.5, 0.7].flatMap((u) => [u, u + 0.004, u + 0.008]), 0.05],
])('%s are no peaks', async (_, places, height) => {
  const stems = places.map((u) => line([0, height].map((by) => [u, 0.15 + 0.7 * u + by])));
  expect(follows(await traced(`${path(slope)} S ${stems.join(' ')}`, slope[10]), slope)).toBe(true);
});

test('a stretch under a label is bridged, and flagged', async () => {
  const found = await traced(`${path(slope)} S 1 g ${spot(0.48, 0.4).join(' ')} 14 40 re f`, slope[10]);
  expect(follows(found, slope)).toBe(true);
  const doubtful = found.points.filter(({ uncertainty }) => uncertainty >= DOUBTFUL_UNCERTAINTY).map(({ px }) => px);
  expect([Math.min(...doubtful), Math.max(...doubtful)]).toEqual(
    [0.48, 0.53].map((u) => expect.closeTo(pixelAt(u, 0).px, -0.7)),
  );
});

test('a loop comes back closed and in order', async () => {
  const ring = range(121).map((k) => [
    0.5 + 0.3 * Math.cos((k * Math.PI) / 60),
    0.5 + 0.35 * Math.sin((k * Math.PI) / 60),
  ]);
  const found = await traced(`${path(ring)} S`, ring[20]);
  expect([follows(found, ring), found.points.at(-1).px]).toEqual([true, found.points[0].px]);
});

test('a step curve keeps its corners where another hides whole treads', async () => {
  const stairs = (levels) =>
    levels.flatMap((v, k) => [
      [0.05 + 0.1 * k, v],
      [0.15 + 0.1 * k, v],
    ]);
  const [own, other] = [
    stairs([0.9, 0.8, 0.7, 0.6, 0.5, 0.48, 0.3, 0.2]),
    stairs([0.95, 0.9, 0.85, 0.6, 0.5, 0.45, 0.4, 0.35]),
  ];
  expect(follows(await traced(`1 0 0 RG ${path(own)} S 0 0 1 RG ${path(other)} S`, [0.1, 0.9]), own)).toBe(true);
});

test('waypoints choose the way', async () => {
  const detour = sampled((u) => 0.2 + 0.3 * u + (u > 0.25 && u < 0.75 ? 0.3 * Math.sin(2 * Math.PI * (u - 0.25)) : 0));
  const content = `${path(sampled((u) => 0.2 + 0.3 * u))} S ${path(detour)} S`;
  expect(
    follows(
      await traced(content, detour[0], detour[100]),
      sampled((u) => 0.2 + 0.3 * u),
    ),
  ).toBe(true);
  expect(follows(await traced(content, detour[0], detour[51], detour[100]), detour)).toBe(true);
});

test('bare paper gives nothing', async () => {
  expect(await traced('', [0.5, 0.5])).toBeUndefined();
});

test('a curve goes on over a band and past censor ticks, and is sure', async () => {
  const band = `0.6 0.75 0.9 rg ${spot(0.35, 0.02).join(' ')} 80 190 re f`;
  const ticks = range(60, 95, 4).map((k) => line([slope[k], [slope[k][0], slope[k][1] + 0.03]], '0.8 w'));
  const found = await traced([band, line(slope), ...ticks].join(' '), slope[10]);
  expect([follows(found, slope), found.doubts]).toEqual([true, []]);
});

test('a curve that ends on the frame does not run round it', async () => {
  const across = range(101).map((k) => [k / 100, 0.9 * (1 - k / 100) ** 0.7]);
  const { points } = await traced(line(across, '0.8 w'), across[40]);
  expect(lengthOf(points) / lengthOf(across.map((share) => pixelAt(...share)))).toBeCloseTo(1, 1);
});

test('the edge of a filled area is a curve', async () => {
  const { points } = await traced(`0.9 0.6 0.3 rg ${path([...wave, [0.94, 0], [0.04, 0]])} f`, wave[30]);
  const misses = wave.slice(2, -2).map((share) => nearestOnLine(pixelAt(...share), points).away);
  expect(Math.max(...misses)).toBeLessThan(2);
});

test('where a line forks evenly, the doubt is at the fork and its remedy on the other branch', async () => {
  const branches = [1, -1].map((side) => sampled((u) => 0.5 + side * 2.2 * Math.max(0, u - 0.55) ** 2));
  const { doubts, points } = await traced(branches.map((branch) => line(branch)).join(' '), branches[0][20]);
  const [{ at, remedy }] = doubts;
  const other = branches
    .find((branch) => !follows({ kind: 'curve', points }, branch))
    .map((share) => pixelAt(...share));
  expect(at.px).toBeCloseTo(pixelAt(0.62, 0).px, -2);
  expect(nearestOnLine(remedy.at, other).away).toBeLessThan(4);
});
