import { expect, test } from 'vitest';
import { editSeries, renameProject } from '../../../../src/core/project/edits/edit.ts';
import { deletePoints, movePoints, transferPoints } from '../../../../src/core/project/edits/points.ts';
import { endGesture, record, redo, startHistory, undo } from '../../../../src/core/project/history/history.ts';
import { AffineCoordinateSequence } from '../../../../src/index.ts';
import { projectWith, seriesOf } from '../../../projects.ts';

function twoSeries() {
  const plain = projectWith({ series: { A: [], B: [[9, 9]] } });
  const [a, b] = seriesOf(plain).map(({ id }) => id);
  const project = editSeries('enrich', a, (series) => ({
    ...series,
    points: new AffineCoordinateSequence([1, 1, 2, 2, 3, 3], [10, 20, 30]),
    breaks: [2],
    details: new Map([[1, { label: 'peak', yLow: { px: 2, py: 8 } }]]),
  })).apply(plain);
  return { project, b, selecting: (...indices) => new Map([[a, new Set(indices)]]) };
}

test('moving a point takes its error bar along, and changes neither the input nor other series', () => {
  const { project, selecting } = twoSeries();
  const [a, b] = seriesOf(movePoints(selecting(1), { px: 0.5, py: -1 }).apply(project));
  expect(String(a.points)).toBe('(1 1 10, 2.5 1 20, 3 3 30)');
  expect(a.details.get(1)).toEqual({ label: 'peak', yLow: { px: 2.5, py: 7 } });
  expect(b).toBe(seriesOf(project)[1]);
  expect(String(seriesOf(project)[0].points)).toBe('(1 1 10, 2 2 20, 3 3 30)');
});

test('deleting keeps labels and stroke breaks with their points', () => {
  const { project, selecting } = twoSeries();
  const [a] = seriesOf(deletePoints(selecting(0)).apply(project));
  expect([String(a.points), a.breaks, a.details.get(0).label]).toEqual(['(2 2 20, 3 3 30)', [1], 'peak']);
});

test('a point moved to another series brings its Z and label', () => {
  const { project, b: target, selecting } = twoSeries();
  const [a, b] = seriesOf(transferPoints(selecting(1), target).apply(project));
  expect([String(a.points), a.details.size]).toEqual(['(1 1 10, 3 3 30)', 0]);
  expect([String(b.points), b.details.get(1).label]).toEqual(['(9 9 NaN, 2 2 20)', 'peak']);
});

test('a gesture is one step of undo, and a new edit drops the redo steps', () => {
  const start = startHistory(projectWith());
  const typed = record(record(start, renameProject('a'), 'typing'), renameProject('ab'), 'typing');
  expect(undo(typed).present).toBe(start.present);
  expect(redo(undo(typed)).present.name).toBe('ab');
  expect(undo(record(endGesture(typed), renameProject('abc'), 'typing')).present.name).toBe('ab');
  expect(redo(record(undo(typed), renameProject('z'), 'typing')).present.name).toBe('z');
});
