import { describe, expect, test } from 'vitest';
import { SERIES_KINDS } from '../../../../src/core/project/document.ts';
import { addPoint, centrePoint, deletePoints, transferPoints } from '../../../../src/core/project/edits/points.ts';
import { setSnapText } from '../../../../src/core/project/edits/snap.ts';
import { countedAs, kindOf } from '../../../../src/core/project/series/kinds.ts';
import { columnsOf } from '../../../../src/core/project/table/columns.ts';
import { readProjectFile, writeProjectFile } from '../../../../src/formats/project-file.ts';
import { axesOf, firstTable, projectWith, seriesOf, withFound } from '../../../projects.ts';

const valuesOf = (project, k = 0) =>
  firstTable(project).series[k].rows.map(({ x, y }) => [x, y].map((value) => +value.toFixed(6)).join(' '));

describe.each(SERIES_KINDS)('a series of the kind %s', (kind) => {
  const points = [
    [210, 400],
    [310, 300],
    [410, 200],
  ];
  const project = withFound(projectWith({ series: { first: [], second: [] } }), { kind, points });
  const [series, empty] = seriesOf(project);
  const own = kindOf(series);

  test('is counted in its own words, and tabled', () => {
    expect([1, 3].map((count) => countedAs(kind, count))).toEqual([`1 ${own.nouns[0]}`, `3 ${own.nouns[1]}`]);
    expect(valuesOf(project)).toEqual(['1.1 1', '2.1 2', '3.1 3']);
    expect(columnsOf(firstTable(project)).map(({ key }) => key)).toEqual(['x', 'y']);
  });

  test('takes a point where it says it will, centres it, and gives it up again', () => {
    const click = { px: 260, py: 340 };
    const index = own.indexOfAdded(series, click, project.figures[0]);
    expect(index).toBe(own.isLine ? 1 : 3);
    const centred = centrePoint(series.id, index, click, { px: 260, py: 350 }).apply(
      addPoint(series.id, click).apply(project),
    );
    expect(valuesOf(centred)[index]).toBe('1.6 1.5');
    expect(valuesOf(deletePoints(new Map([[series.id, new Set([index])]])).apply(centred))).toEqual(valuesOf(project));
  });

  test('gives its kind to an empty series, with its points', () => {
    const moved = transferPoints(new Map([[series.id, new Set([1, 2])]]), empty.id).apply(project);
    expect(seriesOf(moved)[1].kind).toBe(kind);
    expect(valuesOf(moved, 1)).toEqual(['2.1 2', '3.1 3']);
  });

  test('has exact rows at listed values, and names those that it lacks', () => {
    const snapped = setSnapText(axesOf(project).id, '1, 2, 3, 6').apply(project);
    const moves = own.snapping === 'moves';
    expect(valuesOf(snapped)).toEqual(moves ? ['1 1', '2 2', '3 3'] : ['2 1.9', '3 2.9']);
    expect(firstTable(snapped).series[0].missing).toEqual(moves ? [6] : [1, 6]);
  });

  test('touches its own ink and no other', () => {
    expect([301, 320].map((py) => own.touches(series, { px: 310, py }, 0))).toEqual([true, false]);
  });

  test('is saved and reopened whole', () => {
    const reopened = readProjectFile(writeProjectFile(project));
    expect(seriesOf(reopened)[0].kind).toBe(kind);
    expect(valuesOf(reopened)).toEqual(valuesOf(project));
  });
});
