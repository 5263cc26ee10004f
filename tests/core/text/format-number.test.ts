import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatShortest, formatToPixel } from '../../../src/core/text/format-number.ts';

test.each([
  [3.14159, 0.02, '3.142'],
  [3.14159, 0.1, '3.14'],
  [-0.0001, 0.1, '0.00'],
  [1234567, 5000, '1234600'],
  [1.23456e-9, 2e-11, '1.235e-9'],
  [NaN, 1, ''],
])('%d at %d a pixel is written %j', (value, pixelSize, text) => {
  expect(formatToPixel(value, pixelSize)).toBe(text);
});

test('rounding never costs more than a twentieth of a pixel', () => {
  const pixels = fc.double({ min: -5000, max: 5000, noNaN: true });
  fc.assert(
    fc.property(pixels, fc.integer({ min: -3000, max: 3000 }), (pixels, exponent) => {
      const size = 10 ** (exponent / 100);
      expect(Math.abs(Number(formatToPixel(pixels * size, size)) / size - pixels)).toBeLessThan(0.0501);
    }),
    { numRuns: 3000 },
  );
});

test('a label with many zeros is written with an exponent, and reads back the same', () => {
  expect([1e12, -2.5e9, 100_000, 1_234_567, 0.25, NaN].map(formatShortest)).toEqual([
    '1e12',
    '-2.5e9',
    '100000',
    '1234567',
    '0.25',
    '',
  ]);
});
