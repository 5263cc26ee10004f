import { expect as promptly } from '@playwright/test';
import { IMAGE, PLOT, SAMPLES } from '../scripts/sample-charts.js';
import { pixelOf, test } from './app.ts';
import { at, blank, painted, sideBySide } from './charts.ts';

test.use({ readsAxes: true });

/** Loading the model takes a while on a busy machine. */
const expect = promptly.configure({ timeout: 45_000 });

const SPECTRUM = SAMPLES['power-law'];
const LEVELS = SPECTRUM.series['300 K'];

function onSecondPanel(index) {
  const [px, py] = pixelOf('power-law', SPECTRUM.xs[index], LEVELS[index]);
  return [px + IMAGE.width, py];
}

const lastValue = (row) => Number(Object.values(row).findLast(Boolean));

/** The first row of each series. */
const firstRows = (rows) =>
  rows.filter((row, k) => !k || row.series !== rows[k - 1].series || row.axes !== rows[k - 1].axes);

/** Gives a function that lets the figure be read. */
async function holdRecogniser(context) {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  await context.route(/recogniser-.*\.onnx$/, (route) => promise.then(() => route.continue()));
  return resolve;
}

const step = (app, title) =>
  app.page.locator('.step', { has: app.page.getByRole('heading', { name: title, exact: true }) });

test('a click, and the live coordinates, belong to the panel that they are in', async ({ app }) => {
  await app.open(await sideBySide('time-course', 'power-law'));
  await app.button('Use all 2').click();
  await app.pointAt(onSecondPanel(3));
  const readout = app.page.getByRole('region', { name: 'Magnifier' });
  await expect(readout).toContainText('Noise spectrum');
  expect(Number(await readout.getByRole('definition').first().innerText()) / SPECTRUM.xs[3]).toBeCloseTo(1, 0.5);

  await app.click(onSecondPanel(3));
  await expect(app.rows).toHaveCount(LEVELS.length);
  expect((await app.csv()).map((row, index) => lastValue(row) / LEVELS[index])).toEqual(
    LEVELS.map(() => expect.closeTo(1, 1)),
  );

  await app.button('Add points').click();
  await app.click(at(20, 10));
  await expect(app.page.getByLabel('Work on Response over a day')).toBeChecked();
  const [added] = (await app.csv()).filter((row) => row.axes === 'Response over a day');
  expect(Object.values(added).filter(Boolean).slice(-2).map(Number)).toEqual([
    expect.closeTo(20, 0),
    expect.closeTo(10, 0),
  ]);
});

test('a click in a panel without axes gives it those that were read', async ({ app }) => {
  await app.open(await sideBySide('time-course', 'power-law'));
  await expect(app.button('Use all 2')).toBeEnabled();
  await app.button('Use these axes').click();
  await app.click(onSecondPanel(3));
  await expect(app.page.getByLabel('Work on Noise spectrum')).toBeChecked();
  expect(lastValue((await app.csv())[0]) / LEVELS[0]).toBeCloseTo(1, 1);
});

test('Find all covers every panel as one step of undo, or only the one in hand', async ({ app }) => {
  await app.open(await sideBySide('time-course', 'power-law'));
  await app.button('Use all 2').click();
  await app.button('Dismiss').click();
  await app.button('Find all series').click();
  await app.accept(3);
  expect(firstRows(await app.csv()).map(({ axes }) => axes)).toEqual([
    'Response over a day',
    'Response over a day',
    'Noise spectrum',
  ]);
  await app.button('Undo').click();
  await expect(app.button('Export CSV')).toBeDisabled();

  await app.button('Dismiss').click();
  await app.page.getByLabel('Work on Noise spectrum').check();
  await step(app, 'Series').getByLabel('In every panel').uncheck();
  await app.button('Find all series').click();
  await app.accept(1);
  expect((await app.csv()).map((row, index) => lastValue(row) / LEVELS[index])).toEqual(
    LEVELS.map(() => expect.closeTo(1, 1)),
  );
});

test.describe(() => {
  test.use({ readsAxes: false });

  test('a point far outside its axes takes the tick from its step until it is gone', async ({ app }) => {
    await app.calibrate('time-course', await sideBySide('time-course', 'power-law'));
    await app.button('Add points').click();
    await app.click(at(4, 39));
    await app.click(onSecondPanel(7));
    await expect(app.page.locator('.export-buttons')).toContainText('1 point far outside its axes');
    await expect(step(app, 'Series').locator('.badge')).toHaveClass(/warned/);
    await app.button('Undo').click();
    await expect(step(app, 'Series').locator('.badge')).toHaveClass(/done/);
  });
});

/** The sample's X ticks, with the labels of an infrared spectrum. */
function unevenChart() {
  const labels = [4000, 3000, 2000, 1500, 1000, 500].map(
    (value, k) =>
      `<text x="${at(5 * k, 0)[0]}" y="${PLOT.top + PLOT.height + 36}" font-family="sans-serif" font-size="22" text-anchor="middle">${value}</text>`,
  );
  return painted(blank(PLOT.left - 12, PLOT.top + PLOT.height + 14, IMAGE.width, 28) + labels.join(''));
}

async function xAt(app, pixel) {
  await app.button('Add points').click();
  await app.zoomedClick(pixel);
  return Number(Object.values((await app.csv())[0])[1]);
}

test('two marks on an uneven axis keep a warning until its scale is taken', async ({ app }) => {
  await app.open(await unevenChart());
  await app.button('Use the marks, type the values').click();
  await app.field('X1').fill('4000');
  await app.field('X2').fill('500');
  await app.button('Add points').click();
  await expect(app.page.locator('.export-buttons')).toContainText(
    'Where the chart’s X label reads 2000, your axes give 2600',
  );
  await expect(step(app, 'Axes').locator('.badge')).toHaveClass(/warned/);

  await app.button('Use the uneven scale').click();
  await expect(step(app, 'Axes').locator('.badge')).toHaveClass(/done/);
  await expect(app.page.locator('.export-buttons')).not.toContainText('uneven');
  expect(await xAt(app, at(10, 8))).toBeCloseTo(2000, -1);
});

test('an uneven scale is offered with the axes', async ({ app }) => {
  await app.open(await unevenChart());
  await expect(app.page.getByText('4000, 3000, 2000, 1500, 1000, 500')).toBeVisible();
  await app.button('Use the uneven scale').click();
  expect(await xAt(app, at(17.5, 8))).toBeCloseTo(1250, -1);
});

test('four panels that share their axes and one legend go from drop to CSV in two clicks', async ({ app }) => {
  await app.drop('tests/fixtures/figures/shared-axes.png');
  await app.accept(8);
  expect(firstRows(await app.csv()).map((row) => [row.axes, row.series, lastValue(row)])).toEqual(
    [24.7, 77.2, 21.0, 65.7, 17.3, 54.1, 13.6, 42.5].map((y, k) => [
      'ABCD'[k >> 1],
      k % 2 ? 'Drug' : 'Placebo',
      expect.closeTo(y, 0),
    ]),
  );
});

test('a series in the colour of the second Y axis is read on that', async ({ app }) => {
  await app.open('tests/fixtures/figures/second-y.png');
  await expect(app.page.getByRole('region', { name: 'Automatic axes' })).toContainText('0.15 to 0.35');
  await app.accept(2);
  expect(firstRows(await app.csv()).map(lastValue)).toEqual([expect.closeTo(24.723, 0), expect.closeTo(0.386, 2)]);
});

test('a click on a series of the second Y axis is read on that, extracted or by hand', async ({ app }) => {
  await app.open('tests/fixtures/figures/second-y.png');
  await app.button('Use these axes').click();
  await app.button('Dismiss').click();
  const firstLoss = [93, 35];
  await app.click(firstLoss);
  await expect(app.rows).toHaveCount(10);
  expect(lastValue((await app.csv())[0])).toBeCloseTo(0.386, 2);

  await app.button('Undo').click();
  await app.page.getByLabel('Work on Axes 1', { exact: true }).check();
  await app.button('Add points').click();
  await app.click(firstLoss);
  expect((await app.csv()).map(lastValue)).toEqual([expect.closeTo(0.386, 2)]);
});

test('a click made before the panels are read goes to its own once they are', async ({ app, context }) => {
  const release = await holdRecogniser(context);
  await app.calibrate('time-course', await sideBySide('time-course', 'power-law'));
  await app.button('Add points').click();
  await app.click(at(20, 10));
  await app.click(onSecondPanel(3));
  release();
  await expect(app.page.getByText('Some points lie in another panel')).toBeVisible();
  const [first, second] = (await app.csv()).map(lastValue);
  expect([first, second / LEVELS[3]]).toEqual([expect.closeTo(10, 0), expect.closeTo(1, 1)]);
});
