import { expect, test } from 'vitest';
import { cautionsOf, looksLogarithmic } from '../../../src/core/project/cautions.ts';
import { addMark, moveMark, setAlignment, setMarkText } from '../../../src/core/project/edits/axes.ts';
import { axesOf, firstTable, projectWith } from '../../projects.ts';

const cautions = (project) => cautionsOf(firstTable(project), project.figures[0]);
const only = (pattern) => [expect.stringMatching(pattern)];

// prettier-ignore
test.each([
  ['a small snap', '1 2', [[203, 300], [298, 200]], []],
  ['unsnapped points above each other', '', [[203, 300], [203, 200]], []],
  ['a double click', '', [[203, 300], [203, 300]], only(/share an X/)],
  ['two points on one snap value', '1', [[203, 300], [198, 200]], only(/share an X/)],
  ['a long snap', '1', [[500, 300]], only(/long way/)],
  ['an unreadable list', '1, x', [[200, 300]], only(/cannot be read/)],
  ['a list with nothing in it', '[ ]', [[200, 300]], []],
])('%s', (_, snap, points, expected) => {
  expect(cautions(projectWith({ snap, series: { A: points } }))).toEqual(expected);
});

test('a wrong value on a third mark', () => {
  const project = projectWith();
  const { id } = axesOf(project);
  const marked = addMark(id, 'x', 'third', { px: 400, py: 500 }).apply(project);
  expect(cautions(setMarkText(id, 'third', '3').apply(marked))).toEqual([]);
  expect(cautions(setMarkText(id, 'third', '4').apply(marked))).toEqual(only(/X marks do not fit/));
});

test('skew, until the user confirms it', () => {
  const project = projectWith();
  const { id, y } = axesOf(project);
  const skewed = moveMark(id, y.marks[1].id, { px: 60, py: 0 }).apply(project);
  expect(cautions(skewed)).toEqual(only(/skewed/));
  expect(cautions(setAlignment(id, 'free').apply(skewed))).toEqual([]);
});

test('only distant powers of ten on a linear axis suggest a log one', () => {
  const suggests = (x, xScale) => looksLogarithmic(axesOf(projectWith({ x, xScale })).x);
  expect([suggests([0.1, 1000]), suggests([0.1, 1000], 'log'), suggests([0, 100]), suggests([1, 10])]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
