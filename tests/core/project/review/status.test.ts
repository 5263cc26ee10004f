import { expect, test } from 'vitest';
import { changeAxis, setMarkText } from '../../../../src/core/project/edits/axes.ts';
import { setEnds } from '../../../../src/core/project/edits/ends.ts';
import { renameAxes, transformFigure } from '../../../../src/core/project/edits/figures.ts';
import { setPointLabel } from '../../../../src/core/project/edits/labels.ts';
import { addPoint, deletePoints, movePoints } from '../../../../src/core/project/edits/points.ts';
import { nameSeries, setChecked } from '../../../../src/core/project/edits/review.ts';
import { setSnapText } from '../../../../src/core/project/edits/snap.ts';
import { mergeSeries, pointsFrom, splitSeries } from '../../../../src/core/project/edits/split-merge.ts';
import { setSizes } from '../../../../src/core/project/edits/studies.ts';
import { setTypedValue } from '../../../../src/core/project/edits/typed.ts';
import { keepingStatuses } from '../../../../src/core/project/review/keep-statuses.ts';
import { awaitsCheck, statusOf } from '../../../../src/core/project/review/status.ts';
import { axesOf, firstTable, projectWith, seriesOf, withFound } from '../../../projects.ts';

const after = (project, ...edits) => edits.reduce((changed, edit) => keepingStatuses(edit).apply(changed), project);
const row = (py, ...pxs) => pxs.map((px) => [px, py]);
const doubts = [{ reason: 'On text.', at: { px: 500, py: 300 } }];
const found = withFound(projectWith(), { points: row(300, 200, 300, 400, 500), doubts });
const [series] = seriesOf(found);
const [{ id }, axes, [figure]] = [series, axesOf(found), found.figures];
const first = new Map([[id, new Set([0])]]);
const xsIn = (project) => firstTable(project).series.map(({ rows }) => rows.map(({ x }) => Math.round(x)));

test('what was found is unchecked, and what was placed by hand is checked', () => {
  const byHand = projectWith({ series: { A: row(300, 200) } });
  const edited = after(byHand, addPoint(seriesOf(byHand)[0].id, { px: 300, py: 300 }));
  expect([series, seriesOf(edited)[0]].map(statusOf)).toEqual(['unchecked', 'checked']);
});

test.each([
  ['corrected', movePoints(first, { px: 0, py: 1 })],
  ['corrected', deletePoints(first)],
  ['corrected', addPoint(id, { px: 600, py: 300 })],
  ['corrected', setEnds(id, 0, { yHigh: { px: 200, py: 250 } })],
  ['corrected', setTypedValue(id, { index: 0 }, 'y', 2)],
  ['checked', nameSeries(series, 'Drug')],
  ['checked', setPointLabel(id, 0, 'First')],
  ['checked', setSizes(id, [1, 2, 3, 4])],
  ['checked', setSnapText(axes.id, '1, 2')],
  ['checked', renameAxes(axes.id, 'Left')],
  ['checked', changeAxis(axes.id, 'y', { unit: 'mg' })],
  ['checked', transformFigure('crop', figure.id, [1, 0, 0, 1, -10, -10], figure)],
  ['unchecked', setMarkText(axes.id, axes.y.marks[1].id, '40')],
  ['unchecked', changeAxis(axes.id, 'y', { scale: 'log' })],
])('a checked series is %s after edit %#', (status, edit) => {
  expect(statusOf(seriesOf(after(found, setChecked(id, true), edit))[0])).toBe(status);
});

test('one correction does not vouch for the other points', () => {
  expect(awaitsCheck(seriesOf(after(found, deletePoints(first)))[0])).toBe(true);
});

test('a split takes error bars, settings and doubts along, and a merge undoes it', () => {
  const yHigh = { px: 400, py: 250 };
  const barred = after(found, setEnds(id, 2, { yHigh }), setSizes(id, [12]));
  const [whole] = seriesOf(barred);
  const split = after(barred, splitSeries(whole, pointsFrom(whole, 2), 'new', barred.figures[0]));
  const [left, right] = seriesOf(split);
  expect(xsIn(split)).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect([left.doubts, right.doubts, right.details.get(0), right.spread.n]).toEqual([undefined, doubts, { yHigh }, 12]);
  expect([right.name, statusOf(right), awaitsCheck(right)]).toEqual(['Series 2', 'corrected', true]);

  const merged = after(split, mergeSeries(left, right));
  expect(xsIn(merged)).toEqual([[1, 2, 3, 4]]);
  expect(seriesOf(merged)).toMatchObject([{ name: 'Series 2', doubts, details: new Map([[2, { yHigh }]]) }]);
});

test('merged points keep their own n, and those that nobody checked stay unchecked', () => {
  const two = withFound(after(found, setChecked(id, true), setSizes(id, [12])), { points: row(200, 250) });
  const sized = after(two, setSizes(seriesOf(two)[1].id, [5]));
  const [merged] = seriesOf(after(sized, mergeSeries(seriesOf(sized)[1], seriesOf(sized)[0])));
  expect([merged.spread.n, [...merged.details], awaitsCheck(merged)]).toEqual([12, [[1, { n: 5 }]], true]);
});

test('two pieces of a curve merge in rising X, whichever takes the other', () => {
  const piece = (project, ...pxs) => withFound(project, { kind: 'curve', points: row(300, ...pxs) });
  const pieces = piece(piece(projectWith(), 200, 300), 400, 500);
  const [a, b] = seriesOf(pieces);
  expect([mergeSeries(a, b), mergeSeries(b, a)].map((edit) => xsIn(after(pieces, edit)))).toEqual([
    [[1, 2, 3, 4]],
    [[1, 2, 3, 4]],
  ]);
});

test('a name that another series has is exchanged, not doubled', () => {
  const two = withFound(found, { name: 'Drug', points: row(200, 250) });
  expect(seriesOf(after(two, nameSeries(series, 'Drug'))).map(({ name }) => name)).toEqual(['Drug', 'Series 1']);
});
