import { readFileSync } from 'node:fs';
import { expect as promptly } from '@playwright/test';
import { IMAGE, PLOT, SAMPLES } from '../scripts/sample-charts.js';
import { ARRHENIUS, celsiusAt, XS } from '../tests/arrhenius.ts';
import { pdfOf } from '../tests/pdf.ts';
import { fileOf, pixelOf, samplePath, test } from './app.ts';
import { at, blank, painted } from './charts.ts';

test.use({ readsAxes: true });

/** Loading the model takes a while on a busy machine. */
const expect = promptly.configure({ timeout: 45_000 });

test('from a dropped chart to its CSV in two clicks, with no request to another origin', async ({
  app,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const { xs, series } = SAMPLES['time-course'];
  await app.drop(samplePath('time-course'));
  await app.accept(2);
  const rows = await app.csv();

  for (const [name, ys] of Object.entries(series)) {
    const own = rows
      .filter((row) => row.series === name)
      .map((row) => [row['Time (h)'], row['Response (%)']].map(Number));
    expect(own).toEqual(xs.map((x, index) => [expect.closeTo(x, 1), expect.closeTo(ys[index], 0)]));
  }
  expect(requests.some((url) => url.endsWith('.onnx'))).toBe(true);
  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(baseURL))).toEqual([]);
});

test('every tick shows the value read, and takes a correction', async ({ app }) => {
  await app.open(samplePath('dose-response'));
  const { x, y } = SAMPLES['dose-response'];
  await expect(app.field(/^Y tick/)).toHaveCount(y.ticks.length);
  const valuesOf = async (name) =>
    (await Promise.all((await app.field(name).all()).map((field) => field.inputValue())))
      .map((text) => Number(text.replace('−', '-')))
      .sort((a, b) => a - b);
  expect([await valuesOf(/^X tick/), await valuesOf(/^Y tick/)]).toEqual([x.ticks, y.ticks]);

  for (const field of await app.field(/^X tick/).all())
    await field.fill(String(1000 * Number(await field.inputValue())));
  await app.button('Use these axes').click();
  await app.button('Add points').click();
  await app.zoomedClick(pixelOf('dose-response', 1, 57));
  expect(Number((await app.csv())[0]['Dose (μM)']) / 1000).toBeCloseTo(1, 1);
});

test('without labels the marks are kept and the values asked for', async ({ app }) => {
  await app.open(await painted(blank(0, 0, PLOT.left - 13, IMAGE.height)));
  await app.button('Use the marks, type the values').click();
  await expect(app.nextStep).toContainText('Type the chart’s value at Y1 and Y2');
  await expect(app.field('Y1')).toBeFocused();
});

test('two values typed on an unread axis get the scale of its ticks, whose values then show', async ({ app }) => {
  const { ticks } = SAMPLES['dose-response'].x;
  await app.open(await painted(blank(0, PLOT.top + PLOT.height + 14, IMAGE.width, 90), 'dose-response'));
  await expect(app.field(/^X tick/)).toHaveCount(ticks.length);
  await app
    .field(/^X tick/)
    .first()
    .fill(String(ticks[0]));
  await app
    .field(/^X tick/)
    .last()
    .fill(String(ticks.at(-1)));
  await expect(app.field('X tick 2')).toHaveAttribute('placeholder', String(ticks[1]));
  await app.button('Use these axes').click();
  await app.button('Add points').click();
  await app.zoomedClick(pixelOf('dose-response', 1, 57));
  expect(Number(Object.values((await app.csv())[0])[1])).toBeCloseTo(1, 1);
});

test('typed values that contradict the labels get a warning, also beside Export', async ({ app }) => {
  await app.calibrate('dose-response');
  await app.page.getByRole('radiogroup', { name: 'X scale' }).getByLabel('Linear').check();
  const warning = app.page.locator('.export-buttons, .step').getByText(/labels.*log|log.*labels/i);
  await expect(warning.first()).toBeVisible();
  await app.page.getByRole('radiogroup', { name: 'X scale' }).getByLabel('Log').check();
  await expect(warning).toHaveCount(0);
});

test('a mark is drawn to a nearby tick, unless T has turned that off', async ({ app }) => {
  await app.open(samplePath('time-course'));
  await expect(app.button('Use these axes')).toBeVisible();
  await app.button('Set axes by hand').click();
  const near = ([px, py]) => [px + 4, py + 4];
  for (const [x, y] of [
    [5, 0],
    [20, 0],
    [0, 20],
  ])
    await app.click(near(at(x, y)));
  await app.canvas.press('t');
  await app.click(near(at(0, 80)));
  for (const [name, value] of Object.entries({ X1: 5, X2: 20, Y1: 20, Y2: 80 }))
    await app.field(name).fill(String(value));
  await app.button('More for these axes').click();
  const [download] = await Promise.all([
    app.page.waitForEvent('download'),
    app.page.getByRole('menuitem', { name: 'Save axes' }).click(),
  ]);
  const { x, y } = JSON.parse(readFileSync(await download.path(), 'utf8'));
  const misses = [
    x.points[0].px - at(5, 0)[0],
    x.points[1].px - at(20, 0)[0],
    y.points[0].py - at(0, 20)[1],
    y.points[1].py - at(0, 80)[1],
  ];
  expect(misses.map((miss) => Math.abs(miss) < 1)).toEqual([true, true, true, false]);
});

test('a scale along the top is offered as a column, which a saved project keeps', async ({ app, page }) => {
  await app.open(fileOf('arrhenius.pdf', pdfOf([ARRHENIUS])));
  await app.accept();
  await app.unfoldAxes();
  await app.button(/^Add the top scale/).click();
  const temperatures = async () => (await app.csv()).map((row) => Number(row['Temperature (°C)']));
  const wanted = XS.map((x) => expect.closeTo(celsiusAt(x), -0.3));
  expect(await temperatures()).toEqual(wanted);
  await app.saved();
  await page.reload();
  await expect.poll(temperatures).toEqual(wanted);
});
