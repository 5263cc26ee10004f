import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { CLASSES, textOf, withCarets } from '../../src/vision/layout/text/alphabet.ts';
import { readingsOf } from '../../src/vision/layout/text/decode.ts';

const stepsOf = (...steps) => Float32Array.from(steps.flatMap((step) => CLASSES.map((name) => step[name] ?? 0)));

test('the classes are those that the weights were trained on', async () => {
  const weights = await readFile('model/reader.onnx', 'latin1');
  expect(JSON.parse(weights.slice(weights.lastIndexOf('["", "0"')))).toEqual(CLASSES);
});

test('a character repeats only after a blank', () => {
  expect(readingsOf(stepsOf({ 1: 1 }, { 0: 1 }, { 0: 1 }, { '': 1 }, { 0: 1 }))[0].text).toBe('100');
});

test('a reading is as likely as all its ways together', () => {
  const unsure = { '': 0.6, '.': 0.4 };
  expect(readingsOf(stepsOf({ 1: 1 }, unsure, unsure, { 5: 1 })).slice(0, 2)).toEqual([
    { text: '1.5', likelihood: expect.closeTo(0.64) },
    { text: '15', likelihood: expect.closeTo(0.36) },
  ]);
});

test.each([
  [['C', 'O', '_2'], 'CO₂'],
  [['s', '^-', '^1'], 's⁻¹'],
  [['C', '_m', '_a', '_x', ' ', 'λ'], 'C_max λ'],
  [['a', '_', 'b'], 'a_b'],
])('%s is written %s', (names, text) => {
  expect(textOf(names.map((name) => CLASSES.indexOf(name)))).toBe(text);
});

test('exponents are written back for arithmetic', () => {
  expect(withCarets('2×10⁻¹²')).toBe('2×10^-12');
});
