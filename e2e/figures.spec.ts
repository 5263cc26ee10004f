import { expect } from '@playwright/test';
import { samplePath, test } from './app.ts';
import { at } from './charts.ts';

test.use({ recognises: false });

async function choose(app, menu, item) {
  await app.button(menu).click();
  await app.page.getByRole('menuitem', { name: item }).click();
}

const lastValues = async (app) =>
  Object.values((await app.csv()).at(-1))
    .slice(-2)
    .map(Number);

test('turning and cropping keep every value, through a reload and back to the whole image', async ({ app }) => {
  await app.startWith([4, 39], [16, 78]);
  const before = await app.csvText();
  await app.button('Crop and turn').click();
  const { scale } = await app.view();
  await app.drag([100, 300], [600, 800]);
  await expect.poll(async () => (await app.view()).scale).toBeGreaterThan(scale);
  await app.button('Turn right').click();
  expect(await app.csvText()).toBe(before);

  await app.saved();
  await app.page.reload();
  expect(await app.csvText()).toBe(before);
  await app.button('Crop and turn').click();
  await app.button('Whole image').click();
  await expect.poll(async () => (await app.view()).scale).toBe(scale);
  expect(await app.csvText()).toBe(before);
});

test('a further figure reuses the axes of the first, and each keeps its own points', async ({ app }) => {
  await app.startWith([4, 39]);
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Add figure').click()]);
  await chooser.setFiles(samplePath('time-course'));
  await expect(app.field('Figure name')).toHaveValue('time-course 2');
  await choose(app, 'More for this figure', 'Reuse the axes of “time-course”');
  await app.button('Add points').click();
  await app.click(at(8, 22));
  await app.click(at(12, 27.5));
  const { x, y } = (await app.csv()).at(-1);
  expect([x, y].map(Number)).toEqual([expect.closeTo(12, 1), expect.closeTo(27.5, 0)]);

  await app.saved();
  await app.page.reload();
  await expect(app.rows).toHaveCount(2);
  await app.page.getByRole('group', { name: 'Figures' }).getByRole('button', { name: 'time-course' }).click();
  await expect(app.rows).toHaveCount(1);
  await choose(app, 'More for this figure', 'Delete this figure');
  await expect(app.rows).toHaveCount(2);
});

test('a second Y axis needs only its own two marks', async ({ app }) => {
  await app.startWith([4, 39]);
  await choose(app, 'More for these axes', 'Add a second Y axis');
  await app.zoomedClick(at(25, 0));
  await app.zoomedClick(at(25, 100));
  await app.field('Y1').fill('0');
  await app.field('Y2').fill('5');
  await app.button('Add points').click();
  await app.click(at(16, 30));
  expect(await lastValues(app)).toEqual([expect.closeTo(16, 1), expect.closeTo(1.5, 1)]);
  await app.button('Delete Axes 2').click();
  expect(await lastValues(app)).toEqual([expect.closeTo(4, 1), expect.closeTo(39, 0)]);
});
