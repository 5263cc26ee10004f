import { expect } from '@playwright/test';
import { pixelOf, test } from './app.ts';

test.use({ recognises: false });

const at = (x, y) => pixelOf('time-course', x, y);

test('a bad value gets a message at its field, and never NaN', async ({ app, page }) => {
  await app.startWith([12, 71.5]);
  for (const [text, message] of [
    ['0', /X1 has the same value/],
    ['1,000', /could be 1000 or 1/],
    ['ten', /not a number/],
  ]) {
    await app.field('X2').fill(text);
    await expect(app.field('X2')).toHaveAccessibleDescription(message);
    await expect(app.button('Export CSV')).toBeDisabled();
    await expect(page.locator('body')).not.toContainText('NaN');
  }
  await app.field('X2').fill('2.5×10^1');
  await expect(app.button('Export CSV')).toBeEnabled();
  await page.getByRole('radiogroup', { name: 'Y scale' }).getByLabel('Log').check();
  await expect(app.field('Y1')).toHaveAccessibleDescription(/no zero/);
});

test('dragging a mark updates the points; a small slip does not tilt the chart', async ({ app, page }) => {
  await app.startWith([20, 40]);
  const y = async () => Number((await app.csv())[0].y);
  await app.button(/^Select$/).click();
  await app.drag(at(25, 0), at(20, 0.5));
  expect(await y()).toBeCloseTo(40, 0);
  await page.getByLabel('Tilt').selectOption('Follow the marks');
  expect(await y()).toBeCloseTo(39.5, 0);
  await page.getByLabel('Tilt').selectOption('Automatic');
  await app.drag(at(0, 100), at(0, 80));
  expect(await y()).toBeCloseTo(50, 0);
});

test('a third mark shows residuals, which expose a wrong value', async ({ app, page }) => {
  await app.startWith();
  await app.button('Add X mark').click();
  await app.zoomedClick(at(10, 0));
  await app.field('X3').fill('10');
  await expect(page.getByText(/^0\.\d px off$/)).toHaveCount(3);
  await app.field('X3').fill('15');
  await expect(page.getByText('do not fit one linear scale')).toBeVisible();
  await expect(app.nextStep).toContainText('X marks do not fit');
});

test('once points are being added, stray keys leave the last typed mark alone', async ({ app, page }) => {
  await app.startWith([20, 90]);
  const before = await app.csv();
  for (const next of [app.nextStep, app.button('Add points')]) {
    await app.field('Y2').focus();
    await next.click();
    await page.keyboard.press('ArrowDown');
  }
  expect(await app.csv()).toEqual(before);
  await page.keyboard.press('Backspace');
  await expect(app.field('Y2')).toHaveValue('100');
});
