import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { pixelOf, test } from './app.ts';

test.use({ recognises: false });

const at = (x, y) => pixelOf('time-course', x, y);
const tool = (app, name) => app.page.getByRole('button', { name, exact: true });
const curvePanel = (app) => app.page.getByRole('region', { name: 'Curve' });

async function draw(app, ...points) {
  await tool(app, 'Draw').click();
  for (const point of points) await app.click(at(...point));
  await app.button('Finish line').click();
}

/** Two straight curves that cross at (12, 50). */
async function drawCross(app) {
  await app.calibrate('time-course');
  await draw(app, [2, 20], [22, 80]);
  await app.button('New series').click();
  await draw(app, [2, 80], [22, 20]);
}

/** Each row's numbers, to the nearest whole one. */
const rounded = (rows) => rows.map((row) => Object.values(row).map(parseFloat).filter(Number.isFinite).map(Math.round));
const exported = async (app) => rounded(await app.csv()).join(' ');

test('strokes that nearly meet or overshoot become one ordered line', async ({ app }) => {
  await app.calibrate('time-course');
  await draw(app, [2, 20], [8, 50]);
  await app.drag(at(22, 30), at(14, 70));
  await expect(curvePanel(app)).toContainText('2 parts');
  await draw(app, [8.08, 50], [14.2, 70.6]);
  await expect(curvePanel(app)).toContainText('1 part');
  expect(await exported(app)).toBe('2,20 8,50 14,70 22,30');
});

test('a second line in one series is named and asked about, and New series keeps Draw', async ({ app, page }) => {
  await app.calibrate('time-course');
  await app.field('Snap X values').fill('7, 17');
  await draw(app, [2, 20], [22, 80]);
  await draw(app, [2, 80], [22, 20]);
  const caution = page.getByRole('region', { name: 'Before you export' }).getByText('more than one Y at X = 7, 17');
  await expect(caution).toBeVisible();
  await app.button('Make it a new series').click();
  await expect(app.rows).toContainText(['Series 1', 'Series 1', 'Series 2', 'Series 2']);
  await expect(caution).toBeHidden();
  await tool(app, 'New series').click();
  await expect(tool(app, 'Draw')).toHaveAttribute('aria-pressed', 'true');
});

test('one click on a crossing swaps two curves beyond it, and a piece can be deleted', async ({ app, page }) => {
  await drawCross(app);
  await tool(app, 'Repair').click();
  await app.click(at(12, 50));
  await expect(page.getByText('beyond the crossing')).toBeVisible();
  expect(await exported(app)).toBe('2,20 12,50 22,20 2,80 12,50 22,80');
  await app.click(at(17, 65));
  await app.button('Delete piece').click();
  expect(await exported(app)).toBe('2,20 12,50 22,20 2,80 12,50');
});

test('curves are read at the snap values, and not beyond their ends', async ({ app }) => {
  await drawCross(app);
  await app.field('Snap X values').fill('0, 7, 17, 24');
  await expect(app.rows).toHaveCount(4);
  expect(await exported(app)).toBe('7,35 17,65 7,65 17,35');
});

test('crossings are exported in data units', async ({ app }) => {
  await drawCross(app);
  await app.button('More for series').click();
  await app.page.getByRole('menuitem', { name: 'List crossings' }).click();
  const { buffer } = await app.download('Export crossings');
  expect(rounded(Papa.parse(buffer.toString(), { header: true, skipEmptyLines: true }).data)).toEqual([[12, 50]]);
});

test('a closed curve shows its area in data units', async ({ app, page }) => {
  await app.calibrate('time-course');
  await draw(app, [5, 20], [15, 20], [15, 60]);
  await tool(app, 'Join').click();
  await page.getByRole('menuitem', { name: 'Close loop' }).click();
  expect(parseFloat(await page.getByRole('status', { name: 'Area' }).innerText()) / 200).toBeCloseTo(1, 1);
});

test('error bars are pulled out of a point, dragged and removed', async ({ app, page }) => {
  await app.startWith([8, 58]);
  await tool(app, 'Select').click();
  const [px, py] = at(8, 58);
  await app.click([px, py]);
  await page.keyboard.down('Shift');
  await app.drag([px, py - 26 / (await app.view()).scale], at(9, 68));
  await page.keyboard.up('Shift');
  expect(await exported(app)).toBe('8,58,48,68');
  await app.drag(at(8, 48), at(8, 40));
  expect(await exported(app)).toBe('8,58,40,68');
  await app.button('Remove error bars').click();
  expect(await exported(app)).toBe('8,58');
});
