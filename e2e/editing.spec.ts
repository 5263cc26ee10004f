import { expect } from '@playwright/test';
import { pixelOf, test } from './app.ts';

test.use({ recognises: false });

const at = (x, y) => pixelOf('time-course', x, y);

test('a point is nudged, finely nudged and dragged, and each step undoes', async ({ app, page }) => {
  await app.startWith([10, 50]);
  await app.unfold('Export');
  await app.unfold('Options');
  await page.getByLabel('Pixel positions').check();
  const position = async () => (await app.csv()).flatMap(({ px, py }) => [Number(px), Number(py)]);
  const [px, py] = await position();
  const movedBy = (dx, dy) => [expect.closeTo(px + dx, 2), expect.closeTo(py + dy, 2)];
  await app.canvas.press('ArrowRight');
  await page.keyboard.press('Shift+ArrowUp');
  expect(await position()).toEqual(movedBy(1, -0.1));
  await app.drag([px, py], [px + 60, py + 30]);
  expect(await position()).toEqual(movedBy(61, 29.9));
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  expect(await position()).toEqual(movedBy(1, 0));
  await app.button('Redo').click();
  expect(await position()).toEqual(movedBy(1, -0.1));
});

test('a box selects points to move to another series or delete', async ({ app, page }) => {
  await app.startWith([5, 20], [10, 40], [15, 60]);
  await app.button('New series').click();
  await app.button(/^Select$/).click();
  await app.drag(at(8, 30), at(18, 70));
  await expect(app.selectedRows).toHaveCount(2);
  await page.getByLabel('Move to series').selectOption('Series 2');
  await expect(app.rows).toContainText(['Series 1', 'Series 2', 'Series 2']);

  await app.button('Hide Series 1').click();
  await app.drag(at(2, 10), at(12, 50));
  await page.keyboard.press('Delete');
  expect((await app.csv()).map(({ x }) => Math.round(x))).toEqual([5, 15]);
  await app.button('Delete Series 2').click();
  await expect(app.rows).toHaveCount(1);
  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(app.rows).toHaveCount(3);
});

test('the table and the canvas select each other’s points', async ({ app }) => {
  await app.startWith([2, 20], [22, 90]);
  await app.button(/^Select$/).click();
  await app.click(at(2, 20));
  await expect(app.rows.first()).toHaveAttribute('aria-selected', 'true');
  await app.wheelAt(at(2, 20), -1000);
  await app.rows.last().click();
  const [[x, y], box] = [await app.onScreen(at(22, 90)), await app.canvas.boundingBox()];
  expect(Math.hypot(x - box.x - box.width / 2, y - box.y - box.height / 2)).toBeLessThan(10);
});

test('snapping applies to existing points, shows gaps and doubles, and comes off again', async ({ app, page }) => {
  await app.startWith([4.8, 20], [5.3, 30], [11, 40]);
  const xs = async () => (await app.csv()).map(({ x }) => x);
  const unsnapped = await xs();
  await app.field('Snap X values').fill('0..15 step 5');
  expect(await xs()).toEqual(['5', '5', '10']);
  await expect(page.getByText('1 series lacks values')).toBeVisible();
  await app.unfold('Snap options');
  await expect(page.getByText('lacks 0, 15')).toBeVisible();
  await expect(page.getByText('More than one point at 5')).toBeVisible();

  await page.getByLabel('Within tolerance').check();
  await app.field('Tolerance').fill('7');
  expect(await xs()).toEqual(['5', '5', unsnapped[2]]);
  await app.button('Remove 5').click();
  await app.field('Another value').fill('11');
  await page.keyboard.press('Enter');
  await expect(app.field('Snap X values')).toHaveValue('0, 10, 11, 15');
  expect(await xs()).toEqual([unsnapped[0], unsnapped[1], '11']);

  await page.getByLabel('Snap Series 1').uncheck();
  expect(await xs()).toEqual(unsnapped);
  await page.getByLabel('Snap Series 1').check();
  await app.button('Clear').click();
  expect(await xs()).toEqual(unsnapped);
  await app.field('Snap X values').fill('1, 2, x');
  await expect(app.field('Snap X values')).toHaveAccessibleDescription(/“x” is not a number/);
});

test('export options reach the preview, the file and the clipboard', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.startWith([5, -4]);
  await app.field('Series name').fill('=1+1');
  await app.field('X title').fill('Größe');
  await app.field('X unit').fill('µm');
  await app.field('Snap X values').fill('5.05');
  await app.unfold('Export');
  await page.getByLabel('Wide').check();
  await app.unfold('Options');
  await page.getByLabel('Decimal mark').selectOption('Comma');
  expect(await app.csvText()).toMatch(/^\ufeffGröße \(µm\);'=1\+1\r\n5,05;-[34],\d\d\r\n$/);
  await expect(page.getByLabel('CSV preview')).toContainText('5,05;-');
  await app.button('Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Größe \(µm\)\t'=1\+1\r?\n5,05\t-/);
});

test('a click that slips while adding moves neither a mark nor another series’ point', async ({ app, page }) => {
  await app.startWith([10, 50]);
  const before = await app.csv();
  await app.button('New series').click();
  await expect(app.field('Series name').nth(1)).toBeFocused();
  await page.keyboard.type('Run 2');
  await app.drag(at(10, 50), at(10.3, 52));
  await app.drag(at(0, 100), at(0.3, 98));
  await app.click(at(20, 20));
  expect(await app.csv()).toEqual([...before, expect.objectContaining({ series: 'Run 2' })]);
});

test('Escape cancels a drag', async ({ app, page }) => {
  await app.startWith([10, 50]);
  const before = await app.rows.textContent();
  await page.mouse.down();
  await app.pointAt(at(15, 70));
  await page.keyboard.press('Delete');
  await expect(app.rows).not.toHaveText(before);
  await page.keyboard.press('Escape');
  await app.pointAt(at(16, 70));
  await page.mouse.up();
  await expect(app.rows).toHaveText(before);
});
