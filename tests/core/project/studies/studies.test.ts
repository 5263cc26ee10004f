import { createHash } from 'node:crypto';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { withEachSeries } from '../../../../src/core/project/series/all-series.ts';
import { rowsByArm } from '../../../../src/core/project/studies/arms.ts';
import { changeAxis } from '../../../../src/core/project/edits/axes.ts';
import { transformFigure } from '../../../../src/core/project/edits/figures.ts';
import { deletePoints } from '../../../../src/core/project/edits/points.ts';
import { setLimit, setMeaning } from '../../../../src/core/project/edits/studies.ts';
import { statedSpread } from '../../../../src/core/project/studies/stated-spread.ts';
import { tableOf, valuesOf } from '../../../../src/core/project/table/table.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../../../src/formats/export/formats.ts';
import { readProjectFile, writeProjectFile } from '../../../../src/formats/project-file.ts';
import { barred, cautionsIn, csvOf, rowsOf } from '../../../barred.ts';
import { axesOf, curvesWith, firstTable, PNG_START, seriesOf } from '../../../projects.ts';

const HALF = [0.5, 0.5];

describe('error bars', () => {
  test('give an SD from one side too, with an n that stays with its point', () => {
    const project = barred([HALF, [0, 0.25], HALF], 'se', [4, 16, 9]);
    expect(rowsOf(project).map(({ sd }) => sd)).toEqual([1, 1, 1.5].map((sd) => expect.closeTo(sd)));
    const fewer = deletePoints(new Map([[seriesOf(project)[0].id, new Set([0])]])).apply(project);
    expect(rowsOf(fewer).map(({ n }) => n)).toEqual([16, 9]);
  });

  test('give none while their meaning is unknown, or once it is taken back', () => {
    const project = barred([HALF], 'sd', [4]);
    const unsaid = setMeaning(seriesOf(project)[0].id, undefined).apply(project);
    expect(
      valuesOf(tableOf(unsaid.figures[0], axesOf(unsaid), firstTable(project)).series[0].rows[0]),
    ).not.toHaveProperty('sd');
  });

  test('that are uneven, missing or without an n are named', () => {
    expect(cautionsIn(barred([HALF, [0.2, 0.6], [0, 0]], 'ci95'))).toEqual([
      '“Drug” needs an n of 2 or more for its SD.',
      expect.stringContaining('“Drug” has uneven error bars at 1 point'),
      '“Drug” has no error bar, and so no SD, at 1 point.',
    ]);
    expect(cautionsIn(barred([[0.2, 0.6]], 'quartiles', [9]))).toEqual([]);
  });

  test('ask once for an n that several series lack', () => {
    const [drug, placebo] = ['Drug', 'Placebo'].map((name, k) => barred([HALF, HALF].slice(k), 'se', [], name));
    const other = { ...seriesOf(placebo)[0], axesId: axesOf(drug).id };
    const both = { ...drug, figures: [{ ...drug.figures[0], series: [...seriesOf(drug), other] }] };
    expect(cautionsIn(both)).toContain('“Drug” and “Placebo” need an n of 2 or more for their SD.');
  });

  test('add their columns after all others', () => {
    expect(csvOf(barred([HALF], 'se', [4]), { doubtful: true })).toEqual([
      'series,x,y,y low,y high,doubtful,sd,n',
      'Drug,1.000,2.000,1.500,2.500,0,1.000,4',
    ]);
  });

  test('make a summary, in which a median is never the mean', () => {
    const lineOf = (meaning, ns) =>
      csvOf(barred([meaning === 'sd' ? [0.75, 0.75] : [0.5, 1]], meaning, ns), { form: 'summary', digits: 3 });
    expect(lineOf('sd', [9])).toEqual([
      'figure,panel,group,x,mean,sd,n,from,estimated',
      'chart,Axes 1,Drug,1,2,0.75,9,SD,0',
    ]);
    expect([lineOf('quartiles')[1], lineOf('quartiles', [30])[1]]).toEqual([
      'chart,Axes 1,Drug,1,,,,quartiles,0,2',
      'chart,Axes 1,Drug,1,2.18,1.17,30,quartiles,1',
    ]);
  });
});

describe('a figure states', () => {
  test.each([
    ['Data are mean ± s.e.m.; n = 12 mice.', 'se', [12]],
    ['Error bars show the standard deviation (N=1,200).', 'sd', [1200]],
    ['Placebo (n = 9) and drug (n = 14), with 95% confidence intervals.', 'ci95', [14]],
    ['Median (range) of n = 6–8 rats.', 'range', []],
    ['Points are medians and IQR.', 'quartiles', []],
    ['Mean ± SD in A (n = 5), and mean ± SEM in B (n = 6).', undefined, []],
    ['Means ± 2 SE, over a range of doses per se.', undefined, []],
    ['Hazard ratio 0.71 (95% CI 0.5 to 0.9). Selenium (Se) and SDS were added.', undefined, []],
  ])('in “%s”', (caption, meaning, ns) => {
    const project = barred([HALF]);
    const table = firstTable(project);
    expect(statedSpread(table.series[0], table, { ...project.figures[0], caption })).toMatchObject({ meaning, ns });
  });

  test('most nearly in the legend and on the axis, which are quoted', () => {
    const blank = barred([HALF], undefined, [], 'Drug (n = 7)');
    const project = changeAxis(axesOf(blank).id, 'y', { title: 'Score', unit: 'mean ± SD' }).apply(blank);
    const table = firstTable(project);
    expect(statedSpread(table.series[0], table, { ...project.figures[0], caption: 'SEM, n = 30' })).toEqual({
      meaning: 'sd',
      ns: [7],
      sources: { meaning: 'the axis title, “Score (mean ± SD)”', n: 'its name, “Drug (n = 7)”' },
    });
  });
});

test('a caption that says median keeps the values out of the column of means', () => {
  const project = barred([HALF], 'ci95', [9]);
  const captioned = { ...project, figures: [{ ...project.figures[0], caption: 'Points are medians (95% CI).' }] };
  const summary = (each) => {
    const [names, cells] = csvOf(each, { form: 'summary' }).map((line) => line.split(','));
    return ['mean', 'median'].map((name) => Number(cells[names.indexOf(name)]) || undefined);
  };
  expect([summary(project), summary(captioned)]).toEqual([
    [2, undefined],
    [undefined, 2],
  ]);
});

test('a curve that has left its band is named', () => {
  const level = (py) => [100, 700].map((px) => [px, py]);
  const drawn = curvesWith({ snap: '1, 3, 5', series: { Fit: level(300), Over: level(200), Under: level(350) } });
  const [fit, over, under] = seriesOf(drawn);
  expect([over, under].map((limit) => cautionsIn(setLimit(fit.id, 'upper', limit).apply(drawn)))).toEqual([[], []]);
  const both = setLimit(under.id, 'lower', fit).apply(setLimit(under.id, 'upper', over).apply(drawn));
  expect(cautionsIn(both)).toEqual(['“Under” lies outside its band at 3 points. The band may be another curve’s.']);
});

test('a band is read at the listed X values, where it reaches, and moves with its figure', () => {
  const drawn = curvesWith({
    snap: '1, 3, 5',
    series: {
      Fit: [
        [100, 300],
        [700, 300],
      ],
      Top: [
        [100, 200],
        [500, 100],
      ],
    },
  });
  const [fit, top] = seriesOf(drawn);
  const project = transformFigure('', drawn.figures[0].id, [1, 0, 0, 1, -40, 25], drawn.figures[0]).apply(
    setLimit(fit.id, 'upper', top).apply(drawn),
  );
  expect(rowsOf(project).map(({ yLow, yHigh }) => [yLow, yHigh])).toEqual([
    [undefined, expect.closeTo(3.25)],
    [undefined, expect.closeTo(3.75)],
    [undefined, undefined],
  ]);
});

describe('a survival curve', () => {
  const trace = [
    [101, 100.2],
    [199, 99.7],
    [200.3, 101],
    [199.8, 179],
    [201, 180.2],
    [300, 179.6],
    [399, 180.3],
    [400, 181],
    [400, 300],
    [650, 299.8],
  ];
  const curve = (kind, options) =>
    curvesWith({ y: [0, 100], ...options, like: { route: 'image', survival: { kind, censorMarks: [], atRisk: [] } } });
  const placesIn = (project) => rowsOf(project).map(({ x, y }) => [Number(x.toFixed(1)), Math.round(y)]);

  test('has one row for each step, however its trace wobbles', () => {
    expect(placesIn(curve('survival', { series: { Arm: trace } }))).toEqual([
      [0, 100],
      [1, 80],
      [3, 50],
      [5.5, 50],
    ]);
  });

  test('may rise from 0, be drawn backwards, and be read at listed times', () => {
    const series = { Arm: trace.map(([px, py]) => [px, 600 - py]).reverse() };
    expect(placesIn(curve('incidence', { series, snap: '0.5, 2, 4' }))).toEqual([
      [0.5, 0],
      [2, 20],
      [4, 50],
    ]);
  });
});

describe('numbers at risk', () => {
  test('go to their arms by name or colour, and never by order', () => {
    const matched = (arms, rows) => {
      const all = arms.map(([name, colour = '#000000']) => ({ name, colour }));
      const byArm = rowsByArm(
        all,
        rows.map(([name, hue]) => ({ name, hue })),
      );
      return all.map((arm) => byArm.get(arm)?.name);
    };
    expect(matched([['Fields + drug'], ['Drug alone']], [['Drug'], ['Fields']])).toEqual(['Fields', 'Drug']);
    expect(
      matched(
        [
          ['Series 1', '#cc2211'],
          ['Series 2', '#2244cc'],
        ],
        [
          ['A', '#5566dd'],
          ['B', '#dd5544'],
        ],
      ),
    ).toEqual(['B', 'A']);
    expect(matched([['Series 1'], ['Series 2']], [['Group 2'], ['Group 1']])).toEqual([undefined, undefined]);
  });
});

test('a project file keeps what a series means', async () => {
  const places = range(2).map((k) => ({ px: 100 + k, py: 200 }));
  const meant = {
    band: { upper: places, lower: [], isAlone: true },
    survival: { kind: 'incidence', censorMarks: places, atRisk: [{ time: 0, count: 9 }], events: 4 },
  };
  const project = withEachSeries(barred([HALF, HALF], 'ci95', [4, 5]), (series) => ({ ...series, ...meant }));
  expect(seriesOf(readProjectFile(await writeProjectFile(project)))).toEqual(seriesOf(project));
});

test('the report has the file’s hash and the origin of each thing, and users’ text stays text', async () => {
  const name = '<img src=x onerror="alert(1)">';
  const named = barred([HALF], 'se', [4], name);
  const project = { ...named, name: '</title><script>', figures: [{ ...named.figures[0], name, caption: name }] };
  const exported = { project, tables: [firstTable(project)], pictureOf: async () => PNG_START };
  const html = new TextDecoder().decode(await EXPORT_FORMATS.report.write(exported, DEFAULT_EXPORT_OPTIONS));
  expect(html).not.toMatch(/<img|<script|onerror="/);
  expect(html).toContain(createHash('sha256').update(PNG_START).digest('hex'));
  expect(html).toContain('Placed by hand, or imported. Spread: SE, as typed.');
  expect(html).toContain('<td>1.000</td><td>2.000</td><td>1.500</td><td>2.500</td>');
});
