import { describe, expect, test } from 'vitest';
import { blankAxes, secondYAxes } from '../../../../src/core/axes/create-axes.ts';
import { changeAxis } from '../../../../src/core/project/edits/axes.ts';
import { addAxes } from '../../../../src/core/project/edits/figures.ts';
import { axesForPlot, sortIntoPanels } from '../../../../src/core/project/edits/panels.ts';
import { addPoint } from '../../../../src/core/project/edits/points.ts';
import { tablesOf } from '../../../../src/core/project/table/table.ts';
import { axesOf, curvesWith, projectWith, seriesOf } from '../../../projects.ts';

/** As large as the plot of `projectWith`, and so many places to its right. */
function plotAt(place, { xEnd = 6, yEnd = 4, title = '' } = {}) {
  const [left, right] = [100 + 700 * place, 700 + 700 * place];
  const tick = (px, py, value) => ({ px, py, value, text: String(value) });
  return {
    x: { scale: 'linear', title, ticks: [tick(left, 500, 0), tick(right, 500, xEnd)] },
    y: { scale: 'linear', title: '', ticks: [tick(left, 500, 0), tick(left, 100, yEnd)] },
    corners: [tick(left, 100), tick(right, 100), tick(right, 500), tick(left, 500)],
  };
}

describe('points that were placed before the panels were known', () => {
  const plots = [plotAt(0), plotAt(1, { yEnd: 40 }), plotAt(2, { yEnd: 400 })];

  function sorted(project, settled) {
    const tables = tablesOf(project);
    const sorting = sortIntoPanels({ figure: project.figures[0], table: tables[0], tables, plots }, settled);
    return tablesOf(sorting?.edit.apply(project) ?? project).map(({ series }) =>
      series.map(({ rows }) => rows.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)),
    );
  }
  const along = (...places) => places.map((px) => [px, 300]);

  test('are each read on the axes of their own', () => {
    const project = projectWith({ series: { a: along(900, 200, 1700, 1000, 300) } });
    expect(sorted(project)).toEqual([[['1 2', '2 2']], [['1 20', '2 20']], [['2 200']]]);
  });

  test('go together where they are a curve', () => {
    expect(sorted(curvesWith({ series: { a: along(700, 900, 1000) } }))).toEqual([[], [['-1 20', '1 20', '2 20']]]);
  });

  test('do not take along those that the project had when it was opened', () => {
    const opened = projectWith({ series: { a: along(900) } });
    const project = addPoint(seriesOf(opened)[0].id, { px: 1000, py: 300 }).apply(opened);
    expect(sorted(project, opened.figures[0])).toEqual([[['8 2']], [['2 20']]]);
  });
});

describe('the snap list', () => {
  const plain = projectWith({ snap: '1, 2, 3' });
  const project = changeAxis(axesOf(plain).id, 'x', { title: 'Time', unit: 'h' }).apply(plain);
  const listsAfter = (...added) =>
    addAxes(project.figures[0].id, added)
      .apply(project)
      .figures[0].axes.slice(1)
      .map(({ snap }) => snap.values);
  const axesWith = (options) => axesForPlot(plotAt(1, options), [])[0];

  test('reaches a new panel of the same X, and its second Y axis', () => {
    const same = axesWith({ title: 'Time (h)', xEnd: 8 });
    expect(listsAfter(same, secondYAxes(same, ''), blankAxes(''))).toEqual(Array(3).fill([1, 2, 3]));
  });

  test('does not reach another quantity, unit or range', () => {
    const others = [{ title: 'Dose (mg)' }, { title: 'Time (d)' }, { title: 'Time (h)', xEnd: 600 }];
    expect(others.flatMap((options) => listsAfter(axesWith(options)))).toEqual([[], [], []]);
  });
});
