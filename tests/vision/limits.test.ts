// A search that has to end early says so, and keeps what it has found.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { timeLimit } from '../../src/core/time-limit.ts';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { analysable } from '../../src/node/networks.ts';
import { recentResults } from '../../src/vision/image/recent.ts';
import { allSeries } from '../../src/vision/digitize.ts';

const COUNT = 32;
const raster = await decodeRaster(readFileSync('tests/fixtures/figures/many-curves.png'));

test('all of many curves are found, and at the time limit those so far, as not sure', async () => {
  let checks = 0;
  const whole = await allSeries(
    analysable({ raster }, () => checks++),
    { axes: blankAxes('') },
  );
  expect(whole.series).toHaveLength(COUNT);
  expect(whole.cutShort).toBeUndefined();

  // A clock that ticks at each look, so that the time is up half way on any machine.
  let now = 0;
  const limit = timeLimit(1, () => (2000 * now++) / checks);
  const { series, cutShort } = await allSeries(analysable({ raster }, limit), { axes: blankAxes('') });
  expect(cutShort).toBe('The search stopped at its time limit of 1 s.');
  expect(series.length).toBeGreaterThan(COUNT / 4);
  expect(series.length).toBeLessThan(COUNT);
  for (const { doubts } of series) expect(doubts.map(({ reason }) => reason)).toContain(cutShort);
});

test('a search that failed is not remembered', async () => {
  const [recent, owner] = [recentResults(2), {}];
  await expect(recent(owner, 'a', () => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  expect(await recent(owner, 'a', () => Promise.resolve(1))).toBe(1);
  expect(await recent(owner, 'a', () => Promise.resolve(2))).toBe(1);
});
