import { expect } from '@playwright/test';
import { test } from './app.ts';
import { at, chartOf } from './charts.ts';

test.use({ readsAxes: true });

const FIVES = [
  [10, 30, 38, 50, 70],
  [30, 45, 60, 68, 82],
  [8, 22, 30, 46, 55],
];
const xOf = (k) => 5 + 7 * k;
const stroke = (from, to, width = 2) =>
  `<path d="M${at(...from)}L${at(...to)}" stroke="#000" stroke-width="${width}"/>`;

function box([low, q1, median, q3, high], k) {
  const x = xOf(k);
  const [[left, top], [right, bottom]] = [at(x - 1.2, q3), at(x + 1.2, q1)];
  return [
    stroke([x, low], [x, high]),
    ...[low, high].map((y) => stroke([x - 0.6, y], [x + 0.6, y])),
    `<path d="M${left} ${top}H${right}V${bottom}H${left}z" fill="#9ecae1" stroke="#000" stroke-width="2"/>`,
    stroke([x - 1.2, median], [x + 1.2, median], 4),
  ].join('');
}

const SUFFIXES = [/ low/, / Q1/, /^Response \(/, / Q3/, / high/];
const cell = (row, pattern) => Object.entries(row).find(([heading]) => pattern.test(heading))[1];

test('a box plot goes from drop to CSV, and its parts can be dragged', async ({ app, page }) => {
  const [cx, cy] = at(xOf(0), 88);
  await app.open(await chartOf(...FIVES.map(box), `<circle cx="${cx}" cy="${cy}" r="6"/>`));
  await app.accept(1);
  const rows = await app.csv();
  expect(rows.map((row) => SUFFIXES.map((suffix) => Number(cell(row, suffix))))).toEqual(
    FIVES.map((five) => five.map((value) => expect.closeTo(value, 0))),
  );
  expect(rows.map((row) => Math.round(cell(row, /outliers/)))).toEqual([88, 0, 0]);

  await page.keyboard.press('v');
  await app.drag(at(xOf(1), 68), at(xOf(1), 74));
  await app.drag([cx, cy], at(xOf(0), 38));
  await app.saved();
  await page.reload();
  const [first, second] = await app.csv();
  expect(cell(first, /outliers/)).toBe('');
  expect(Number(cell(second, / Q3/))).toBeCloseTo(74, 0);
});
