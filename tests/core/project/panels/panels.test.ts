import { expect, test } from 'vitest';
import { checkGrid } from '../../../../src/core/axes/check-grid.ts';
import { blankAxes, createMark, secondYAxes } from '../../../../src/core/axes/create-axes.ts';
import { measureAll } from '../../../../src/core/measure/measure.ts';
import { pointsInBreaks } from '../../../../src/core/project/cautions/axis-breaks.ts';
import { setUnevenScale } from '../../../../src/core/project/edits/axes.ts';
import { contradictions } from '../../../../src/core/project/cautions/label-check.ts';
import { oneTableAPlot, ownPart, tableAt, vacantPlotAt } from '../../../../src/core/project/panels/panels.ts';
import { tableOf } from '../../../../src/core/project/table/table.ts';
import { axesOf, firstTable, plotWith, projectWith } from '../../../projects.ts';

const axisOn = (...places) => ({
  scale: 'linear',
  title: '',
  unit: '',
  marks: places.map(([px, py], k) => createMark({ px, py }, k)),
});

/** Marked from its lower left corner, as far as `right` and `top`. */
const axesOver = (name, left, top, right, bottom) => ({
  ...blankAxes(name),
  x: axisOn([left, bottom], [right, bottom]),
  y: axisOn([left, bottom], [left, top]),
});

const plotOver = (left, top, right, bottom) => ({
  corners: [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].map(([px, py]) => ({ px, py })),
});

/** The first axes are in hand. */
function panelsOf(axes, plots) {
  const figure = { name: '', width: 1000, height: 1000, axes, series: [] };
  const tables = axes.map((each) => tableOf(figure, each));
  return { figure, tables, table: tables[0], plots };
}

const nameAt = (axes, px, py, plots) => tableAt(panelsOf(axes, plots), { px, py }).axes.name;

const [LEFT, RIGHT] = [axesOver('left', 50, 50, 450, 400), axesOver('right', 520, 50, 920, 400)];

test('a place belongs to the panel that it is in, whichever is in hand', () => {
  expect([nameAt([LEFT, RIGHT], 700, 200), nameAt([RIGHT, LEFT], 200, 200), nameAt([LEFT, RIGHT], 200, 200)]).toEqual([
    'right',
    'left',
    'left',
  ]);
});

test('beyond its last marks a panel goes on, as far as the axes of the next', () => {
  const halfMarked = axesOver('left', 50, 250, 250, 400);
  expect(nameAt([RIGHT, halfMarked], 450, 100)).toBe('left');
  expect(nameAt([halfMarked, axesOver('right', 520, 250, 700, 400)], 900, 60)).toBe('right');
});

test('a panel may have its Y marks on the axis of another', () => {
  const sharing = { ...RIGHT, y: LEFT.y };
  expect([nameAt([sharing, LEFT], 200, 200), nameAt([LEFT, sharing], 700, 200)]).toEqual(['left', 'right']);
});

test('an inset has its own places, with frames read or not', () => {
  const inset = axesOver('inset', 300, 80, 430, 180);
  for (const plots of [undefined, [plotOver(50, 50, 450, 400), plotOver(300, 80, 430, 180)]]) {
    expect([nameAt([LEFT, inset], 350, 120, plots), nameAt([inset, LEFT], 100, 300, plots)]).toEqual(['inset', 'left']);
  }
});

test('of two Y axes of a plot the one in hand stays, and only that one is searched', () => {
  const second = { ...secondYAxes(LEFT, 'second'), y: axisOn([450, 400], [450, 300]) };
  expect([
    nameAt([second, LEFT], 200, 100),
    nameAt([LEFT, second], 200, 350),
    nameAt([RIGHT, LEFT, second], 200, 350),
  ]).toEqual(['second', 'left', 'left']);
  expect(oneTableAPlot(panelsOf([LEFT, second, RIGHT])).map(({ axes }) => axes.name)).toEqual(['left', 'right']);
});

test('a panel keeps its own markers, and a curve only if most of it runs there', () => {
  const panels = panelsOf([LEFT, RIGHT, axesOver('inset', 300, 80, 430, 180)]);
  const kept = (kind, ...xs) =>
    ownPart(panels, { kind, points: xs.map((px) => ({ px, py: 100 })) })?.points.map(({ px }) => px);
  expect([kept('markers', 100, 350, 600), kept('markers', 600)]).toEqual([[100], undefined]);
  expect([kept('curve', 100, 200, 350), kept('curve', 310, 350, 420)]).toEqual([[100, 200, 350], undefined]);
});

test('a measurement across two panels is in pixels', () => {
  const { figure, tables } = panelsOf([LEFT, RIGHT]);
  const dx = (px) => {
    const measurement = {
      kind: 'distance',
      axesId: LEFT.id,
      points: [
        { px: 50, py: 200 },
        { px, py: 200 },
      ],
    };
    return measureAll({ ...figure, measurements: [measurement] }, tables)[0].quantities.map(({ name, value }) => [
      name,
      value,
    ]);
  };
  expect(dx(250)).toContainEqual(['dx', expect.closeTo(0.5)]);
  expect(dx(750)).toEqual([['length', 700]]);
});

test('axes that are not set yet stay in hand', () => {
  expect(nameAt([blankAxes('new'), LEFT], 200, 200)).toBe('new');
});

test('a plot is vacant only if no axes are on it', () => {
  const plots = [plotOver(50, 50, 450, 400), plotOver(520, 50, 920, 400)];
  const vacant = (axes, px) => vacantPlotAt(panelsOf(axes, plots), { px, py: 200 });
  expect([vacant([LEFT], 700), vacant([LEFT], 200), vacant([LEFT, RIGHT], 700)]).toEqual([
    plots[1],
    undefined,
    undefined,
  ]);
});

const unevenOf = (values) => ({
  scale: 'linear',
  piecewise: true,
  ticks: values.map((value, k) => ({ px: 100 + 120 * k, py: 500, text: String(value), value })),
});

test('labels on an uneven scale contradict two marks until that scale is taken', () => {
  const uneven = unevenOf([4000, 3000, 2000, 1500, 1000, 500]);
  const plot = { ...plotWith(), x: { scale: 'linear', title: '', ticks: [], doubt: 'They disagree.', uneven } };
  const typed = projectWith({ x: [4000, 500], series: { a: [[340, 300]] } });
  expect(contradictions(firstTable(typed), [plot])).toEqual([
    { axis: 'x', uneven, text: expect.stringMatching(/uneven.*2000.*2600/) },
  ]);
  const mended = firstTable(setUnevenScale(axesOf(typed).id, 'x', uneven).apply(typed));
  expect([contradictions(mended, [plot]), pointsInBreaks(mended), mended.series[0].rows[0].x]).toEqual([
    [],
    [],
    expect.closeTo(2000),
  ]);
});

test.each([
  [[0, 10, 20, 500, 510, 520], 400, /between 20 and 500/],
  [[0, 10, 20, 30, 40, 777], 650, /between 40 and 777/],
  [[0, 10, 20, 500, 510, 520], 340, /^$/],
  [[0, 10, 20, 500, 510, 520], 520, /^$/],
])('on %j, a point at pixel %d is a guess only within the break', (values, px, expected) => {
  const typed = projectWith({ series: { a: [[px, 300]] } });
  expect(
    pointsInBreaks(firstTable(setUnevenScale(axesOf(typed).id, 'x', unevenOf(values)).apply(typed))).join(),
  ).toMatch(expected);
});

test('the check grid has its lines at the ticks that it is given, also beyond the marks', () => {
  const { axes, calibration } = firstTable(projectWith({ x: [0, 18] }));
  const lines = checkGrid(axes, calibration, { width: 900, height: 600 }, { x: [0, 3, 9, 21], y: [] });
  expect(lines.filter(({ of }) => of === 'x').map(({ label, points }) => [label, Math.round(points[0].px)])).toEqual([
    ['0', 100],
    ['3', 200],
    ['9', 400],
    ['21', 800],
  ]);
});

test('doubts are cut to the panel and to the search mask with their series', () => {
  const panels = panelsOf([axesOver('A', 50, 50, 450, 450), axesOver('B', 550, 50, 950, 450)]);
  const [here, alsoHere, there] = [100, 400, 700].map((px) => ({ px, py: 200 }));
  const doubts = [
    { reason: 'Left out.', at: there, remedy: { kind: 'add', points: [there, alsoHere] } },
    { reason: 'Elsewhere.', at: there },
    { reason: 'Here.', at: here },
  ];
  const found = { kind: 'markers', points: [here, there], doubts };
  expect(ownPart(panels, found).doubts).toEqual([
    { reason: 'Left out.', at: alsoHere, remedy: { kind: 'add', points: [alsoHere] } },
    doubts[2],
  ]);
  const figure = { ...panels.figure, searchMask: { box: { left: 0, top: 0, right: 300, bottom: 300 } } };
  expect(ownPart({ ...panels, figure }, found).doubts).toEqual([doubts[2]]);
});
