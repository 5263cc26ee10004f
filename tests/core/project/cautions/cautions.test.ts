import { expect, test } from 'vitest';
import { copiedAxes, transformedAxes } from '../../../../src/core/axes/create-axes.ts';
import { withEachSeries } from '../../../../src/core/project/series/all-series.ts';
import { cautionsOf, looksLogarithmic } from '../../../../src/core/project/cautions/cautions.ts';
import { addMark, moveMark, setAlignment, setMarkText } from '../../../../src/core/project/edits/axes.ts';
import { together } from '../../../../src/core/project/edits/edit.ts';
import { tableOf } from '../../../../src/core/project/table/table.ts';
import { AffineCoordinateSequence } from '../../../../src/index.ts';
import { axesOf, firstTable, plotWith, projectWith } from '../../../projects.ts';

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

const far = ['“A” has 1 point far outside its axes.'];

test('with the frame known, a point far outside it, but not one just over it', () => {
  const framed = (point) => {
    const project = projectWith({ series: { A: [[200, 300], point] } });
    return cautionsOf(firstTable(project), project.figures[0], [plotWith()]);
  };
  expect([framed([720, 90]), framed([790, 300]), framed([300, 570])]).toEqual([[], far, far]);
});

/** With the second mark of each axis moved, as for marks that cover a part of the plot. */
function markedUpTo(px, py, series) {
  const project = projectWith({ series });
  const { id, x, y } = axesOf(project);
  const moves = [
    moveMark(id, x.marks[1].id, { px: px - 700, py: 0 }),
    moveMark(id, y.marks[1].id, { px: 0, py: py - 100 }),
  ];
  return together('', ...moves).apply(project);
}

test('without the frame, marks that cover a part of the plot raise no alarm', () => {
  expect(cautions(markedUpTo(200, 420, { A: [[690, 110]] }))).toEqual([]);
  expect(
    cautions(
      markedUpTo(340, 300, {
        A: [
          [300, 400],
          [500, 200],
          [700, 100],
        ],
      }),
    ),
  ).toEqual([]);
  expect(
    cautions(
      markedUpTo(340, 300, {
        A: [
          [300, 400],
          [700, 400],
        ],
      }),
    ),
  ).toEqual(far);
});

test('a point in another panel, and a series repeated there', () => {
  const project = markedUpTo(350, 100, {
    A: [
      [200, 300],
      [480, 300],
    ],
  });
  const [figure] = project.figures;
  expect(cautions(project)).toEqual([]);
  const right = { ...transformedAxes(copiedAxes(figure.axes)[0], [1, 0, 0, 1, 350, 0]), name: 'B' };
  const copy = { ...figure.series[0], id: 'copy', name: 'Copy', axesId: right.id };
  const both = { ...figure, axes: [...figure.axes, right], series: [...figure.series, copy] };
  expect(both.axes.map((axes) => cautionsOf(tableOf(both, axes), both))).toEqual([
    far,
    ['“Copy” has 1 point far outside its axes.', '“Copy” has the same points as “A” on Axes 1.'],
  ]);
});

test('two series with the same points, but not two clouds that fill one area', () => {
  const points = [
    [200, 300],
    [300, 200],
    [400, 250],
  ];
  const again = points.map(([px, py]) => [px + 1, py]).reverse();
  expect(cautions(projectWith({ series: { A: points, B: again } }))).toEqual(['“B” has the same points as “A”.']);
  expect(cautions(projectWith({ series: { A: points, B: points.slice(1) } }))).toEqual([]);
  const cloud = (start) =>
    new AffineCoordinateSequence(Array.from({ length: 40_000 }, (_, k) => 300 + 99 * Math.sin((k + start) ** 2)));
  const clouds = (starts) =>
    withEachSeries(projectWith({ series: { A: [], B: [] } }), (own) => ({ ...own, points: cloud(starts.pop()) }));
  expect([cautions(clouds([0, 1e5])), cautions(clouds([0, 0]))]).toEqual([[], only(/same points/)]);
});
