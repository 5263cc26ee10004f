import { expect, it } from 'vitest';
import { matchesSearch } from '../../src/app/features/papers/search.ts';

const FIGURES = [
  { name: 'Figure 3B', page: 12, caption: 'Plasma caféine after 250 mg (n = 6).' },
  { name: 'Figure 12', page: 3, caption: 'Overall survival.' },
  { name: 'Figure 30', page: 30, caption: 'Plasma levels in group 2.' },
];

it.each([
  ['', [0, 1, 2]],
  ['PLASMA', [0, 2]],
  ['cafeine plasm', [0]],
  ['fig. 3', [0]],
  ['figure 3b', [0]],
  ['page 3', [1]],
  ['p12', [0]],
  ['12', [0, 1]],
  ['group 2', [2]],
  ['(n = 6', [0]],
  ['plasma survival', []],
])('“%s” finds the charts %j', (search, found) => {
  expect(FIGURES.flatMap((figure, k) => (matchesSearch(figure, search) ? k : []))).toEqual(found);
});
