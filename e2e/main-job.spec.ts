import { expect } from '@playwright/test';
import sharp from 'sharp';
import { SAMPLES } from '../scripts/sample-charts.js';
import { pixelOf, samplePath, test } from './app.ts';

for (const [name, { xs, series }] of Object.entries(SAMPLES)) {
  test(`${name}: X is exact and Y within a pixel, also after a reload`, async ({ app, page }) => {
    await app.calibrate(name, samplePath(name), 'zoomedClick');
    await app.button('Add points').click();
    for (const [order, [title, ys]] of Object.entries(series).entries()) {
      if (order > 0) await app.button('New series').click();
      await app.field('Series name').nth(order).fill(title);
      for (const [k, y] of ys.entries()) {
        const wheel = [0, -400, -1200][k % 3];
        await (wheel ? app.zoomedClick(pixelOf(name, xs[k], y), wheel) : app.click(pixelOf(name, xs[k], y)));
      }
    }
    await app.field('Snap X values').fill(xs.join(', '));

    const rows = await app.csv();
    const truth = Object.entries(series).flatMap(([title, ys]) => ys.map((y, k) => ({ title, x: xs[k], y })));
    expect(rows.map((row) => [row.series, row.x])).toEqual(truth.map(({ title, x }) => [title, String(x)]));
    truth.forEach(({ x, y }, k) => {
      expect(Math.abs(pixelOf(name, x, Number(rows[k].y))[1] - pixelOf(name, x, y)[1])).toBeLessThan(1);
    });

    await page.reload();
    expect(await app.csv()).toEqual(rows);
  });
}

test('the chart’s markers are on screen just where the other tests click', async ({ app, page }) => {
  await app.button('Time course').click();
  const marker = pixelOf('time-course', 16, 30);
  await app.wheelAt(marker, -700);
  const [x, y] = await app.onScreen(marker);
  const clip = { x: Math.round(x) - 40, y: Math.round(y) - 40, width: 80, height: 80 };
  await expect(async () => {
    const pixels = await sharp(await page.screenshot({ clip }))
      .extractChannel('blue')
      .raw()
      .toBuffer();
    // The marker is the only thick ink, so the rows and columns that it fills give its centre.
    const middle = (at) => {
      const lines = [...Array(80).keys()];
      const thick = lines.filter((line) => lines.filter((k) => pixels[at(line, k)] < 150).length > 20);
      return (thick[0] + thick.at(-1) + 1) / 2;
    };
    expect(Math.abs(clip.x + middle((column, k) => 80 * k + column) - x)).toBeLessThan(1.5);
    expect(Math.abs(clip.y + middle((row, k) => 80 * row + k) - y)).toBeLessThan(1.5);
  }).toPass({ timeout: 10_000 });
});

test('a newcomer is told each step, and can type straight after each click', async ({ app, page }) => {
  await app.button('Time course').click();
  await expect(app.nextStep).toContainText('Set axes by hand');
  await app.button('Set axes by hand').click();
  for (const [mark, x, y, value] of [
    ['X1', 0, 0, '0'],
    ['X2', 25, 0, '25'],
    ['Y1', 0, 0, '0'],
    ['Y2', 0, 100, '100'],
  ]) {
    await expect(app.nextStep).toContainText(`Place ${mark}`);
    await app.click(pixelOf('time-course', x, y));
    await expect(app.field(mark)).toBeFocused();
    await page.keyboard.type(value);
  }
  await expect(app.nextStep).toContainText('Add points');
  await page.keyboard.press('Enter');
  await app.click(pixelOf('time-course', 12, 71.5));
  await expect(app.nextStep).toContainText('Snap X');
  await expect(page.getByRole('region', { name: 'Magnifier' }).getByRole('definition').nth(1)).toHaveText(/^71\.[3-7]/);
  await expect(page.getByRole('img', { name: /Plot of 1 point/ })).toBeVisible();
});
