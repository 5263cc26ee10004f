import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { changeAxis } from '../src/core/project/edits/axes.ts';
import { together } from '../src/core/project/edits/edit.ts';
import { setEnds } from '../src/core/project/edits/ends.ts';
import { writeProjectFile } from '../src/formats/project-file.ts';
import { axesOf, projectWith, seriesOf } from '../tests/projects.ts';
import { fileOf, samplePath, test } from './app.ts';
import { at, chartOf, curve } from './charts.ts';

const cellOf = (app, row, column) => app.rows.nth(row).getByRole('gridcell').nth(column);

test('a typed value overrides the measured one, is marked, and can be restored or undone', async ({ app, page }) => {
  await app.startWith([4, 39], [8, 58]);
  const measured = await cellOf(app, 0, 2).textContent();
  await cellOf(app, 0, 2).dblclick();
  await page.keyboard.type('41,25\n');
  await expect(cellOf(app, 0, 2)).toHaveText('41.25');
  await expect(cellOf(app, 0, 2).getByRole('img')).toHaveAccessibleName(`Typed. Measured: ${measured}`);
  expect(await app.csv()).toMatchObject([{ y: '41.25', typed: 'y', 'y measured': measured }, { typed: '' }]);

  await app.saved();
  await page.reload();
  await cellOf(app, 0, 2).click();
  await expect(page.getByText(`Typed. Measured: ${measured}`)).toBeVisible();
  await app.button('Restore the measured value').click();
  expect(Object.keys((await app.csv())[0])).toEqual(['series', 'x', 'y']);
  await expect(cellOf(app, 0, 2)).toHaveText(measured);
  await app.button('Undo').click();
  await expect(cellOf(app, 0, 2)).toHaveText('41.25');
});

test('typing over a snapped X names the X that was measured', async ({ app, page }) => {
  await app.startWith([4, 39]);
  const measured = await cellOf(app, 0, 1).textContent();
  await app.field('Snap X values').fill('4.2');
  await expect(cellOf(app, 0, 1)).toHaveText('4.2');
  await cellOf(app, 0, 1).dblclick();
  await page.keyboard.type('5\n');
  await expect(cellOf(app, 0, 1).getByRole('img')).toHaveAccessibleName(`Typed. Measured: ${measured}`);
});

test('the table is edited by keyboard, and text that is no value changes nothing', async ({ app, page }) => {
  await app.startWith([4, 39], [8, 58]);
  const before = await app.csvText();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await cellOf(app, 0, 0).click();
  await press('Enter', 'Enter', 'F2', '7', 'Escape', 'ArrowUp', '4', 'x', 'Enter');
  await expect(app.field('y of Series 1')).toHaveAccessibleDescription('“4x” is not a number.');
  await page.getByRole('heading', { name: 'Data' }).click();
  await expect(page.getByText('The value stays as it was.')).toBeVisible();
  expect(await app.csvText()).toBe(before);

  await page.getByRole('grid').focus();
  await press('ArrowLeft', '4', 'Tab', '-', '3', 'Enter', '6', '0', 'Enter');
  expect(await app.csv()).toMatchObject([{ x: '4', y: '-3', typed: 'x; y' }, { y: '60' }]);
  await page.getByRole('grid').focus();
  await press('Enter', 'Backspace', 'Enter');
  await expect(cellOf(app, 1, 2).getByRole('img')).toHaveCount(0);
  await press('Control+z');
  await expect(cellOf(app, 1, 2)).toHaveText('60');
});

test('a row of a curve takes a typed Y, and keeps it when the list changes', async ({ app, page }) => {
  await app.calibrate('time-course', await chartOf(curve((x) => 10 + 3 * x)));
  await app.button('Extract').click();
  await app.click(at(12, 46));
  await expect(app.rows.first()).toBeVisible();
  await app.field('Snap X values').fill('10, 11, 12');
  await cellOf(app, 0, 1).dblclick();
  await expect(page.getByRole('alert')).toContainText('The curve is read at this X.');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('44.4\n');
  await app.field('Snap X values').fill('11, 20');
  expect(await app.csv()).toMatchObject([
    { x: '11', y: '44.4' },
    { x: '20', typed: '' },
  ]);
  await app.field('Snap X values').fill('20');
  await expect(page.locator('.export-buttons')).toContainText('1 typed value');
});

test('an end of an error bar takes a typed value; headings are whole, and the width is remembered', async ({
  app,
  page,
}) => {
  const bare = projectWith({ series: { A: [[300, 300]] } });
  const ends = { yLow: { px: 300, py: 350 }, yHigh: { px: 300, py: 250 } };
  const project = together(
    '',
    setEnds(seriesOf(bare)[0].id, 0, ends),
    changeAxis(axesOf(bare).id, 'y', { title: 'Plasma concentration', unit: 'ng/mL' }),
  ).apply({ ...bare, sources: [{ ...bare.sources[0], bytes: readFileSync(samplePath('time-course')) }] });
  await app.open(fileOf('bars.plotsnap', Buffer.from(writeProjectFile(project))));
  await cellOf(app, 0, 4).dblclick();
  await page.keyboard.type('2.6\n');
  expect((await app.csv())[0]).toMatchObject({
    'Plasma concentration high (ng/mL)': '2.6',
    'Plasma concentration high (ng/mL) measured': '2.500',
  });

  const overflows = (elements) => elements.some((each) => each.scrollWidth > each.clientWidth);
  expect(await page.getByRole('columnheader').evaluateAll(overflows)).toBe(false);
  expect(await page.locator('.data .panel-heading').evaluateAll(overflows)).toBe(false);
  const grid = page.getByRole('grid');
  expect(await grid.evaluateAll(overflows)).toBe(true);
  await app.button('Expand the table').click();
  expect(await grid.evaluateAll(overflows)).toBe(false);

  const edge = await page.getByRole('separator', { name: 'Width of the table' }).boundingBox();
  await page.mouse.move(edge.x + edge.width / 2, 400);
  await page.mouse.down();
  await page.mouse.move(page.viewportSize().width - 500, 400, { steps: 3 });
  await page.mouse.up();
  await app.saved();
  await page.reload();
  expect((await grid.boundingBox()).width).toBe(500);
});
