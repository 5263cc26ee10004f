import { expect } from '@playwright/test';
import { test } from './app.ts';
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
