import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { colourBarOf, colourReader } from '../../../src/core/axes/colour-bar.ts';
import { calibrate } from '../../../src/core/axes/kinds.ts';
import { axesToJson, readAxesJson } from '../../../src/formats/axes-json.ts';
import { CASES, marks } from '../../axes-cases.ts';

const close = (value) => expect.closeTo(value, 6 - Math.ceil(Math.log10(Math.abs(value) + 1)));

describe.each(Object.entries(CASES))('%s', (_, { axes: json, probes, within }) => {
  const axes = readAxesJson(JSON.stringify(json));
  const { calibration } = calibrate(axes);

  test('gives the values worked out by formula', () => {
    for (const [px, py, x, y] of probes) expect(calibration.toData({ px, py })).toEqual({ x: close(x), y: close(y) });
  });

  test('takes any pixel to values and back, also through its JSON', () => {
    const saved = calibrate(readAxesJson(JSON.stringify(axesToJson(axes)))).calibration;
    const [left, top, right, bottom] = within ?? [100, 100, 700, 500];
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(left, right), between(top, bottom), (px, py) => {
        expect(saved.toPixel(calibration.toData({ px, py }))).toEqual({
          px: expect.closeTo(px, 3),
          py: expect.closeTo(py, 3),
        });
      }),
    );
  });
});

test('a colour bar gives the value of each of its colours, and none for another', () => {
  const [width, height] = [40, 220];
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let y = 10; y < 210; y++) for (let x = 5; x < 20; x++) data.set([y + 20, 40, 240 - y], 4 * (y * width + x));
  const paint = (colour) =>
    [0, 1, 2].forEach((row) => [29, 30, 31].forEach((x) => data.set(colour, 4 * ((99 + row) * width + x))));
  const { z } = readAxesJson(JSON.stringify({ kind: 'pixels', z: marks([12, 210, 0], [12, 10, 100]) }));
  fc.assert(
    fc.property(fc.integer({ min: 12, max: 207 }), (y) => {
      paint([y + 20, 40, 240 - y]);
      expect(colourReader({ width, height, data }, colourBarOf(z).bar)({ px: 30.5, py: 100.5 })).toBeCloseTo(
        (209.5 - y) / 2,
        0,
      );
    }),
    { numRuns: 30 },
  );
  paint([0, 255, 0]);
  expect(colourReader({ width, height, data }, colourBarOf(z).bar)({ px: 30.5, py: 100.5 })).toBeNaN();
});

test.each([
  ['{', 'not valid JSON'],
  [JSON.stringify({ x: marks([0, 0, 1]), y: marks([0, 9, 0], [0, 0, 1]) }), 'x.points needs at least 2'],
  [JSON.stringify({ x: { scale: 'cubic' } }), 'x.scale must be one of'],
  [
    JSON.stringify({ x: { ...marks([0, 90, 0], [90, 90, 1]), scale: 'log' }, y: marks([0, 90, 0], [0, 0, 1]) }),
    'x.points.0',
  ],
])('axes that cannot be used are refused: %s', (text, cause) => {
  expect(() => readAxesJson(text)).toThrow(cause);
});
