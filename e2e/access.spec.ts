import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { paper } from '../tests/paper.ts';
import { pdfOf } from '../tests/pdf.ts';
import { fileOf, samplePath, test } from './app.ts';
import { at } from './charts.ts';

test('the main job works by keyboard alone, and is announced', async ({ app, page }) => {
  const { keyboard } = page;
  async function tabTo(target) {
    for (let presses = 0; presses < 80 && !(await target.evaluate((element) => element.matches(':focus'))); presses++)
      await keyboard.press('Tab');
  }
  let crosshair = [600, 430];
  async function enterAt(pixel) {
    const target = pixel.map(Math.round);
    for (const [k, keys] of [
      ['ArrowLeft', 'ArrowRight'],
      ['ArrowUp', 'ArrowDown'],
    ].entries()) {
      const way = target[k] - crosshair[k];
      const key = keys[Number(way > 0)];
      for (let left = Math.abs(way); left > 0; left -= left >= 20 ? 20 : 1)
        await keyboard.press(left >= 20 ? `Control+${key}` : key);
    }
    crosshair = target;
    await keyboard.press('Enter');
  }

  await tabTo(app.button('Time course'));
  await keyboard.press('Enter');
  await expect(app.canvas).toBeVisible();
  await tabTo(app.button('Set axes by hand'));
  await keyboard.press('Enter');
  await keyboard.press('k');
  for (const [field, pixel, value] of [
    ['X1', at(0, 0), 0],
    ['X2', at(25, 0), 25],
    ['Y1', at(0, 0), 0],
    ['Y2', at(0, 100), 100],
  ]) {
    await enterAt(pixel);
    await expect(app.field(field)).toBeFocused();
    await keyboard.type(`${value}\n`);
  }
  await enterAt(at(8, 58));
  await expect(page.getByRole('log')).toContainText(/add point\. Series 1, point 1: x 8\.0\d*, y 5[78]/);
  await tabTo(app.field('Snap X values'));
  await keyboard.type('0..24');
  await tabTo(app.button('Export CSV'));
  const [download] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
  expect((await (await download.createReadStream()).toArray()).join('')).toMatch(/Series 1,8,(57\.9|58\.0)/);
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1024, height: 768 } });

  test('the main job works by touch, and two fingers zoom', async ({ app, page, context }) => {
    const tap = async (pixel) => page.touchscreen.tap(...(await app.onScreen(pixel)));
    await app.button('Time course').tap();
    await app.button('Set axes by hand').tap();
    for (const corner of [at(0, 0), at(25, 0), at(0, 0), at(0, 100)]) await tap(corner);
    for (const [field, value] of Object.entries({ X1: 0, X2: 25, Y1: 0, Y2: 100 }))
      await app.field(field).fill(String(value));
    await app.button('Add points').tap();

    const [{ scale }, [x, y], touch] = [
      await app.view(),
      await app.onScreen(at(8, 58)),
      await context.newCDPSession(page),
    ];
    const fingers = (apart) => [-apart, apart].map((by, id) => ({ x: x + by, y, id }));
    for (const [type, touchPoints] of [
      ['touchStart', fingers(20)],
      ['touchMove', fingers(40)],
      ['touchMove', fingers(60)],
      ['touchEnd', []],
    ]) {
      await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(async () => (await app.view()).scale / scale).toBeCloseTo(3, 1);
    await tap(at(8, 58));
    expect((await app.csv()).map((row) => [Number(row.x), Number(row.y)])).toEqual([
      [expect.closeTo(8, 0.5), expect.closeTo(58, 0)],
    ]);
  });
});

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, readsAxes: true });

    test('axe finds nothing on any screen', async ({ app, page }) => {
      test.slow();
      async function check(screen) {
        // The app has no frames, and any other mode opens a page for each check.
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
        expect
          .soft(
            violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`),
            screen,
          )
          .toEqual([]);
      }
      async function checkOverlay(screen, shown) {
        await expect(page.getByRole(shown)).toBeVisible();
        await check(screen);
        await page.keyboard.press('Escape');
      }

      await expect(app.button('Choose a chart')).toBeVisible();
      await check('start');
      await page.keyboard.press('?');
      await checkOverlay('shortcuts', 'dialog');
      await app.open(fileOf('paper.pdf', pdfOf(['', ''])));
      await app.button('Choose from the pages').click();
      await expect(app.button('Open all of page 1')).toBeVisible();
      await checkOverlay('pages', 'dialog');
      await app.open(fileOf('paper.pdf', await paper()));
      await expect(page.getByText('Done: 1 series').first()).toBeVisible({ timeout: 60_000 });
      await checkOverlay('charts', 'dialog');
      await app.open(samplePath('time-course'));
      await expect(app.button('Use these axes')).toBeVisible({ timeout: 60_000 });
      await check('proposal');
      await app.button('Use these axes').click();
      await expect(app.button('Accept 2 series')).toBeVisible({ timeout: 60_000 });
      await check('series found');
      await app.accept();
      await expect(app.rows).toHaveCount(14, { timeout: 60_000 });
      await app.field('Snap X values').fill('0..24 step 4');
      for (const part of ['Snap options', 'Export']) await app.unfold(part);
      await check('review');
      await app.button('Other formats').click();
      await checkOverlay('formats', 'menu');
      await app.button('More for series').click();
      await page.getByRole('menuitem', { name: 'List crossings' }).click();
      await checkOverlay('crossings', 'dialog');
      await app.button('New series').click();
      await app.button(/^Draw$/).click();
      await app.drag(at(2, 90), at(20, 95));
      await expect(page.getByRole('region', { name: 'Curve' })).toBeVisible();
      await check('drawing');
      await app.unfoldAxes();
      await page.getByLabel('Type').selectOption('Polar');
      await check('polar axes');
      await app.button('Projects').click();
      await expect(page.getByRole('region', { name: 'Recent projects' })).toBeVisible();
      await check('projects');
    });
  });
}
