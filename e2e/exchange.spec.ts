import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import sharp from 'sharp';
import { IMAGE } from '../scripts/sample-charts.js';
import { digOf, PLAIN_SYSTEM, system } from '../tests/engauge.ts';
import { ENCODINGS } from '../tests/images.ts';
import { frame, PAGE, path, pdfOf, text } from '../tests/pdf.ts';
import { wpdDocument, wpdTar } from '../tests/wpd.ts';
import { fileOf, samplePath, test } from './app.ts';
import { at } from './charts.ts';

const valuesOf = async (app) => (await app.csv()).map(({ series, x, y }) => [series, Number(x), Number(y)]);
const OLD_WORK = [
  ['Treated', 12.5, 50],
  ['Control', 5, 20],
];

test('a WebPlotDigitizer project opens, goes back out, and takes its image later', async ({ app, page }) => {
  await app.open(
    fileOf('old.tar', wpdTar(readFileSync(samplePath('time-course')), wpdDocument({ measurementColl: [] }))),
  );
  await expect(page.getByText('Opened from WebPlotDigitizer.')).toBeVisible();
  expect(await valuesOf(app)).toEqual(OLD_WORK);

  await app.open(fileOf('again.json', (await app.downloadAs('WebPlotDigitizer JSON')).buffer));
  await app.choose(() => app.button('Choose the image').click(), samplePath('time-course'));
  await expect(page.getByText('now lies under the points')).toBeVisible();
  expect(await valuesOf(app)).toEqual(OLD_WORK);
});

test('names stay text in the page, the CSV and the workbook, and the picture shows the points', async ({
  app,
  page,
}) => {
  const name = '=HYPERLINK("x")<img src=x onerror=alert(1)>';
  await app.startWith([20, 50]);
  await app.field('Series name').fill(name);
  await expect(app.rows).toContainText(name);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect((await app.csv())[0].series).toBe(`'${name}`);
  const workbook = unzipSync((await app.downloadAs('Excel workbook')).buffer);
  expect(strFromU8(workbook['xl/sharedStrings.xml'])).toContain('=HYPERLINK(');
  expect(strFromU8(workbook['xl/worksheets/sheet1.xml'])).not.toContain('<f>');

  const picture = sharp((await app.downloadAs('PNG picture')).buffer);
  expect(await picture.metadata()).toMatchObject(IMAGE);
  const [left, top] = at(20, 50).map((place) => Math.round(place - 8));
  const { channels } = await sharp(await picture.extract({ left, top, width: 16, height: 16 }).toBuffer()).stats();
  expect(channels[1].min).toBeLessThan(100);
});

test('known data and a snap list come from files and pasted cells', async ({ app, page }) => {
  await app.calibrate('time-course');
  await app.button('More for series').click();
  const known = Buffer.from('\ufeffMy results\n\nt;Known\n2,5;40\n', 'utf16le');
  await app.choose(() => page.getByRole('menuitem', { name: 'Import known data' }).click(), fileOf('known.csv', known));
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('1 point in 1 series: Known.');
  await page.keyboard.press('Enter');
  await expect(app.rows).toHaveCount(1);
  const paste = (cells) =>
    app.canvas.evaluate((canvas, typed) => {
      const clipboardData = new globalThis.DataTransfer();
      clipboardData.setData('text/plain', typed);
      canvas.dispatchEvent(new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, cells);
  await paste('3\t7\t70\n4\t8\t1,500\n');
  await expect(page.getByRole('alert')).toContainText('Line 2: “1,500” could be');
  await expect(app.button('Import')).toBeDisabled();
  await page.getByRole('dialog').getByLabel('Decimal mark').selectOption('Comma: 1,5');
  await page.getByLabel('Use of column 1').selectOption('Not used');
  await page.getByLabel('Use of column 2').selectOption('X');
  await expect(page.getByRole('region', { name: 'The table as read' }).getByRole('cell').last()).toHaveText('1.5');
  await app.button('Import').click();
  await expect(app.rows).toHaveCount(3);
  expect(await valuesOf(app)).toEqual([
    ['Known', 2.5, 40],
    ['Pasted', 7, 70],
    ['Pasted', 8, 1.5],
  ]);

  await app.choose(
    () => app.button('Load the list from a file').click(),
    fileOf('times.csv', Buffer.from('Time\n0,5\n4\n')),
  );
  await app.button('Import').click();
  await expect(app.field('Snap X values')).toHaveValue('0.5, 4');

  await app.field('Snap X values').fill('Time\tConc\n0\t5.5\n1\t7.5');
  await expect(page.getByRole('list', { name: 'Values as understood' }).getByRole('button')).toHaveText(['0', '1']);
  await app.button('Choose from the table').click();
  await page.getByLabel('Use of column 1').selectOption('Not used');
  await page.getByLabel('Use of column 2').selectOption('X');
  await app.button('Import').click();
  await expect(app.field('Snap X values')).toHaveValue('5.5, 7.5');
});

test('an Engauge project opens with its image and values', async ({ app, page }) => {
  await app.open(fileOf('old.dig', digOf(await ENCODINGS.PNG(), [system(PLAIN_SYSTEM)])));
  await expect(page.getByText('Opened from Engauge Digitizer. Every point came along, with its axes.')).toBeVisible();
  expect(await valuesOf(app)).toEqual([
    ['Control', 2, 4],
    ['Control', 5, 7],
  ]);
});

test('an axes file in a legacy encoding keeps its titles', async ({ app, page }) => {
  await app.startWith([8, 58]);
  await app.unfoldAxes();
  const ends = (...marks) => marks.map(([px, py, value]) => ({ px, py, value }));
  const axes = {
    x: { title: 'Größe', unit: 'µm', points: ends([100, 400, 0], [500, 400, 1]) },
    y: { points: ends([100, 400, 0], [100, 100, 1]) },
  };
  await app.button('More for these axes').click();
  await app.choose(
    () => page.getByRole('menuitem', { name: /Load axes/ }).click(),
    fileOf('axes.json', Buffer.from(JSON.stringify(axes), 'latin1')),
  );
  await expect.poll(() => app.csvText()).toContain('Größe (µm)');
});

test.describe(() => {
  test.use({ readsAxes: true });

  test('a figure is boxed on a page of a PDF, and its paths give exact values', async ({ app, page }) => {
    const figure = `0.7 0 0 0.7 100 0 cm ${frame()} 1 0 0 RG ${path([
      [0.125, 0.25],
      [0.875, 0.75],
    ])} S`;
    await app.open(
      fileOf(
        'paper.pdf',
        pdfOf([text('Abstract', 40, 250), text('Methods', 40, 250), `${text('Results', 40, 270)} ${figure}`]),
      ),
    );
    await app.button('Choose from the pages').click();
    await app.button(/^Page 3$/).click();
    const sheet = page.getByTestId('sheet');
    await expect.poll(async () => (await sheet.boundingBox()).width).toBeGreaterThan(PAGE.width);
    const { x, y, width, height } = await sheet.boundingBox();
    await page.mouse.move(x + 0.25 * width, y + 0.3 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.98 * width, y + 0.99 * height);
    await page.mouse.up();
    await app.button('Open this figure').click();
    await app.accept();
    await expect(page.getByText('Read from the file’s own paths')).toBeVisible({ timeout: 45_000 });
    const values = async () => (await app.csv()).map((row) => [Number(row['Time (h)']), Number(row.Yield)]);
    expect(await values()).toEqual([
      [1.25, 25],
      [8.75, 75],
    ]);
    await app.saved();
    await page.reload();
    expect(await values()).toEqual([
      [1.25, 25],
      [8.75, 75],
    ]);
  });
});

test('an SVG opens without running its script or fetching its links, and a click takes a path', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="500" height="300" onload="document.title='ran'"><script>document.title='ran'</script>
    <style>@import url(${baseURL}/linked.css);</style><image href="${baseURL}/linked.png" width="9" height="9"/><path d="M50 250 L250 50 L450 200" fill="none" stroke="teal"/></svg>`;
  await app.open(fileOf('figure.svg', Buffer.from(svg)));
  await page.getByLabel('Type').selectOption('Plain pixels');
  await app.button('Extract').click();
  await app.click([450, 450]);
  await expect(app.rows).toHaveCount(3);
  expect((await valuesOf(app))[1]).toEqual(['Series 1', 750, 150]);
  expect([await page.title(), requests.filter((url) => url.includes('linked'))]).toEqual([
    expect.not.stringContaining('ran'),
    [],
  ]);
});
