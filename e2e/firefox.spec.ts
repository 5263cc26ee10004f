// The main job and a PDF in Firefox. Playwright drives only its own patched build, so Puppeteer drives the system's.
import { expect, test as base } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../scripts/find-browser.js';
import { SAMPLES } from '../scripts/sample-charts.js';
import { frame, path, pdfOf } from '../tests/pdf.ts';
import { samplePath } from './app.ts';

const executablePath = findFirefox();

const test = base.extend({
  firefox: async ({ baseURL }, use, info) => {
    const downloads = info.outputPath('downloads');
    mkdirSync(downloads, { recursive: true });
    const extraPrefsFirefox = {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    };
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
    const [page, errors] = [await browser.newPage(), []];
    page.setDefaultTimeout(150_000);
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(baseURL);
    const press = (text) => page.locator(`::-p-xpath(//button[not(@disabled)][starts-with(., '${text}')])`).click();
    await use({
      page,
      async accept(file) {
        await (await page.waitForSelector('input[aria-label="Open file"]')).uploadFile(resolve(file));
        await press('Accept');
        await page.waitForSelector('[role=rowgroup] [role=row]');
      },
      async csv() {
        const before = readdirSync(downloads);
        const fresh = () => readdirSync(downloads).find((name) => name.endsWith('.csv') && !before.includes(name));
        const text = () => (fresh() ? readFileSync(join(downloads, fresh()), 'utf8') : '');
        await press('Export CSV');
        await expect.poll(text).toMatch(/\n$/);
        return Papa.parse(text(), { dynamicTyping: true, skipEmptyLines: true }).data.slice(1);
      },
    });
    await browser.close();
    expect(errors).toEqual([]);
  },
});

test.skip(!executablePath, 'No Firefox is installed.');
test.describe.configure({ timeout: 240_000 });

test('Firefox: a chart is read, snapped and exported, and survives a reload', async ({ firefox }) => {
  const { page } = firefox;
  const { xs, series } = SAMPLES['time-course'];
  await firefox.accept(samplePath('time-course'));
  await page.type('[aria-label="Snap X values"]', xs.join(', '));
  const rows = await firefox.csv();
  const drawn = Object.entries(series).flatMap(([name, ys]) => xs.map((x, k) => [name, x, expect.closeTo(ys[k], 0)]));
  expect(rows).toEqual(drawn);

  await page.waitForSelector('.save-status[aria-busy=false]');
  await page.reload();
  expect(await firefox.csv()).toEqual(rows);
});

test('Firefox: the paths of a PDF give exact values', async ({ firefox }, info) => {
  const file = info.outputPath('chart.pdf');
  writeFileSync(
    file,
    pdfOf([
      `${frame()} 1 0 0 RG ${path([
        [0.125, 0.25],
        [0.5, 0.3],
        [0.875, 0.75],
      ])} S`,
    ]),
  );
  await firefox.accept(file);
  expect((await firefox.csv()).map(([, x, y]) => [x, y])).toEqual([
    [1.25, 25],
    [5, 30],
    [8.75, 75],
  ]);
});
