import { expect, test } from 'vitest';
import { select } from '../../src/vision/series/select.ts';

const explaining = (name, pieces, cost = 1) => ({ name, pieces, amounts: pieces.map(() => 1), cost });
const namesOf = (...args) =>
  select(...args)
    .map(({ name }) => name)
    .sort();

test('two series may share ink, and a second copy of one adds nothing', () => {
  const candidates = [explaining('a', [0, 1, 2, 3]), explaining('b', [0, 1, 4, 5]), explaining('copy', [0, 1, 2])];
  expect(namesOf(candidates, 6)).toEqual(['a', 'b']);
});

test('a mongrel that is chosen first is dropped once its parts are', () => {
  const candidates = [
    explaining('mongrel', [2, 3, 4, 5, 6]),
    explaining('a', [0, 1, 2, 3]),
    explaining('b', [4, 5, 7, 8]),
  ];
  expect(namesOf(candidates.with(0, { ...candidates[0], amounts: [1, 1, 1, 1, 0.5] }), 9)).toEqual(['a', 'b']);
});

test('what is explained in any case is worth nothing', () => {
  expect(namesOf([explaining('a', [0, 1, 2]), explaining('b', [3, 4])], 5, [explaining('given', [0, 1, 2])])).toEqual([
    'b',
  ]);
});
