import { describe, expect, test } from 'vitest';
import { chooseUnit, unitChoices } from '../../../src/core/project/data-set/mixed-units.ts';
import { groupsIn } from '../../../src/core/project/data-set/groups.ts';
import { setCells } from '../../../src/core/project/own-columns/edits.ts';
import { tablesOf } from '../../../src/core/project/table/table.ts';
import { readTable } from '../../../src/formats/table/read.ts';
import { seriesInTable } from '../../../src/formats/table/series.ts';
import { marks } from '../../axes-cases.ts';
import { categories, exportOf, figureOf, means, projectOf, xAxis, yAxis } from '../../data-sets.ts';

const tidy = (...figures) => exportOf(projectOf(...figures), 'tidy');
const ONE = { A: [{ x: 1, y: 10 }] };
const ORGANS = { x: categories('Liver', 'Lung') };
const DATES = { scale: 'date', ...marks([100, 500, '2020-01-01'], [700, 500, '2020-12-31']) };

const FIGURES = {
  means: figureOf('means', { Drug: means([20, 30], 2, { meaning: 'se', n: 16 }), '-Fit': [{ x: 3, y: 5 }] }),
  flat: figureOf(
    'flat',
    { A: [{ x: 3, y: 'Lung', base: 0, xHigh: 4 }] },
    { x: xAxis('Mass', 'g'), y: { ...categories('Liver', 'Lung'), title: 'Organ' } },
  ),
  dated: figureOf('dated', { A: [{ x: Date.UTC(2020, 2, 1), y: 10 }] }, { x: DATES }),
  boxes: figureOf('boxes', { A: [{ x: 'Liver', y: 20, q1: 15, q3: 28, yLow: 5, yHigh: 35 }] }, ORGANS),
  stacked: figureOf(
    'stacked',
    {
      Fat: [
        { x: 'Liver', y: 10, base: 0 },
        { x: 'Lung', y: 15, base: 0 },
      ],
      Water: [
        { x: 'Liver', y: 30, base: 10 },
        { x: 'Lung', y: 20, base: 15, yHigh: 22 },
      ],
    },
    ORGANS,
  ),
  floating: figureOf(
    'floating',
    {
      A: [
        { x: 'Liver', y: 30, base: 10 },
        { x: 'Lung', y: 25, base: 18 },
      ],
    },
    ORGANS,
  ),
};

test('the columns are the fixed ones and then the user’s, whatever the figures show', () => {
  const project = projectOf(...Object.values(FIGURES));
  const { text } = exportOf(
    setCells([{ ownerId: FIGURES.means.id, column: 'dose', text: '-5' }]).apply(project),
    'tidy',
  );
  expect(text.split('\r\n').slice(0, 4)).toEqual([
    'figure,panel,series,label,x,x_title,x_unit,y,y_title,y_unit,low,high,interval,sd,n,status,dose',
    'means,A,Drug,,1,Time,h,20,Mass,g,18,22,se,8,16,checked,-5',
    'means,A,Drug,,2,Time,h,30,Mass,g,28,32,se,8,16,checked,-5',
    "means,A,'-Fit,,3,Time,h,5,Mass,g,,,,,,checked,-5",
  ]);
});

test.each([
  ['flat', 'label x x_title y y_title y_unit low high interval', ['Lung,,Organ,3,Mass,g,,4,']],
  ['dated', 'x x_unit y', ['2020-03-01,,10']],
  [
    'boxes',
    'label y low high interval sd',
    ['Liver,20,15,28,quartiles,'],
    'no column for the whiskers and outliers of “A”',
  ],
  ['stacked', 'y low high interval', ['10,,,', '15,,,', '20,10,30,stacked bar', '5,,7,'], '“Water” are stacked'],
  ['floating', 'y low high interval', [',10,30,floating bar', ',18,25,floating bar'], '“A” float'],
])('%s', (name, columns, lines, remark) => {
  const { only, remarks } = tidy(FIGURES[name]);
  expect(only(columns)).toEqual(lines);
  expect(remarks).toEqual(remark ? [expect.stringContaining(remark)] : []);
});

test('bars on an axis that does not start at zero neither float nor are stacked', () => {
  const bars = ['Liver', 'Lung'].map((x, k) => ({ x, y: 20 + k, base: 10 }));
  expect(tidy(figureOf('cut', { A: bars }, ORGANS)).only('y interval')).toEqual(['20,', '21,']);
});

test('a band gives its limits, and the colour of a heat map is its y', () => {
  const limit = (py) => [200, 300].map((px) => ({ px, py }));
  const band = { upper: limit(250), lower: limit(350) };
  const banded = { points: [1, 2].map((x) => ({ x, y: 20 })), kind: 'curve', band, spread: { meaning: 'ci95' } };
  expect(tidy(figureOf('band', { A: banded })).only('y low high interval')[0]).toBe('20,15,25,ci95');
  const z = { title: 'Heat (K)', ...marks([750, 500, 0], [750, 100, 9]) };
  const heat = figureOf('heat', { A: [{ x: 'Liver', y: 'Old', z: 7 }] }, { ...ORGANS, y: categories('Old'), z });
  expect(tidy(heat).only('label x y y_title y_unit')).toEqual(['Liver, Old,,7,Heat,K']);
});

test.each([
  [[{ x: 1, y: 10, xLow: 0.5, xHigh: 2 }], 'no column for the error bars along X of “A”', '10,,,'],
  [[{ x: 1, y: 10, base: 0, xLow: 0.5, xHigh: 1.5 }], 'no column for the edges of the bins', '10,,,'],
  [[{ x: 1, y: 10, z: 3 }], 'no column for the Z', '10,,,'],
  [means([10], 2, { meaning: 'range', n: 9 }), /estimated mean and SD.*are medians/, '10,8,12,'],
])('what it cannot hold is said, and stands in no other column: %#', (series, remark, line) => {
  const { only, remarks } = tidy(figureOf('a', { A: series }));
  expect(remarks.join(' ')).toMatch(remark);
  expect(only('y low high sd')).toEqual([line]);
});

test.each([
  ['Caffeine (µg/mL)', 'Caffeine,µg/mL'],
  ['Caffeine, mg/L', 'Caffeine,mg/L'],
  ['Time in hours', 'Time,hours'],
  ['Conc(ng/ml)', 'Conc,ng/ml'],
  ['Caffeine mg/l', 'Caffeine,mg/l'],
  ['(μg/mL)', ',μg/mL'],
  ['Hours', ',Hours'],
  ['Year', 'Year,'],
  ['Glucose in plasma', 'Glucose in plasma,'],
  ['Signal/noise', 'Signal/noise,'],
  ['f(s1)', 'f(s1),'],
])('the title %s is parted from its unit', (title, line) => {
  expect(tidy(figureOf('a', ONE, { y: yAxis(title, '') })).only('y_title y_unit')).toEqual([line]);
});

test('a series that was found is unchecked until a person says otherwise', () => {
  const found = (like) => ({ points: ONE.A, route: 'image', ...like });
  const figure = figureOf('a', { A: found(), B: found({ isChecked: true }), C: found({ isCorrected: true }) });
  expect(tidy(figure).only('status')).toEqual(['unchecked', 'checked', 'corrected']);
});

describe('units', () => {
  const inUnits = (name, time, unit, title = 'Caffeine') =>
    figureOf(name, { A: means([20], 2, { meaning: 'sd', n: 9 }) }, { x: xAxis('Time', time), y: yAxis(title, unit) });
  const project = projectOf(inUnits('a', 'h', 'µg/mL'), inUnits('b', 'min', 'ng/ml'), inUnits('c', 'hours', 'µmol/L'));
  const converted = chooseUnit('x', 'min').apply(chooseUnit('y', 'µg/mL').apply(project));
  const choicesIn = (each) => unitChoices(groupsIn(tablesOf(each), each.units));

  test('a column that mixes them is a caution, also in the Summary', () => {
    expect(exportOf(project, 'tidy').remarks).toEqual([
      'The column “x” mixes h and min.',
      'The column “y” mixes µg/mL, ng/ml and µmol/L.',
    ]);
    expect(exportOf(project, 'csv', { form: 'summary' }).remarks[1]).toContain('“mean” mixes µg/mL, ng/ml and µmol/L');
    expect(tidy(FIGURES.means, FIGURES.dated).remarks).toEqual(['The column “x” mixes h and dates.']);
  });

  test('only those that convert are offered, and a choice can be taken back', () => {
    const offers = [
      { column: 'x', units: ['h', 'min'] },
      { column: 'y', units: ['µg/mL', 'ng/ml'] },
    ];
    expect(choicesIn(project)).toEqual(offers);
    expect(choicesIn(chooseUnit('x', 'h', false).apply(converted))).toEqual([
      offers[0],
      { ...offers[1], chosen: 'µg/mL' },
    ]);
  });

  test('values convert with their error bars and SD, and moles stay moles', () => {
    const { only, remarks } = exportOf(converted, 'tidy');
    expect(only('x x_unit y y_unit low high sd n')).toEqual([
      '60,min,20,µg/mL,18,22,2,9',
      '1,min,0.02,µg/mL,0.018,0.022,0.002,9',
      '60,min,20,µmol/L,18,22,2,9',
    ]);
    expect(remarks).toEqual(['The column “y” mixes µg/mL and µmol/L.']);
    expect(exportOf(converted, 'tidy', { digits: 'pixel' }).rows[1].y).toBe('0.02000');
  });

  test('the Summary converts and says so, and the long form never does', () => {
    const { only, remarks } = exportOf(converted, 'csv', { form: 'summary' });
    expect(only('x mean sd')[1]).toBe('1,0.02,0.002');
    expect(remarks).toContain('Values are converted from h to min, ng/ml to µg/mL and hours to min.');
    expect(exportOf(converted, 'csv').text).toBe(exportOf(project, 'csv').text);
  });

  test('a logarithm is not converted', () => {
    const logs = { ...projectOf(inUnits('a', 'h', 'ng/mL', 'log10 caffeine')), units: converted.units };
    expect(exportOf(logs, 'tidy').only('y y_unit')).toEqual(['20,ng/mL']);
  });

  test('a converted table opens again in the units of its figure', () => {
    const [, table] = tablesOf(converted);
    expect(laidOver(exportOf(converted, 'tidy').text, table)).toEqual([
      { name: 'A', points: [{ x: 1, y: 20, yLow: 18, yHigh: 22 }] },
    ]);
  });
});

const laidOver = (text, table) => seriesInTable(readTable(text, table), table.axes, table.calibration);

describe('opened again', () => {
  const all = projectOf(...Object.values(FIGURES));
  const cells = all.figures.flatMap(({ id: ownerId }, k) => [
    { ownerId, column: 'dose', text: String(10 * k) },
    { ownerId, column: 'study', text: `Berg ${2000 + k}` },
  ]);
  const project = setCells(cells).apply(all);
  const tableNamed = (name) => tablesOf(project).find(({ figureName }) => figureName === name);

  test.each([{}, { separator: ';', decimalMark: ',' }])('each figure gets its own series, and no others', (options) => {
    const { text } = exportOf(project, 'tidy', { digits: 'pixel', ...options });
    for (const table of tablesOf(project)) {
      const sizes = table.series.map(({ series, rows }) => [series.name, rows.length]);
      expect(laidOver(text, table).map(({ name, points }) => [name, points.length])).toEqual(sizes);
    }
    expect(laidOver(text, tableNamed('means'))[0].points[1]).toEqual({ x: 2, y: 30, yLow: 28, yHigh: 32 });
    expect(laidOver(text, tableNamed('flat'))[0].points).toMatchObject([{ x: 3, xHigh: 4 }]);
    expect(laidOver(text, tableNamed('stacked'))[1].points[0]).toMatchObject({ y: 30, base: 10 });
    expect(laidOver(text, tableNamed('floating'))[0].points[1]).toMatchObject({ y: 25, base: 18 });
  });

  test('bars that lie flat between two scales come back flat', () => {
    const flat = projectOf(figureOf('a', { A: [{ x: 3, y: 20, base: 0, along: 'x' }] }));
    const { text, only } = exportOf(flat, 'tidy');
    expect(only('x x_title y y_title')).toEqual(['20,Mass,3,Time']);
    expect(laidOver(text, tablesOf(flat)[0])[0].points).toEqual([{ x: 3, y: 20 }]);
  });

  test('NONMEM’s data set gives a series for each ID, and its key none', () => {
    const one = projectOf(project.figures[0]);
    const read = laidOver(exportOf(one, 'nonmem').text, tableNamed('means'));
    expect(read.map(({ name, points }) => [name, points.length])).toEqual([
      ['1', 2],
      ['2', 1],
    ]);
    expect(() => laidOver(exportOf(one, 'nonmem-key').text, tableNamed('means'))).toThrow('holds no points');
  });
});
