import { expect, test } from 'vitest';
import { clearMarks, setMarkText } from '../../../../src/core/project/edits/axes.ts';
import { changeSeries } from '../../../../src/core/project/edits/series.ts';
import { addSnapValues, removeSnapValue, setSnapText } from '../../../../src/core/project/edits/snap.ts';
import { formatX, formatY } from '../../../../src/core/project/table/column.ts';
import { axesOf, firstTable, projectWith, seriesOf } from '../../../projects.ts';

const written = (project) => firstTable(project).series[0].rows.map((row) => `${formatX(row)} ${formatY(row)}`);
const series = {
  A: [
    [128, 400],
    [310, 300],
  ],
};

test('a point takes the snapped X as typed, keeps its Y, and lands on the guide', () => {
  const project = projectWith({ snap: '0..2 step 0.1', series });
  expect(written(project)).toEqual(['0.3 1.000', '2 2.000']);
  expect(firstTable(project).series[0].rows[0].landing).toEqual({ px: expect.closeTo(130), py: expect.closeTo(400) });
});

test('clearing the list, an unreadable list and the series’ own switch each undo snapping', () => {
  const project = projectWith({ snap: '0, 2', series });
  const { id } = axesOf(project);
  for (const edit of [
    setSnapText(id, ''),
    setSnapText(id, '0, x'),
    changeSeries(seriesOf(project)[0].id, { snaps: false }),
  ]) {
    expect(written(edit.apply(project))).toEqual(['0.280 1.000', '2.100 2.000']);
  }
});

test('within tolerance, only close points move', () => {
  const project = projectWith({ snap: '0, 2', rule: { mode: 'tolerance', tolerance: 0.06 }, series });
  expect(written(project)).toEqual(['0.280 1.000', '2 2.000']);
});

test.each([1, -1])('on a log axis of sign %d, nearest is as drawn, and values off the axis are left out', (sign) => {
  const atFour = 100 + 600 * Math.log10(4);
  const snap = [0, 1, 10, -4].map((value) => value * sign).join('; ');
  const project = projectWith({ xScale: 'log', x: [sign, 10 * sign], snap, series: { A: [[atFour, 500]] } });
  expect(firstTable(project).series[0]).toMatchObject({ rows: [{ x: 10 * sign }], missing: [sign] });
});

test('two points on one X are both kept and flagged, and unused values are listed', () => {
  const [{ rows, missing }] = firstTable(
    projectWith({
      snap: '1 2 3',
      series: {
        A: [
          [195, 400],
          [205, 300],
          [400, 300],
        ],
      },
    }),
  ).series;
  expect(rows.map(({ x, sharesX }) => [x, sharesX])).toEqual([
    [1, true],
    [1, true],
    [3, false],
  ]);
  expect(missing).toEqual([2]);
});

test('a corrected axis updates the points, and clearing it loses none', () => {
  const project = projectWith({ series });
  const { id, y } = axesOf(project);
  expect(written(setMarkText(id, y.marks[1].id, '40').apply(project))).toEqual(['0.280 10.00', '2.100 20.00']);
  expect(written(clearMarks(id).apply(project))).toEqual([' ', ' ']);
});

test('adding and removing a value rewrites the list', () => {
  const project = projectWith({ snap: '1..3' });
  const { id } = axesOf(project);
  const changed = removeSnapValue(id, 2).apply(addSnapValues(id, [0.5, 3]).apply(project));
  expect(axesOf(changed).snap).toMatchObject({ text: '0.5, 1, 3', values: [0.5, 1, 3] });
});
