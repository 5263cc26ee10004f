import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { writeProjectFile } from '../src/formats/project-file.ts';
import { figureOf, means, projectOf, yAxis } from '../tests/data-sets.ts';
import { fileOf, samplePath, test } from './app.ts';

test.use({ recognises: false, permissions: ['clipboard-read', 'clipboard-write'] });

function review() {
  const arms = { Drug: means([20], 2, { meaning: 'sd', n: 9 }), Sham: means([10], 3, { meaning: 'sd', n: 8 }) };
  const project = projectOf(figureOf('a', arms), figureOf('b', arms, { y: yAxis('Mass', 'kg') }));
  const sources = project.sources.map((source) => ({ ...source, bytes: readFileSync(samplePath('time-course')) }));
  return fileOf('review.plotsnap', Buffer.from(writeProjectFile({ ...project, sources })));
}

test('two figures become one data set, with own columns, one unit and a control', async ({ app, page }) => {
  const [{ keyboard }, dialog] = [page, page.getByRole('dialog')];
  await app.open(review());
  await expect(page.getByRole('region', { name: 'Before you export' })).toContainText('The units of y differ');
  await app.button('Convert…').click();
  await dialog.getByLabel('Values in g and kg').selectOption('Convert to g');

  await dialog.getByRole('radio', { name: 'Your columns' }).check();
  await app.field('New column').fill('SD');
  await keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('Plotsnap writes a column “sd” itself');
  await app.field('New column').fill('dose');
  await keyboard.press('Enter');
  await expect(app.field(/^dose of a$/)).toBeFocused();
  await keyboard.type('5\n\n0\n99');
  await keyboard.press('Control+z');
  await expect(app.field('dose of Drug in a')).toHaveAttribute('placeholder', '5');
  await dialog.getByRole('radio', { name: 'Figures only' }).check();
  await page.evaluate(() => navigator.clipboard.writeText('study\tyear\r\nBerg, A\t2019\r\nOkafor\t2021\r\n'));
  await app.field('New column').press('Control+v');
  await expect(app.field('year of b')).toHaveValue('2021');

  await dialog.getByRole('radio', { name: 'For metafor' }).check();
  await expect(app.button('Export for metafor')).toBeDisabled();
  const plot = dialog.getByRole('group', { name: 'b', exact: true });
  await plot.getByLabel('Control').selectOption('Sham');
  await plot.getByLabel('Error bars show').selectOption('SE');
  await plot.getByLabel('n of Sham').fill('4');
  await app.saved();
  await page.reload();
  expect((await app.csv()).map(({ y, dose, study }) => [Number(y), dose, study])).toEqual([
    [20, '5', 'Berg, A'],
    [10, '0', 'Berg, A'],
    [20_000, '', 'Okafor'],
    [10_000, '', 'Okafor'],
  ]);
  await app.button('Other formats').click();
  await page.getByRole('menuitem', { name: 'For metafor' }).click();
  const { name, buffer } = await app.download('Export for metafor');
  expect(name).toBe('review.metafor.csv');
  expect(Papa.parse(buffer.toString().trim(), { header: true }).data).toMatchObject([
    { study: 'Okafor', control: 'Sham', m1i: '20000', sd1i: '6000', n1i: '9', m2i: '10000', sd2i: '6000', n2i: '4' },
  ]);
});
