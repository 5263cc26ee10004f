import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { setEnds } from '../../../../src/core/project/edits/ends.ts';
import { deletePoints, movePoints } from '../../../../src/core/project/edits/points.ts';
import { setSnapText } from '../../../../src/core/project/edits/snap.ts';
import { setTypedValue } from '../../../../src/core/project/edits/typed.ts';
import { lacksOf } from '../../../../src/core/project/cautions/missing-values.ts';
import { tableOf, tablesOf } from '../../../../src/core/project/table/table.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../../../src/formats/export/formats.ts';
import { readProjectFile, writeProjectFile } from '../../../../src/formats/project-file.ts';
import { axesOf, curvesWith, firstTable, projectWith, seriesOf } from '../../../projects.ts';

const rowsOf = (project) => firstTable(project).series[0].rows;
const typing = (project, row, field, value) =>
  setTypedValue(seriesOf(project)[0].id, rowsOf(project)[row], field, value).apply(project);
const written = async (project, format, form = 'long') =>
  strFromU8(
    await EXPORT_FORMATS[format].write({ project, tables: tablesOf(project) }, { ...DEFAULT_EXPORT_OPTIONS, form }),
  );
const lines = async (project, form) => (await written(project, 'csv', form)).trim().split('\r\n');

const markers = projectWith({
  snap: '1, 2',
  series: {
    A: [
      [203, 400],
      [298, 300],
    ],
    B: [[200, 200]],
  },
});
const hill = curvesWith({
  snap: '3',
  snapY: '1',
  series: {
    A: [
      [100, 500],
      [400, 200],
      [700, 500],
    ],
  },
});

test('a typed value overrides the measured one, which is kept and can be restored', () => {
  const typed = typing(markers, 1, 'y', 2.123456);
  expect(rowsOf(typed)[1]).toMatchObject({ x: 2, y: 2.123456, measured: { y: 2 } });
  expect(typing(typed, 1, 'y', undefined)).toEqual(markers);
});

test('it stays with its point when others go, and when the point moves', () => {
  const typed = typing(markers, 1, 'y', 7);
  const only = (index) => new Map([[seriesOf(typed)[0].id, new Set([index])]]);
  const edited = movePoints(only(0), { px: 0, py: -100 }).apply(deletePoints(only(0)).apply(typed));
  expect(rowsOf(edited)).toMatchObject([{ y: 7, measured: { y: 3 } }]);
});

test('a typed X is not snapped, and counts for the list, also in a table that is only updated', () => {
  const typed = typing(markers, 1, 'x', 1.5);
  const updated = tableOf(typed.figures[0], axesOf(typed), firstTable(markers));
  expect(updated.series[0]).toMatchObject({ rows: [{ x: 1 }, { x: 1.5, snapped: false }], missing: [2] });
});

test('under a typed X lies the X that was measured, not the one it had snapped to', async () => {
  const typed = typing(markers, 1, 'x', 1.5);
  expect(rowsOf(typed)[1].measured).toMatchObject({ x: expect.closeTo(1.98), snapped: false });
  expect(await lines(typed)).toContain('A,1.5,2.000,x,1.980');
  expect(rowsOf(typing(typed, 1, 'x', undefined))[1]).toMatchObject({ x: 2, snapped: true });
});

test('exports mark it in further columns, after all others, and only where there is any', async () => {
  const barred = setEnds(seriesOf(markers)[0].id, 0, { yHigh: { px: 203, py: 350 } }).apply(markers);
  const typed = typing(typing(barred, 1, 'y', 2.123456), 0, 'yHigh', 1.6);
  expect((await lines(barred))[0]).toBe('series,x,y,y high');
  expect(await lines(typed)).toEqual([
    'series,x,y,y high,typed,y measured,y high measured',
    'A,1,1.000,1.6,y high,,1.500',
    'A,2,2.123456,,y,2.000,',
    'B,1,3.000,,,,',
  ]);
  expect(await lines(typing(markers, 1, 'y', 5), 'wide')).toEqual([
    'x,A,B,A typed,A y measured',
    '1,1.000,3.000,,',
    '2,5,,y,2.000',
  ]);
  const [first, second] = JSON.parse(await written(typed, 'json')).series[0].points;
  expect(first).toMatchObject({ yHigh: 1.6, typed: ['yHigh'], measured: { yHigh: 1.5 } });
  expect(second).toMatchObject({ y: 2.123456, py: 300, typed: ['y'], measured: { y: 2 } });
  const [, moved] = JSON.parse(await written(typing(markers, 1, 'y', 3), 'wpd')).datasetColl[0].data;
  expect(moved).toMatchObject({ x: 300, y: 200, value: [2, 3] });
});

test('on a curve it belongs to one crossing, and waits while the list leaves that out', () => {
  const typed = typing(hill, 2, 'x', 4.9);
  expect(rowsOf(typed).map(({ x }) => x)).toEqual([expect.closeTo(1), 3, 4.9]);
  expect(lacksOf(firstTable(typed))).toEqual([]);
  const { id } = axesOf(typed);
  const without = setSnapText(id, '', 'y').apply(typed);
  expect(lacksOf(firstTable(without))).toEqual([expect.stringMatching(/1 typed value/)]);
  expect(rowsOf(setSnapText(id, '1, 2', 'y').apply(without)).at(-1)).toMatchObject({ x: 4.9, y: 1 });
  expect(seriesOf(typing(typed, 2, 'x', undefined))).toEqual(seriesOf(hill));
});

test('it stays with its own crossing when others go, and waits when its own does', () => {
  const zigzag = curvesWith({
    snapY: '2',
    series: {
      A: [
        [100, 500],
        [200, 100],
        [300, 500],
        [400, 100],
        [500, 500],
      ],
    },
  });
  const without = (project, ...indices) =>
    deletePoints(new Map([[seriesOf(project)[0].id, new Set(indices)]])).apply(project);
  const xs = (project) => rowsOf(project).map(({ x }) => Number(x.toFixed(3)));
  expect(xs(without(typing(zigzag, 2, 'x', 2.4), 0, 1))).toEqual([2.4, 3.5]);
  const orphaned = without(typing(zigzag, 0, 'x', 0.4), 0, 1);
  expect([xs(orphaned), lacksOf(firstTable(orphaned))]).toEqual([[2.5, 3.5], [expect.stringMatching(/1 typed value/)]]);
});

test('rows read at Y say so, and in the wide form share their Y', async () => {
  expect(await lines(hill)).toEqual(['series,x,y,read at', 'A,1.000,1,y', 'A,3,3.000,x', 'A,5.000,1,y']);
  expect(await lines(hill, 'wide')).toEqual(['x,A,y,A x', '3,3.000,,', ',,1,1.000', ',,1,5.000']);
  const { points } = JSON.parse(await written(hill, 'json')).series[0];
  expect(points.map(({ readAt }) => readAt)).toEqual(['y', undefined, 'y']);
});

test('typed values, the Y list and the pen come back from a file', () => {
  const traced = curvesWith({
    snapY: '1',
    like: { pen: { width: 2, gap: 5 } },
    series: {
      A: [
        [100, 500],
        [400, 200],
      ],
    },
  });
  for (const project of [typing(markers, 0, 'y', 0), typing(traced, 0, 'x', 4.9)]) {
    expect(readProjectFile(writeProjectFile(project))).toEqual(project);
  }
});
