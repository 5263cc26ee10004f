import { expect } from '@playwright/test';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { CAPTIONS, DOSES, HEIGHTS, paper, RISE } from '../tests/paper.ts';
import { sheetsOf } from '../tests/workbook.ts';
import { fileOf, samplePath, test } from './app.ts';

test.use({ readsAxes: true });
test.setTimeout(180_000);

const near = (value, digits = 1) => expect.closeTo(value, digits);
const cardsOn = (page) => page.getByRole('list', { name: 'Charts found' }).getByRole('listitem');

test('a paper goes from drop to a workbook with a sheet for each figure', async ({ app, page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/paper.pdf`, await paper());
  await app.drop(`${outputDir}/paper.pdf`);
  await expect(cardsOn(page)).toContainText(
    CAPTIONS.map((caption, k) => `Figure ${k + 1}page ${k < 2 ? 2 : 3}${caption}`),
    { timeout: 30_000 },
  );
  await app.button('Open 3 charts').click();
  await expect(app.field('Figure name')).toHaveValue('Figure 1', { timeout: 120_000 });
  await app.saved();
  await page.reload();

  const sheets = sheetsOf((await app.downloadAs('Excel workbook')).buffer);
  expect(Object.keys(sheets)).toEqual(['Data', 'Figures', 'Figure 1', 'Figure 2', 'Figure 3']);
  const values = (name, place = 'x') => {
    const [header, ...rows] = sheets[name];
    return rows.map((row) => [place, 'y'].map((column) => row[header.indexOf(column)]));
  };
  expect(values('Figure 1')).toEqual(RISE.map(([u, v]) => [10 * u, 100 * v]));
  expect(values('Figure 2', 'label')).toEqual(['Liver', 'Lung', 'Skin'].map((name, k) => [name, 100 * HEIGHTS[k]]));
  expect(values('Figure 3')).toEqual(DOSES.map(([u, v]) => [near(10 * u), near(100 * v, 0)]));
  expect(sheets.Figures[2]).toEqual(['Figure 2', 'paper.pdf', 2, 3, CAPTIONS[1]]);
});

test('a folder is a queue; a chart that was not read is proposed later', async ({ app, page }, { outputDir }) => {
  mkdirSync(`${outputDir}/charts/more`, { recursive: true });
  cpSync(samplePath('time-course'), `${outputDir}/charts/more/b.png`);
  writeFileSync(`${outputDir}/charts/notes.txt`, 'No chart');
  await sharp({ create: { width: 200, height: 150, channels: 3, background: '#a86' } }).toFile(
    `${outputDir}/charts/a.png`,
  );
  await app.drop(`${outputDir}/charts`);
  await expect(cardsOn(page)).toContainText(['aNo axes found', 'bDone: 2 series'], { timeout: 90_000 });
  await expect(app.button('Open 1 chart')).toBeVisible();
  await app.button('Tick all').click();
  await app.button('Open 2 charts').click();
  await expect(page.getByRole('region', { name: 'Before you export' })).toContainText(
    'a: This figure has no points yet.',
  );
  expect(new Set((await app.csv()).map(({ series }) => series)).size).toBe(2);

  await app.choose(() => app.button('Add figure').click(), [samplePath('dose-response'), samplePath('power-law')]);
  await page.getByRole('checkbox', { name: 'power-law' }).uncheck();
  await app.button('Open 1 chart').click();
  await app.button('Open without waiting').click();
  await expect(app.field('Figure name')).toHaveValue('dose-response');
  await app.accept();
  await expect(app.rows).not.toHaveCount(0);
});

test('a damaged file among several is named, and costs the others nothing', async ({ app, page }) => {
  const blank = await sharp({ create: { width: 90, height: 60, channels: 3, background: '#fff' } })
    .png()
    .toBuffer();
  await app.open([fileOf('a.png', blank), fileOf('cut.pdf', Buffer.from('%PDF-1.4 ')), fileOf('b.png', blank)]);
  await expect(page.getByRole('dialog')).toContainText('Could not open “cut.pdf”. This PDF is damaged');
  await expect(cardsOn(page)).toHaveCount(2);
});
