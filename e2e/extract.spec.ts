import { expect } from '@playwright/test';
import { SAMPLES } from '../scripts/sample-charts.js';
import { test } from './app.ts';
import { at, bar, chartOf, curve } from './charts.ts';

// A tap has no preview before it, which would meet a dying worker first.
test.use({ hasTouch: true });

const wave = (x) => 50 + 30 * Math.sin(x / 3);
const slope = (x) => 10 + 3.2 * x;

async function extractingFrom(app, chart) {
  await app.calibrate('time-course', await chart);
  await app.button('Extract').click();
}

/** The exported Ys at some Xs, to be held against the formula within half a pixel. */
async function expectCurve(app, formula, xs = [2, 6, 11, 17, 23]) {
  await app.field('Snap X values').fill(xs.join(' '));
  const errors = async () =>
    (await app.csv())
      .map((row) => Object.values(row).map(Number).slice(-2))
      .map(([x, y]) => Math.abs(y - formula(x)) < 0.2);
  await expect.poll(errors).toEqual(xs.map(() => true));
}

test('pointing shows a trace, and one click takes it straight through crossings in the same ink', async ({ app }) => {
  await extractingFrom(app, chartOf(curve(wave), curve(slope)));
  const overlay = app.canvas.locator('canvas').last();
  const inked = () =>
    overlay.evaluate(
      (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length,
    );
  await app.pointAt(at(4, wave(4)));
  await expect.poll(inked).toBeGreaterThan(3000);
  await expect(app.rows).toHaveCount(0);
  await app.click(at(4, wave(4)));
  await expect(app.page.getByText('Traced from the image’s pixels.')).toBeVisible();
  await expectCurve(app, wave);

  await app.click(at(20, wave(20)));
  await expect(app.page.getByText('That is “Series 1” already.')).toBeVisible();
  await expect(app.field('Series name')).toHaveCount(1);
});

test('dragging the end of a trace re-routes it, and undo brings the first back', async ({ app }) => {
  const branch = (x) => (x < 12 ? slope(x) : slope(12) - 2 * (x - 12));
  await extractingFrom(app, chartOf(curve(slope), curve(branch)));
  await app.click(at(20, slope(20)));
  await expectCurve(app, slope);
  await app.drag(at(24, slope(24)), at(24, branch(24)));
  await expectCurve(app, branch);
  await app.button('Undo').click();
  await expectCurve(app, slope);
});

test('guided tracing joins two ends, and a waypoint picks the other way', async ({ app }) => {
  const level = (x) => 34 + x / 2;
  const detour = (x) => level(x) + (x > 6 && x < 18 ? 30 * Math.sin((Math.PI * (x - 6)) / 12) : 0);
  await extractingFrom(app, chartOf(curve(level), curve(detour)));
  await app.page.getByLabel('Guided').check();
  await app.click(at(1, level(1)));
  await expect(app.nextStep).toContainText('other end');
  await app.click(at(24, level(24)));
  await expectCurve(app, level);
  await app.click(at(12, 70));
  await expectCurve(app, detour, [2, 9, 12, 15, 23]);
});

test('one marker gives all like it, and a box limits the search', async ({ app }) => {
  const { xs, series } = SAMPLES['time-course'];
  await extractingFrom(app);
  await app.click(at(8, 58));
  await expect(app.rows).toHaveCount(xs.length);
  const ys = (await app.csv()).map((row) => Number(Object.values(row).at(-1)));
  expect(ys).toEqual(series.Treated.map((y) => expect.closeTo(y, 0)));

  await app.button('Limit the search to a box').click();
  await app.drag(at(6, 45), at(18, 5));
  await app.click(at(12, 27.5));
  await expect(app.page.getByText('Extracted 3 markers')).toBeVisible();
});

test('one bar gives its series, and a click on nothing says so', async ({ app }) => {
  await extractingFrom(app, chartOf(bar(5, 30), bar(10, 72), bar(15, 55)));
  await app.click(at(21, 85));
  await expect(app.page.getByText('Nothing to extract there.')).toBeVisible();
  await app.click(at(10, 40));
  await expect(app.rows).toHaveCount(3);
  expect((await app.csv()).map(({ y }) => Number(y))).toEqual([30, 72, 55].map((y) => expect.closeTo(y, 0)));
});

test('when the worker dies in a search the user is told, nothing is lost, and the next click works', async ({
  app,
}) => {
  await extractingFrom(app);
  await app.click(at(8, 58));
  await expect(app.rows).toHaveCount(7);
  // Ends without a word at its next message, as a worker does that runs out of memory.
  for (const worker of app.page.workers().filter((each) => each.url().includes('vision'))) {
    await worker.evaluate(() => {
      globalThis.postMessage = () => globalThis.close();
    });
  }
  await app.page.touchscreen.tap(...(await app.onScreen(at(12, 27.5))));
  await expect(app.page.getByRole('alert')).toContainText('The search stopped unexpectedly');
  await expect(app.rows).toHaveCount(7);
  await app.click(at(16, 30));
  await expect(app.rows).toHaveCount(14);
});
