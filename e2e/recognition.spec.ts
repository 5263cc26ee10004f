import { expect } from '@playwright/test';
import { samplePath, test } from './app.ts';
import { at } from './charts.ts';

const WEIGHTS = /recogniser-.*\.onnx$/;

test.use({ allowedErrors: /503/ });

test('work by hand goes on without the recogniser; a search waits for it, and can be tried again', async ({
  app,
  page,
  context,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const held = [];
  await context.route(WEIGHTS, (route) => held.push(route), { times: 1 });
  await app.calibrate('time-course');
  await expect.poll(() => held.length).toBe(1);
  await app.button('Add points').click();
  await app.click(at(20, 50));
  await expect(app.rows).toHaveCount(1);
  expect(await app.csv()).toHaveLength(1);
  await app.button('Undo').click();

  await app.button('Extract').click();
  await app.click(at(8, 58));
  await expect(page.getByText('Looking at the figure…')).toBeVisible();
  await held[0].fulfill({ status: 503 });
  await expect(page.getByRole('alert')).toContainText(
    'The recogniser could not be loaded. The server answered with error 503.',
  );

  await app.click(at(8, 58));
  await expect(page.getByText('Looking at the figure…')).toBeVisible();
  await app.button('Cancel').click();
  await app.click(at(8, 58));
  await expect(page.getByText(/^Extracted/)).toBeVisible();
  // Cancelling kept the recogniser's work, and its worker has gone since.
  expect(requests.filter((url) => WEIGHTS.test(url))).toHaveLength(2);
  expect(requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(1);
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('recogniser'))).toEqual([]);
});

test.describe('axes that are offered at a glance', () => {
  test.use({ readsAxes: true });

  /** Gives a function that lets the close look begin. */
  async function holdCloseLook(context) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await context.route(/recogniser\.worker-.*\.js$/, (route) => released.then(() => route.continue()));
    return release;
  }

  test('can be used before the close look, whose series are then proposed', async ({ app, context }) => {
    const release = await holdCloseLook(context);
    await app.open(samplePath('time-course'));
    await app.button('Use these axes').click();
    release();
    await app.accept(2);
    expect(Number((await app.csv()).at(-1)['Time (h)'])).toBeCloseTo(24, 1);
  });

  test('keep what the user has typed when the close look ends', async ({ app, context }) => {
    const release = await holdCloseLook(context);
    await app.open(samplePath('time-course'));
    await app.field('X tick 2').fill('5.000');
    release();
    await expect(app.button('Accept 2 series')).toBeVisible({ timeout: 60_000 });
    await expect(app.field('X tick 2')).toHaveValue('5.000');
  });
});
