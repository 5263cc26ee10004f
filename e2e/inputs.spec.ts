import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';
import { decodeRaster } from '../src/node/decode-raster.ts';
import { DARK_SPOT, ENCODINGS, pngClaiming, TIFF_FOLDER, TIFFS, twoPageTiff } from '../tests/images.ts';
import { lockedPdf } from '../tests/pdf.ts';
import { fileOf, test } from './app.ts';

test.use({ recognises: false });

/** Whether the screen is dark at an image pixel. */
async function isDarkAt(app, pixel) {
  const [x, y] = await app.onScreen(pixel);
  const { channels } = await sharp(await app.page.screenshot({ clip: { x, y, width: 1, height: 1 } })).stats();
  return channels[0].mean < 100;
}

const expectPicture = (app, dark = DARK_SPOT, light = [190, 120]) =>
  expect.poll(async () => [await isDarkAt(app, dark), await isDarkAt(app, light)]).toEqual([true, false]);

test('every ordinary encoding opens upright and on white, whatever the file is called', async ({ app }) => {
  for (const [name, bytes] of Object.entries(ENCODINGS)) {
    await test.step(name, async () => {
      await app.open(fileOf(`${name}.bin`, await bytes()));
      await expect(app.field('Project name')).toHaveValue(name);
      await expectPicture(app);
    });
  }
});

/** The most by which a level of the picture on show differs from the command line's. */
async function differenceFromNode(app, name, bytes) {
  await app.open(fileOf(`${name}.bin`, bytes));
  await expect(app.field('Project name')).toHaveValue(name);
  const shown = await sharp((await app.downloadAs('PNG picture')).buffer)
    .ensureAlpha()
    .raw()
    .toBuffer();
  const { data } = await decodeRaster(bytes);
  expect(shown).toHaveLength(data.length);
  return shown.reduce((most, level, at) => Math.max(most, Math.abs(level - data[at])), 0);
}

test('every kind of TIFF has the pixels that the command line sees', async ({ app }) => {
  for (const name of TIFFS)
    expect(await differenceFromNode(app, name, readFileSync(`${TIFF_FOLDER}/${name}`)), name).toBe(0);
});

test('so have a CMYK JPEG and a PNG with a gamma, to within rounding', async ({ app }) => {
  const picture = sharp(`${TIFF_FOLDER}/picture.png`);
  const png = await picture.clone().png().toBuffer();
  const gamma = Buffer.from('\0\0\0\x04gAMA\0\x01\x86\xa0\x31\xe8\x96\x5f', 'latin1');
  const linear = Buffer.concat([png.subarray(0, 33), gamma, png.subarray(33)]);
  expect(await differenceFromNode(app, 'gamma', linear)).toBe(0);
  expect(await differenceFromNode(app, 'cmyk', await picture.toColourspace('cmyk').jpeg().toBuffer())).toBeLessThan(3);
});

test('a page of a TIFF is chosen from its thumbnails', async ({ app }) => {
  await app.open(fileOf('scans.tif', await twoPageTiff()));
  await app.button('Choose from the pages').click();
  await app.button(/^Page 2$/).click();
  await app.button('Open all of page 2').click();
  await expectPicture(app);
});

test('a strip wider than any canvas shows to its far end', async ({ app }) => {
  const create = (width, background) => ({ width, height: 300, channels: 3, background });
  const strip = sharp({ create: create(70_000, '#fff') }).composite([
    { input: { create: create(2000, '#000') }, left: 68_000, top: 0 },
  ]);
  await app.open(fileOf('strip.png', await strip.png().toBuffer()));
  await expect(app.canvas).toBeVisible();
  await expectPicture(app, [69_000, 100], [60_000, 100]);
});

test('what cannot be opened is refused by its cause, and the work stays', async ({ app, page }) => {
  await app.startWith([8, 58]);
  const before = await app.csvText();
  const half = (bytes) => bytes.subarray(0, Math.floor(0.6 * bytes.length));
  for (const [bytes, cause] of [
    [Buffer.alloc(0), /empty/],
    [half(await ENCODINGS.PNG()), /cut short|damaged|incomplete/],
    [half(await ENCODINGS['JPEG, progressive']()), /cut short|damaged|incomplete/],
    [half(await ENCODINGS['TIFF, LZW']()), /cut short|damaged|incomplete/],
    [readFileSync(`${TIFF_FOLDER}/refused-lzma.tif`), /compression 34925/],
    [lockedPdf(), /password/],
    [Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), /HEIC/],
    [await pngClaiming(50_000, 50_000), /limit is 100 megapixels/],
    [
      Buffer.from(zipSync({ 'project.json': strToU8('{"format":"plotsnap","version":99}') })),
      /newer Plotsnap, in format 99/,
    ],
  ]) {
    await app.open(fileOf('bad.png', bytes));
    await expect(page.getByRole('alert')).toContainText(cause);
    await app.button('Dismiss').click();
  }
  expect(await app.csvText()).toBe(before);
});
