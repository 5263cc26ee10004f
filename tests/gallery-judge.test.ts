// The gallery's scorer, on results whose verdicts are known.
import { expect, test } from 'vitest';
import { judge } from '../bench/gallery/judge.js';

const SCALE = 2;
const axis = (first, last) => ({
  scale: 'linear',
  ticks: [],
  ends: [
    { place: first, value: 0 },
    { place: last, value: 10 },
  ],
});
const ROW = Array.from({ length: 10 }, (_, index) => [20 + 40 * index, 100]);
const MARKERS = { kind: 'markers', points: ROW, hidden: [], y_axis: 'y' };
const CURVE = { ...MARKERS, kind: 'curve', line: { pieces: [ROW] } };

/** The plot is 500 units wide, so the tolerance is 3 units. */
function verdicts(wanted, series, { top = 10, ...plot } = {}) {
  const plots = [{ bounds: [0, 0, 500, 300], x: axis(0, 500), y: axis(300, 0), pictures: [], series: wanted, ...plot }];
  const marks = (key, first, last, value) => ({
    scale: 'linear',
    points: [
      { [key]: first * SCALE, value: 0 },
      { [key]: last * SCALE, value },
    ],
  });
  const axes = { x: marks('px', 0, 500, 10), y: marks('py', 300, 0, top) };
  return judge({ plots }, { series, axes }, SCALE).map(({ isGood, isWrong }) =>
    isGood ? 'good' : isWrong ? 'wrong' : 'not good',
  );
}

const given = (points, drop = 0, more = {}) => ({
  points: points.map(([x, y]) => ({ px: x * SCALE, py: (y + drop) * SCALE })),
  ...more,
});

test.each([MARKERS, CURVE])('$kind: good within the tolerance, and only on good axes', (wanted) => {
  expect(verdicts([wanted], [given(ROW, 2.9)])).toEqual(['good']);
  expect(verdicts([wanted], [given(ROW, 3.1)])).toEqual(['not good', 'wrong']);
  expect(verdicts([wanted], [given(ROW)], { top: 10.1 })).toEqual(['good']);
  expect(verdicts([wanted], [given(ROW)], { top: 10.3 })).toEqual(['wrong']);
});

test.each([MARKERS, CURVE])('$kind: too little or too much is wrong, unless it comes with a warning', (wanted) => {
  expect(verdicts([wanted], [given(ROW.slice(2))])).toEqual(['wrong']);
  expect(verdicts([wanted], [given([...ROW, [380, 150], [380, 200]])])).toEqual(['wrong']);
  expect(verdicts([wanted], [given(ROW.slice(2), 0, { sure: false })])).toEqual(['not good']);
});

test('one result stands for one series, and one point for one marker', () => {
  expect(verdicts([MARKERS, MARKERS], [given(ROW)])).toEqual(['good', 'not good']);
  expect(verdicts([MARKERS], [given(ROW), given(ROW)])).toEqual(['good', 'wrong']);
  expect(verdicts([MARKERS], [given([...ROW, ...ROW])])).toEqual(['wrong']);
});

test('what is hidden may be given or not', () => {
  for (const result of [given(ROW), given(ROW.slice(3))]) {
    expect(verdicts([{ ...MARKERS, hidden: [0, 1, 2] }], [result])).toEqual(['good']);
    expect(verdicts([CURVE], [result], { legend_covers: [0, 0, 140, 200] })).toEqual(['good']);
  }
});

test('a break in a curve finds nothing', () => {
  expect(verdicts([CURVE], [given(ROW.toSpliced(3, 3))])).toEqual(['good']);
  expect(verdicts([CURVE], [given(ROW.toSpliced(3, 3), 0, { breaks: [3] })])).toEqual(['wrong']);
});

test('a band is no series', () => {
  expect(verdicts([{ ...CURVE, kind: 'band' }], [given(ROW)])).toEqual(['wrong']);
});
