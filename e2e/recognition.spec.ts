import { expect } from '@playwright/test';
import sharp from 'sharp';
import { fileOf, samplePath, test } from './app.ts';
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
  // Cancelling kept the recogniser's work.
  expect(requests.filter((url) => WEIGHTS.test(url))).toHaveLength(2);
  expect(requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(1);
});

test('the runtime of the networks ends when it has long been idle, and starts again for a click', async ({
  app,
  page,
}) => {
  const surveyors = () => page.workers().filter((worker) => worker.url().includes('survey'));
  await page.clock.install();
  await app.calibrate('time-course');
  await app.button('Extract').click();
  await app.click(at(8, 58));
  await expect(app.rows).toHaveCount(7);
  await app.button('Undo').hover();
  await expect.poll(async () => (await page.clock.fastForward('03:00'), surveyors())).toEqual([]);
  await app.click(at(16, 30));
  await expect(app.rows).toHaveCount(14);
});

test.describe('axes that are offered at a glance', () => {
  test.use({ readsAxes: true });

  /** With margins that make the close look slow. Gives a function that lets it begin. */
  async function openHeld({ app, page }) {
    await page.evaluate(() => {
      const { postMessage } = globalThis.Worker.prototype;
      const released = new Promise((resolve) => (globalThis.release = resolve));
      globalThis.Worker.prototype.postMessage = function (message, ...rest) {
        const send = () => postMessage.call(this, message, ...rest);
        if (message.path?.[0] === 'seen') void released.then(send);
        else send();
      };
    });
    const margin = { right: 900, bottom: 500, background: 'white' };
    await app.open(fileOf('wide.png', await sharp(samplePath('time-course')).extend(margin).png().toBuffer()));
    return () => page.evaluate(() => globalThis.release());
  }

  test('can be used before the close look, whose series are then proposed', async ({ app, page }) => {
    const release = await openHeld({ app, page });
    await app.button('Use these axes').click();
    await release();
    await app.accept(2);
    expect(Number((await app.csv()).at(-1)['Time (h)'])).toBeCloseTo(24, 1);
  });

  test('keep what the user has typed when the close look ends', async ({ app, page }) => {
    const release = await openHeld({ app, page });
    await app.field('X tick 2').fill('5.000');
    await release();
    await expect(app.button('Accept 2 series')).toBeVisible({ timeout: 60_000 });
    await expect(app.field('X tick 2')).toHaveValue('5.000');
  });
});
