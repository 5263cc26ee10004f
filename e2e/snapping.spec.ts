import { expect } from '@playwright/test';
import { readProjectFile } from '../src/formats/project-file.ts';
import { samplePath, test } from './app.ts';
import { at, sideBySide } from './charts.ts';

test.use({ readsAxes: true });

const SLOW = { timeout: 60_000 };
const column = (rows, title) => rows.map((row) => row[title]);

async function findAll(app, name) {
  await app.open(`tests/fixtures/snapping/${name}.png`);
  await app.accept();
  await expect(app.rows.first()).toBeVisible(SLOW);
}

test('unsnapped dates have no more digits than a pixel resolves', async ({ app }) => {
  await findAll(app, 'month-ends');
  const monthEnds = ['2021-01-31', '2021-02-28', '2021-03-31', '2021-04-30', '2021-05-31'];
  expect(column(await app.csv(), 'x')).toEqual(monthEnds);
  await expect(app.rows.first().getByRole('gridcell').nth(1)).toHaveText(monthEnds[0]);
  await app.button('Use the X values of the points').click();
  await expect(app.field('Snap X values')).toHaveValue(monthEnds.join(', '));
});

test('one click brings staggered groups onto their nominal X', async ({ app, page }) => {
  await findAll(app, 'staggered-groups');
  await app.button('Use the X values of the points').click();
  await expect(app.field('Snap X values')).toHaveValue('0, 2, 4, 8, 12');
  await expect(page.getByText('no value is missing')).toBeVisible();
  await expect(page.locator('.message.warning')).toHaveCount(0);
  expect(column(await app.csv(), 'x').join(' ')).toBe('0 2 4 8 12 0 2 4 8 12');
  await app.button('Undo').click();
  await expect(app.field('Snap X values')).toHaveValue('');
});

test('a curve is read at the ticks up to the frame, and at Y values; what it lacks is said', async ({ app, page }) => {
  await findAll(app, 'curve-ends');
  await expect(app.button('Use the X values of the points')).toBeHidden();
  await app.button('Use the chart’s ticks').click();
  await expect(app.field('Snap X values')).toHaveValue('0, 2, 4, 6, 8, 10');
  const atTicks = await app.csv();
  expect(column(atTicks, 'x').join(' ')).toBe('0 2 4 6 8 10');
  expect([atTicks[0].y, atTicks[5].y].map(Number)).toEqual([expect.closeTo(7.104, 1), expect.closeTo(2.556, 1)]);

  await app.field('Snap X values').fill('10, 10.3');
  await app.field('Read curves at Y').fill('half');
  await expect(app.field('Read curves at Y')).toHaveAccessibleDescription(/“half” is not a number/);
  await app.field('Read curves at Y').fill('5, 9');
  const besideExport = page.locator('.export-buttons');
  await expect(besideExport).toContainText('“Series 1” has no value at X = 10.3.');
  await expect(besideExport).toContainText('Review 2 warnings');
  await app.unfold('Snap options');
  await expect(page.getByText('lacks 10.3; Y = 9')).toBeVisible();
  await expect(app.nextStep).not.toContainText('before you export');
  const [atY, atX] = await app.csv();
  expect([atY, atX]).toMatchObject([
    { y: '5', 'read at': 'y' },
    { x: '10', 'read at': 'x' },
  ]);
  expect(Number(atY.x)).toBeCloseTo(6.12, 1);

  await app.rows.first().click();
  await app.page.keyboard.press('Delete');
  await expect(app.page.getByText('To drop one, take its value off the list.')).toBeVisible();
  expect(await app.csv()).toEqual([atY, atX]);
});

test('one list covers every panel, in one step of undo', async ({ app, page }) => {
  await app.open(await sideBySide('time-course', 'time-course'));
  await app.button('Use all 2').click(SLOW);
  await expect(page.getByLabel('Snap every panel')).toBeChecked();
  await page.getByLabel('Snap every panel').uncheck();
  await app.field('Snap X values').fill('0, 12');
  const lists = async () => {
    const { figures } = readProjectFile((await app.download('Save project')).buffer);
    return figures[0].axes.map(({ snap }) => snap.values.join(' '));
  };
  await page.getByLabel('Snap every panel').check();
  expect(await lists()).toEqual(['0 12', '0 12']);
  await app.button('Use the chart’s ticks').click();
  expect(await lists()).toEqual(['0 5 10 15 20 25', '0 5 10 15 20 25']);
  await app.button('Undo').click();
  expect(await lists()).toEqual(['0 12', '0 12']);
  await app.button('Undo').click();
  expect(await lists()).toEqual(['0 12', '']);
  await expect(page.getByLabel('Snap every panel')).not.toBeChecked();

  await app.button('Redo').click();
  await app.saved();
  await page.reload();
  await app.field('Snap X values').fill('3');
  expect(await lists()).toEqual(['3', '3']);
});

test('a point far outside the plot is a warning until it is gone', async ({ app, page }) => {
  await app.open(samplePath('time-course'));
  await app.button('Use these axes').click(SLOW);
  await app.button('Add points').click();
  await app.click(at(12, 50));
  await app.click(at(-3.3, 50));
  await expect(page.locator('.export-buttons')).toContainText('“Series 1” has 1 point far outside its axes.');
  await app.button('Undo').click();
  await expect(page.locator('.message.warning')).toHaveCount(0);
});
