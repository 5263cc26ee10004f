import { expect } from '@playwright/test';
import { fileOf, pixelOf, test } from './app.ts';

test.use({ recognises: false, permissions: ['clipboard-read', 'clipboard-write'] });

const rounded = async (app) => (await app.csv()).map(({ y }) => Math.round(y));

test('a blind copy is extracted, compared and settled, through a reload and undo', async ({ app, page }) => {
  await app.startWith([5, 20], [10, 40], [15, 60]);
  await app.button(/^Compare$/).click();
  await app.field('Extracted by').fill('First');
  const blind = await app.download('Save a blind copy');
  await app.button('Close').click();
  const first = await app.download('Save project');

  await app.calibrate('time-course', fileOf(blind.name, blind.buffer));
  await expect(app.rows).toHaveCount(0);
  await app.button('Add points').click();
  for (const [x, y] of [
    [5, 20],
    [10, 50],
  ])
    await app.click(pixelOf('time-course', x, y));
  await app.button(/^Compare$/).click();
  await app.field('Extracted by').fill('Second');
  await app.choose(() => app.button('Compare with…').click(), fileOf(first.name, first.buffer));
  await expect(page.getByRole('dialog')).toContainText('1 of 2 paired points (50%)');
  await app.button('Settle 2 differences').click();
  await app.button('Take First’s').click();
  await app.button('Undo').click();
  await app.button('Take the mean').click();
  await app.saved();

  await page.reload();
  await app.button(/^Compare$/).click();
  await app.button('Settle 1 difference').click();
  await app.button('Add it').click();
  expect(await rounded(app)).toEqual([20, 45, 60]);
  expect((await app.downloadAs(/report/i)).buffer.toString()).toContain('1 as First had it, 1 as the mean');
});

test('a series is copied as code, and a fit with its residuals', async ({ app, page }) => {
  const copied = async (button) => {
    await app.button(button).click();
    await expect(page.getByRole('dialog')).toContainText('Copied.');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const choose = async (name) => {
    await app.button('More for series').click();
    await page.getByRole('menuitem', { name }).click();
  };
  await app.startWith([15, 60], [5, 20], [10, 40]);
  await choose('Copy as code');
  await page.getByRole('radio', { name: 'R', exact: true }).check();
  const xs = /x <- c\((.*)\)/.exec(await copied('Copy code'))[1].split(',');
  expect(xs.map(Math.round)).toEqual([5, 10, 15]);
  await app.button('Close').click();

  await choose('Fit a model');
  expect(Number(/\nb\t(\S+)/.exec(await copied('Copy results'))[1])).toBeCloseTo(4, 1);
  await page.getByRole('radio', { name: 'Polynomial' }).check();
  await expect(page.getByRole('dialog')).toContainText('need at least 4 points');
});
