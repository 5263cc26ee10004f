import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { IMAGE } from '../scripts/sample-charts.js';
import { AffineCoordinateSequence } from '../src/core/geometry/affine-coordinate-sequence.ts';
import { withEachSeries } from '../src/core/project/series/all-series.ts';
import { readProjectFile, writeProjectFile } from '../src/formats/project-file.ts';
import { projectWith } from '../tests/projects.ts';
import { sheetsOf } from '../tests/workbook.ts';
import { fileOf, samplePath, test } from './app.ts';

test.use({ recognises: false });

const PICTURE = new Uint8Array(readFileSync(samplePath('time-course')));

/** The figures of several projects as one file, over a real picture. */
function fileWith(name, projects) {
  const figures = projects.map(({ figures: [figure] }, k) => ({ ...figure, ...IMAGE, name: `Figure ${k + 1}` }));
  const sources = projects.map(({ sources: [source] }) => ({ ...source, bytes: PICTURE }));
  return fileOf(`${name}.plotsnap`, Buffer.from(writeProjectFile({ name, sources, figures })));
}

test('every format holds all of 20,000 rows', async ({ app, page, context }) => {
  const ROWS = 20_000;
  const xy = Array.from({ length: ROWS }, (_, k) => [100 + (600 * (k + 1)) / ROWS, 300 + (k % 100)]).flat();
  const long = withEachSeries(projectWith({ series: { Long: [] } }), (series) => ({
    ...series,
    kind: 'curve',
    points: new AffineCoordinateSequence(xy),
  }));
  await app.open(fileWith('long', [long]));
  const text = async (format) => (await app.downloadAs(format)).buffer.toString();
  const endOf = (rows) => [rows.length, ...rows.at(-1).slice(-2).map(Number)];
  const rowsIn = (table, separator) =>
    table
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(separator));
  const END = [ROWS, 6, expect.closeTo(1.01, 6)];

  expect(endOf(rowsIn(await app.csvText(), ','))).toEqual(END);
  expect(endOf(rowsIn(await text('TSV'), '\t'))).toEqual(END);
  expect(endOf(sheetsOf((await app.downloadAs('Excel workbook')).buffer).Data.slice(1))).toEqual(END);
  expect(endOf(JSON.parse(await text(/^JSON/)).series[0].points.map(({ x, y }) => [x, y]))).toEqual(END);
  expect(endOf(JSON.parse(await text('WebPlotDigitizer')).datasetColl[0].data.map(({ value }) => value))).toEqual(END);
  const reported = (await text('Report')).matchAll(/<td>Long<\/td><td>([\d.]+)<\/td><td>([\d.]+)</g);
  expect(endOf([...reported])).toEqual(END);
  expect(await sharp((await app.downloadAs('PNG picture')).buffer).metadata()).toMatchObject(IMAGE);
  expect(readProjectFile((await app.download('Save project')).buffer).figures[0].series[0].points.size()).toBe(ROWS);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button(/^Copy$/).click();
  await expect(page.getByText('Copied 20,000 rows')).toBeVisible();
  expect(endOf(rowsIn(await page.evaluate(() => navigator.clipboard.readText()), '\t'))).toEqual(END);
});

const BARRED = new Map([[0, { yLow: { px: 200, py: 350 }, yHigh: { px: 200, py: 250 } }]]);
const trial = (name) =>
  fileWith(name, [
    withEachSeries(projectWith({ series: { Drug: [[200, 300]] } }), (series) => ({ ...series, details: BARRED })),
    projectWith({
      snap: '1',
      series: {
        Sham: [
          [195, 300],
          [205, 200],
        ],
      },
    }),
  ]);

test('an export says what it leaves out, and a narrow choice stays with its project', async ({ app, page }) => {
  const cautions = page.getByRole('region', { name: 'Before you export' });
  const choice = (name) => page.getByRole('radio', { name });
  await app.open(trial('first'));
  await expect(cautions).toContainText('Figure 2: Some points of one series share an X.');
  await app.downloadAs('WebPlotDigitizer JSON');
  await expect(page.getByText('no place for the error bars of “Drug”')).toBeVisible();
  await app.unfold('Export');
  await choice('Summary').check();
  await expect(cautions).toContainText('The summary leaves out “Sham” of “Figure 2”');
  await choice('These axes').check();
  await expect(cautions).toContainText('This export leaves out 2 rows');

  await app.open(trial('second'));
  await expect(app.field('Project name')).toHaveValue('second');
  expect((await app.csv()).map(({ series }) => series)).toEqual(['Drug', 'Sham', 'Sham']);
});

test('each export opens again as what it is', async ({ app, page }) => {
  await app.open(trial('trial'));
  const rows = async () => (await app.csv()).map((row) => ({ ...row, x: Number(row.x) }));
  const before = await rows();
  const saved = {};
  for (const format of [/^Excel/, /^JSON/, /^Report/]) {
    const { name, buffer } = await app.downloadAs(format);
    saved[name] = fileOf(name, buffer);
  }
  await app.open(saved['trial.xlsx']);
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText(
    '1 point in 1 series: Drug. Left out, as they belong to other figures or axes: 2 rows.',
  );
  await page.keyboard.press('Escape');
  await app.open(saved['trial.json']);
  await expect(app.button('Choose the image')).toBeVisible();
  expect(await rows()).toEqual(before);
  await app.open(saved['trial.html']);
  await expect(page.getByText('Opened from a Plotsnap report.')).toBeVisible();
  expect(await rows()).toEqual(before);

  await app.button('Projects').click();
  await app.open(saved['trial.xlsx']);
  await expect(page.getByRole('alert')).toContainText('It is a table. Open its figure');
});

test('an export, a copy or a paste that fails says so', async ({ app, page }) => {
  await app.open(trial('trial'));
  await app.canvas.waitFor();
  await page.evaluate(() => {
    const refuse = () => {
      throw new Error('No memory.');
    };
    URL.createObjectURL = refuse;
    navigator.clipboard.writeText = refuse;
    globalThis.document.body.dispatchEvent(new globalThis.ClipboardEvent('paste', { bubbles: true }));
  });
  await expect(page.getByText('Nothing was pasted.')).toBeVisible();
  const fails = async (action) => {
    await app.button('Dismiss').click();
    await action();
    await expect(page.getByRole('alert')).toContainText('No memory.');
  };
  for (const name of ['Export CSV', /^Copy$/, 'Save project']) await fails(() => app.button(name).click());
  for (const name of ['Excel', 'PNG'])
    await fails(async () => {
      await app.button('Other formats').click();
      await page.getByRole('menuitem', { name }).click();
    });
});
