import { readFileSync } from 'node:fs';
import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { DARK_SPOT, ENCODINGS, pngClaiming, SIZE, TIFF_FOLDER, TIFFS, twoPageTiff } from '../images.ts';

const lookOf = ({ width, height, data }) => ({
  width,
  height,
  dark: [DARK_SPOT, [190, 120]].map(([x, y]) => data[4 * (y * width + x)] < 100),
});

test.each(Object.keys(ENCODINGS))('%s opens upright, on white', async (name) => {
  expect(lookOf(await decodeRaster(await ENCODINGS[name]()))).toEqual({ ...SIZE, dark: [true, false] });
});

test('each page of a TIFF opens', async () => {
  const tiff = await twoPageTiff();
  expect([lookOf(await decodeRaster(tiff, 1)).dark, lookOf(await decodeRaster(tiff, 2)).dark]).toEqual([
    [false, false],
    [true, false],
  ]);
  await expect(decodeRaster(tiff, 3)).rejects.toThrow('There is no page 3');
});

test.each(['PNG', 'JPEG, progressive', 'GIF', 'WebP', 'BMP', 'TIFF, LZW'])(
  'a %s that is cut short is refused',
  async (name) => {
    const bytes = await ENCODINGS[name]();
    await expect(decodeRaster(bytes.subarray(0, Math.floor(0.6 * bytes.length)))).rejects.toThrow(
      /cut short|damaged|incomplete/,
    );
  },
);

test('too many pixels are refused from the header', async () => {
  await expect(decodeRaster(await pngClaiming(50_000, 50_000))).rejects.toThrow('the limit is 100 megapixels');
});

const fixture = (name) => decodeRaster(readFileSync(`${TIFF_FOLDER}/${name}`));

test.each(TIFFS)('%s shows the picture that it was made from', async (name) => {
  const [picture, { data, ...size }] = [await fixture('picture.png'), await fixture(name)];
  const wanted = name.startsWith('fax')
    ? picture.data.map((_, at) => (at % 4 === 3 || picture.data[at - (at % 4) + 1] > 128 ? 255 : 0))
    : picture.data;
  expect(size).toEqual({ width: 45, height: 35 });
  expect(mean(wanted, (level, at) => Math.abs(level - data[at]))).toBeLessThan(/jpeg|lab|ycbcr/.test(name) ? 1.5 : 0.5);
});

test('a compression that is not read is named', async () => {
  await expect(fixture('refused-lzma.tif')).rejects.toThrow('compression 34925. Save the chart as PNG');
});
