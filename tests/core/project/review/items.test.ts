import { describe, expect, test } from 'vitest';
import { cropping } from '../../../../src/core/geometry/framing.ts';
import { createFigure } from '../../../../src/core/project/create.ts';
import { setMarkText } from '../../../../src/core/project/edits/axes.ts';
import { addFigure, transformedFigure } from '../../../../src/core/project/edits/figures.ts';
import { addPoint } from '../../../../src/core/project/edits/points.ts';
import { changeSeries } from '../../../../src/core/project/edits/series.ts';
import { setSnapText } from '../../../../src/core/project/edits/snap.ts';
import { figuresRead } from '../../../../src/core/project/finds/read-figure.ts';
import { withFailure, withLeftOut, withReadingDoubts } from '../../../../src/core/project/review/figure-doubts.ts';
import { figureItems, reviewItems } from '../../../../src/core/project/review/items.ts';
import { projectJson, restoreProject } from '../../../../src/formats/stored-project.ts';
import { axesOf, plotWith, PNG_START, projectWith, seriesOf, withFound } from '../../../projects.ts';

const codes = (project) => reviewItems(project).map(({ code }) => code);
const reloaded = (project) => restoreProject(JSON.parse(projectJson(project)), () => PNG_START);
const withFigure = (project, change) => ({ ...project, figures: [change(project.figures[0])] });
const points = [
  [200, 300],
  [300, 200],
];
const doubts = [{ reason: 'On text.', at: { px: 300, py: 200 } }];
const corners = [
  { px: 600, py: 120 },
  { px: 680, py: 140 },
];
const plot = { ...plotWith(), legend: [{ text: 'Sham', corners }] };
const finds = { series: [{ kind: 'markers' }], onSecondY: [], unfound: ['Sham'] };

function troubled() {
  const found = withFound(projectWith({ snap: '1, 2, 3' }), { points, doubts });
  const doubted = withFigure(found, (figure) => withReadingDoubts(figure, [{ plot, finds }]));
  const [source] = found.sources;
  const failed = withFailure(createFigure(source, { width: 9, height: 9 }), 'No axes were found.');
  return { ...addFigure(source, failed).apply(doubted), failedFiles: [{ file: 'cut.pdf', text: 'It is damaged.' }] };
}

test('the most harmful comes first, whichever figure it is in, and all of it outlasts a reload', () => {
  const order = ['failed-file', 'failed-figure', 'legend-entry', 'series-doubt', 'missing-values', 'unchecked'];
  expect([codes(troubled()), codes(reloaded(troubled()))]).toEqual([order, order]);
  expect(reviewItems(reloaded(troubled()))[2]).toMatchObject({ entry: 'Sham', place: corners });
});

test('accepting takes just that item off, for good, and moves no point', () => {
  let project = troubled();
  for (let left = codes(project); left.length; left = left.slice(1)) {
    project = reloaded(reviewItems(project)[0].accept.apply(project));
    expect(codes(project)).toEqual(left.slice(1));
  }
  expect([...seriesOf(project)[0].points.xy]).toEqual(points.flat());
});

test('an accepted caution about a loop survives a new name, and comes back when it says something else', () => {
  const found = withFound(projectWith({ snap: '2' }), {
    kind: 'curve',
    points: [
      [200, 300],
      [500, 300],
      [200, 200],
    ],
  });
  const shape = (project) => reviewItems(project).filter(({ code }) => code === 'series-shape');
  const accepted = shape(found)[0].accept.apply(found);
  expect(shape(changeSeries(seriesOf(found)[0].id, { name: 'Hysteresis' }).apply(accepted))).toEqual([]);
  expect(shape(setSnapText(axesOf(found).id, '2, 3').apply(accepted))).toMatchObject([
    { text: '“Series 1” has more than one Y at X = 2, 3.' },
  ]);
});

test('a warning about the axes comes before there is any point', () => {
  const [figure] = projectWith({ x: [0, 60] }).figures;
  expect(figureItems(figure, { plots: [plotWith([0, 3, 6])] })).toMatchObject([{ code: 'axis-labels' }]);
});

describe('a doubt of the figure goes when it is answered', () => {
  const found = withFound(projectWith(), { points });
  const [{ id }] = seriesOf(found);
  const doubted = (reading, project = found) => withFigure(project, (figure) => withReadingDoubts(figure, [reading]));

  test('a legend entry, by a series of that name', () => {
    const project = doubted({ plot, finds });
    expect(codes(changeSeries(id, { name: 'Sham' }).apply(project))).toEqual(['unchecked']);
  });

  test('a missed panel, by points in it', () => {
    const project = doubted({ plot }, projectWith({ series: { A: [] } }));
    const after = (px) => codes(addPoint(seriesOf(project)[0].id, { px, py: 300 }).apply(project));
    expect([after(720), after(400)]).toEqual([['missed-panel'], []]);
  });

  test('declined axes, by their values alone', () => {
    const { id: axesId, y } = axesOf(found);
    const typed = (text) => setMarkText(axesId, y.marks[1].id, text);
    const reading = { plot: { ...plot, y: { ...plot.y, doubt: 'Unclear.' } }, finds: { ...finds, unfound: [] } };
    const project = doubted(reading, typed('').apply(found));
    expect(reviewItems(project).map(({ code, accept }) => [code, Boolean(accept)])).toEqual([
      ['axes-declined', false],
      ['unchecked', true],
    ]);
    expect(codes(typed('4').apply(project))).toEqual(['unchecked']);
  });

  test('a series that was left out, by taking it', () => {
    const project = withFigure(projectWith(), (figure) => withLeftOut(figure, seriesOf(found)[0]));
    expect([codes(project), codes(withFound(project, { points }))]).toEqual([['left-out'], ['unchecked']]);
  });
});

test('a second search adds no doubt twice, and a crop takes their places along', () => {
  const figure = withReadingDoubts(troubled().figures[0], [{ plot, finds }]);
  const cropped = transformedFigure(figure, cropping({ left: 50, top: 20, right: 800, bottom: 600 }));
  const moved = corners.map(({ px, py }) => ({ px: px - 50, py: py - 20 }));
  expect([cropped.doubts, cropped.legend]).toMatchObject([[{ corners: moved }], [{ corners: moved }]]);
});

test('a paper’s figure keeps what was found, and each lettered panel gets its own doubts', () => {
  const ticks = (name, from, to) =>
    [from, to].map((at, value) => ({ px: from, py: 500, [name]: at, text: String(value), value }));
  const panel = (name, left) => ({
    name,
    x: { scale: 'linear', title: '', ticks: ticks('px', left, left + 250) },
    y: { scale: 'linear', title: '', ticks: ticks('py', 500, 100).map((tick) => ({ ...tick, px: left })) },
    corners: plotWith().corners.map(({ px, py }) => ({ px: px === 100 ? left : left + 250, py })),
  });
  const series = { kind: 'markers', colour: '#112233', route: 'image', doubts, points: [{ px: 300, py: 200 }] };
  const figures = figuresRead({ ...projectWith().figures[0], name: 'Figure 2' }, [
    { plot: panel('a', 100), finds: { ...finds, series: [series] } },
    { plot: panel('b', 500) },
  ]);
  expect(figures.map((figure) => [figure.name, ...figureItems(figure).map(({ code }) => code)])).toEqual([
    ['Figure 2A', 'legend-entry', 'series-doubt', 'unchecked'],
    ['Figure 2B', 'missed-panel'],
  ]);
});
