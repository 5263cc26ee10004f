import { expect as promptly } from '@playwright/test';
import sharp from 'sharp';
import { test } from './app.ts';
import { at, chartOf, curve } from './charts.ts';

test.use({ readsAxes: true });

const expect = promptly.configure({ timeout: 60_000 });

const rise = (x) => 20 + 2 * x + 6 * Math.sin(x / 3);
const fall = (x) => 95 - x / 2 - 4 * Math.cos(x / 3);
const dots = [2, 5, 8, 11, 14, 17, 20, 23].map((x, k) => at(x, rise(x) + (k % 2 ? 6 : -6)));

/** Two series, and a line fitted to one of them. */
const withFit = () =>
  chartOf(
    curve(rise, 'stroke="#1f77b4"'),
    curve(fall, 'stroke="#2ca02c"'),
    ...dots.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="7" fill="#d62728"/>`),
  );

/** From 0 on white paper to 255: the darkest of a few pixels of the screen. */
async function darknessAt(app, pixel) {
  const [x, y] = await app.onScreen(pixel);
  const shot = await app.page.screenshot({ clip: { x: x - 2, y: y - 2, width: 4, height: 4 } });
  const pixels = await sharp(shot).greyscale().raw().toBuffer();
  return 255 - Math.min(...pixels);
}

test('sure series are ticked, and the others wait with their doubts', async ({ app, page }) => {
  await app.open(await withFit());
  const rows = page.getByRole('region', { name: 'Series found' }).getByRole('listitem');
  const fit = rows.filter({ hasText: 'fitted to the markers' });
  await expect(fit.getByRole('checkbox')).not.toBeChecked();
  await expect(app.button('Export CSV')).toBeDisabled();
  await app.accept('2 of 3');
  await expect(app.field('Series name')).toHaveCount(2);

  await app.button('Undo').click();
  await expect(app.button('Use these axes')).toBeVisible();
  await app.accept('2 of 3');
  await expect(app.button('Review 1 warning')).toContainText('was left out. This may be a line fitted');

  await app.button('Show them').click();
  await expect(rows).toHaveCount(1);
  await fit.getByRole('checkbox').check();
  await app.accept(1);
  await expect(app.field('Series name')).toHaveCount(3);
  await expect(page.getByRole('region', { name: 'Before you export' })).toContainText('”: This may be a line fitted');
});

test('a row lights its series, and L leaves only what was not taken', async ({ app, page }) => {
  await app.open(await withFit());
  const [onFit, onCurve, onDot] = [at(12.5, rise(12.5)), at(12.5, fall(12.5)), dots[3]];
  const inSight = () => Promise.all([onFit, onCurve, onDot].map(async (pixel) => (await darknessAt(app, pixel)) > 60));
  await page.getByText('fitted to the markers').hover();
  await expect.poll(inSight).toEqual([true, false, false]);
  await page.getByText('8 markers').hover();
  await expect.poll(inSight).toEqual([false, false, true]);

  await app.nextStep.hover();
  await page.keyboard.press('l');
  await expect.poll(inSight).toEqual([true, false, false]);
  await page.keyboard.press('l');
  await expect.poll(inSight).toEqual([true, true, true]);
});

test('one click moves a series to the other Y axis', async ({ app, page }) => {
  await app.open('tests/fixtures/figures/second-y.png');
  await page
    .getByRole('radiogroup', { name: /^Y axis of/ })
    .last()
    .getByLabel('Left Y')
    .check();
  await app.accept(2);
  const values = (await app.csv()).map((row) => Number(Object.values(row).findLast(Boolean)));
  expect(Math.min(...values)).toBeGreaterThan(1);
});

test('setting the axes by hand puts the proposal away', async ({ app }) => {
  await app.open(await withFit());
  await expect(app.button(/^Accept/)).toBeVisible();
  await app.button('Set axes by hand').click();
  await expect(app.button(/^Accept/)).toBeHidden();
  await expect(app.button('Find all series')).toBeVisible();
});
