import { expect, test } from 'vitest';
import { withSharedTitles } from '../../src/vision/layout/axes/shared-titles.ts';

/** A panel of a grid. Each axis is its title and its last label. */
function panel(column, row, [xTitle, xEnd], [yTitle, yEnd], size = 300) {
  const [left, top] = [50 + 400 * column, 50 + 400 * row];
  const axis = (title, end) => ({ title, scale: 'linear', ticks: [0, end].map((value) => ({ text: String(value) })) });
  const corners = [left, left + size].flatMap((px) => [top, top + size].map((py) => ({ px, py })));
  return { x: axis(xTitle, xEnd), y: axis(yTitle, yEnd), corners };
}

const titlesOf = (name, ...plots) => withSharedTitles(plots).map((plot) => plot[name].title);

const TIME = ['Time (h)', 8];

test('a panel without a title takes that of one with the same labels', () => {
  expect(titlesOf('y', panel(0, 0, TIME, ['Conc', 20]), panel(1, 0, TIME, ['', 20]))).toEqual(['Conc', 'Conc']);
});

test('of two panels with other labels, or of an inset, nothing is assumed', () => {
  expect(titlesOf('y', panel(0, 0, TIME, ['Conc', 20]), panel(1, 0, TIME, ['', 5]))).toEqual(['Conc', '']);
  expect(titlesOf('y', panel(0, 0, TIME, ['Conc', 20]), panel(0, 0, TIME, ['', 20], 90))).toEqual(['Conc', '']);
});

test('facets with scales of their own share the one title of the figure', () => {
  const facets = [
    panel(0, 0, ['', 3], ['Runtime', 6]),
    panel(1, 0, ['GPUs', 4], ['', 50]),
    panel(2, 0, ['', 8], ['', 400]),
  ];
  expect([titlesOf('x', ...facets), titlesOf('y', ...facets)]).toEqual([
    Array(3).fill('GPUs'),
    Array(3).fill('Runtime'),
  ]);
});

test('rows keep their own titles, and a panel that could have either gets none', () => {
  const rows = ['Drug', '', 'Metabolite', '', ''].map((title, k) => panel(k % 2, k >> 1, TIME, [title, 10]));
  expect(titlesOf('y', ...rows)).toEqual(['Drug', 'Drug', 'Metabolite', 'Metabolite', '']);
});

test('two readings of one title become one, but units that differ stay', () => {
  const titled = ['Conc (mg/l)', 'Conc(mg/I)', 'Conc (Mg/l)'].map((title, k) => panel(k, 0, TIME, [title, 10]));
  expect(titlesOf('y', ...titled)).toEqual(['Conc (mg/l)', 'Conc (mg/l)', 'Conc (Mg/l)']);
});
