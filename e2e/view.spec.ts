import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './app.ts';

test.use({ recognises: false });

const near = (values) => values.map((value) => expect.closeTo(value, -0.8));

test('zoom holds the spot under the pointer, a drag pans, and Fit returns', async ({ app }) => {
  await app.button('Time course').click();
  const [fitted, spot] = [await app.view(), await app.onScreen([300, 200])];
  await app.wheelAt([300, 200], -500);
  expect(await app.onScreen([300, 200])).toEqual(near(spot));
  const target = await app.onScreen([340, 230]);
  await app.drag([300, 200], [340, 230], 'middle');
  expect(await app.onScreen([300, 200])).toEqual(near(target));
  await app.button('Fit to window').click();
  expect(await app.view()).toEqual(fitted);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a pinch zooms without adding a point, and a tap adds one', async ({ app, page, context }) => {
    await app.button('Time course').click();
    await app.button('Add points').click();
    const [{ scale }, [x, y]] = [await app.view(), await app.onScreen([600, 400])];
    const browser = await context.newCDPSession(page);
    for (const [type, reach] of [['touchStart', 40], ['touchMove', 80], ['touchMove', 120], ['touchEnd']]) {
      const touchPoints = reach ? [-1, 1].map((side) => ({ x: x + side * reach, y })) : [];
      await browser.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(async () => (await app.view()).scale / scale).toBeCloseTo(3);
    expect(await app.onScreen([600, 400])).toEqual(near([x, y]));
    await page.touchscreen.tap(x, y);
    await expect(app.rows).toHaveCount(1);
  });
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    const violations = async () =>
      (await new AxeBuilder({ page }).analyze()).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
    await app.startWith([5, 20], [5.2, 30]);
    await app.field('Snap X values').fill('5, 10');
    expect(await violations()).toEqual([]);
    await app.button('Projects').click();
    await expect(page.getByText('Recent projects')).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}

test('the chosen theme outlasts a reload', async ({ app, page }) => {
  await app.button('dark theme').click();
  await page.reload();
  await expect(page.getByRole('banner')).toHaveCSS('background-color', 'rgb(25, 28, 36)');
});

test('a fitted image stays in sight when the window shrinks', async ({ app, page }) => {
  await app.button('Time course').click();
  await app.view();
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(async () => {
    const [x, y] = await app.onScreen([1200, 860]);
    const box = await app.canvas.boundingBox();
    expect(x).toBeLessThan(1024);
    expect(y).toBeLessThan(box.y + box.height);
  }).toPass({ timeout: 10_000 });
});
