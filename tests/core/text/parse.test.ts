import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatList, parseList } from '../../../src/core/text/parse-list.ts';
import { parseNumber } from '../../../src/core/text/parse-number.ts';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

// prettier-ignore
test.each([
  ['0.5', 0.5], ['.5', 0.5], ['5.', 5], ['0,5', 0.5], ['0,125', 0.125], [' +12 ', 12], ['−2', -2], ['–2', -2], ['-0', 0],
  ['1e-3', 0.001], ['1E+5', 1e5], ['1,5e3', 1500], ['10^5', 1e5], ['10^-3', 0.001], ['10⁻³', 0.001], ['-10^2', -100],
  ['10^{-3}', 0.001], ['2^10', 1024], ['2.5×10^4', 25000], ['2.5x10^4', 25000], ['2.5*10^4', 25000], ['1.1 × 10²', 110],
  ['1,000,000', 1e6], ['1.000.000', 1e6], ['1 000', 1000], ['1\u202f000,5', 1000.5], ["200'000", 2e5], ['1,234.5', 1234.5],
  ['1.234,5', 1234.5], ['1.000', 1], ['1/4', 0.25], ['-1/4', -0.25], ['20%', 20], ['5k', 5000], ['１２', 12],
])('the number %j is %d', (text, value) => {
  expect(parseNumber(text)).toEqual({ value });
});

// prettier-ignore
test.each([
  ['1,000', /1000 or 1\./], ['', /Type a number/], ['abc', /“abc” is not a number/], ['1.2.3', /not a number/],
  ['1e999', /too large/], ['1e-999', /too small/], ['1/0', /zero/], ['2020-03-15', /not a number/], ['0x10', /not a number/],
  ['Infinity', /not a number/], ['300K', /not a number/], ['1½', /not a number/], ['1 1/2', /not a number/], ['--2', /not a number/],
])('the number %j is refused', (text, message) => {
  expect(parseNumber(text).error).toMatch(message);
});

// prettier-ignore
test.each([
  ['', []], ['0.1, 0.2, 0.5', [0.1, 0.2, 0.5]], ['1,2,3', [1, 2, 3]], ['3 1 2 2', [1, 2, 3]], ['1\t2\t3', [1, 2, 3]],
  ['0,5; 1,5; 2', [0.5, 1.5, 2]], ['0,5\r\n1,5\r\n\r\n2\r\n', [0.5, 1.5, 2]], ['\ufeffTime (h)\n1\n2\n4', [1, 2, 4]],
  ['[1, 2, 4,]', [1, 2, 4]], ['0.5,1', [0.5, 1]], ['100,200,300', [100, 200, 300]], ['100 200 300', [100, 200, 300]],
  ['1 000, 1 500', [1000, 1500]], ['1,000,000; 5', [5, 1e6]], ['10% 20 %', [10, 20]], ['2 × 10^3, 10⁴', [2000, 1e4]],
  ['0..0.4 step 0.1', [0, 0.1, 0.2, 0.3, 0.4]], ['0:2:6', [0, 2, 4, 6]], ['−1..1 step 1', [-1, 0, 1]], ['1..3', [1, 2, 3]],
  ['-0.3..0.1 step 0.1', [-0.3, -0.2, -0.1, 0, 0.1]], ['6 to 1 by 2', [2, 4, 6]], ['0..1 step 0,5', [0, 0.5, 1]],
  ['0.5, 1..3 step 1, 8', [0.5, 1, 2, 3, 8]], ['0.001..1 step ×10', [0.001, 0.01, 0.1, 1]], ['1e-9:1e-9:3e-9', [1e-9, 2e-9, 3e-9]],
  ['0..1 step 1/3', [0, 1 / 3, 2 / 3, 1]],
])('the list %j is %j', (text, values) => {
  expect(parseList(text).value?.values).toEqual(values);
});

// prettier-ignore
test.each([
  ['1,5', /comma in “1,5”/], ['1, 2, x, 4', /“x” is not a number/], ['0..1 step 0', /cannot be 0/], ['0..1e12 step 1', /100,000/],
  ['1,2, 3', /comma/], ['1,2,3\n4,5', /comma/], ['100 200\n300 400', /one number or several/], ['1 000 2 000', /larger number/],
  ['1,000,2,000', /thousands/], ['0..0.4', /needs a step/], ['0..5 step -1', /away/], ['0..8 step x2', /never/], ['0..', /whole range/],
])('the list %j is refused', (text, message) => {
  expect(parseList(text).error).toMatch(message);
});

test('a skipped heading is reported', () => {
  expect(parseList('Dose\n1').value).toEqual({ values: [1], heading: 'Dose' });
});

test('any list survives being written and read', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.oneof(finite, fc.integer({ min: -2000, max: 2000 }))), (values) => {
      expect(parseList(formatList(values)).value?.values).toEqual(values.toSorted((a, b) => a - b));
    }),
  );
});

test('any text gives finite numbers or a message', () => {
  const piece = fc.constantFrom(...'0159.,;:-+e^x/k% \n[]', '..', ' step ', '10^', '999');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const [list, number] = [parseList(text), parseNumber(text)];
      expect(list.error ? list.error.length > 5 : list.value.values.every(Number.isFinite)).toBe(true);
      expect(number.error ? number.error.length > 5 : Number.isFinite(number.value)).toBe(true);
    }),
    { numRuns: 5000 },
  );
});
